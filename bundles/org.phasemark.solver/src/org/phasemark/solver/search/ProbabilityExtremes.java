package org.phasemark.solver.search;

import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.Occupancy;
import org.phasemark.solver.Progress;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/** The extremes of a probability from time zero up to a horizon, the values just before each boundary included. */
public final class ProbabilityExtremes {
    private ProbabilityExtremes() {}

    public static Interval greatest(Occupancy curve, BigFraction horizon, Progress progress) {
        return new SupremumSearch(new ProbabilityObjective(curve, false, false))
                .until(horizon, progress)
                .within(Interval.UNIT);
    }

    /** The least probability of the curve's event, or of its complement. */
    public static Interval least(Occupancy curve, boolean complement, BigFraction horizon, Progress progress) {
        if (complement) {
            Interval greatest = greatest(curve, horizon, progress);
            if (Real.of(0.5).isAbove(greatest.upper())) {
                return Interval.ONE.subtract(greatest).within(Interval.UNIT);
            }
        }
        return new SupremumSearch(new ProbabilityObjective(curve, complement, true))
                .until(horizon, progress)
                .negate()
                .within(Interval.UNIT);
    }
}
