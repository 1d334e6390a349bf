package org.phasemark.editor.document;

import org.eclipse.emf.common.util.URI;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.PlatformUI;

/** Asks before unsaved edits give way to the file, and does what the user answers. */
public final class ReloadQuestion {
    private ReloadQuestion() {}

    /** For a file that another program has changed. */
    public static void fileChanged(ModelDocument model) {
        if (wantsReload(
                model,
                "File Changed",
                name(model) + " has changed on disk, and you have unsaved edits. If you keep them, saving replaces the"
                        + " file.")) {
            model.reload();
        } else {
            model.keepEditsOverFile();
        }
    }

    public static void revert(ModelDocument model) {
        if (wantsReload(model, "Revert", "Read " + name(model) + " again? Undo cannot bring your edits back.")) {
            model.reload();
        }
    }

    private static boolean wantsReload(ModelDocument model, String title, String question) {
        model.stamp().setHeld(true);
        int answer = MessageDialog.open(
                MessageDialog.QUESTION,
                PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
                title,
                question,
                SWT.NONE,
                "&Keep My Edits",
                "&Reload and Lose Them");
        model.stamp().setHeld(false);
        return answer == 1;
    }

    private static String name(ModelDocument model) {
        return URI.decode(model.resource().getURI().lastSegment());
    }
}
