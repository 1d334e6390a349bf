package org.phasemark.solver.search;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.Lifetime;
import org.phasemark.solver.ProbabilityCurve;
import org.phasemark.solver.number.ExactTimes;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/**
 * H(t)/t, whose supremum is the reduced hazard rate. The slack is added to H.
 *
 * <p>Its ceiling over a stretch follows from H at the two ends and from the bounds on h between them, and is proven if
 * those are. It is infinite where R has no positive lower bound.
 */
final class AverageHazard implements SearchObjective {
    private final Lifetime lifetime;
    private final Map<Moment, Interval> cumulative = new HashMap<>();

    private record Moment(BigFraction time, BoundarySide side) {}

    AverageHazard(Lifetime lifetime) {
        this.lifetime = lifetime;
    }

    @Override
    public ProbabilityCurve curve() {
        return lifetime;
    }

    private Interval cumulative(BigFraction time, BoundarySide side) {
        return cumulative.computeIfAbsent(
                new Moment(time, side), moment -> lifetime.at(time, side).cumulativeHazard());
    }

    @Override
    public Interval at(BigFraction time, BoundarySide side, Real slack) {
        return average(SearchObjective.plus(cumulative(time, side), slack), time);
    }

    private Interval average(Interval hazard, BigFraction time) {
        if (ExactTimes.signum(time) > 0) {
            return hazard.divide(Interval.of(time));
        }
        return hazard.multiply(Interval.INFINITY).add(lifetime.hazardAt(time, BoundarySide.AFTER));
    }

    @Override
    public Real roughCeiling(BigFraction from, BigFraction to, Real slack) {
        return lifetime.risesUntil(to)
                ? SearchObjective.plus(cumulative(to, BoundarySide.BEFORE), slack)
                        .divide(Interval.of(from))
                        .upper()
                : Real.INFINITY;
    }

    /**
     * H lies below the line from its start at the greatest h, and below the line to its end at the least. Over each
     * line H/t is monotone, so the bound is reached at an end or where the lines cross.
     */
    @Override
    public Real ceiling(BigFraction from, BigFraction to, Real slack) {
        Interval hazard = lifetime.towardsPeakOver(from, to);
        Interval first = Interval.of(SearchObjective.plus(cumulative(from, BoundarySide.AFTER), slack)
                .upper());
        if (ExactTimes.signum(from) == 0) {
            return first.isZero() ? hazard.upper() : Real.INFINITY;
        }
        Interval last = Interval.of(
                SearchObjective.plus(cumulative(to, BoundarySide.BEFORE), slack).upper());
        Interval start = Interval.of(from);
        Interval length = Interval.of(to.subtract(from));
        Interval top = summit(first, last, hazard, length, start);
        return first.divide(start).max(last.divide(Interval.of(to))).max(top).upper();
    }

    /** Any point may serve as the crossing, as long as both lines are bounded there. */
    private static Interval summit(Interval first, Interval last, Interval slopes, Interval length, Interval start) {
        Interval least = Interval.of(slopes.lower());
        Interval most = Interval.of(slopes.upper());
        Interval fromEnd = last.subtract(least.multiply(length));
        if (!slopes.isFinite() || !fromEnd.isFinite() || !first.isFinite()) {
            return last.divide(start);
        }
        Real crossing = fromEnd.subtract(first).middle().divide(slopes.width());
        Interval offset = Interval.of(crossing.max(Real.ZERO)).min(length);
        Interval falling = fromEnd.add(least.multiply(offset));
        Interval rising = first.add(most.multiply(offset));
        Interval height = crossing.signum() <= 0 ? falling : offset.equals(length) ? rising : rising.max(falling);
        return height.divide(start.add(offset));
    }

    /**
     * With X = H − level·t, the run keeps to the level if X ≤ 0 throughout. At the cycles' starts X lies below two
     * lines as above; within a cycle it grows hardly more than in the first or the last.
     */
    @Override
    public Optional<Proxies> proxies(BigFraction from, BigFraction to, Real level) {
        return lifetime.cycles(from, to).map(cycles -> {
            BigFraction lastStart = to.subtract(cycles.period());
            Interval first = excess(from, level);
            Interval last = excess(lastStart, level);
            Interval slopes = cycles.increment().subtract(Interval.of(level).multiply(Interval.of(cycles.period())));
            Interval top = Interval.of(first.max(last).upper());
            if (slopes.contains(Real.ZERO) && !slopes.isZero()) {
                Interval up = Interval.of(slopes.upper());
                Interval down = Interval.of(slopes.lower().negate());
                Interval steps = Interval.of(lastStart.subtract(from).divide(cycles.period()));
                Interval crossing = up.multiply(last)
                        .add(down.multiply(first))
                        .add(up.multiply(down).multiply(steps))
                        .divide(up.add(down));
                top = top.max(crossing);
            }
            Interval bound = SearchObjective.plus(top, cycles.growthExcess());
            return new Proxies(
                    cycles.period(),
                    bound.subtract(first).upper(),
                    bound.subtract(last).upper());
        });
    }

    private Interval excess(BigFraction time, Real level) {
        return cumulative(time, BoundarySide.AFTER).subtract(Interval.of(level).multiply(Interval.of(time)));
    }
}
