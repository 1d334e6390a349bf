package org.phasemark.analysis.study;

import java.util.Optional;
import java.util.stream.Collectors;
import org.phasemark.analysis.Evaluation;
import org.phasemark.analysis.Judgement;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Quantity;
import org.phasemark.analysis.Verdict;

/**
 * An {@link Output} at one point.
 *
 * @param value empty if it cannot be computed
 * @param verdict only for a requirement; undecided if it cannot be computed
 * @param limit a requirement's, if that can be computed
 * @param remark why there is no value or no decision, or the doubts on which the value rests; otherwise empty
 */
public record Outcome(
        Optional<Quantity> value, String unit, Optional<Verdict> verdict, Optional<Quantity> limit, String remark) {
    public boolean isMet() {
        return verdict.orElse(Verdict.UNDECIDED) == Verdict.MET;
    }

    static Outcome of(Evaluation evaluation) {
        return new Outcome(
                Optional.of(evaluation.quantity()),
                evaluation.unit(),
                Optional.empty(),
                Optional.empty(),
                doubts(evaluation));
    }

    static Outcome of(Judgement judgement) {
        Optional<Evaluation> measured = judgement.measured();
        return new Outcome(
                measured.filter(value -> judgement.limit().isPresent()).map(Evaluation::quantity),
                measured.map(Evaluation::unit).orElse(""),
                Optional.of(judgement.verdict()),
                judgement.limit(),
                judgement.verdict() == Verdict.UNDECIDED
                        ? judgement.message().intern()
                        : measured.map(Outcome::doubts).orElse(""));
    }

    static Outcome failed(boolean requirement, String message) {
        Optional<Verdict> verdict = requirement ? Optional.of(Verdict.UNDECIDED) : Optional.empty();
        return new Outcome(Optional.empty(), "", verdict, Optional.empty(), message.intern());
    }

    /** Interned, because most points of a study have the same. */
    private static String doubts(Evaluation evaluation) {
        return evaluation.warnings().stream()
                .map(Problem::message)
                .distinct()
                .collect(Collectors.joining(". "))
                .intern();
    }
}
