package org.phasemark.ui.internal;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;

/** Work off the UI thread, which therefore reads no widget. */
@FunctionalInterface
public interface BackgroundTask<T> {
    T run(IProgressMonitor progress) throws CoreException, IOException;

    /**
     * Runs a task in a job, and tells the UI thread how it ended.
     *
     * @param failed is given a {@link CancellationException} if the job is cancelled
     */
    static <T> Job start(String name, BackgroundTask<T> task, Consumer<T> done, Consumer<Throwable> failed) {
        CompletableFuture<T> result = new CompletableFuture<>();
        result.whenComplete((value, failure) -> WorkbenchUi.later(() -> {
            if (failure == null) {
                done.accept(value);
            } else {
                failed.accept(failure);
            }
        }));
        Job job = new Job(name) {
            @Override
            protected IStatus run(IProgressMonitor progress) {
                try {
                    result.complete(task.run(progress));
                } catch (OperationCanceledException canceled) {
                    return Status.CANCEL_STATUS;
                } catch (CoreException | IOException | RuntimeException | OutOfMemoryError failure) {
                    result.completeExceptionally(failure);
                }
                return Status.OK_STATUS;
            }

            @Override
            public boolean belongsTo(Object family) {
                return family == BackgroundTask.class;
            }
        };
        job.addJobChangeListener(IJobChangeListener.onDone(event -> result.cancel(false)));
        job.schedule();
        return job;
    }

    /** The same, with a failure shown in a dialog. */
    static <T> void start(String name, BackgroundTask<T> task, Consumer<T> done) {
        start(name, task, done, failure -> {
            if (!(failure instanceof CancellationException)) {
                WorkbenchUi.refuse(null, name, failure);
            }
        });
    }
}
