package org.phasemark.builder.workspace;

import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;

/** A job that analyses or marks a model outside a build. */
public final class AnalysisJob extends Job {
    /** The family of these jobs and of all others that work on a model's results. */
    public static final Object FAMILY = new Object();

    private final Consumer<IProgressMonitor> work;

    public AnalysisJob(String name, Consumer<IProgressMonitor> work) {
        super(name);
        this.work = work;
    }

    @Override
    protected IStatus run(IProgressMonitor progress) {
        work.accept(progress);
        return Status.OK_STATUS;
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == FAMILY;
    }
}
