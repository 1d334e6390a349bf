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
 * the rules of {@link Propagation}. A number of which nothing is known has the basis {@link #UNKNOWN}, and no
 * requirement is met with it.
 *
 * @param signKnown whether the true value is known to have the number's sign
 * @param worse the way in which the number moves as the systems in it get worse
 * @param contributions the measurements of which it is made; none for a constant
 * @param methods how the solver computed them
 */
public record Basis(
        ErrorSide side,
        boolean signKnown,
        Direction worse,
        List<Contribution> contributions,
        Set<String> methods,
        Remarks remarks) {

    /** That of a constant. */
    public static final Basis PLAIN = of(ErrorSide.EXACT, Remarks.NONE);

    public static final Basis UNKNOWN = of(ErrorSide.UNKNOWN, Remarks.NONE);
    public static final Basis ESTIMATED = of(ErrorSide.EXACT, Remarks.flags(false, false));
    public static final Basis DILUTABLE = of(ErrorSide.EXACT, Remarks.flags(true, true));

    private static Basis of(ErrorSide side, Remarks remarks) {
        return new Basis(side, true, Direction.NONE, List.of(), Set.of(), remarks);
    }

    /** That of a number which is only to be shown, by its unfavourable end if its bounds are wide. */
    public static Basis forShowing(boolean proven, Direction worse) {
        return new Basis(ErrorSide.UNKNOWN, true, worse, List.of(), Set.of(), Remarks.flags(proven, false));
    }

    /** That of the solver's answer. */
    public static Basis ofAnswer(ErrorSide side, Direction worse, String method) {
        return new Basis(side, true, worse, List.of(), Set.of(method), Remarks.NONE);
    }

    /** Warnings that leave the number as reliable as it is. */
    public static Basis warning(Collection<Problem> warnings) {
        return warnings.isEmpty() ? PLAIN : of(ErrorSide.EXACT, Remarks.ofProblems(warnings, false));
    }

    /** Warnings after which it is not known on which side the number errs. */
    public static Basis doubt(Collection<Problem> doubts) {
        return doubts.isEmpty() ? PLAIN : of(ErrorSide.UNKNOWN, Remarks.ofProblems(doubts, true));
    }

    public static Basis doubt(Place place, Rule rule, String finding) {
        return doubt(List.of(place.problem(rule, finding)));
    }

    /** The doubt that something at a place is not known to be pessimistic. */
    public static Basis unproven(Place place, String finding) {
        return doubt(place, Rule.UNPROVEN_REDUCTION, finding);
    }

    /** The same, from an operation, which does not know its place. */
    static Basis unproven(String finding) {
        return of(ErrorSide.UNKNOWN, Remarks.ofPending(finding));
    }

    public static Basis assumption(String sentence) {
        return of(ErrorSide.EXACT, Remarks.ofAssumption(sentence));
    }

    public boolean proven() {
        return remarks.proven();
    }

    public Set<Problem> warnings() {
        return remarks.warnings();
    }

    /** The basis of something that rises with each of two numbers. */
    public Basis and(Basis other) {
        if (this == PLAIN || other == PLAIN || this == other) {
            return this == PLAIN ? other : this;
        }
        return new Basis(
                side.and(other.side),
                signKnown && other.signKnown,
                worse.and(other.worse),
                other.contributions.isEmpty() || contributions.containsAll(other.contributions)
                        ? contributions
                        : Stream.concat(contributions.stream(), other.contributions.stream())
                                .distinct()
                                .toList(),
                Remarks.union(methods, other.methods),
                remarks.and(other.remarks));
    }

    /** The basis of a function of the number that is not linear, and moves in the given direction as the number rises. */
    public Basis through(Direction function) {
        return turned(function).mapped(contribution -> contribution.through(function));
    }

    /** The same, but with the contributions left to the caller. */
    Basis turned(Direction function) {
        return this == PLAIN || function == Direction.UP
                ? this
                : new Basis(
                        side.through(function), signKnown, worse.through(function), contributions, methods, remarks);
    }

    Basis mapped(UnaryOperator<Contribution> change) {
        return contributions.isEmpty()
                ? this
                : with(contributions.stream().map(change).toList());
    }

    public Basis with(List<Contribution> others) {
        return others.equals(contributions) ? this : new Basis(side, signKnown, worse, others, methods, remarks);
    }

    Basis with(ErrorSide other) {
        return other == side ? this : new Basis(other, signKnown, worse, contributions, methods, remarks);
    }

    /** The same, for a number that is neither better nor worse for being higher. */
    public Basis undirected() {
        return new Basis(side, signKnown, Direction.NONE, contributions, methods, remarks);
    }

    Basis withSignKnown(boolean known) {
        return known == signKnown ? this : new Basis(side, known, worse, contributions, methods, remarks);
    }

    /** The same, with the doubts that operations have raised as problems at a place. */
    public Basis at(Place place) {
        return remarks.pending().isEmpty()
                ? this
                : new Basis(side, signKnown, worse, contributions, methods, remarks.at(place));
    }

    /** What is left of a system's basis in a measure of it, which answers for the reduced rates itself. */
    public Basis remainder() {
        return this == PLAIN ? this : of(side == ErrorSide.UNKNOWN ? side : ErrorSide.EXACT, remarks);
    }

    /** What is left once the number has become a time, a count or a condition, in which no error is known to be safe. */
    public Basis asInput(Place place) {
        return side == ErrorSide.EXACT || !remarks.doubts().isEmpty()
                ? remainder()
                : remainder()
                        .and(unproven(
                                place,
                                "it rests on a reduction, which is known to be pessimistic only as a rate; use a measure"
                                        + " of the exact system"));
    }

    /** The hazards from which the number comes, on all levels. */
    public Set<Hazard> hazards() {
        Set<Hazard> all = remarks.hazards();
        for (Contribution contribution : contributions) {
            all = Remarks.union(all, contribution.measurement().hazards());
        }
        return all;
    }

    /** Only the {@link #hazards}. */
    Basis onlyHazards() {
        return contributions.isEmpty() ? PLAIN : of(ErrorSide.EXACT, Remarks.ofHazards(hazards()));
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
    public void requireWithinLimit(Real reach, Place place, String user) {
        if (reach.isAbove(limit())) {
            String asked = reach.isFinite() ? Figures.of(reach.doubleValue(), 9, "h") : "all time";
            throw place.fault(
                    Rule.BEYOND_LIMIT,
                    user + " uses " + firstToExpire().orElseThrow().withHorizon() + ", not for " + asked
                            + "; raise that limit, or ask for an earlier time");
        }
    }
}
