package org.phasemark.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.phasemark.builder.workspace.WorkspaceModels;
import org.phasemark.editor.document.ModelEdit;
import org.phasemark.model.Element;
import org.phasemark.model.ExternalChain;
import org.phasemark.model.Import;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.resource.ModelFiles;

/** Rewrites the paths in a model for another place of its file. References follow by themselves. */
final class PathRelocation {
    private PathRelocation() {}

    static void apply(ModelEdit edit, Resource resource, IFile target) {
        List<EObject> elements = new ArrayList<>();
        resource.getAllContents().forEachRemaining(elements::add);
        for (EObject element : elements) {
            EAttribute location =
                    element instanceof Import ? Literals.IMPORT__LOCATION : Literals.EXTERNAL_CHAIN__LOCATION;
            if ((element instanceof Import || element instanceof ExternalChain)
                    && element.eGet(location) instanceof String path) {
                ModelFiles.locate(resource.getURI(), path)
                        .filter(file -> !Optional.of(file).equals(ModelFiles.locate(WorkspaceModels.uri(target), path)))
                        .ifPresent(file -> edit.set((Element) element, location, path(file, target)));
            }
        }
    }

    private static String path(URI file, IFile from) {
        return file.isPlatformResource()
                ? IPath.fromPortableString(file.toPlatformString(true))
                        .makeRelativeTo(from.getParent().getFullPath())
                        .toString()
                : file.toString();
    }
}
