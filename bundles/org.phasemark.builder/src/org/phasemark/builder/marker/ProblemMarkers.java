package org.phasemark.builder.marker;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Results;
import org.phasemark.analysis.Severity;
import org.phasemark.analysis.Verdict;
import org.phasemark.builder.snapshot.AnalysisSnapshot;
import org.phasemark.model.NamedElement;

/** Problems as markers. {@link EValidator#URI_ATTRIBUTE} holds the URI of the element. */
public final class ProblemMarkers {
    public static final String TYPE = "org.phasemark.builder.problem";

    /** The attribute with the id of the validation rule. */
    public static final String RULE = "rule";

    /** The attribute with the name of the feature at fault, if that is known. */
    public static final String FEATURE = "feature";

    /** In place of findings that no longer apply: a file without markers would look as if it had passed. */
    public static final List<Finding> NOT_ANALYSED = List.of(new Finding(Map.of(
            IMarker.SEVERITY,
            IMarker.SEVERITY_ERROR,
            IMarker.LOCATION,
            "model",
            IMarker.MESSAGE,
            "The analysis was cancelled, so there is no verdict: open the model, or choose Project > Clean")));

    /** More would only slow the workbench down. */
    private static final int MOST_MARKERS = 1000;

    /** The workspace stores at most 65,535 bytes in an attribute. */
    static final int MOST_CHARACTERS = 20_000;

    /** For each file, the search that may still add cures to its markers. */
    private static final Map<IFile, CompletableFuture<Results>> LIFE_SEARCHES = new ConcurrentHashMap<>();

    /** The attributes of one marker. */
    public record Finding(Map<String, Object> attributes) {
        private boolean isSameProblem(Finding other) {
            return attributes != null
                    && Stream.of(IMarker.MESSAGE, RULE, EValidator.URI_ATTRIBUTE, IMarker.LINE_NUMBER)
                            .allMatch(key -> Objects.equals(attributes.get(key), other.attributes.get(key)));
        }
    }

    private ProblemMarkers() {}

    /** Where there are too many, verdicts come first, then errors. */
    static List<Finding> describe(List<Problem> problems) {
        List<Finding> findings = new ArrayList<>();
        List<Problem> ranked = problems.stream()
                .sorted(Comparator.comparing(
                                (Problem problem) -> !problem.rule().isVerdict())
                        .thenComparing(Problem::severity))
                .toList();
        ranked.stream().limit(MOST_MARKERS).map(ProblemMarkers::describe).forEach(findings::add);
        if (ranked.size() > MOST_MARKERS) {
            findings.add(new Finding(Map.of(
                    IMarker.SEVERITY,
                    severity(ranked.get(MOST_MARKERS)),
                    IMarker.LOCATION,
                    "model",
                    IMarker.MESSAGE,
                    (ranked.size() - MOST_MARKERS) + " more problems are not listed: mend the others first")));
        }
        return findings;
    }

    /** Whether a file's markers only say that its analysis was cancelled. */
    static boolean lackVerdict(IFile file) {
        try {
            IMarker[] markers = file.findMarkers(TYPE, false, IResource.DEPTH_ZERO);
            return markers.length == 1 && NOT_ANALYSED.contains(new Finding(markers[0].getAttributes()));
        } catch (CoreException gone) {
            return false;
        }
    }

    private static Finding describe(Problem problem) {
        Map<String, Object> attributes = new HashMap<>();
        attributes.put(IMarker.SEVERITY, severity(problem));
        attributes.put(IMarker.MESSAGE, shortened(problem.message()));
        attributes.put(RULE, problem.rule().id());
        if (problem.line() > 0) {
            attributes.put(IMarker.LINE_NUMBER, problem.line());
        } else {
            attributes.put(IMarker.LOCATION, shortened(place(problem.element().orElse(null))));
        }
        problem.element()
                .ifPresent(element -> attributes.put(
                        EValidator.URI_ATTRIBUTE,
                        shortened(EcoreUtil.getURI(element).toString())));
        problem.feature().ifPresent(feature -> attributes.put(FEATURE, feature.getName()));
        MarkedCure.write(problem.cures(), attributes);
        return new Finding(attributes);
    }

    private static int severity(Problem problem) {
        return problem.severity() == Severity.ERROR ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING;
    }

    /** The nearest name, for an element that has no line because it is not saved. */
    private static String place(EObject element) {
        for (EObject next = element; next != null; next = next.eContainer()) {
            if (next instanceof NamedElement named && named.getName() != null) {
                return named.getName();
            }
        }
        return "model";
    }

    private static String shortened(String text) {
        return text.length() > MOST_CHARACTERS ? text.substring(0, MOST_CHARACTERS) + "…" : text;
    }

    /**
     * Gives a file the markers of an analysis at once. The cures that need a longest life follow when that is found,
     * unless the markers have been replaced by then.
     */
    static void replace(IFile file, AnalysisSnapshot snapshot, BooleanSupplier allowed) {
        Results results = snapshot.results();
        boolean unmet = results.requirements().stream().anyMatch(judgement -> judgement.verdict() != Verdict.MET);
        replace(file, describe(results.problems()), allowed, () -> {
            if (unmet) {
                CompletableFuture<Results> search = snapshot.withLongestLives();
                LIFE_SEARCHES.put(file, search);
                search.whenComplete((found, failure) -> {
                    if (failure == null) {
                        replace(file, describe(found.problems()), () -> LIFE_SEARCHES.get(file) == search);
                    }
                    LIFE_SEARCHES.remove(file, search);
                });
            }
        });
    }

    /**
     * Gives a file these markers and no others, in one step. Those that are there already stay.
     *
     * @param allowed asked once no other thread can change the file's markers
     */
    static void replace(IFile file, List<Finding> findings, BooleanSupplier allowed) {
        replace(file, findings, allowed, () -> {});
    }

    private static void replace(IFile file, List<Finding> findings, BooleanSupplier allowed, Runnable then) {
        ICoreRunnable update = progress -> {
            synchronized (ProblemMarkers.class) {
                if (!file.exists() || !allowed.getAsBoolean()) {
                    return;
                }
                Optional.ofNullable(LIFE_SEARCHES.remove(file)).ifPresent(search -> search.cancel(false));
                mark(file, findings);
                then.run();
            }
        };
        try {
            file.getWorkspace().run(update, null, IWorkspace.AVOID_UPDATE, null);
        } catch (CoreException failure) {
            if (file.exists()) {
                ILog.of(ProblemMarkers.class).log(failure.getStatus());
            }
        }
    }

    /** A marker whose cures alone have changed stays too, so that it keeps its place in the Problems view. */
    private static void mark(IFile file, List<Finding> findings) throws CoreException {
        Set<Finding> missing = new LinkedHashSet<>(findings);
        List<IMarker> others = new ArrayList<>();
        for (IMarker marker : file.findMarkers(TYPE, false, IResource.DEPTH_ZERO)) {
            if (!missing.remove(new Finding(marker.getAttributes()))) {
                others.add(marker);
            }
        }
        for (IMarker marker : others) {
            Finding old = new Finding(marker.getAttributes());
            Optional<Finding> same = missing.stream().filter(old::isSameProblem).findFirst();
            if (same.isPresent()) {
                missing.remove(same.get());
                marker.setAttributes(same.get().attributes());
            } else {
                marker.delete();
            }
        }
        for (Finding finding : missing) {
            file.createMarker(TYPE, finding.attributes());
        }
    }
}
