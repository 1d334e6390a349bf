package org.phasemark.builder.snapshot;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.Monitor;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Results;
import org.phasemark.analysis.Rule;
import org.phasemark.builder.workspace.AnalysisJob;
import org.phasemark.builder.workspace.FileDependencies;
import org.phasemark.builder.workspace.JobMonitor;
import org.phasemark.builder.workspace.WorkspaceModels;
import org.phasemark.model.Element;
import org.phasemark.model.Model;
import org.phasemark.model.resource.MarkovResource;

/** A private copy of a model that never changes, with its results. Any thread may read it. */
public final class AnalysisSnapshot {
    private final MarkovResource copy;
    private final Optional<ResourceSet> originals;
    private final Results results;
    private final FileDependencies dependencies;
    private final ISchedulingRule oneAtATime = new ExclusiveRule();
    private volatile boolean retired;

    private AnalysisSnapshot(MarkovResource copy, Optional<ResourceSet> originals, Monitor monitor) {
        this.copy = copy;
        this.originals = originals;
        results = analyse(copy, monitor);
        dependencies = FileDependencies.of(copy.getResourceSet());
    }

    /**
     * Loads and analyses the saved file, in the calling thread.
     *
     * @throws CancellationException if the monitor asks for that
     */
    public static AnalysisSnapshot ofSaved(IFile file, Monitor monitor) {
        return new AnalysisSnapshot(WorkspaceModels.load(file), Optional.empty(), monitor);
    }

    /** Analyses a {@link ModelCopy} of a model that is edited in another resource set, in the calling thread. */
    public static AnalysisSnapshot ofCopy(MarkovResource copy, ResourceSet originals, Monitor monitor) {
        return new AnalysisSnapshot(copy, Optional.of(originals), monitor);
    }

    private static Results analyse(MarkovResource resource, Monitor monitor) {
        if (resource.model().isEmpty()) {
            return faulty(Problem.ofLoading(resource));
        }
        Model model = resource.model().get();
        try {
            return Analysis.of(model, WorkspaceModels.options().withMonitor(monitor))
                    .runWithoutLives();
        } catch (CancellationException canceled) {
            throw canceled;
        } catch (OutOfMemoryError exhausted) {
            return failed(model, Rule.TOO_LARGE, "The analysis ran out of memory: give Eclipse more, with -Xmx");
        } catch (RuntimeException | StackOverflowError fault) {
            // Without a marker the model would look as if it had passed.
            ILog.of(AnalysisSnapshot.class).error("The analysis of " + resource.getURI() + " failed", fault);
            return failed(model, Rule.UNSOLVABLE, "The analysis failed with " + fault + ": see the Error Log");
        }
    }

    private static Results failed(Model model, Rule rule, String message) {
        return faulty(List.of(
                new Problem(rule, message, Optional.of(model), Optional.empty(), Optional.empty(), 0, List.of())));
    }

    private static Results faulty(List<Problem> problems) {
        return new Results(problems, List.of(), List.of(), List.of());
    }

    /** The copy; empty if the file does not load. */
    public Optional<Model> model() {
        return copy.model();
    }

    /** Its elements are those of the copy. So that no verdict waits for them, it lacks the longest lives. */
    public Results results() {
        return results;
    }

    /** The results with the longest lives and their cures, as the answer to a {@linkplain #ask question}. */
    public CompletableFuture<Results> withLongestLives() {
        return results.requirements().isEmpty()
                ? CompletableFuture.completedFuture(results)
                : ask("Seeking the longest lives", Analysis::run);
    }

    /**
     * Whether a change in the workspace calls for a new analysis.
     *
     * @param snapshot empty for an analysis that is under way, which may have read any file
     */
    public static boolean isOutdated(Optional<AnalysisSnapshot> snapshot, IResourceDelta change) {
        List<IFile> files = FileDependencies.changedFiles(change);
        return snapshot.map(known -> known.dependencies.includeAny(files)).orElse(!files.isEmpty());
    }

    public FileDependencies dependencies() {
        return dependencies;
    }

    /** The element under edit that an element of the copy stands for, if it still exists. Call it where edits are made. */
    public <T extends Element> Optional<T> live(T copied) {
        return originals.flatMap(resources -> counterpart(copied, resources));
    }

    /** The copy of an element under edit, unless it is newer than the snapshot. */
    public <T extends Element> Optional<T> copyOf(T live) {
        return counterpart(live, copy.getResourceSet());
    }

    @SuppressWarnings("unchecked") // The same EClass means the same Java class.
    private static <T extends Element> Optional<T> counterpart(T element, ResourceSet resources) {
        return Optional.ofNullable(element.eResource())
                .map(Resource::getURI)
                .map(uri -> resources.getResource(uri, false))
                .map(resource -> element.getId() == null ? null : resource.getEObject(element.getId()))
                .filter(found -> found.eClass() == element.eClass())
                .map(found -> (T) found);
    }

    /**
     * Asks more of the copy's analysis, in a job. The questions to one snapshot run one after another. The future
     * completes in the job's thread; it fails with an {@link AnalysisException} if the model is at fault. Cancelling it
     * stops the job, and it is cancelled when a newer snapshot replaces this one.
     *
     * @param task names the job in the Progress view
     */
    public <T> CompletableFuture<T> ask(String task, Function<Analysis, T> question) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        if (model().isEmpty()) {
            answer.completeExceptionally(new CancellationException("The model does not load"));
            return answer;
        }
        Job job = new Job(task) {
            @Override
            protected IStatus run(IProgressMonitor progress) {
                Monitor monitor = new JobMonitor(task, progress, () -> retired || answer.isCancelled());
                try {
                    if (!monitor.isCanceled()) {
                        answer.complete(question.apply(Analysis.of(
                                model().orElseThrow(), WorkspaceModels.options().withMonitor(monitor))));
                    }
                } catch (AnalysisException | CancellationException expected) {
                    answer.completeExceptionally(expected);
                } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
                    ILog.of(AnalysisSnapshot.class).error(task + " failed", fault);
                    answer.completeExceptionally(fault);
                }
                return Status.OK_STATUS;
            }

            @Override
            public boolean belongsTo(Object family) {
                return family == AnalysisJob.FAMILY;
            }
        };
        job.addJobChangeListener(IJobChangeListener.onDone(done -> answer.cancel(false)));
        job.setRule(oneAtATime);
        job.schedule();
        return answer;
    }

    /** Cancels the questions that are open and those that come later, because a newer snapshot has taken over. */
    public void retire() {
        retired = true;
    }
}
