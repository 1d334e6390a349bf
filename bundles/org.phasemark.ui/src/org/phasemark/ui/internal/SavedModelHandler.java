package org.phasemark.ui.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** A command on the selected model file, or else on the active editor's, as it is saved. */
public abstract class SavedModelHandler extends AbstractHandler {
    @Override
    public final Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        Shell shell = window.getShell();
        ActiveModel.of(HandlerUtil.getCurrentSelection(event), window.getActivePage())
                .ifPresentOrElse(
                        file -> {
                            if (SavedModels.offerToSave()) {
                                execute(event.getCommand().getId(), file, shell);
                            }
                        },
                        () -> MessageDialog.openInformation(
                                shell, "Phasemark", "Open or select a Markov model that is in a project."));
        return null;
    }

    protected abstract void execute(String command, IFile file, Shell shell);
}
