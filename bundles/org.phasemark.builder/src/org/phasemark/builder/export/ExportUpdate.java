package org.phasemark.builder.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.Monitor;
import org.phasemark.analysis.Problem;
import org.phasemark.builder.workspace.AnalysisJob;
import org.phasemark.builder.workspace.JobMonitor;
import org.phasemark.builder.workspace.WorkspaceModels;
import org.phasemark.exchange.EvaluatedExport;
import org.phasemark.model.resource.MarkovResource;

/**
 * Writes one evaluated model. However it ends, the export then has the saved model's results or none, or the project has
 * an error marker that says that it is out of date.
 */
final class ExportUpdate extends Job {
    private static final String MARKER = "org.phasemark.builder.exportProblem";
    private static final String NOT_ANALYSED = "The model has not been analysed since it changed. Save it again.";
    private static final int POLL_MILLISECONDS = 50;

    private final IFile file;
    private final Supplier<Optional<IFile>> model;
    private final AtomicReference<Request> open = new AtomicReference<>();

    /** What the builder last said. A class, because a request that is repeated is still a new one. */
    private static final class Request {
        private final boolean analysed;

        Request(boolean analysed) {
            this.analysed = analysed;
        }
    }

    /** @param model gives the model, for as long as the export is kept up to date */
    ExportUpdate(IFile file, Supplier<Optional<IFile>> model) {
        super("Updating " + file.getName());
        this.file = file;
        this.model = model;
        setPriority(DECORATE);
        addJobChangeListener(IJobChangeListener.onDone(done -> {
            if (done.getResult().matches(IStatus.CANCEL)) {
                withdrawIfOpen();
            }
        }));
    }

    /** @param analysed false if the builder has no results, which are then not computed here either */
    void request(boolean analysed) {
        open.set(new Request(analysed));
        schedule();
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == AnalysisJob.FAMILY;
    }

    /** Empty once the export is no longer kept, or if it is not on a local disk. */
    private Optional<EvaluatedExport> export() {
        return model.get().map(any -> file.getLocation()).map(place -> new EvaluatedExport(place.toPath()));
    }

    /** For a job that was cancelled before it began, as when Eclipse ends. */
    private synchronized void withdrawIfOpen() {
        try {
            Optional<EvaluatedExport> export = export();
            if (open.get() != null && export.isPresent()) {
                export.get().withdraw(NOT_ANALYSED);
            }
        } catch (IOException failure) {
            ILog.of(ExportUpdate.class).error(file.getFullPath() + " is out of date, and cannot be written", failure);
        }
    }

    @Override
    protected IStatus run(IProgressMonitor progress) {
        Request request = open.get();
        if (request == null) {
            return Status.OK_STATUS;
        }
        Optional<EvaluatedExport> export = export();
        Optional<String> fault = export.flatMap(kept -> write(kept, request, progress));
        if (!open.compareAndSet(request, null)) {
            // The newer request has scheduled this job again.
            return Status.OK_STATUS;
        }
        if (!request.analysed
                && fault.isEmpty()
                && model.get().filter(IFile::exists).isPresent()) {
            // A change to the workspace would start the build again that the user has just cancelled.
            return Status.OK_STATUS;
        }
        try {
            if (awaitBuilds(progress) && file.getProject().isAccessible()) {
                for (Path written : export.map(EvaluatedExport::files).orElse(List.of())) {
                    IFile known = file.getParent().getFile(IPath.fromPath(written.getFileName()));
                    if (!known.isSynchronized(IResource.DEPTH_ZERO)) {
                        known.refreshLocal(IResource.DEPTH_ZERO, null);
                    }
                }
                mark(fault);
            }
        } catch (CoreException failure) {
            return file.getProject().isAccessible() ? failure.getStatus() : Status.OK_STATUS;
        }
        return Status.OK_STATUS;
    }

    /** @return what the user must know */
    private synchronized Optional<String> write(EvaluatedExport export, Request request, IProgressMonitor progress) {
        try {
            Optional<String> obstacle = model.get().flatMap(source -> evaluate(source, export, request, progress));
            if (obstacle.isPresent() && open.get() == request) {
                export.withdraw(obstacle.get());
            }
            return export.foreignFiles().stream()
                    .findFirst()
                    .map(foreign ->
                            "The export " + file.getName() + " is not written in full, because " + foreign.getFileName()
                                    + " holds something else. Rename or delete that file, and save the model again.");
        } catch (IOException | UncheckedIOException failure) {
            return Optional.of("The export " + file.getName() + " is out of date, because it cannot be written: "
                    + failure.getMessage());
        }
    }

    /** @return why there are no results */
    private Optional<String> evaluate(
            IFile source, EvaluatedExport export, Request request, IProgressMonitor progress) {
        if (!source.exists()) {
            return Optional.of("The model " + source.getName() + " has been deleted, renamed or moved.");
        }
        if (!request.analysed) {
            return Optional.of(NOT_ANALYSED);
        }
        MarkovResource resource = WorkspaceModels.load(source);
        if (resource.model().isEmpty()) {
            return Optional.of(source.getName() + " does not load: "
                    + Problem.ofLoading(resource).get(0).message());
        }
        try {
            Monitor monitor = new JobMonitor(getName(), progress, () -> open.get() != request);
            export.update(Analysis.of(
                    resource.model().get(), WorkspaceModels.options().withMonitor(monitor)));
            return Optional.empty();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure.getMessage(), failure);
        } catch (CancellationException canceled) {
            return Optional.of(NOT_ANALYSED);
        } catch (OutOfMemoryError exhausted) {
            return Optional.of("The export ran out of memory: give Eclipse more, with -Xmx.");
        } catch (RuntimeException | StackOverflowError fault) {
            ILog.of(ExportUpdate.class).error("The export of " + source.getFullPath() + " failed", fault);
            return Optional.of("The export failed with " + fault + ": see the Error Log.");
        }
    }

    /**
     * A change to the workspace would interrupt an automatic build, and so delay its markers.
     *
     * @return false if there is no need to go on
     */
    private boolean awaitBuilds(IProgressMonitor progress) {
        try {
            while (getJobManager().find(ResourcesPlugin.FAMILY_AUTO_BUILD).length > 0) {
                if (progress.isCanceled() || open.get() != null) {
                    return false;
                }
                Thread.sleep(POLL_MILLISECONDS);
            }
            return true;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private void mark(Optional<String> fault) throws CoreException {
        String place = file.getProjectRelativePath().toString();
        for (IMarker marker : file.getProject().findMarkers(MARKER, false, IResource.DEPTH_ZERO)) {
            if (place.equals(marker.getAttribute(IMarker.LOCATION))) {
                marker.delete();
            }
        }
        if (fault.isPresent()) {
            file.getProject()
                    .createMarker(
                            MARKER,
                            Map.of(
                                    IMarker.SEVERITY,
                                    IMarker.SEVERITY_ERROR,
                                    IMarker.MESSAGE,
                                    fault.get(),
                                    IMarker.LOCATION,
                                    place));
        }
    }
}
