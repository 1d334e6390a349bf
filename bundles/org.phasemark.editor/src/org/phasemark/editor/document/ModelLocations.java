package org.phasemark.editor.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.edit.command.SetCommand;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.resource.ModelFiles;

/** The paths in a model's imports and external chains, for when its file or theirs get other places. */
public final class ModelLocations {
    /** A path that must be written otherwise. */
    public record Change(Element element, EAttribute attribute, String location) {
        /** For a model that is in no editing domain. */
        public void apply() {
            element.eSet(attribute, location);
        }

        /** Changes only the path: the references lead to the same elements as before. */
        public void applyIn(ModelEdit edit) {
            edit.run(new SetCommand(edit.domain(), element, attribute, location));
        }
    }

    private ModelLocations() {}

    /**
     * @param from the place for which the paths were written
     * @param to the model's new place in the workspace
     * @param moved gives the new place of any other file
     */
    public static List<Change> changes(Resource model, URI from, URI to, UnaryOperator<URI> moved) {
        List<Change> changes = new ArrayList<>();
        // From there a path that leads upwards may still hold, but as a detour.
        boolean otherFolder = !from.trimSegments(1).equals(to.trimSegments(1));
        model.getAllContents().forEachRemaining(element -> {
            for (EAttribute attribute : List.of(Literals.IMPORT__LOCATION, Literals.EXTERNAL_CHAIN__LOCATION)) {
                if (attribute.getEContainingClass().isInstance(element)
                        && element.eGet(attribute) instanceof String path
                        && !path.isBlank()) {
                    ModelFiles.locate(from, path)
                            .map(moved)
                            .filter(file -> !Optional.of(file).equals(ModelFiles.locate(to, path))
                                    || otherFolder && path.startsWith("../"))
                            .map(file -> path(file, to))
                            .filter(written -> !written.equals(path))
                            .ifPresent(written -> changes.add(new Change((Element) element, attribute, written)));
                }
            }
        });
        return changes;
    }

    private static String path(URI file, URI model) {
        return file.isPlatformResource()
                ? IPath.fromPortableString(file.toPlatformString(true))
                        .makeRelativeTo(IPath.fromPortableString(model.toPlatformString(true))
                                .removeLastSegments(1))
                        .toString()
                : file.toString();
    }
}
