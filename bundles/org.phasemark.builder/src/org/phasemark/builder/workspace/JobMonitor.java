package org.phasemark.builder.workspace;

import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.phasemark.analysis.Monitor;

/** Shows the steps of an analysis in Eclipse's progress, and passes a cancellation on. */
public final class JobMonitor implements Monitor {
    /** The work that the whole task is reported as. */
    public static final int TICKS = 1000;

    private final IProgressMonitor progress;
    private final BooleanSupplier interrupted;
    private int reported;

    public JobMonitor(String task, IProgressMonitor progress) {
        this(task, progress, () -> false);
    }

    /** @param interrupted a further reason to stop, beside the user's cancelling */
    public JobMonitor(String task, IProgressMonitor progress, BooleanSupplier interrupted) {
        this.progress = progress;
        this.interrupted = interrupted;
        progress.beginTask(task, TICKS);
    }

    @Override
    public boolean isCanceled() {
        return progress.isCanceled() || interrupted.getAsBoolean();
    }

    @Override
    public synchronized void step(String name, int done, int total) {
        progress.subTask(name);
        int reached = (int) ((long) TICKS * done / Math.max(1, total));
        if (reached > reported) {
            progress.worked(reached - reported);
            reported = reached;
        }
    }
}
