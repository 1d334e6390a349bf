package org.phasemark.analysis.internal.verdict;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.Figures;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.Verdict;
import org.phasemark.analysis.internal.language.EvaluationFrame;
import org.phasemark.analysis.internal.language.TermEvaluator;
import org.phasemark.analysis.internal.system.CommonCauseShares;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.Dimension;
import org.phasemark.analysis.internal.value.ErrorSide;
import org.phasemark.analysis.internal.value.MeasurementKind;
import org.phasemark.analysis.internal.value.ValueBasis;

/**
 * All that is known of a requirement's two sides.
 *
 * @param value the measure, resting on all that the comparison does, so that its warnings are complete
 * @param inService the measure for the time in service; the measure itself if that cannot differ
 * @param doubt why keeping the limit would prove nothing; empty only if it is known to
 */
record RequirementEvidence(
        RequirementTerms target,
        BoundedValue value,
        BoundedValue limit,
        Optional<BoundedValue> inService,
        Optional<Problem> doubt) {

    /** @throws AnalysisException if a side has no value, or the two have different dimensions */
    static RequirementEvidence of(RequirementTerms target, TermEvaluator evaluator) {
        BoundedValue limit = evaluator.value(target.limit(), EvaluationFrame.TOP);
        BoundedValue value = evaluator.value(target.measure(), EvaluationFrame.TOP);
        target.requireComparable(value, limit);
        ValueBasis excess = target.excess(value, limit);
        if (excess.side() != ErrorSide.EXACT
                && excess.side() != ErrorSide.HIGH
                && excess.remarks().doubts().isEmpty()) {
            excess = excess.and(ValueBasis.unproven(
                    target.measure().place(),
                    "it is not known to err on the safe side, as reduced rates may have moved it towards"
                            + " meeting the limit; put the requirement on a system without reduced rates"));
        }
        RequirementEvidence asWritten = new RequirementEvidence(
                        target, value, limit, Optional.of(value), Optional.empty())
                .and(excess.remainder());
        return excess.remarks().dilutable() && asWritten.isReliable()
                ? asWritten.withTimeInService(evaluator)
                : asWritten;
    }

    private RequirementEvidence and(ValueBasis more) {
        BoundedValue all = value.and(more);
        return new RequirementEvidence(
                target,
                all,
                limit,
                inService,
                all.basis().remarks().doubts().stream().findFirst());
    }

    private RequirementEvidence withTimeInService(TermEvaluator evaluator) {
        boolean kept = target.verdict(value, limit) == Verdict.MET;
        try {
            BoundedValue undiluted = evaluator.value(target.measure(), EvaluationFrame.IN_SERVICE);
            BoundedValue bound = evaluator.value(target.limit(), EvaluationFrame.IN_SERVICE);
            RequirementEvidence known = new RequirementEvidence(target, value, limit, Optional.of(undiluted), doubt)
                    .and(
                            undiluted.basis().proven() && bound.basis().proven()
                                    ? ValueBasis.PLAIN
                                    : ValueBasis.ESTIMATED);
            return !kept || target.verdict(undiluted, bound) == Verdict.MET
                    ? known
                    : known.and(
                            undiluted
                                            .basis()
                                            .and(bound.basis())
                                            .remarks()
                                            .assumptions()
                                            .contains(CommonCauseShares.OF_RATES)
                                    ? sharedOut(comparison(undiluted, bound))
                                    : diluted("for the time in service " + comparison(undiluted, bound)));
        } catch (AnalysisException fault) {
            RequirementEvidence unknown = new RequirementEvidence(target, value, limit, Optional.empty(), doubt);
            return kept
                    ? unknown.and(diluted(
                            "its value for the time in service cannot be computed (" + fault.getMessage() + ")"))
                    : unknown;
        }
    }

    private String comparison(BoundedValue undiluted, BoundedValue bound) {
        boolean limitMoved = !bound.bounds().equals(limit.bounds());
        BoundedValue moved = limitMoved ? bound : undiluted;
        String figure = moved.isWide()
                ? "not known"
                : Figures.of(moved.quantity().value(), 3, moved.dimension().unit());
        return (limitMoved ? target.limit().place().excerpt() : target.expression()) + " is " + figure;
    }

    private ValueBasis sharedOut(String comparison) {
        return ValueBasis.doubt(
                target.measure().place(),
                Rule.DILUTED_MEASURE,
                "the limit is kept only because the common-cause factors split a"
                        + " probability, which makes their events too unlikely, or because a"
                        + " system spends time in which it cannot fail: with the failure rates"
                        + " split instead, and for the time in service, "
                        + comparison
                        + "; give the common cause an event of its own with its share of the rate, and model any repair or restart");
    }

    private ValueBasis diluted(String finding) {
        if (value.basis().warnings().stream().anyMatch(warning -> warning.rule() == Rule.COMMON_CAUSE_IN_SERIES)) {
            return ValueBasis.doubt(
                    target.measure().place(),
                    Rule.COMMON_CAUSE_IN_SERIES,
                    "β lowers the rate of a group that needs all its blocks, and without that credit the limit is not"
                            + " known to be kept: " + finding + "; clear β in that group to see its true margin");
        }
        boolean frequency = value.dimension().isPresumably(Dimension.RATE)
                && Stream.of(value, limit)
                        .flatMap(side -> side.basis().contributions().stream())
                        .anyMatch(each -> each.nature() == MeasurementKind.AVERAGE);
        return ValueBasis.doubt(
                target.measure().place(),
                frequency ? Rule.DILUTED_PFH : Rule.DILUTED_MEASURE,
                "the limit is kept only because the system spends time shut"
                        + " down or already failed, when it cannot fail: " + finding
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
    boolean isBelow(BoundedValue other) {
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
