package org.phasemark.ui.internal;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.help.IWorkbenchHelpSystem;

/** Shows the manual: in Eclipse's help where there is one, else in the web browser. */
public final class UserManual extends AbstractHandler {
    /** The page on projects, problems, results and wizards. */
    public static final String WORKBENCH = "workbench.html";

    private static final String PAGE = "org.phasemark.ui.manualPage";

    @Override
    public Object execute(ExecutionEvent event) {
        show(HandlerUtil.getActiveShell(event), "index.html");
        return null;
    }

    /** Lets the help key and a dialog's help button show a page, in place of any other help. */
    public static void attach(Control control, String page) {
        control.setData(PAGE, page);
        for (Listener other : control.getListeners(SWT.Help)) {
            control.removeListener(SWT.Help, other);
        }
        control.addListener(SWT.Help, event -> show(control.getShell(), page));
    }

    /** The page that has been attached to a control, or to one that holds it. */
    static Optional<String> attachedTo(Control control) {
        return Stream.iterate(control, Objects::nonNull, Control::getParent)
                .map(each -> (String) each.getData(PAGE))
                .filter(Objects::nonNull)
                .findFirst();
    }

    static void show(Shell shell, String page) {
        IWorkbenchHelpSystem help = PlatformUI.getWorkbench().getHelpSystem();
        if (help.hasHelpUI()) {
            help.displayHelpResource("/" + WorkbenchUi.BUNDLE + "/help/" + page);
        } else {
            try {
                WorkbenchUi.browse(shell, unpacked().resolve(page));
            } catch (IOException failure) {
                WorkbenchUi.refuse(shell, "Phasemark Manual", failure);
            }
        }
    }

    /** A folder on disk with all the pages. */
    static Path unpacked() throws IOException {
        URL folder = Platform.getBundle(WorkbenchUi.BUNDLE).getEntry("help/");
        if (folder == null) {
            throw new IOException("This Phasemark was not built by Maven, so it has no manual");
        }
        return IPath.fromOSString(FileLocator.toFileURL(folder).getPath()).toPath();
    }
}
