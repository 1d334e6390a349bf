package org.phasemark.builder.marker;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.QualifiedName;
import org.phasemark.analysis.Monitor;
import org.phasemark.builder.snapshot.AnalysisSnapshot;
import org.phasemark.builder.workspace.AnalysisJob;
import org.phasemark.builder.workspace.JobMonitor;
import org.phasemark.builder.workspace.WorkspaceModels;

/**
 * One editor's say in the markers of its file. A file has one set of markers. An editor with unsaved edits borrows it
 * from the builder; when it is handed back, the saved file is analysed again, mostly from the cache. Loans are noted in
 * the workspace, so those that were open when Eclipse ended are settled at the next start.
 */
public final class LiveMarkers {
    private static final String LOAN = "org.phasemark.builder.loan";
    private static final Map<IFile, LiveMarkers> BORROWERS = new ConcurrentHashMap<>();

    /** The restoration that may still mark a file. A later one takes its place, and so does a build. */
    private static final Map<IFile, Object> RESTORATIONS = new ConcurrentHashMap<>();

    private static final Set<LiveMarkers> OPEN = ConcurrentHashMap.newKeySet();

    private final Supplier<Optional<IFile>> edited;
    private volatile IFile marked;
    private volatile boolean closed;

    private LiveMarkers(Supplier<Optional<IFile>> edited) {
        this.edited = edited;
    }

    /**
     * For an editor that has just opened. Call {@link #close} at the end.
     *
     * @param edited gives the editor's file, which may move; empty for one outside the workspace
     */
    public static LiveMarkers open(Supplier<Optional<IFile>> edited) {
        LiveMarkers markers = new LiveMarkers(edited);
        OPEN.add(markers);
        return markers;
    }

    /** Shows what the builder found in the saved file, unless an editor has borrowed the markers. */
    public static void built(IFile file, AnalysisSnapshot snapshot) {
        RESTORATIONS.remove(file);
        ProblemMarkers.replace(file, snapshot, () -> !BORROWERS.containsKey(file));
    }

    /** The same for a file that the builder has not analysed. */
    public static void built(IFile file, List<ProblemMarkers.Finding> findings) {
        RESTORATIONS.remove(file);
        ProblemMarkers.replace(file, findings, () -> !BORROWERS.containsKey(file));
    }

    /**
     * Shows what was found in the model under edit, which may have moved to another file.
     *
     * @param snapshot empty if the analysis was cancelled
     */
    public void show(Optional<IFile> file, Optional<AnalysisSnapshot> snapshot, boolean unsaved) {
        IFile before = marked;
        marked = file.orElse(null);
        if (before != null && !before.equals(marked)) {
            handBack(before);
        }
        file.ifPresent(shown -> {
            if (unsaved) {
                BORROWERS.put(shown, this);
                note(shown, true);
                BooleanSupplier borrowed = () -> BORROWERS.get(shown) == this;
                snapshot.ifPresentOrElse(
                        found -> ProblemMarkers.replace(shown, found, borrowed),
                        () -> ProblemMarkers.replace(shown, ProblemMarkers.NOT_ANALYSED, borrowed));
            } else if (BORROWERS.remove(shown, this) || !isBuilt(shown)) {
                note(shown, true);
                restoreLater(shown);
            } else if (snapshot.isPresent() && ProblemMarkers.lackVerdict(shown)) {
                restoreLater(shown);
            }
            if (closed) {
                handBack(shown);
            }
        });
    }

    public void close() {
        closed = true;
        OPEN.remove(this);
        Optional.ofNullable(marked).ifPresent(this::handBack);
    }

    private void handBack(IFile file) {
        if (BORROWERS.remove(file, this) || !WorkspaceModels.hasNature(file.getProject())) {
            restoreLater(file);
        }
    }

    private static boolean isOpen(IFile file) {
        return OPEN.stream().anyMatch(editor -> editor.edited.get().equals(Optional.of(file)));
    }

    private static boolean isBuilt(IFile file) {
        return WorkspaceModels.hasNature(file.getProject())
                && file.getWorkspace().isAutoBuilding();
    }

    /** Restores the markers that were on loan when Eclipse ended. */
    public static void settleLoans() {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        try {
            for (QualifiedName key : root.getPersistentProperties().keySet()) {
                if (LOAN.equals(key.getQualifier())) {
                    restoreLater(root.getFile(IPath.fromPortableString(key.getLocalName())));
                }
            }
        } catch (CoreException failure) {
            ILog.of(LiveMarkers.class).log(failure.getStatus());
        }
    }

    private static void restoreLater(IFile file) {
        Object turn = new Object();
        RESTORATIONS.put(file, turn);
        BooleanSupplier due = () -> RESTORATIONS.get(file) == turn && !BORROWERS.containsKey(file);
        new AnalysisJob("Analysing " + file.getName(), progress -> {
                    restore(file, due, progress);
                    RESTORATIONS.remove(file, turn);
                })
                .schedule();
    }

    /** Outside a project with the nature nothing would keep markers true, so they last only while an editor is open. */
    private static void restore(IFile file, BooleanSupplier due, IProgressMonitor progress) {
        boolean built = WorkspaceModels.hasNature(file.getProject());
        boolean wanted = file.exists() && (built || isOpen(file));
        Monitor monitor = new JobMonitor(file.getName(), progress, () -> !due.getAsBoolean());
        try {
            if (wanted) {
                ProblemMarkers.replace(file, AnalysisSnapshot.ofSaved(file, monitor), due);
            } else {
                ProblemMarkers.replace(file, List.of(), due);
            }
            if (due.getAsBoolean() && (built || !wanted)) {
                note(file, false);
            }
        } catch (CancellationException canceled) {
            ProblemMarkers.replace(file, ProblemMarkers.NOT_ANALYSED, due);
        }
    }

    private static void note(IFile file, boolean onLoan) {
        try {
            file.getWorkspace()
                    .getRoot()
                    .setPersistentProperty(
                            new QualifiedName(LOAN, file.getFullPath().toPortableString()), onLoan ? "" : null);
        } catch (CoreException failure) {
            ILog.of(LiveMarkers.class).log(failure.getStatus());
        }
    }
}
