package org.phasemark.solver.proof;

import org.phasemark.solver.number.Interval;

/** Bounds on the rounding of doubles. */
final class Roundoff {
    /** The greatest relative error of one operation that does not underflow. */
    static final double UNIT = 0x1p-53;

    /** More than all that underflow and flushing can add up to, in numbers that are at most about 1. */
    static final double UNDERFLOW = 0x1p-900;

    private Roundoff() {}

    /** Encloses any product of factors 1 ± ε and their inverses, given the sum of the ε. */
    static Interval factor(double errors) {
        NotProvenException.require(errors <= 1e-3, "the rounding or the doubt in the rates is too great");
        return Interval.of(down(1 - 1.01 * errors), up(1 + 1.01 * errors));
    }

    /** At least the exact result of the one operation that gave this. */
    static double up(double rounded) {
        return Math.nextUp(rounded);
    }

    /** At most the exact result of the one operation that gave this, unless that is negative: then zero. */
    static double down(double rounded) {
        return rounded > 0 ? Math.nextDown(rounded) : 0;
    }

    /** A plain sum, whose relative error is at most a unit for each term if none is negative. */
    static double sum(double[] terms) {
        double sum = 0;
        for (double term : terms) {
            sum += term;
        }
        return sum;
    }
}
