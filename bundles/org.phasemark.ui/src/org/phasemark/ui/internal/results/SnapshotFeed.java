package org.phasemark.ui.internal.results;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;
import org.phasemark.builder.live.LiveAnalysis;
import org.phasemark.builder.snapshot.AnalysisSnapshot;
import org.phasemark.builder.workspace.JobMonitor;
import org.phasemark.builder.workspace.WorkspaceModels;
import org.phasemark.ui.internal.WorkbenchUi;

/** Brings the snapshots of one file to the UI thread: an editor's, or else those of the saved file. */
final class SnapshotFeed implements LiveAnalysis.Listener {
    private final ResultsSource source;
    private final Optional<LiveAnalysis> live;
    private final LiveAnalysis.Listener target;
    private final IResourceChangeListener saves = this::filesChanged;
    private final Job saved;
    private volatile AnalysisSnapshot lastSaved;
    private volatile Object turn;
    private boolean closed;

    SnapshotFeed(ResultsSource source, LiveAnalysis.Listener target) {
        this.source = source;
        live = source.live();
        this.target = target;
        saved = Job.create("Analysing " + source.name(), progress -> {
            Object mine = turn;
            IFile file = WorkspaceModels.file(source.model()).orElseThrow();
            try {
                AnalysisSnapshot snapshot = AnalysisSnapshot.ofSaved(file, new JobMonitor(source.name(), progress));
                lastSaved = snapshot;
                tell(() -> {
                    if (turn == mine) {
                        target.analysed(snapshot);
                    }
                });
            } catch (CancellationException stopped) {
                if (turn == mine) {
                    canceled();
                }
            }
        });
    }

    void start() {
        if (live.isPresent()) {
            live.get().addListener(this);
            live.filter(LiveAnalysis::isCurrent)
                    .flatMap(LiveAnalysis::latest)
                    .ifPresentOrElse(target::analysed, target::outdated);
        } else {
            ResourcesPlugin.getWorkspace().addResourceChangeListener(saves, IResourceChangeEvent.POST_CHANGE);
            refresh();
        }
    }

    ResultsSource source() {
        return source;
    }

    void refresh() {
        outdated();
        if (live.isPresent()) {
            live.get().refresh();
        } else {
            turn = new Object();
            lastSaved = null;
            saved.cancel();
            saved.schedule();
        }
    }

    void close() {
        closed = true;
        live.ifPresent(followed -> followed.removeListener(this));
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(saves);
        saved.cancel();
    }

    private void filesChanged(IResourceChangeEvent event) {
        if (AnalysisSnapshot.isOutdated(Optional.ofNullable(lastSaved), event.getDelta())) {
            refresh();
        }
    }

    @Override
    public void analysed(AnalysisSnapshot snapshot) {
        tell(() -> target.analysed(snapshot));
    }

    @Override
    public void outdated() {
        tell(target::outdated);
    }

    @Override
    public void canceled() {
        tell(target::canceled);
    }

    private void tell(Runnable news) {
        WorkbenchUi.later(() -> {
            if (!closed) {
                news.run();
            }
        });
    }
}
