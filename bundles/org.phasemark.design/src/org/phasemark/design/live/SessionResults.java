package org.phasemark.design.live;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.JudgementText;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Results;
import org.phasemark.analysis.SystemMentions;
import org.phasemark.builder.live.LiveAnalysis;
import org.phasemark.builder.snapshot.AnalysisSnapshot;
import org.phasemark.design.sirius.SiriusSession;
import org.phasemark.model.Element;
import org.phasemark.model.Model;
import org.phasemark.model.Requirement;
import org.phasemark.model.resource.MarkovResource;

/**
 * What the analysis has found about one file under edit. It answers at once: a value that is not known for the model
 * as it is now is {@link #PENDING}, never the one from before the edit.
 */
final class SessionResults implements LiveAnalysis.Listener {
    static final String PENDING = "…";
    static final String UNKNOWN = "?";

    private record Question(DiagramValues topic, Element subject) {}

    private final LiveAnalysis analysis;
    private final Executor executor;
    private final Runnable changed;
    private final Map<Question, CompletableFuture<Map<Element, String>>> answers = new ConcurrentHashMap<>();
    private volatile Map<EObject, List<Problem>> problems = Map.of();

    SessionResults(MarkovResource resource, SiriusSession session, Executor executor, Runnable changed) {
        this.executor = executor;
        this.changed = changed;
        analysis = LiveAnalysis.follow(resource, executor, session::isDirty);
        analysis.addListener(this);
    }

    @Override
    public void analysed(AnalysisSnapshot snapshot) {
        answers.clear();
        Map<EObject, List<Problem>> found = new HashMap<>();
        for (Problem problem : snapshot.results().problems()) {
            for (EObject bearer : problem.element()
                    .flatMap(snapshot::live)
                    .map(SessionResults::bearers)
                    .orElse(List.of())) {
                found.computeIfAbsent(bearer, key -> new ArrayList<>()).add(problem);
            }
        }
        problems = found;
        changed.run();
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

    @Override
    public void outdated() {
        changed.run();
    }

    void dispose() {
        analysis.removeListener(this);
        analysis.dispose();
    }

    /** Those at the element or inside it. They stay until the next results come, so that badges do not flicker. */
    List<Problem> problems(Element element) {
        return problems.getOrDefault(element, List.of());
    }

    /** The value of a parameter or measure, or the verdict on a requirement. */
    String result(Element element) {
        return whenCurrent(snapshot -> snapshot.copyOf(element)
                .flatMap(copy -> result(snapshot.results(), copy))
                .orElse(UNKNOWN));
    }

    /** Starts the work if nobody has asked for it yet. */
    String text(DiagramValues topic, Element subject, Element element) {
        return whenCurrent(snapshot -> {
            CompletableFuture<Map<Element, String>> answer = snapshot.copyOf(subject)
                    .map(copy ->
                            answers.computeIfAbsent(new Question(topic, copy), question -> ask(snapshot, question)))
                    .orElse(CompletableFuture.completedFuture(Map.of()));
            if (!answer.isDone()) {
                return PENDING;
            }
            return snapshot.copyOf(element)
                    .map(answer.exceptionally(fault -> Map.of()).join()::get)
                    .orElse(UNKNOWN);
        });
    }

    private CompletableFuture<Map<Element, String>> ask(AnalysisSnapshot snapshot, Question question) {
        Model home = (Model) EcoreUtil.getRootContainer(question.subject());
        CompletableFuture<Map<Element, String>> answer = snapshot.ask(
                question.topic().task(),
                main -> question.topic().texts(Analysis.of(home, main.options()), question.subject()));
        answer.whenCompleteAsync((texts, fault) -> changed.run(), executor);
        return answer;
    }

    private String whenCurrent(Function<AnalysisSnapshot, String> text) {
        return analysis.latest()
                .filter(snapshot -> analysis.isCurrent())
                .map(text)
                .orElse(PENDING);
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
