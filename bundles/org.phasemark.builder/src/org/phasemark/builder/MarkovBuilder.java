package org.phasemark.builder;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.phasemark.builder.export.KeptExports;
import org.phasemark.builder.marker.LiveMarkers;
import org.phasemark.builder.marker.ProblemMarkers;
import org.phasemark.builder.snapshot.AnalysisSnapshot;
import org.phasemark.builder.workspace.FileDependencies;
import org.phasemark.builder.workspace.JobMonitor;
import org.phasemark.builder.workspace.WorkspaceModels;

/** Analyses the models of a project that changed, or that rest on a file that changed, and marks their problems. */
public final class MarkovBuilder extends IncrementalProjectBuilder {
    private DependencyIndex index;

    /** The models at which a build was stopped. They may be slow, so they wait for the others. */
    private final Set<IFile> unfinished = new HashSet<>();

    @Override
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
        if (index == null) {
            index = DependencyIndex.read(getProject());
        }
        List<IFile> models = WorkspaceModels.in(getProject());
        index.retain(models);
        Deque<IFile> pending = (kind == FULL_BUILD ? models : affected(models))
                .stream()
                        .sorted(Comparator.comparing(unfinished::contains))
                        .collect(Collectors.toCollection(ArrayDeque::new));
        SubMonitor progress = SubMonitor.convert(monitor, "Analysing Markov models", pending.size());
        // An automatic build gives way to a save, and is then started again.
        Job job = Job.getJobManager().currentJob();
        boolean givesWay = job != null && job.belongsTo(ResourcesPlugin.FAMILY_AUTO_BUILD);
        try {
            for (; !pending.isEmpty(); pending.remove()) {
                IFile file = pending.element();
                String task = "Analysing " + file.getName();
                progress.subTask(task);
                JobMonitor steps = new JobMonitor(
                        task, progress.split(1, SubMonitor.SUPPRESS_ALL_LABELS), () -> givesWay && isInterrupted());
                if (steps.isCanceled()) {
                    throw new CancellationException();
                }
                AnalysisSnapshot snapshot = AnalysisSnapshot.ofSaved(file, steps);
                unfinished.remove(file);
                index.put(file, snapshot.dependencies());
                LiveMarkers.built(file, snapshot);
                KeptExports.modelBuilt(file);
            }
        } catch (CancellationException | OperationCanceledException canceled) {
            if (progress.isCanceled()) {
                pending.forEach(file -> LiveMarkers.built(file, ProblemMarkers.NOT_ANALYSED));
            }
            unfinished.add(pending.element());
            pending.forEach(index::remove);
            // An exception from here would make the next build a full one. Asked for another round, Eclipse finds the
            // cancellation itself, and keeps in mind that a build is due.
            rememberLastBuiltState();
            needRebuild();
        } finally {
            index.write();
            KeptExports.buildEnded(getProject(), pending);
        }
        return index.otherProjects().toArray(IProject[]::new);
    }

    @Override
    protected void clean(IProgressMonitor monitor) throws CoreException {
        for (IFile file : WorkspaceModels.in(getProject())) {
            LiveMarkers.built(file, List.of());
        }
    }

    private List<IFile> affected(List<IFile> models) throws CoreException {
        List<IProject> projects = new ArrayList<>(index.otherProjects());
        projects.add(getProject());
        List<IFile> changed = new ArrayList<>();
        Set<String> unknown = new HashSet<>();
        for (IProject project : projects) {
            IResourceDelta delta = getDelta(project);
            if (delta == null || (delta.getFlags() & IResourceDelta.OPEN) != 0) {
                unknown.add(project.getName());
            } else {
                changed.addAll(FileDependencies.changedFiles(delta));
            }
        }
        for (IFile file : changed) {
            // Markers follow a file that is renamed, also when it stops being a model.
            if (file.exists() && !WorkspaceModels.isModel(file)) {
                file.deleteMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_ZERO);
            }
        }
        return models.stream()
                .filter(model -> index.of(model)
                        .map(needs -> needs.includeAny(changed)
                                || needs.projects().stream().anyMatch(unknown::contains))
                        .orElse(true))
                .toList();
    }
}
