package org.phasemark.analysis.internal.value;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.phasemark.analysis.Figures;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Rule;
import org.phasemark.solver.number.Real;

/**
 * What is known of a number besides its value and dimension. It travels with the number through every operation, by
 * the rules of {@link BasisPropagation}. A number of which nothing is known has the basis {@link #UNKNOWN}, and no
 * requirement is met with it.
 *
 * @param signKnown whether the true value is known to have the number's sign
 * @param worse the way in which the number moves as the systems in it get worse
 * @param contributions the measurements of which it is made; none for a constant
 * @param methods how the solver computed them
 */
public record ValueBasis(
        ErrorSide side,
        boolean signKnown,
        Direction worse,
        List<Contribution> contributions,
        Set<String> methods,
        ValueRemarks remarks) {

    /** That of a constant. */
    public static final ValueBasis PLAIN = of(ErrorSide.EXACT, ValueRemarks.NONE);

    public static final ValueBasis UNKNOWN = of(ErrorSide.UNKNOWN, ValueRemarks.NONE);
    public static final ValueBasis ESTIMATED = of(ErrorSide.EXACT, ValueRemarks.flags(false, false));
    public static final ValueBasis DILUTABLE = of(ErrorSide.EXACT, ValueRemarks.flags(true, true));

    private static ValueBasis of(ErrorSide side, ValueRemarks remarks) {
        return new ValueBasis(side, true, Direction.NONE, List.of(), Set.of(), remarks);
    }

    /** That of a number which is only to be shown, by its unfavourable end if its bounds are wide. */
    public static ValueBasis forShowing(boolean proven, Direction worse) {
        return new ValueBasis(ErrorSide.UNKNOWN, true, worse, List.of(), Set.of(), ValueRemarks.flags(proven, false));
    }

    /** That of the solver's answer. */
    public static ValueBasis ofAnswer(ErrorSide side, Direction worse, String method) {
        return new ValueBasis(side, true, worse, List.of(), Set.of(method), ValueRemarks.NONE);
    }

    /** Warnings that leave the number as reliable as it is. */
    public static ValueBasis warning(Collection<Problem> warnings) {
        return warnings.isEmpty() ? PLAIN : of(ErrorSide.EXACT, ValueRemarks.ofProblems(warnings, false));
    }

    /** Warnings after which it is not known on which side the number errs. */
    public static ValueBasis doubt(Collection<Problem> doubts) {
        return doubts.isEmpty() ? PLAIN : of(ErrorSide.UNKNOWN, ValueRemarks.ofProblems(doubts, true));
    }

    public static ValueBasis doubt(ProblemLocation place, Rule rule, String finding) {
        return doubt(List.of(place.problem(rule, finding)));
    }

    /** The doubt that something at a place is not known to be pessimistic. */
    public static ValueBasis unproven(ProblemLocation place, String finding) {
        return doubt(place, Rule.UNPROVEN_REDUCTION, finding);
    }

    /** The same, from an operation, which does not know its place. */
    static ValueBasis unproven(String finding) {
        return of(ErrorSide.UNKNOWN, ValueRemarks.ofPending(finding));
    }

    public static ValueBasis assumption(String sentence) {
        return of(ErrorSide.EXACT, ValueRemarks.ofAssumption(sentence));
    }

    /** That of a number which comes from these states of a system. */
    public static ValueBasis hazard(HazardOrigin origin) {
        return of(ErrorSide.EXACT, ValueRemarks.ofHazards(Set.of(origin)));
    }

    public boolean proven() {
        return remarks.proven();
    }

    public Set<Problem> warnings() {
        return remarks.warnings();
    }

    /** The basis of something that rises with each of two numbers. */
    public ValueBasis and(ValueBasis other) {
        if (this == PLAIN || other == PLAIN || this == other) {
            return this == PLAIN ? other : this;
        }
        return new ValueBasis(
                side.and(other.side),
                signKnown && other.signKnown,
                worse.and(other.worse),
                other.contributions.isEmpty() || contributions.containsAll(other.contributions)
                        ? contributions
                        : Stream.concat(contributions.stream(), other.contributions.stream())
                                .distinct()
                                .toList(),
                ValueRemarks.union(methods, other.methods),
                remarks.and(other.remarks));
    }

    /** The basis of a function of the number that is not linear, and moves in the given direction as the number rises. */
    public ValueBasis through(Direction function) {
        return turned(function).mapped(contribution -> contribution.through(function));
    }

    /** The same, but with the contributions left to the caller. */
    ValueBasis turned(Direction function) {
        return this == PLAIN || function == Direction.UP
                ? this
                : new ValueBasis(
                        side.through(function), signKnown, worse.through(function), contributions, methods, remarks);
    }

    ValueBasis mapped(UnaryOperator<Contribution> change) {
        return contributions.isEmpty()
                ? this
                : with(contributions.stream().map(change).toList());
    }

    public ValueBasis with(List<Contribution> others) {
        return others.equals(contributions) ? this : new ValueBasis(side, signKnown, worse, others, methods, remarks);
    }

    ValueBasis with(ErrorSide other) {
        return other == side ? this : new ValueBasis(other, signKnown, worse, contributions, methods, remarks);
    }

    /** The same, for a number that is neither better nor worse for being higher. */
    public ValueBasis undirected() {
        return new ValueBasis(side, signKnown, Direction.NONE, contributions, methods, remarks);
    }

    ValueBasis withSignKnown(boolean known) {
        return known == signKnown ? this : new ValueBasis(side, known, worse, contributions, methods, remarks);
    }

    /** The same, with the doubts that operations have raised as problems at a place. */
    public ValueBasis at(ProblemLocation place) {
        return remarks.pending().isEmpty()
                ? this
                : new ValueBasis(side, signKnown, worse, contributions, methods, remarks.at(place));
    }

    /** What is left of a system's basis in a measure of it, which answers for the reduced rates itself. */
    public ValueBasis remainder() {
        return this == PLAIN ? this : of(side == ErrorSide.UNKNOWN ? side : ErrorSide.EXACT, remarks);
    }

    /** What is left once the number has become a time, a count or a condition, in which no error is known to be safe. */
    public ValueBasis asInput(ProblemLocation place) {
        return side == ErrorSide.EXACT || !remarks.doubts().isEmpty()
                ? remainder()
                : remainder()
                        .and(unproven(
                                place,
                                "it depends on a reduced rate, which is known to be pessimistic only when it is"
                                        + " used as a rate; use a measure of a system without reduced rates"));
    }

    /** The hazards from which the number comes, on all levels. */
    public Set<HazardOrigin> hazards() {
        Set<HazardOrigin> all = remarks.hazards();
        for (Contribution contribution : contributions) {
            all = ValueRemarks.union(all, contribution.measurement().hazards());
        }
        return all;
    }

    /** Only the {@link #hazards}. */
    ValueBasis onlyHazards() {
        return contributions.isEmpty() ? PLAIN : of(ErrorSide.EXACT, ValueRemarks.ofHazards(hazards()));
    }

    /** The contributions that stand for blocks which are not modelled in full. */
    public List<Contribution> reductions() {
        return contributions.isEmpty()
                ? contributions
                : contributions.stream()
                        .filter(each -> each.nature().isReduction())
                        .toList();
    }

    /** Of a system's basis: the measurement in its rates that holds for the shortest time, if any is limited. */
    public Optional<Measurement> firstToExpire() {
        return contributions.stream()
                .map(Contribution::measurement)
                .filter(measurement -> measurement.horizon().isFinite())
                .min(Comparator.comparing(Measurement::horizon));
    }

    /** The time up to which all the measurements hold. */
    public Real limit() {
        return firstToExpire().map(Measurement::horizon).orElse(Real.INFINITY);
    }

    /** Refuses a time past that limit, on behalf of the user of the rates. */
    public void requireWithinLimit(Real reach, ProblemLocation place, String user) {
        if (reach.isAbove(limit())) {
            String asked = reach.isFinite() ? Figures.of(reach.doubleValue(), 9, "h") : "all time";
            throw place.fault(
                    Rule.BEYOND_LIMIT,
                    user + " uses " + firstToExpire().orElseThrow().withHorizon() + ", not for " + asked
                            + "; raise the time in that call, or ask for an earlier time");
        }
    }
}
