package org.phasemark.solver.search;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.Progress;
import org.phasemark.solver.number.ExactTimes;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/**
 * The supremum of an objective by branch and bound. The lower bound is a value that is reached. The upper bound holds
 * for every time, because each stretch is either proven to stay below it or divided: no peak can hide between samples.
 *
 * <p>The bounds are proven if those of the curve are. It needs hundreds of values of the curve, so it is not for one
 * that is known to be monotone.
 */
final class SupremumSearch {
    /** Values below this are not told apart from zero. */
    private static final Real RESOLUTION = Real.of(1e-300).scale(-45);

    private final SearchObjective objective;
    private final Set<Stretch> searched = new HashSet<>();
    private Interval best = Interval.INFINITY.negate();
    private Real ceiling;
    private double tolerance;
    private LevelProof cover;

    private record Stretch(BigFraction from, BigFraction to) {}

    SupremumSearch(SearchObjective objective) {
        this.objective = objective;
        objective.curve().expectManyTimes();
    }

    /** Takes in a value that the supremum is known to reach. */
    void include(Interval value) {
        best = best.max(value);
    }

    /** Takes in the objective at a time, and returns that. */
    Interval visit(BigFraction time, BoundarySide side) {
        Interval value = objective.at(time, side, Real.ZERO);
        include(new Interval(value.lower(), value.relativeWidth() < 1e-3 ? value.upper() : value.lower()));
        include(Interval.of(objective.reachedBy(time)));
        return value;
    }

    /** What a stretch must stay below to be of no more interest. */
    Real level(double relative) {
        Real top = best.upper();
        return top.isFinite() ? top.add(top.abs().multiply(Real.of(relative))).add(RESOLUTION) : top;
    }

    /** No stretch can be shown to keep closer to the best value than that is known. */
    private Real level() {
        return level(Math.max(tolerance, 4 * best.relativeWidth()));
    }

    /** The supremum from time zero up to and including the horizon. */
    Interval until(BigFraction horizon, Progress progress) {
        visit(BigFraction.ZERO, BoundarySide.AFTER);
        Real atHorizon = visit(horizon, BoundarySide.AFTER).upper();
        // No division of the stretch can mend a value at its end that has no upper bound, as when R has underflowed.
        if (ExactTimes.signum(horizon) == 0 || best.lower().equals(Real.INFINITY) || atHorizon.equals(Real.INFINITY)) {
            return new Interval(best.lower(), best.upper().max(atHorizon));
        }
        visit(horizon, BoundarySide.BEFORE);
        return SearchBudget.tightest(progress, (relative, budget) -> {
            tolerance = relative;
            cover = new LevelProof(objective, budget);
            ceiling = atHorizon;
            searched.clear();
            search(BigFraction.ZERO, horizon);
            return new Interval(best.lower(), ceiling.max(best.lower()));
        });
    }

    private void search(BigFraction from, BigFraction to) {
        if (!searched.add(new Stretch(from, to))) {
            return;
        }
        Real bound = objective.roughCeiling(from, to, Real.ZERO);
        if (bound.isAbove(level())) {
            searchOuterCycles(from, to);
            bound = cover.ceiling(from, to, level(), Real.ZERO);
        }
        Optional<BigFraction> cut =
                bound.isAbove(level()) ? cover.cut(from, to).map(first -> earlier(from, first, to)) : Optional.empty();
        if (cut.isEmpty()) {
            ceiling = ceiling.max(bound);
            return;
        }
        Real left = visit(cut.get(), BoundarySide.BEFORE)
                .max(visit(from, BoundarySide.AFTER))
                .upper();
        Real right = visit(cut.get(), BoundarySide.AFTER)
                .max(visit(to, BoundarySide.BEFORE))
                .upper();
        // They tie if the cut is highest, as where a curve has decayed below its accuracy. Its peak is then earlier.
        if (!right.isAbove(left)) {
            search(from, cut.get());
            search(cut.get(), to);
        } else {
            search(cut.get(), to);
            search(from, cut.get());
        }
    }

    /** Moves a cut as far forward as the rough bound alone covers what follows, which spares the times between. */
    private BigFraction earlier(BigFraction from, BigFraction cut, BigFraction to) {
        BigFraction chosen = cut;
        if (objective.curve().boundaryWithin(from, to).isEmpty()) {
            BigFraction shortest = objective.curve().timeScale(from);
            while (chosen.subtract(from).compareTo(shortest) > 0
                    && !objective
                            .roughCeiling(ExactTimes.between(from, chosen), to, Real.ZERO)
                            .isAbove(level())) {
                chosen = ExactTimes.between(from, chosen);
            }
        }
        return chosen;
    }

    /** The first and last cycles of a run can only stand for the rest once their own peaks have raised the level. */
    private void searchOuterCycles(BigFraction from, BigFraction to) {
        objective.curve().periodOver(from, to).ifPresent(period -> {
            visit(from.add(period), BoundarySide.BEFORE);
            visit(to.subtract(period), BoundarySide.AFTER);
            search(to.subtract(period), to);
            search(from, from.add(period));
        });
    }
}
