package org.phasemark.solver.dense;

import org.phasemark.solver.number.Interval;

/**
 * Probability over states, and that which has left them for good. Keeping the two apart lets the first be scaled, so
 * that −ln R is known long after R has left the range of a {@code double}.
 */
public record DenseDistribution(BallVector states, Interval lost) {
    public static DenseDistribution of(BallVector states) {
        return new DenseDistribution(states, Interval.ZERO);
    }

    /** All probability in one state. */
    public static DenseDistribution certain(int size, int state) {
        return of(BallVector.of(size, i -> i == state ? Interval.ONE : Interval.ZERO));
    }
}
