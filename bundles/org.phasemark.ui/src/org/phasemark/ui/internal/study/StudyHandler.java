package org.phasemark.ui.internal.study;

import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Shell;
import org.phasemark.ui.internal.BackgroundTask;
import org.phasemark.ui.internal.SavedModelHandler;
import org.phasemark.ui.internal.SavedModels;

/** Opens the dialog of the study that the command names. */
public final class StudyHandler extends SavedModelHandler {
    @Override
    protected void execute(String command, IFile file, Shell shell) {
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
