package org.phasemark.builder.live;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.phasemark.builder.marker.LiveMarkers;
import org.phasemark.builder.snapshot.AnalysisSnapshot;
import org.phasemark.builder.snapshot.ModelCopy;
import org.phasemark.builder.workspace.AnalysisJob;
import org.phasemark.builder.workspace.JobMonitor;
import org.phasemark.builder.workspace.WorkspaceModels;
import org.phasemark.model.resource.MarkovResource;

/**
 * Follows a model that is being edited. A short pause after each edit it takes a {@link AnalysisSnapshot}, analyses that in a
 * job and tells its listeners. It also starts anew when the file, or one that it needs, changes in the workspace. While
 * there are unsaved edits, the file's markers are those of the edited model.
 */
public final class LiveAnalysis {

    private static final long PAUSE_MILLISECONDS = 250;
    private static final List<LiveAnalysis> ALL = new CopyOnWriteArrayList<>();
    private static final List<Runnable> WATCHERS = new CopyOnWriteArrayList<>();

    /** Is told through the executor. */
    @FunctionalInterface
    public interface Listener {
        /** These are the results of the model as it is now. */
        void analysed(AnalysisSnapshot snapshot);

        /** The last snapshot no longer shows the model. */
        default void outdated() {}

        /** The user stopped the analysis, so no snapshot comes before the next change. */
        default void canceled() {}
    }

    private record Taken(long revision, MarkovResource copy, boolean unsaved) {}

    private final MarkovResource resource;
    private final ResourceSet resources;
    private final Executor executor;
    private final BooleanSupplier unsaved;
    private final ModelEditListener edits;
    private final IResourceChangeListener files = this::filesChanged;
    private final List<Listener> listeners = new CopyOnWriteArrayList<>();
    private final AtomicLong revision = new AtomicLong();
    private final AtomicReference<Taken> waiting = new AtomicReference<>();
    private final Job pause = new AnalysisJob("Waiting for edits", progress -> pauseEnded());
    private final Job analysis = new AnalysisJob("Analysing", this::analyse);
    private final LiveMarkers markers;
    private volatile AnalysisSnapshot latest;
    private volatile boolean current;
    private volatile boolean disposed;
    private int followers = 1;

    private LiveAnalysis(MarkovResource resource, Executor executor, BooleanSupplier unsaved) {
        this.resource = resource;
        this.executor = executor;
        this.unsaved = unsaved;
        resources = resource.getResourceSet();
        edits = new ModelEditListener(resource, this::refresh);
        markers = LiveMarkers.open(this::file);
        pause.setSystem(true);
    }

    /**
     * Starts to follow a resource, which must be in a resource set and may be reloaded or moved. Call it where the
     * model may be read, and {@link #dispose} once at the end. All who follow the same resource share one analysis.
     *
     * @param executor runs a task, now or later, where no edit can happen meanwhile, such as on the UI thread
     * @param unsaved whether the model differs from its file; asked through the executor
     */
    public static LiveAnalysis follow(MarkovResource resource, Executor executor, BooleanSupplier unsaved) {
        for (LiveAnalysis running : ALL) {
            if (running.resource == resource) {
                running.followers++;
                // The newcomer's listeners are to hear of results too.
                running.refresh();
                return running;
            }
        }
        LiveAnalysis live = new LiveAnalysis(resource, executor, unsaved);
        live.resources.eAdapters().add(live.edits);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(live.files, IResourceChangeEvent.POST_CHANGE);
        ALL.add(live);
        live.pause.schedule();
        WATCHERS.forEach(Runnable::run);
        return live;
    }

    /** Tells whenever an analysis starts or stops to follow a model. Returns what ends that. */
    public static Runnable watch(Runnable changed) {
        WATCHERS.add(changed);
        return () -> WATCHERS.remove(changed);
    }

    /** Those that follow a file: one if it is open, and two only while its model moves to another editing domain. */
    public static List<LiveAnalysis> of(IFile file) {
        return ALL.stream()
                .filter(live -> live.file().equals(Optional.of(file)))
                .toList();
    }

