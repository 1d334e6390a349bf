package org.phasemark.ui.internal;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.phasemark.analysis.AnalysisException;

/** The calls into the workbench that views, wizards and actions share. */
public final class WorkbenchUi {
    public static final String BUNDLE = "org.phasemark.ui";

    private WorkbenchUi() {}

    /** Runs a task on the UI thread, unless the workbench ends first. */
    public static void later(Runnable task) {
        try {
            PlatformUI.getWorkbench().getDisplay().asyncExec(task);
        } catch (SWTException ended) {
            // Nobody is left to see it.
        }
    }

    /** Runs a task on the UI thread, unless the widget is gone by then. */
    public static void later(Widget widget, Runnable task) {
        later(() -> {
            if (!widget.isDisposed()) {
                task.run();
            }
        });
    }

    /** The picture of a class of model elements. */
    public static ImageDescriptor elementIcon(String name) {
        return ImageDescriptor.createFromURL(
                Platform.getBundle("org.phasemark.model.edit").getEntry("icons/" + name + ".svg"));
    }

    /** The picture of that name under {@code icons/}. */
    public static ImageDescriptor icon(String name) {
        return ImageDescriptor.createFromURL(Platform.getBundle(BUNDLE).getEntry("icons/" + name + ".svg"));
    }

    public static Optional<IWorkbenchPage> page() {
        return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
                .map(IWorkbenchWindow::getActivePage);
    }

    /** Selects a file in the explorer and opens its editor. */
    public static void revealAndOpen(IFile file) {
        page().ifPresent(page -> {
            BasicNewResourceWizard.selectAndReveal(file, page.getWorkbenchWindow());
            try {
                IDE.openEditor(page, file);
            } catch (PartInitException failure) {
                StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW | StatusManager.LOG);
            }
        });
    }

    /** Opens a page in the system's web browser, or says where it is. */
    public static void browse(Shell shell, Path page) {
        if (!Program.launch(page.toString())) {
            MessageDialog.openInformation(shell, "No Web Browser", "Open this file in a web browser:\n\n" + page);
        }
    }

    /** Tells the user why something was not done. A failure that is not the fault of the input is also logged. */
    public static void refuse(Shell shell, String title, Throwable failure) {
        Throwable cause = cause(failure);
        if (!(cause instanceof IOException || cause instanceof CoreException || cause instanceof AnalysisException)) {
            ILog.of(WorkbenchUi.class).error(title, cause);
        }
        MessageDialog.openError(shell, title, reason(failure));
    }

    /** A failure in the user's words. */
    public static String reason(Throwable failure) {
        Throwable cause = cause(failure);
        if (cause instanceof FileSystemException refused && refused.getReason() == null) {
            return "The file system refuses " + refused.getFile();
        }
        return cause.getMessage() == null ? cause.toString() : cause.getMessage();
    }

    /** From inside the wrappers that carried it out of another thread. */
    private static Throwable cause(Throwable failure) {
        boolean wraps = failure instanceof InvocationTargetException || failure instanceof CompletionException;
        return wraps && failure.getCause() != null ? cause(failure.getCause()) : failure;
    }
}
