package org.phasemark.design.live;

import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;

/** Tells the user why something was not done. */
public final class InformationDialog {
    private InformationDialog() {}

    /** Returns at once, so that no transaction stays open while the user reads. */
    public static void show(String message) {
        UiThread.later(() -> {
            MessageDialog dialog = new MessageDialog(
                    PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
                    "Phasemark",
                    null,
                    message,
                    MessageDialog.INFORMATION,
                    0,
                    IDialogConstants.OK_LABEL);
            dialog.setBlockOnOpen(false);
            dialog.open();
        });
    }
}
