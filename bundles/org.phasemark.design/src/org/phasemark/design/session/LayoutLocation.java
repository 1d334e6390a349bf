package org.phasemark.design.session;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.common.util.URI;
import org.phasemark.builder.workspace.WorkspaceModels;
import org.phasemark.design.sirius.SiriusSession;
import org.phasemark.model.resource.ModelFiles;

/** Which representations file holds the diagrams of a model. */
public final class LayoutLocation {
    private static final String MODELING_NATURE = "org.eclipse.sirius.nature.modelingproject";

    private LayoutLocation() {}

    /** The one beside the model; but a Modeling Project must have exactly one, which holds the diagrams of all. */
    public static URI of(URI model) {
        URI beside = model.trimFileExtension().appendFileExtension("aird");
        if (!isInModelingProject(model)) {
            return beside;
        }
        IFile file = WorkspaceModels.file(model).orElseThrow();
        return SiriusSession.mainRepresentationsFile(file.getProject())
                .orElse(
                        exists(beside)
                                ? beside
                                : WorkspaceModels.uri(file.getProject().getFile("representations.aird")));
    }

    /** The one model that a representations file is for, if it lies beside that. */
    static Optional<URI> model(URI layout) {
        return Optional.of(layout.trimFileExtension().appendFileExtension(ModelFiles.EXTENSION))
                .filter(model -> exists(model) && !isInModelingProject(model));
    }

    static boolean isInModelingProject(URI file) {
        try {
            Optional<IFile> found = WorkspaceModels.file(file);
            return found.isPresent() && found.get().getProject().hasNature(MODELING_NATURE);
        } catch (CoreException closed) {
            return false;
        }
    }

    static boolean exists(URI file) {
        return WorkspaceModels.file(file).filter(IFile::exists).isPresent();
    }
}
