package org.phasemark.editor.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Predicate;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.Evaluation;
import org.phasemark.analysis.Judgement;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Results;
import org.phasemark.builder.live.LiveAnalysis;
import org.phasemark.builder.snapshot.AnalysisSnapshot;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.Requirement;

/**
 * What the newest analysis found, looked up by the elements under edit. Nothing here computes: a value that is not
 * known yet is asked for in a job, and the listener hears when it has come.
 */
public final class LiveResults {
    /** A value, and whether it is known to be that of the model as it is now. */
    public record Reading(Evaluation evaluation, boolean current) {}

    private record Slot(URI element, EAttribute attribute) {}

    private final LiveAnalysis live;
    private final Executor uiThread;
    private final Runnable listener;
    private final LiveAnalysis.Listener news;
    private final Map<String, List<Problem>> problems = new HashMap<>();
    private final Map<String, Judgement> judgements = new HashMap<>();
    private final Map<URI, List<Judgement>> judgementsBySystem = new HashMap<>();
    private final Set<Slot> asked = new HashSet<>();
    private final List<Slot> waiting = new ArrayList<>();
    private Map<Slot, Optional<Evaluation>> values = new HashMap<>();
    private Map<Slot, Optional<Evaluation>> earlier = Map.of();
    private boolean canceled;

    LiveResults(LiveAnalysis live, Executor uiThread, Runnable listener) {
        this.live = live;
        this.uiThread = uiThread;
        this.listener = listener;
        news = new LiveAnalysis.Listener() {
            @Override
            public void analysed(AnalysisSnapshot snapshot) {
                canceled = false;
                take(snapshot.results());
                listener.run();
            }

            @Override
            public void outdated() {
                listener.run();
            }

            @Override
            public void canceled() {
                canceled = true;
                listener.run();
            }
        };
        live.addListener(news);
    }

    void dispose() {
        live.removeListener(news);
        live.dispose();
    }

    /** The analysis of the model as it is now; empty while that is under way. */
    public Optional<AnalysisSnapshot> snapshot() {
        return live.latest().filter(snapshot -> live.isCurrent());
    }

    /** Starts the analysis anew, as after it was cancelled. */
    public void analyseAgain() {
        restarted();
        live.refresh();
        listener.run();
    }

    /** Whether the user has stopped the analysis, so that none is under way. */
    public boolean isCanceled() {
        return canceled;
    }

    /** An edit or a reload starts the analysis by itself. */
    void restarted() {
        canceled = false;
    }

    /** The problems at an element and inside it, errors first. Their elements are copies, with the same ids. */
    public List<Problem> problems(Element element) {
        List<Problem> found =
                element.eResource() == live.resource() ? problems.getOrDefault(element.getId(), List.of()) : List.of();
        return live.isCurrent()
                ? found
                : found.stream().filter(this::stillApplies).toList();
    }

    /** The problems of some features of an element and of what they contain. Null stands for the whole element. */
    public List<Problem> problems(Element element, Predicate<EStructuralFeature> features) {
        return problems(element).stream()
                .filter(problem -> features.test(featureAt(element, problem)))
                .toList();
    }

    /** Empty while the analysis is under way: an old verdict could pass for the new one. */
    public Optional<Judgement> judgement(Requirement requirement) {
        return snapshot().map(snapshot -> judgements.get(requirement.getId()));
    }

    /** The verdicts on the requirements that are about a system or its copy, the worst first; none while the analysis is under way. */
    public List<Judgement> judgements(MarkovSystem system) {
        return live.isCurrent() ? judgementsBySystem.getOrDefault(EcoreUtil.getURI(system), List.of()) : List.of();
    }

