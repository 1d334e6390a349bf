package org.phasemark.builder;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.QualifiedName;
import org.phasemark.analysis.Monitor;
import org.phasemark.analysis.Problem;

/**
 * One editor's say in the markers of its file. A file has one set of markers. An editor with unsaved edits borrows it
 * from the builder; when it is handed back, the saved file is analysed again, mostly from the cache. Loans are noted in
 * the workspace, so those that were open when Eclipse ended are settled at the next start.
 */
final class LiveMarkers {
    private static final String LOAN = "org.phasemark.builder.loan";
    private static final Map<IFile, LiveMarkers> BORROWERS = new ConcurrentHashMap<>();

    /** The restoration that may still mark a file. A later one takes its place, and so does a build. */
    private static final Map<IFile, Object> RESTORATIONS = new ConcurrentHashMap<>();

    private volatile IFile marked;
    private volatile boolean closed;

    /** Shows what the builder found in the saved file, unless an editor has borrowed the markers. */
    static void built(IFile file, List<Markers.Finding> findings) {
        RESTORATIONS.remove(file);
        Markers.replace(file, findings, () -> !BORROWERS.containsKey(file));
    }

    /** Shows what was found in the model under edit, which may have moved to another file. */
    void show(Optional<IFile> file, List<Markers.Finding> findings, boolean unsaved) {
        IFile before = marked;
        marked = file.orElse(null);
        if (before != null && !before.equals(marked)) {
            handBack(before);
        }
        file.ifPresent(shown -> {
            if (unsaved) {
                BORROWERS.put(shown, this);
                note(shown, true);
                Markers.replace(shown, findings, () -> BORROWERS.get(shown) == this);
            } else if (BORROWERS.remove(shown, this) || !isBuilt(shown)) {
                note(shown, true);
                restoreLater(shown);
            } else if (!findings.equals(Markers.NOT_ANALYSED) && Markers.lackVerdict(shown)) {
                restoreLater(shown);
            }
            if (closed) {
                handBack(shown);
            }
        });
    }

    void close() {
        closed = true;
        Optional.ofNullable(marked).ifPresent(this::handBack);
    }

    private void handBack(IFile file) {
        if (BORROWERS.remove(file, this) || !MarkovNature.isEnabled(file.getProject())) {
            restoreLater(file);
        }
    }

    private static boolean isBuilt(IFile file) {
        return MarkovNature.isEnabled(file.getProject()) && file.getWorkspace().isAutoBuilding();
    }

    /** Restores the markers that were on loan when Eclipse ended. */
    static void settleLoans() {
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
        new LiveAnalysis.Step("Analysing " + file.getName(), progress -> {
                    restore(file, due, progress);
                    RESTORATIONS.remove(file, turn);
                })
                .schedule();
    }

    /** Outside a project with the nature nothing would keep markers true, so they last only while an editor is open. */
    private static void restore(IFile file, BooleanSupplier due, IProgressMonitor progress) {
        boolean built = MarkovNature.isEnabled(file.getProject());
        boolean wanted = file.exists() && (built || !LiveAnalysis.of(file).isEmpty());
        Monitor monitor = new JobMonitor(file.getName(), progress, () -> !due.getAsBoolean());
        try {
            List<Problem> problems =
                    wanted ? Snapshot.ofSaved(file, monitor).results().problems() : List.of();
            Markers.replace(file, Markers.describe(problems), due);
            if (due.getAsBoolean() && (built || !wanted)) {
                note(file, false);
            }
        } catch (CancellationException canceled) {
            Markers.replace(file, Markers.NOT_ANALYSED, due);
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
