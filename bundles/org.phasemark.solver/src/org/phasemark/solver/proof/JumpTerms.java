package org.phasemark.solver.proof;

import java.util.Arrays;

/**
 * The rounded terms of one reward, for each number of jumps k, and running sums of them. Each sum is of numbers that are
 * not negative, so it is within k + 4 units of roundoff. The arrays are replaced as they grow.
 */
final class JumpTerms {
    double[] values = new double[0];

    /** The sum of the earlier terms over q, whose Poisson mean is the integral of the reward. */
    double[] sums = new double[0];

    /** The sum of all falls from one term to the next so far. */
    double[] falls = new double[0];

    /** The sum of upper bounds on the sizes of the second differences that start before k. It needs the next term. */
    double[] bends = new double[0];

    private final double rate;
    private int count;

    JumpTerms(double rate) {
        this.rate = rate;
    }

    void add(double term) {
        if (count == values.length) {
            values = Arrays.copyOf(values, 2 * count + 64);
            sums = Arrays.copyOf(sums, values.length);
            falls = Arrays.copyOf(falls, values.length);
            bends = Arrays.copyOf(bends, values.length);
        }
        values[count] = term;
        if (count > 0) {
            sums[count] = sums[count - 1] + values[count - 1] / rate;
            falls[count] = falls[count - 1] + Math.max(0, values[count - 1] - term);
        }
        if (count > 1) {
            double step = term - values[count - 1];
            double before = values[count - 1] - values[count - 2];
            double rounding = 2 * Roundoff.UNIT * (Math.abs(step) + Math.abs(before));
            bends[count - 1] = bends[count - 2] + (Math.abs(step - before) + rounding);
        }
        count++;
    }
}
