package org.phasemark.design.live;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.JudgementText;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Results;
import org.phasemark.analysis.SystemMentions;
import org.phasemark.builder.snapshot.AnalysisSnapshot;
import org.phasemark.builder.snapshot.ModelCopy;
import org.phasemark.model.Element;
import org.phasemark.model.Model;
import org.phasemark.model.Requirement;
import org.phasemark.model.resource.MarkovResource;

/** What the analysis of one snapshot has found, in the words of labels. Its elements are those under edit. */
final class ComputedValues {
    /** Stands for a value that is not known for the model as it is now. */
    static final String PENDING = "…";

    /** Stands for a value that a fault prevents. */
    static final String UNKNOWN = "?";

    private record Question(DiagramValues topic, Element subject) {}

    private final AnalysisSnapshot snapshot;
    private final Runnable answered;
    private final Map<Question, CompletableFuture<Map<Element, String>>> answers = new ConcurrentHashMap<>();
    private final Map<EObject, List<Problem>> problems = new HashMap<>();

    /** @param answered runs, on any thread, when a text is no longer pending */
    ComputedValues(AnalysisSnapshot snapshot, Runnable answered) {
        this.snapshot = snapshot;
        this.answered = answered;
        for (Problem problem : snapshot.results().problems()) {
            for (EObject bearer : problem.element()
                    .flatMap(snapshot::live)
                    .map(ComputedValues::bearers)
                    .orElse(List.of())) {
                problems.computeIfAbsent(bearer, key -> new ArrayList<>()).add(problem);
            }
        }
    }

    /** The file of an element as it is now, for an analysis of its own. */
    static MarkovResource copy(Element element) {
        List<MarkovResource> edited = element.eResource().getResourceSet().getResources().stream()
                .filter(resource -> resource instanceof MarkovResource && resource.isModified())
                .map(MarkovResource.class::cast)
                .toList();
        return ModelCopy.of((MarkovResource) element.eResource(), edited);
    }

    /** Who shows a problem: its element and those around it, and for a requirement the systems that it is about. */
    private static List<EObject> bearers(EObject element) {
        List<EObject> bearers = new ArrayList<>(List.of(element));
        // The model's own box is not to blame for all that is in the file.
        Stream.iterate(element.eContainer(), owner -> owner != null && !(owner instanceof Model), EObject::eContainer)
                .forEach(bearers::add);
        if (element instanceof Requirement requirement) {
            bearers.addAll(new SystemMentions().systems(requirement));
        }
        return bearers;
    }

    /** Those at the element or inside it. */
    List<Problem> problems(Element element) {
        return problems.getOrDefault(element, List.of());
    }

    /** The value of a parameter or measure, or the verdict on a requirement. */
    String result(Element element) {
        return snapshot.copyOf(element)
                .flatMap(copy -> result(snapshot.results(), copy))
                .orElse(UNKNOWN);
    }

    /** Starts the work if nobody has asked for it yet. */
    String text(DiagramValues topic, Element subject, Element element) {
        CompletableFuture<Map<Element, String>> answer = snapshot.copyOf(subject)
                .map(copy -> answers.computeIfAbsent(new Question(topic, copy), this::ask))
                .orElse(CompletableFuture.completedFuture(Map.of()));
        if (!answer.isDone()) {
            return PENDING;
        }
        return snapshot.copyOf(element).map(answer.join()::get).orElse(UNKNOWN);
    }

    /** Waits until no text that has been asked for is pending. */
    void await() {
        answers.values().forEach(CompletableFuture::join);
    }

    private CompletableFuture<Map<Element, String>> ask(Question question) {
        Model home = (Model) EcoreUtil.getRootContainer(question.subject());
        CompletableFuture<Map<Element, String>> answer = snapshot.ask(
                        question.topic().task(),
                        main -> question.topic().texts(Analysis.of(home, main.options()), question.subject()))
                .exceptionally(fault -> Map.of());
        answer.thenRun(answered);
        return answer;
    }

    private static Optional<String> result(Results results, Element element) {
        if (element instanceof Requirement) {
            return results.requirements().stream()
                    .filter(judgement -> judgement.requirement() == element)
                    .map(judgement -> new JudgementText(judgement).verdict())
                    .findFirst();
        }
        return Stream.concat(results.parameters().stream(), results.measures().stream())
                .filter(value -> value.element() == element)
                .flatMap(value -> value.evaluation().stream())
                .map(DiagramValues::figure)
                .findFirst();
    }
}
