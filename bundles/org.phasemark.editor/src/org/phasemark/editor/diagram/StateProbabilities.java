package org.phasemark.editor.diagram;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.Figures;
import org.phasemark.builder.snapshot.AnalysisSnapshot;
import org.phasemark.editor.widget.MessageSeverity;
import org.phasemark.editor.widget.StatusMessage;

/** The probabilities of a scene's nodes at some time, which are computed in a job. */
final class StateProbabilities {
    static final String OFF = "off";
    static final String LIMIT = "long run";

    private static final int DIGITS = 3;

    private record Question(AnalysisSnapshot snapshot, List<String> selections, String time) {}

    private final Executor uiThread;
    private final Consumer<StatusMessage> done;
    private Optional<Question> asked = Optional.empty();
    private Future<?> running = CompletableFuture.completedFuture(null);
    private List<String> answers = List.of();

    /** @param done is told when there are answers, or why there are none */
    StateProbabilities(Executor uiThread, Consumer<StatusMessage> done) {
        this.uiThread = uiThread;
        this.done = done;
    }

    /** The probability of the node with an index, for the model as it is now. */
    Optional<String> of(int node) {
        return node < answers.size() ? Optional.of(answers.get(node)) : Optional.empty();
    }

    void update(Optional<AnalysisSnapshot> snapshot, List<String> selections, String time) {
        Optional<Question> question =
                snapshot.filter(any -> !selections.isEmpty()).map(current -> new Question(current, selections, time));
        if (question.equals(asked)) {
            return;
        }
        asked = question;
        answers = List.of();
        running.cancel(false);
        question.ifPresent(this::ask);
    }

    private void ask(Question question) {
        String at = question.time().equals(LIMIT) ? "" : ", " + question.time();
        CompletableFuture<List<String>> answer = question.snapshot()
                .ask(
                        "Computing state probabilities",
                        analysis -> question.selections().stream()
                                .map(states -> analysis.evaluate("probability(" + states + at + ")"))
                                .map(evaluation ->
                                        Figures.value(evaluation.quantity().value(), DIGITS))
                                .toList());
        running = answer;
        answer.whenCompleteAsync(
                (values, failure) -> {
                    if (asked.orElse(null) == question && values != null) {
                        answers = values;
                        done.accept(StatusMessage.NONE);
                    } else if (asked.orElse(null) == question
                            && failure instanceof AnalysisException fault
                            && question.snapshot().results().isValid()) {
                        done.accept(new StatusMessage(
                                MessageSeverity.WARNING,
                                "No probabilities at " + question.time() + ". " + fault.getMessage()));
                    }
                },
                uiThread);
    }
}
