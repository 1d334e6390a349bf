package org.phasemark.solver.search;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.Occupancy;
import org.phasemark.solver.Progress;
import org.phasemark.solver.number.ExactTimes;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/**
 * The time for which a probability is below a limit. Stretches are divided until each is on one side, or is short.
 *
 * <p>This is bisection, and the bounds are proven if those of the curve are. They are wide where the curve runs along
 * the limit.
 */
public final class TimeBelow {
    private final Occupancy curve;
    private final SearchBudget budget;
    private final Real tolerance;

    private TimeBelow(Occupancy curve, SearchBudget budget, double tolerance) {
        this.curve = curve;
        this.budget = budget;
        this.tolerance = Real.of(tolerance);
    }

    /** The hours up to the horizon with a probability below the limit. */
    public static Interval of(Occupancy curve, Interval limit, BigFraction horizon, Progress progress) {
        return SearchBudget.tightest(
                progress,
                (tolerance, budget) ->
                        new TimeBelow(curve, budget, tolerance).across(BigFraction.ZERO, horizon, limit));
    }

    private Interval across(BigFraction from, BigFraction to, Interval limit) {
        budget.spend();
        Optional<BigFraction> boundary = curve.boundaryWithin(from, to);
        if (boundary.isEmpty()) {
            return within(
                    from, to, limit, Interval.of(to.subtract(from)).upper().multiply(tolerance));
        }
        Optional<Occupancy.Cycles> cycles = curve.cycles(from, to);
        if (cycles.isEmpty()) {
            budget.refund();
        } else {
            // The first cycle stands for all, if blurring the limit by their spread hardly matters.
            BigFraction period = cycles.get().period();
            Interval first =
                    across(from, from.add(period), limit.widen(cycles.get().spread()));
            Real blur = Interval.of(period).upper().multiply(tolerance).scale(6);
            if (!first.width().isAbove(blur)) {
                return first.multiply(Interval.of(to.subtract(from).divide(period)));
            }
        }
        return across(from, boundary.get(), limit).add(across(boundary.get(), to, limit));
    }

    private Interval within(BigFraction from, BigFraction to, Interval limit, Real finest) {
        budget.spend();
        Interval length = Interval.of(to.subtract(from));
        Interval range = curve.over(from, to).yes();
        if (limit.lower().isAbove(range.upper())) {
            return length;
        }
        if (!limit.upper().isAbove(range.lower())) {
            return Interval.ZERO;
        }
        if (finest.isAbove(length.lower())
                || isBlurred(from, BoundarySide.AFTER, limit) && isBlurred(to, BoundarySide.BEFORE, limit)) {
            return length.hull(Interval.ZERO);
        }
        Interval total = Interval.ZERO;
        BigFraction start = from;
        for (BigFraction end : cuts(from, to, range, limit, finest)) {
            total = total.add(within(start, end, limit, finest));
            start = end;
        }
        return total;
    }

    /** The ends of the parts: halves, or a short part around the crossing of a curve that is nearly its chord. */
    private List<BigFraction> cuts(BigFraction from, BigFraction to, Interval range, Interval limit, Real finest) {
        Real first = curve.at(from, BoundarySide.AFTER, true).middle();
        Real rise = curve.at(to, BoundarySide.BEFORE, true).middle().subtract(first);
        BigFraction length = to.subtract(from);
        double crossing = limit.middle().subtract(first).divide(rise).doubleValue();
        double doubt = range.width()
                .add(limit.width())
                .subtract(rise.abs())
                .divide(rise.abs())
                .doubleValue();
        double margin = Math.max(4 * doubt, finest.doubleValue() / ExactTimes.plain(length) / 4);
        if (!(margin < 0.125 && crossing - margin > 0 && crossing + margin < 1)) {
            return List.of(ExactTimes.between(from, to), to);
        }
        return List.of(
                from.add(length.multiply(new BigFraction(crossing - margin))),
                from.add(length.multiply(new BigFraction(crossing + margin))),
                to);
    }

    /** Whether the probability at a time cannot be told from the limit. */
    private boolean isBlurred(BigFraction time, BoundarySide side, Interval limit) {
        Interval value = curve.at(time, side, true);
        return !limit.lower().isAbove(value.upper()) && limit.upper().isAbove(value.lower());
    }
}
