package org.phasemark.analysis;

import java.util.List;
import java.util.Optional;
import org.phasemark.model.Measure;
import org.phasemark.model.Parameter;

/**
 * All that a run finds, in the order of the file. Every problem lies at an element of the analysed model.
 *
 * @param problems includes one for each requirement that is not met
 */
public record Results(
        List<Problem> problems,
        List<Value<Parameter>> parameters,
        List<Value<Measure>> measures,
        List<Judgement> requirements) {
    /** An element's value; empty if it is at fault. */
    public record Value<T>(T element, Optional<Evaluation> evaluation) {}

    /** Whether there is no error, other than requirements that are not met. */
    public boolean isValid() {
        return problems.stream()
                .noneMatch(problem ->
                        problem.severity() == Severity.ERROR && !problem.rule().isVerdict());
    }

    /** Whether the model is valid and meets all its requirements. */
    public boolean passes() {
        return isValid() && requirements.stream().allMatch(judgement -> judgement.verdict() == Verdict.MET);
    }
}
