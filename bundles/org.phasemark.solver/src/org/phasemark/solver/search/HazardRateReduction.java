package org.phasemark.solver.search;

import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.EventProbability;
import org.phasemark.solver.Lifetime;
import org.phasemark.solver.Progress;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.number.ExactTimes;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/**
 * Reduces a lifetime to one constant rate that is pessimistic, or to the time for which a given limit holds.
 *
 * <p>Rates are suprema by branch and bound, and times are first crossings by bisection. The bounds are proven if the
 * lifetime's are. A rate bounds this lifetime only; whether it may stand for the block in a parent is not decided
 * here.
 */
public final class HazardRateReduction {
    private static final double TOLERANCE = 1e-12;
    private static final double ESTIMATED_TOLERANCE = 1e-8;
    private static final int DOUBLINGS = 1000;
    private static final BigFraction FAR = ExactTimes.twoTo(DOUBLINGS);

    private final Lifetime lifetime;
    private final Progress progress;
    private final AverageHazard average;

    public HazardRateReduction(Lifetime lifetime, Progress progress) {
        this.lifetime = lifetime;
        this.progress = progress;
        average = new AverageHazard(lifetime);
    }

    /** The least λ with 1 − exp(−λt) ≥ F(t) for every t up to the horizon: the supremum of H(t)/t. */
    public Interval hazardRate(BigFraction horizon) {
        return new SupremumSearch(average).until(horizon, progress).within(Interval.NON_NEGATIVE);
    }

    /**
     * The same for all time, or up to the end of the last phase. The horizon is doubled until the bound on all later
     * times is no more than a value that is reached, in the limit or before.
     */
    public Interval hazardRate() {
        SupremumSearch supremum = new SupremumSearch(average);
        supremum.include(Interval.of(lifetime.leastDecayRate()));
        Optional<BigFraction> end = lifetime.endBy(FAR);
        if (end.isPresent()) {
            return hazardRate(end.get());
        }
        if (!lifetime.partsInSeries().isEmpty()) {
            return ofParts();
        }
        lifetime.expectAllTimes();
        supremum.visit(BigFraction.ZERO, BoundarySide.AFTER);
        BigFraction horizon = BigFraction.ONE;
        Real later = Real.INFINITY;
        for (int power = 0;
                power < DOUBLINGS && later.isAbove(supremum.level(lifetime.proven() ? TOLERANCE : ESTIMATED_TOLERANCE));
                power++) {
            progress.checkCanceled();
            BigFraction time = ExactTimes.twoTo(power);
            Interval value = supremum.visit(time, BoundarySide.AFTER);
            Interval after = lifetime.hazardRateAfter(time);
            supremum.include(Interval.of(after.lower()));
            if (later.isAbove(after.upper())) {
                later = after.upper();
                horizon = time;
            }
            if (hasLostItsDigits(value, time)) {
                break;
            }
        }
        Interval until = supremum.until(horizon, progress);
        return new Interval(until.lower(), until.upper().max(later)).within(Interval.NON_NEGATIVE);
    }

    /** The parts' H add up. So the supremum is at most the sum of theirs, and at least any one, the start and the limit. */
    private Interval ofParts() {
        Real lower = lifetime.leastDecayRate()
                .max(average.at(BigFraction.ZERO, BoundarySide.AFTER, Real.ZERO).lower());
        Interval sum = Interval.ZERO;
        for (Lifetime part : lifetime.partsInSeries()) {
            Interval own = new HazardRateReduction(part, progress).hazardRate();
            lower = lower.max(own.lower());
            sum = sum.add(own);
        }
        return new Interval(lower.min(sum.upper()), sum.upper());
    }

    /** Whether R is by now so small, or so vague, that later times can tell no more. */
    private static boolean hasLostItsDigits(Interval average, BigFraction time) {
        Interval cumulative = average.multiply(Interval.of(time));
        return cumulative.lower().isAbove(Real.of(1e15)) || cumulative.width().isAbove(Real.of(1e-3));
    }

    /** The supremum of the instantaneous rate. It is infinite if failure can happen at one instant. */
    public Interval peakHazardRate(BigFraction horizon) {
        if (!lifetime.at(BigFraction.ZERO, BoundarySide.AFTER).yes().isZero() || lifetime.jumpsBy(horizon)) {
            return Interval.INFINITY;
        }
        return new SupremumSearch(new InstantHazard(lifetime))
                .until(horizon, progress)
                .within(Interval.NON_NEGATIVE);
    }

    /** The first time at which F reaches the probability; infinite if it never does. */
    public Interval timeToProbability(EventProbability probability) {
        Interval level = probability.cumulativeHazard();
        if (level.isZero()) {
            return Interval.ZERO;
        }
        if (!level.isFinite()) {
            throw new SolverException("the probability must be below 1");
        }
        boolean aboveLimit = lifetime.foreseeable()
                && !lifetime.eventually().cumulativeHazard().upper().isAbove(level.lower());
        return new FirstCrossingSearch(new CumulativeHazard(lifetime), level, progress)
                .find(time -> aboveLimit && isFinal(time))
                .orElse(Interval.INFINITY);
    }

    /** Whether no observation comes after the time, so that F rises from there to its limit. */
    private boolean isFinal(BigFraction time) {
        return lifetime.risesUntil(FAR) || lifetime.averageHazardFrom(time).isFinite();
    }

    /** The greatest horizon whose hazard rate is within the limit: infinite if all are, or the end of the last phase. */
    public Interval timeToHazardRate(Interval limit) {
        lifetime.expectAllTimes();
        Predicate<BigFraction> never = time -> lifetime.foreseeable()
                && !lifetime.hazardRateAfter(time).upper().isAbove(limit.lower());
        return new FirstCrossingSearch(average, limit, progress)
                .find(never)
                .orElseGet(() -> lifetime.endBy(FAR).map(Interval::of).orElse(Interval.INFINITY));
    }
}
