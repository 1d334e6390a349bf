package org.phasemark.editor;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.common.util.URI;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.phasemark.builder.workspace.WorkspaceModels;
import org.phasemark.model.Element;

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

    /** Opens the editor on the file of an imported element, at that element. */
    static void open(IWorkbenchPage page, Element element) {
        URI uri = element.eResource().getURI();
        try {
            IEditorPart opened = uri.isFile()
                    ? IDE.openEditor(page, Path.of(uri.toFileString()).toUri(), MarkovEditor.ID, true)
                    : IDE.openEditor(page, WorkspaceModels.file(uri).orElseThrow(), MarkovEditor.ID);
            if (opened instanceof MarkovEditor editor
                    && editor.model().resource().getEObject(element.getId()) instanceof Element own) {
                editor.reveal(own, Optional.empty());
            }
        } catch (PartInitException failure) {
            ILog.of(EditorInputs.class).log(failure.getStatus());
        }
    }
}
