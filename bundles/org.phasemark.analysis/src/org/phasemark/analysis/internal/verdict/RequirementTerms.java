package org.phasemark.analysis.internal.verdict;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.phasemark.analysis.FunctionTraits;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.SafetyIntegrity;
import org.phasemark.analysis.Verdict;
import org.phasemark.analysis.internal.language.CompiledTerms;
import org.phasemark.analysis.internal.language.Term;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.Dimension;
import org.phasemark.analysis.internal.value.ProblemLocation;
import org.phasemark.analysis.internal.value.ValueArithmetic;
import org.phasemark.analysis.internal.value.ValueBasis;
import org.phasemark.model.Comparison;
import org.phasemark.model.DemandMode;
import org.phasemark.model.LimitRequirement;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.Requirement;
import org.phasemark.model.SilRequirement;
import org.phasemark.solver.number.Interval;

/**
 * A requirement as a measure, a comparison and a limit.
 *
 * @param expression the measure as a user would write it
 */
record RequirementTerms(Term measure, String expression, Comparison comparison, Term limit) {
    static RequirementTerms of(Requirement requirement, CompiledTerms terms) {
        if (requirement instanceof LimitRequirement plain) {
            return new RequirementTerms(
                    terms.of(plain, Literals.LIMIT_REQUIREMENT__MEASURE),
                    plain.getMeasure().strip(),
                    plain.getComparison(),
                    terms.of(plain, Literals.LIMIT_REQUIREMENT__LIMIT));
        }
        SilRequirement level = (SilRequirement) requirement;
        String function = FunctionTraits.judging(level.getDemand());
        List<Term> arguments = new ArrayList<>(List.of(terms.of(level, Literals.SIL_REQUIREMENT__SYSTEM)));
        terms.optional(level, Literals.SIL_REQUIREMENT__MISSION_TIME).ifPresent(arguments::add);
        ProblemLocation place = ProblemLocation.of(level);
        return new RequirementTerms(
                new Term.Call(terms.function(function, arguments.size()), arguments, place),
                arguments.stream()
                        .map(argument -> argument.place().text().strip())
                        .collect(Collectors.joining(", ", function + "(", ")")),
                Comparison.BELOW,
                new Term.Constant(limitOf(level.getDemand(), level.getSil()), place));
    }

    static BoundedValue limitOf(DemandMode demand, int sil) {
        return BoundedValue.of(BigDecimal.valueOf(SafetyIntegrity.limit(demand, sil)))
                .as(demand == DemandMode.LOW ? Dimension.PURE : Dimension.RATE);
    }

    boolean isUpperLimit() {
        return comparison == Comparison.BELOW || comparison == Comparison.AT_MOST;
    }

    /** Refuses a limit of another dimension, and a bare number that could be meant in the measure's own unit. */
    void requireComparable(BoundedValue value, BoundedValue bound) {
        Optional<Dimension.Mismatch> mismatch =
                ValueArithmetic.compared(value, bound).mismatch();
        if (mismatch.isEmpty()) {
            return;
        }
        Dimension own = value.dimension();
        Dimension other = bound.dimension();
        if (own.mismatch().isEmpty()
                && other.mismatch().isEmpty()
                && !own.bare()
                && !other.bare()
                && own.power() != other.power()) {
            throw limit.place()
                    .fault(
                            Rule.WRONG_TYPE,
                            limit.place().excerpt() + " is " + other.noun() + ", but " + own.noun()
                                    + " is needed, because " + expression + " is one; " + own.cureBeside(other));
        }
        throw (own.mismatch().isPresent() ? measure : limit)
                .place()
                .fault(Rule.WRONG_TYPE, mismatch.get().finding());
    }

    /** The basis of the amount by which the limit is broken, which must not be too low. */
    ValueBasis excess(BoundedValue value, BoundedValue bound) {
        return (isUpperLimit() ? ValueArithmetic.excess(value, bound) : ValueArithmetic.excess(bound, value))
                .at(measure.place());
    }

    Verdict verdict(BoundedValue value, BoundedValue bound) {
        BoundedValue small = isUpperLimit() ? value : bound;
        BoundedValue large = isUpperLimit() ? bound : value;
        boolean strict = comparison == Comparison.BELOW || comparison == Comparison.ABOVE;
        if (strict ? small.isBelow(large) : small.isAtMost(large)) {
            return Verdict.MET;
        }
        return (strict ? large.isAtMost(small) : large.isBelow(small)) ? Verdict.VIOLATED : Verdict.UNDECIDED;
    }

    /** The factor by which the unfavourable bound could worsen, where both sides are positive or zero. */
    OptionalDouble margin(BoundedValue value, BoundedValue bound) {
        Interval small = (isUpperLimit() ? value : bound).bounds();
        Interval large = (isUpperLimit() ? bound : value).bounds();
        if (small.upper().signum() < 0
                || large.lower().signum() < 0
                || large.isZero() && small.isZero()
                || !small.upper().isFinite() && !large.lower().isFinite()) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(large.lower().divide(small.upper()).doubleValue());
    }

    /** The call of a function that the measure is, directly or by name. */
    Optional<Term.Call> call(CompiledTerms terms) {
        Term term = measure;
        while (term instanceof Term.Reference reference) {
            term = terms.defining(reference.definition());
        }
        return term instanceof Term.Call call ? Optional.of(call) : Optional.empty();
    }
}