    /** The one whose results count: one with unsaved edits, if there is any. Call it where the models may be read. */
    public static Optional<LiveAnalysis> leading(IFile file) {
        return of(file).stream().max(Comparator.comparing(LiveAnalysis::hasUnsavedEdits));
    }

    /** The one that follows a model of a resource set, whose file need not be in the workspace. */
    public static Optional<LiveAnalysis> in(ResourceSet resources) {
        return ALL.stream().filter(live -> live.resources == resources).findFirst();
    }

    /** The resource that is being edited. */
    public MarkovResource resource() {
        return resource;
    }

    /** Call it where the model may be read. */
    public boolean hasUnsavedEdits() {
        return unsaved.getAsBoolean();
    }

    /** The newest snapshot, which may be older than the last edit. */
    public Optional<AnalysisSnapshot> latest() {
        return Optional.ofNullable(latest);
    }

    /** Whether the newest snapshot shows the model as it is now. */
    public boolean isCurrent() {
        return current;
    }

    public void addListener(Listener listener) {
        listeners.add(listener);
    }

    public void removeListener(Listener listener) {
        listeners.remove(listener);
    }

    /** Starts anew after the pause. Edits, saves and changes of other files do that by themselves. */
    public void refresh() {
        if (disposed) {
            return;
        }
        revision.incrementAndGet();
        if (current) {
            current = false;
            executor.execute(() -> tell(Listener::outdated));
        }
        pause.cancel();
        pause.schedule(PAUSE_MILLISECONDS);
    }

    /** With the last follower, stops all work and gives the file the markers of its saved content. Call it where the model may be read. */
    public void dispose() {
        if (--followers > 0) {
            return;
        }
        disposed = true;
        revision.incrementAndGet();
        ALL.remove(this);
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(files);
        resources.eAdapters().remove(edits);
        pause.cancel();
        latest().ifPresent(AnalysisSnapshot::retire);
        markers.close();
        WATCHERS.forEach(Runnable::run);
    }

    private Optional<IFile> file() {
        return WorkspaceModels.file(resource.getURI());
    }

    private void filesChanged(IResourceChangeEvent event) {
        if (AnalysisSnapshot.isOutdated(latest().filter(snapshot -> current), event.getDelta())) {
            refresh();
        }
    }

    private void pauseEnded() {
        if (!disposed) {
            executor.execute(this::takeCopy);
        }
    }

    private void takeCopy() {
        if (!disposed) {
            waiting.set(
                    new Taken(revision.get(), ModelCopy.of(resource, edits.edited(resources)), unsaved.getAsBoolean()));
            analysis.setName("Analysing " + URI.decode(resource.getURI().lastSegment()));
            analysis.schedule();
        }
    }

    private void analyse(IProgressMonitor progress) {
        Taken taken = waiting.getAndSet(null);
        if (taken == null) {
            return;
        }
        BooleanSupplier outdated = () -> revision.get() != taken.revision();
        Optional<IFile> file = WorkspaceModels.file(taken.copy().getURI());
        try {
            AnalysisSnapshot snapshot = AnalysisSnapshot.ofCopy(
                    taken.copy(), resources, new JobMonitor(analysis.getName(), progress, outdated));
            if (!outdated.getAsBoolean()) {
                markers.show(file, Optional.of(snapshot), taken.unsaved());
                executor.execute(() -> deliver(snapshot, outdated));
            }
        } catch (CancellationException canceled) {
            if (!outdated.getAsBoolean()) {
                markers.show(file, Optional.empty(), taken.unsaved());
                executor.execute(() -> tell(Listener::canceled));
            }
        }
    }

    private void deliver(AnalysisSnapshot snapshot, BooleanSupplier outdated) {
        if (outdated.getAsBoolean()) {
            return;
        }
        latest().ifPresent(AnalysisSnapshot::retire);
        latest = snapshot;
        current = true;
        tell(listener -> listener.analysed(snapshot));
    }

    private void tell(Consumer<Listener> news) {
        if (!disposed) {
            listeners.forEach(listener -> SafeRunner.run(() -> news.accept(listener)));
        }
    }
}
