package org.phasemark.solver.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Sums of generalised Laguerre functions, and their integrals, at any time. Function k has the Laplace transform
 *
 * <pre>2/(s + pₖ) · Π (pⱼ − s)/(pⱼ + s) over j &lt; k,</pre>
 *
 * and is taken times e<sup>αt</sup>. They are the states of a cascade of all-pass filters, whose matrix A is lower
 * triangular and amplifies nothing but by that factor. It is exponentiated by squaring exp(Ah) − I, which keeps the
 * digits of slow poles over short steps. The cost is cubic in the number of poles, so it is for a few hundred.
 */
final class LaguerreFunctions {
    /** The shortest step times the norm of A is below 2 to this power. */
    private static final int SHORTEST = -3;

    private static final int TAYLOR_TERMS = 12;

    private final double[] poles;
    private final double growth;
    private final double[][] coefficients;
    private final int size;
    private final int stepExponent;

    /** The rows of exp(Ah) − I up to the diagonal, for h = 2 to the step exponent plus the index. */
    private final List<double[][]> increments = new ArrayList<>();

    private final Map<Integer, double[]> statesAtPowers = new HashMap<>();

    /** The sums at a time, and their integrals up to it. */
    record Sums(double[] values, double[] integrals) {}

    /**
     * @param growth α, at most the least pole
     * @param coefficients for each sum, one for each pole
     */
    LaguerreFunctions(double[] poles, double growth, double[][] coefficients) {
        this.poles = poles;
        this.growth = growth;
        this.coefficients = coefficients;
        size = poles.length + coefficients.length;
        double norm = 0;
        for (double pole : poles) {
            norm += 2 * pole;
        }
        stepExponent = SHORTEST - 1 - Math.getExponent(norm);
    }

    Sums at(double time) {
        double[] state = initial();
        double left = time;
        int first = 0;
        if (Math.getExponent(left) >= stepExponent) {
            int power = Math.getExponent(left);
            state = statesAtPowers.computeIfAbsent(power, this::stateAt).clone();
            first = spentBy(Math.scalb(1.0, power));
            left -= Math.scalb(1.0, power);
        }
        while (Math.getExponent(left) >= stepExponent) {
            int power = Math.getExponent(left);
            advance(state, first, increment(power - stepExponent));
            left -= Math.scalb(1.0, power);
        }
        double[] change = change(state, left);
        for (int i = 0; i < size; i++) {
            state[i] += change[i];
        }

        Sums sums = new Sums(new double[coefficients.length], new double[coefficients.length]);
        for (int sum = 0; sum < coefficients.length; sum++) {
            sums.values()[sum] = ScaledDistribution.dot(coefficients[sum], state, 0, poles.length);
            sums.integrals()[sum] = state[poles.length + sum];
        }
        return sums;
    }

    /** The greatest angular frequency that the cascade delays by as much as the time; the sums hold none above it. */
    double frequencyAt(double time) {
        double frequency = 2 * poles.length / time;
        while (frequency * time > 1 && delay(frequency) < time) {
            frequency *= 0.8;
        }
        return frequency;
    }

    private double delay(double frequency) {
        double delay = 0;
        for (double pole : poles) {
            delay += 2 / (pole + frequency * (frequency / pole));
        }
        return delay;
    }

    private double[] initial() {
        double[] state = new double[size];
        for (int k = 0; k < poles.length; k++) {
            state[k] = k % 2 == 0 ? 2 : -2;
        }
        return state;
    }

    private double[] stateAt(int power) {
        double[] state = initial();
        advance(state, 0, increment(power - stepExponent));
        Arrays.fill(state, 0, spentBy(Math.scalb(1.0, power)), 0);
        return state;
    }

    /**
     * How many of the first functions are below 1e-20 from a time on. On the line Re s = −p/2, a filter whose pole is at
     * least p gains at most 3, so function k is of the order of 3ᵏ·exp(−pt/2).
     */
    private int spentBy(double time) {
        int count = 0;
        double least = Double.POSITIVE_INFINITY;
        for (; count < poles.length; count++) {
            least = Math.min(least, poles[count]);
            if ((least / 2 - growth) * time < 1.1 * count + 50) {
                break;
            }
        }
        return count;
    }

    /** @param first the entries before this one are zero */
    private static void advance(double[] state, int first, double[][] increment) {
        for (int row = state.length - 1; row >= first; row--) {
            state[row] += ScaledDistribution.dot(increment[row], state, first, row + 1);
        }
    }

    /** (exp(At) − I)·state by Taylor's series, for a time up to the shortest step. */
    private double[] change(double[] state, double time) {
        double[] change = new double[size];
        double[] term = state.clone();
        for (int order = 1; order <= TAYLOR_TERMS; order++) {
            double factor = time / order;
            for (int sum = 0; sum < coefficients.length; sum++) {
                term[poles.length + sum] = factor * ScaledDistribution.dot(coefficients[sum], term, 0, poles.length);
            }
            double input = 0;
            for (int k = 0; k < poles.length; k++) {
                double own = term[k];
                term[k] = factor * (input - (poles[k] - growth) * own);
                input = 2 * poles[k] * own - input;
            }
            for (int i = 0; i < size; i++) {
                change[i] += term[i];
            }
        }
        return change;
    }

    private double[][] increment(int level) {
        while (increments.size() <= level) {
            increments.add(increments.isEmpty() ? firstIncrement() : doubled(increments.get(increments.size() - 1)));
        }
        return increments.get(level);
    }

    private double[][] firstIncrement() {
        double[][] rows = new double[size][];
        for (int row = 0; row < size; row++) {
            rows[row] = new double[row + 1];
        }
        for (int column = 0; column < poles.length; column++) {
            double[] unit = new double[size];
            unit[column] = 1;
            double[] change = change(unit, Math.scalb(1.0, stepExponent));
            for (int row = column; row < size; row++) {
                rows[row][column] = change[row];
            }
        }
        return rows;
    }

    /** (I + E)² − I = 2E + E². */
    private static double[][] doubled(double[][] increment) {
        double[][] rows = new double[increment.length][];
        for (int row = 0; row < rows.length; row++) {
            double[] sum = new double[row + 1];
            for (int middle = 0; middle <= row; middle++) {
                double factor = increment[row][middle];
                double[] other = increment[middle];
                for (int column = 0; column <= middle; column++) {
                    sum[column] += factor * other[column];
                }
            }
            for (int column = 0; column <= row; column++) {
                sum[column] += 2 * increment[row][column];
            }
            rows[row] = sum;
        }
        return rows;
    }
}
