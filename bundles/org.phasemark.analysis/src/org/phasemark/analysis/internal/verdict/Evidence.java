package org.phasemark.analysis.internal.verdict;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.Figures;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.Verdict;
import org.phasemark.analysis.internal.language.Evaluator;
import org.phasemark.analysis.internal.language.Frame;
import org.phasemark.analysis.internal.value.Basis;
import org.phasemark.analysis.internal.value.Dimension;
import org.phasemark.analysis.internal.value.ErrorSide;
import org.phasemark.analysis.internal.value.Nature;
import org.phasemark.analysis.internal.value.Num;

/**
 * All that is known of a requirement's two sides.
 *
 * @param value the measure, resting on all that the comparison does, so that its warnings are complete
 * @param inService the measure for the time in service; the measure itself if that cannot differ
 * @param doubt why keeping the limit would prove nothing; empty only if it is known to
 */
record Evidence(Target target, Num value, Num limit, Optional<Num> inService, Optional<Problem> doubt) {

    /** @throws AnalysisException if a side has no value, or the two have different dimensions */
    static Evidence of(Target target, Evaluator evaluator) {
        Num limit = evaluator.value(target.limit(), Frame.TOP);
        Num value = evaluator.value(target.measure(), Frame.TOP);
        target.requireComparable(value, limit);
        Basis excess = target.excess(value, limit);
        if (excess.side() != ErrorSide.EXACT
                && excess.side() != ErrorSide.HIGH
                && excess.remarks().doubts().isEmpty()) {
            excess = excess.and(Basis.unproven(
                    target.measure().place(),
                    "reduced rates may have moved the value towards meeting the limit; judge the exact system"));
        }
        Evidence asWritten =
                new Evidence(target, value, limit, Optional.of(value), Optional.empty()).and(excess.remainder());
        return excess.remarks().dilutable() && asWritten.isReliable()
                ? asWritten.withTimeInService(evaluator)
                : asWritten;
    }

    private Evidence and(Basis more) {
        Num all = value.and(more);
        return new Evidence(
                target,
                all,
                limit,
                inService,
                all.basis().remarks().doubts().stream().findFirst());
    }

    private Evidence withTimeInService(Evaluator evaluator) {
        boolean kept = target.verdict(value, limit) == Verdict.MET;
        try {
            Num undiluted = evaluator.value(target.measure(), Frame.IN_SERVICE);
            Num bound = evaluator.value(target.limit(), Frame.IN_SERVICE);
            Evidence known = new Evidence(target, value, limit, Optional.of(undiluted), doubt)
                    .and(undiluted.basis().proven() && bound.basis().proven() ? Basis.PLAIN : Basis.ESTIMATED);
            return !kept || target.verdict(undiluted, bound) == Verdict.MET
                    ? known
                    : known.and(diluted("for the time in service " + comparison(undiluted, bound)));
        } catch (AnalysisException fault) {
            Evidence unknown = new Evidence(target, value, limit, Optional.empty(), doubt);
            return kept
                    ? unknown.and(diluted(
                            "its value for the time in service cannot be computed (" + fault.getMessage() + ")"))
                    : unknown;
        }
    }

    private String comparison(Num undiluted, Num bound) {
        boolean limitMoved = !bound.bounds().equals(limit.bounds());
        Num moved = limitMoved ? bound : undiluted;
        String figure = moved.isWide()
                ? "not known"
                : Figures.of(moved.quantity().value(), 3, moved.dimension().unit());
        return (limitMoved ? target.limit().place().excerpt() : target.expression()) + " is " + figure;
    }

    private Basis diluted(String finding) {
        boolean frequency = value.dimension().isPresumably(Dimension.RATE)
                && Stream.of(value, limit)
                        .flatMap(side -> side.basis().contributions().stream())
                        .anyMatch(each -> each.nature() == Nature.AVERAGE);
        return Basis.doubt(
                target.measure().place(),
                frequency ? Rule.DILUTED_PFH : Rule.DILUTED_MEASURE,
                "the limit is kept only if the time counts in which a system has failed already or is shut down, and so"
                        + " cannot fail: " + finding
                        + "; model the repair or restart, or mark a safe state as retired if"
                        + " the system is really taken out of use there");
    }

    boolean isReliable() {
        return doubt.isEmpty();
    }

    /** What the bounds alone say. */
    Verdict byNumbers() {
        return target.verdict(value, limit);
    }

    Verdict verdict() {
        return byNumbers() == Verdict.MET && !isReliable() ? Verdict.UNDECIDED : byNumbers();
    }

    /** Whether the measure is known to be below another limit, for the time in service too. */
    boolean isBelow(Num other) {
        return value.isBelow(other)
                && inService.filter(known -> known.isBelow(other)).isPresent();
    }

    /** The factor by which the measure could worsen before either of its values breaks the limit. */
    OptionalDouble margin() {
        OptionalDouble asWritten = target.margin(value, limit);
        OptionalDouble undiluted =
                inService.map(known -> target.margin(known, limit)).orElse(OptionalDouble.empty());
        return verdict() == Verdict.MET && asWritten.isPresent() && undiluted.isPresent()
                ? OptionalDouble.of(Math.min(asWritten.getAsDouble(), undiluted.getAsDouble()))
                : asWritten;
    }
}
