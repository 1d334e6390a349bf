package org.phasemark.solver.proof;

import java.util.Arrays;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/**
 * The Poisson probabilities around the mean, relative to the greatest, with bounds on their rounding and on what is left
 * out. They are found outwards from the mode and normalised, as by Fox and Glynn (1988).
 */
final class PoissonWeights {
    /** The tails can be cut at no more than so many bits. */
    static final int MOST_BITS = 850;

    /** The greatest number of jumps that has a weight. */
    final int last;

    /** At least the probability of the numbers that are left out, and of the last one. */
    final double rest;

    private final int first;
    private final double[] weights;
    private final double total;

    /** @param mean within two units of roundoff, or so small that it underflows */
    PoissonWeights(double mean, int bits) {
        rest = Math.scalb(1.0, -bits);
        // Above the mean + 1 a tail is at most (mean + 1) times its first term, and below it at most mean times.
        double least = rest / (4 * (mean + 2));
        int mode = (int) mean;
        int from = mode;
        for (double weight = 1; from > 0 && weight > least; from--) {
            weight *= from / mean;
        }
        int to = mode;
        for (double weight = 1; to < mode + 2 || weight > least; to++) {
            weight *= mean / (to + 1);
        }
        first = from;
        last = to;
        weights = new double[to - from + 1];
        Arrays.fill(weights, 1);
        for (int jumps = mode; jumps > from; jumps--) {
            weights[jumps - 1 - from] = weights[jumps - from] * (jumps / mean);
        }
        for (int jumps = mode; jumps < to; jumps++) {
            weights[jumps + 1 - from] = weights[jumps - from] * (mean / (jumps + 1));
        }
        total = Roundoff.sum(weights);
    }

    int count() {
        return weights.length;
    }

    /**
     * The mean of a sequence with no negative term.
     *
     * @param most the terms that are left out add no more than this times the {@link #rest}
     */
    Interval mean(double[] terms, double most) {
        double sum = 0;
        for (int index = 0; index < weights.length; index++) {
            sum += weights[index] * terms[first + index];
        }
        // A step from weight to weight errs by four units and a sum by one, above the line and below it.
        return Interval.of(sum / total)
                .multiply(Roundoff.factor(10.0 * (weights.length + 1) * Roundoff.UNIT + rest))
                .widen(Real.of(rest).multiply(Real.of(most)).scale(1).add(Real.of(Roundoff.UNDERFLOW)));
    }
}