    /** The value of an element's expression; empty if that is blank, at fault or not computed yet. */
    public Optional<Reading> value(Element element, EAttribute attribute) {
        if (element.eResource() == null || !element.eIsSet(attribute)) {
            return Optional.empty();
        }
        Slot slot = new Slot(EcoreUtil.getURI(element), attribute);
        if (values.containsKey(slot)) {
            return values.get(slot).map(evaluation -> new Reading(evaluation, live.isCurrent()));
        }
        if (live.isCurrent() && asked.add(slot)) {
            waiting.add(slot);
            if (waiting.size() == 1) {
                uiThread.execute(this::ask);
            }
        }
        return earlier.getOrDefault(slot, Optional.empty()).map(evaluation -> new Reading(evaluation, false));
    }

    /** While the next analysis runs, a problem stays unless the very thing that it is about has changed. */
    private boolean stillApplies(Problem problem) {
        Element copy = problem.element().orElseThrow();
        EObject edited = live.resource().getEObject(copy.getId());
        return edited != null
                && edited.eClass() == copy.eClass()
                && problem.feature()
                        .filter(copy.eClass().getEAllStructuralFeatures()::contains)
                        .map(feature -> feature instanceof EAttribute
                                ? Objects.equals(edited.eGet(feature), copy.eGet(feature))
                                : edited.eIsSet(feature) == copy.eIsSet(feature))
                        .orElse(true);
    }

    private void take(Results results) {
        problems.clear();
        results.problems().stream()
                .sorted(Comparator.comparing(Problem::severity))
                .forEach(problem -> {
                    for (EObject at = problem.element().orElse(null); at instanceof Element e; at = at.eContainer()) {
                        problems.computeIfAbsent(e.getId(), id -> new ArrayList<>())
                                .add(problem);
                    }
                });
        judgements.clear();
        results.requirements()
                .forEach(judgement -> judgements.put(judgement.requirement().getId(), judgement));
        judgementsBySystem.clear();
        results.requirementsBySystem()
                .forEach((system, about) -> judgementsBySystem.put(EcoreUtil.getURI(system), about));
        earlier = values;
        values = new HashMap<>();
        asked.clear();
        results.parameters()
                .forEach(value -> values.put(
                        new Slot(EcoreUtil.getURI(value.element()), Literals.PARAMETER__EXPRESSION),
                        value.evaluation()));
        results.measures()
                .forEach(value -> values.put(
                        new Slot(EcoreUtil.getURI(value.element()), Literals.MEASURE__EXPRESSION), value.evaluation()));
    }

    private void ask() {
        List<Slot> slots = List.copyOf(waiting);
        waiting.clear();
        Map<Slot, Optional<Evaluation>> target = values;
        snapshot()
                .ifPresent(snapshot -> snapshot.ask("Evaluating expressions", analysis -> evaluate(analysis, slots))
                        .thenAcceptAsync(
                                answers -> {
                                    target.putAll(answers);
                                    listener.run();
                                },
                                uiThread));
    }

    private static Map<Slot, Optional<Evaluation>> evaluate(Analysis analysis, List<Slot> slots) {
        ResourceSet copies = analysis.model().eResource().getResourceSet();
        Map<Slot, Optional<Evaluation>> answers = new HashMap<>();
        for (Slot slot : slots) {
            Resource file = copies.getResource(slot.element().trimFragment(), false);
            try {
                answers.put(
                        slot,
                        file != null && file.getEObject(slot.element().fragment()) instanceof Element copy
                                ? analysis.evaluate(copy, slot.attribute())
                                : Optional.empty());
            } catch (AnalysisException shownAsProblem) {
                answers.put(slot, Optional.empty());
            }
        }
        return answers;
    }

    /** The feature of an element in or under which a problem lies; null if it concerns the element as a whole. */
    private static EStructuralFeature featureAt(Element element, Problem problem) {
        EStructuralFeature feature = problem.feature().orElse(null);
        EObject at = problem.element().orElseThrow();
        while (at instanceof Element inner && !inner.getId().equals(element.getId())) {
            feature = at.eContainmentFeature();
            at = at.eContainer();
        }
        return feature;
    }
}
