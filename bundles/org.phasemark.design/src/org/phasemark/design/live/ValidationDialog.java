package org.phasemark.design.live;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.util.URI;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Results;
import org.phasemark.analysis.Severity;
import org.phasemark.analysis.VerdictSummary;
import org.phasemark.builder.snapshot.AnalysisSnapshot;
import org.phasemark.builder.workspace.AnalysisJob;
import org.phasemark.builder.workspace.JobMonitor;
import org.phasemark.builder.workspace.WorkspaceModels;
import org.phasemark.model.Element;
import org.phasemark.model.resource.MarkovResource;

/** Answers Sirius's command Validate diagram with what the analysis finds in the diagram's file. */
public final class ValidationDialog {
    private static final int MOST_PROBLEMS = 10;

    private ValidationDialog() {}

    /** Returns at once. Call it where the model may be read. */
    public static void show(Element subject) {
        MarkovResource copy = ComputedValues.copy(subject);
        String task = "Validating " + URI.decode(copy.getURI().lastSegment());
        Job job = new AnalysisJob(task, progress -> {
            try {
                InformationDialog.show(text(
                        AnalysisSnapshot.ofCopy(copy, copy.getResourceSet(), new JobMonitor(task, progress))
                                .results(),
                        copy));
            } catch (CancellationException canceled) {
                InformationDialog.show("The validation was stopped, so it has no result.");
            }
        });
        job.schedule();
    }

    /** Sirius copies the model's problems into markers on the representations file, which no edit would take back. */
    public static void dropMarkers(URI representations) {
        UiThread.later(() -> WorkspaceModels.file(representations).ifPresent(ValidationDialog::dropMarkers));
    }

    private static void dropMarkers(IFile file) {
        try {
            file.deleteMarkers("org.eclipse.sirius.diagram.ui.diagnostic", true, IResource.DEPTH_ZERO);
        } catch (CoreException failure) {
            ILog.of(ValidationDialog.class).log(failure.getStatus());
        }
    }

    private static String text(Results results, MarkovResource file) {
        VerdictSummary summary = new VerdictSummary(results);
        List<Problem> problems = results.problems().stream()
                .sorted(Comparator.comparing(problem -> problem.severity() != Severity.ERROR))
                .toList();
        List<String> parts =
                new ArrayList<>(List.of(URI.decode(file.getURI().lastSegment()) + ": " + summary.text() + "."));
        summary.scope().ifPresent(parts::add);
        if (problems.isEmpty()) {
            parts.add("No problem was found.");
        }
        problems.stream()
                .limit(MOST_PROBLEMS)
                .forEach(problem ->
                        parts.add(problem.severity().name().toLowerCase(Locale.ROOT) + ": " + problem.message()));
        if (problems.size() > MOST_PROBLEMS) {
            parts.add("The Problems view lists " + (problems.size() - MOST_PROBLEMS) + " more.");
        }
        return String.join("\n\n", parts);
    }
}
