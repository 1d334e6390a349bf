package org.phasemark.ui.internal.study;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.phasemark.ui.internal.ActiveModel;
import org.phasemark.ui.internal.BackgroundTask;
import org.phasemark.ui.internal.SavedModels;

/** Opens the dialog of the study that the command names, on the selected model file or else on the active editor's. */
public final class StudyHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        Shell shell = window.getShell();
        ActiveModel.of(HandlerUtil.getCurrentSelection(event), window.getActivePage())
                .ifPresentOrElse(
                        file -> {
                            if (SavedModels.offerToSave()) {
                                open(event.getCommand().getId(), file, shell);
                            }
                        },
                        () -> MessageDialog.openInformation(
                                shell, "Phasemark", "Open or select a Markov model that is in a project."));
        return null;
    }

    private static void open(String command, IFile file, Shell shell) {
        StudyForm form =
                switch (command) {
                    case "org.phasemark.ui.sweep" -> new SweepForm();
                    case "org.phasemark.ui.sensitivity" -> new SensitivityForm();
                    case "org.phasemark.ui.uncertainty" -> new UncertaintyForm();
                    default -> new GoalSeekForm();
                };
        BackgroundTask.start(
                form.title(),
                progress -> StudyProposals.of(
                        SavedModels.analysis(file, form.title(), progress).model()),
                subject -> {
                    if (!shell.isDisposed()) {
                        new StudyDialog(shell, file, form, subject).open();
                    }
                });
    }
}
