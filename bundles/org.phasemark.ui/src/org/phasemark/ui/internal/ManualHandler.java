package org.phasemark.ui.internal;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.help.IWorkbenchHelpSystem;

/** Help > Phasemark Manual: in Eclipse's help where there is one, else in the web browser. */
public final class ManualHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        IWorkbenchHelpSystem help = PlatformUI.getWorkbench().getHelpSystem();
        Shell shell = HandlerUtil.getActiveShell(event);
        if (help.hasHelpUI()) {
            help.displayHelpResource("/" + Ui.BUNDLE + "/help/index.html");
        } else {
            try {
                Ui.browse(shell, unpackedContents());
            } catch (IOException failure) {
                Ui.refuse(shell, "Phasemark Manual", failure);
            }
        }
        return null;
    }

    /** The first page, in a folder on disk with all the others. */
    static Path unpackedContents() throws IOException {
        URL folder = Platform.getBundle(Ui.BUNDLE).getEntry("help/");
        if (folder == null) {
            throw new IOException("This Phasemark was not built by Maven, so it has no manual");
        }
        return IPath.fromOSString(FileLocator.toFileURL(folder).getPath())
                .append("index.html")
                .toPath();
    }
}
