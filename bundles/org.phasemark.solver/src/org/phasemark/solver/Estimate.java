package org.phasemark.solver;

import org.phasemark.solver.number.Interval;

/**
 * Bounds on a result.
 *
 * @param proven whether a theorem covers both truncation and rounding; otherwise the bounds are an error estimate
 */
public record Estimate(Interval bounds, boolean proven) {
    public static Estimate proven(Interval bounds) {
        return new Estimate(bounds, true);
    }
}
