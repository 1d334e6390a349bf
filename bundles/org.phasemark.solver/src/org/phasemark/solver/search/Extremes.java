package org.phasemark.solver.search;

import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.Occupancy;
import org.phasemark.solver.Progress;
import org.phasemark.solver.number.Interval;

/** The extremes of a probability from time zero up to a horizon, the values just before each boundary included. */
public final class Extremes {
    private Extremes() {}

    public static Interval greatest(Occupancy curve, BigFraction horizon, Progress progress) {
        return new Supremum(new Probability(curve, false))
                .until(horizon, progress)
                .within(Interval.UNIT);
    }

    public static Interval least(Occupancy curve, BigFraction horizon, Progress progress) {
        return new Supremum(new Probability(curve, true))
                .until(horizon, progress)
                .negate()
                .within(Interval.UNIT);
    }
}
