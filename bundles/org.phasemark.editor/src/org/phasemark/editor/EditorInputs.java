package org.phasemark.editor;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.emf.common.util.URI;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.ide.ResourceUtil;
import org.phasemark.builder.workspace.WorkspaceModels;

/** Between editor inputs and the files of models. */
final class EditorInputs {
    private EditorInputs() {}

    /** The workspace file or local file of an input. */
    static Optional<URI> uri(IEditorInput input) {
        IFile file = ResourceUtil.getFile(input);
        if (file != null) {
            return Optional.of(WorkspaceModels.uri(file));
        }
        return input instanceof IURIEditorInput located
                        && "file".equals(located.getURI().getScheme())
                ? Optional.of(URI.createFileURI(Path.of(located.getURI()).toString()))
                : Optional.empty();
    }
}
