package org.phasemark.design.ui;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.part.FileEditorInput;
import org.phasemark.editor.MarkovEditor;

/** Opens the table editor of each selected model file, or else of the one whose diagram is in front. */
public final class OpenTablesHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        try {
            for (IFile file : OpenDiagramHandler.files(event)) {
                open(HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage(), file);
            }
        } catch (PartInitException failure) {
            throw new ExecutionException("The table editor did not open", failure);
        }
        return null;
    }

    static IEditorPart open(IWorkbenchPage page, IFile file) throws PartInitException {
        return page.openEditor(
                new FileEditorInput(file), MarkovEditor.ID, true, IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID);
    }
}
