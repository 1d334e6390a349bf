package org.phasemark.design.live;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.phasemark.builder.LiveAnalysis;

/** Runs tasks on the UI thread, unless the workbench is gone by then. Any thread may ask. */
public final class UiThread {
    private static final long PAUSE_MILLISECONDS = 50;

    private UiThread() {}

    public static void later(Runnable task) {
        if (PlatformUI.isWorkbenchRunning()
                && !PlatformUI.getWorkbench().getDisplay().isDisposed()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
                if (!PlatformUI.getWorkbench().isClosing()) {
                    task.run();
                }
            });
        }
    }

    /** For a task that has to be tried again. */
    static void afterAPause(Runnable task) {
        Job pause = new Job("Waiting for Sirius") {
            @Override
            protected IStatus run(IProgressMonitor progress) {
                later(task);
                return Status.OK_STATUS;
            }

            @Override
            public boolean belongsTo(Object family) {
                return family == LiveAnalysis.FAMILY;
            }
        };
        pause.setSystem(true);
        pause.schedule(PAUSE_MILLISECONDS);
    }
}
