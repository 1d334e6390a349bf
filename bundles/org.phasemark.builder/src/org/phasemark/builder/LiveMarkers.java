package org.phasemark.builder;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;

/**
 * One editor's say in the markers of its file. A file has one set of markers. An editor with unsaved edits borrows it
 * from the builder; when it is handed back, the saved file is analysed again, mostly from the cache. Loans are noted in
 * the workspace, so those that were open when Eclipse ended are settled at the next start.
 */
final class LiveMarkers {
    private static final String LOAN = "org.phasemark.builder.loan";
    private static final Map<IFile, LiveMarkers> BORROWERS = new ConcurrentHashMap<>();
    private static final ISchedulingRule IN_ORDER = new Mutex();

    private volatile IFile marked;
    private volatile boolean closed;

    /** Whether the file's markers show unsaved edits. */
    static boolean isBorrowed(IFile file) {
        return BORROWERS.containsKey(file);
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
    static void settleLoans() throws CoreException {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        for (QualifiedName key : root.getPersistentProperties().keySet()) {
            if (LOAN.equals(key.getQualifier())) {
                restoreLater(root.getFile(IPath.fromPortableString(key.getLocalName())));
            }
        }
    }

    private static void restoreLater(IFile file) {
        Job job = new LiveAnalysis.Step("Analysing " + file.getName(), progress -> restore(file, progress));
        job.setRule(IN_ORDER);
        job.schedule();
    }

    /** Outside a project with the nature nothing would keep markers true, so they last only while an editor is open. */
    private static void restore(IFile file, IProgressMonitor progress) {
        boolean built = MarkovNature.isEnabled(file.getProject());
        boolean wanted = file.exists() && (built || !LiveAnalysis.of(file).isEmpty());
        long stamp = file.getModificationStamp();
        try {
            List<Markers.Finding> findings = wanted
                    ? Markers.describe(
                            Snapshot.ofSaved(file, new JobMonitor(file.getName(), progress, () -> isBorrowed(file)))
                                    .results()
                                    .problems())
                    : List.of();
            Markers.replace(file, findings, () -> !isBorrowed(file) && file.getModificationStamp() == stamp);
            if (!isBorrowed(file) && (built || !wanted)) {
                note(file, false);
            }
        } catch (CancellationException canceled) {
            Markers.replace(file, Markers.NOT_ANALYSED, () -> !isBorrowed(file));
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
