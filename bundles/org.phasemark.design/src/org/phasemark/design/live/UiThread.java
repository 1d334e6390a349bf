package org.phasemark.design.live;

import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.phasemark.builder.workspace.AnalysisJob;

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
    public static void afterAPause(Runnable task) {
        Job pause = new AnalysisJob("Waiting for Sirius", progress -> later(task));
        pause.setSystem(true);
        pause.schedule(PAUSE_MILLISECONDS);
    }
}
