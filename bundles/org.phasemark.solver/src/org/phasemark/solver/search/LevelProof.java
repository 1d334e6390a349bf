package org.phasemark.solver.search;

import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.number.ExactTimes;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/**
 * Proves that an objective keeps to a level over a stretch, which runs from one time to just before another.
 *
 * <p>The stretch is bisected until the objective's ceiling on each part is low enough; the first and last cycle of a
 * run may stand for all. A success is as certain as the curve's bounds. A failure proves nothing, and is usual where
 * the curve touches the level.
 */
record LevelProof(SearchObjective objective, SearchBudget budget) {
    /** A stretch shorter than this share of its time is not divided. */
    private static final BigFraction FINEST = ExactTimes.twoTo(-90);

    private static final BigFraction EARLIEST = ExactTimes.twoTo(-400);

    /** Where to divide a stretch; empty if it is too short. */
    Optional<BigFraction> cut(BigFraction from, BigFraction to) {
        Optional<BigFraction> boundary = objective.curve().boundaryWithin(from, to);
        if (boundary.isPresent()) {
            return boundary;
        }
        boolean tiny = to.subtract(from).compareTo(to.multiply(FINEST)) < 0 || to.compareTo(EARLIEST) < 0;
        return tiny ? Optional.empty() : Optional.of(ExactTimes.between(from, to));
    }

    /** An upper bound found without dividing the stretch. No effort is made to bring it lower than the level. */
    Real ceiling(BigFraction from, BigFraction to, Real level, Real slack) {
        budget.spend();
        Real rough = objective.roughCeiling(from, to, slack);
        if (!rough.isAbove(level)) {
            return rough;
        }
        if (objective.curve().boundaryWithin(from, to).isEmpty()) {
            return rough.min(objective.ceiling(from, to, slack));
        }
        Optional<SearchObjective.Proxies> proxies = objective.proxies(from, to, level);
        if (proxies.isEmpty()) {
            budget.refund();
            return rough;
        }
        BigFraction period = proxies.get().period();
        Real first =
                SearchObjective.plus(Interval.of(slack), proxies.get().first()).upper();
        Real last =
                SearchObjective.plus(Interval.of(slack), proxies.get().last()).upper();
        boolean kept = endsKeep(to.subtract(period), to, level, last)
                && endsKeep(from, from.add(period), level, first)
                && keeps(to.subtract(period), to, level, last)
                && keeps(from, from.add(period), level, first);
        return kept ? level : rough;
    }

    private boolean endsKeep(BigFraction from, BigFraction to, Real level, Real slack) {
        return keepsAt(from, BoundarySide.AFTER, level, slack) && keepsAt(to, BoundarySide.BEFORE, level, slack);
    }

    private boolean keepsAt(BigFraction time, BoundarySide side, Real level, Real slack) {
        return !objective.at(time, side, slack).upper().isAbove(level);
    }

    /** Divides the stretch until each part is proven, and gives up at the first time that is not. */
    private boolean keeps(BigFraction from, BigFraction to, Real level, Real slack) {
        if (!ceiling(from, to, level, slack).isAbove(level)) {
            return true;
        }
        return cut(from, to)
                .filter(cut -> keepsAt(cut, BoundarySide.BEFORE, level, slack)
                        && keepsAt(cut, BoundarySide.AFTER, level, slack)
                        && keeps(from, cut, level, slack)
                        && keeps(cut, to, level, slack))
                .isPresent();
    }
}
