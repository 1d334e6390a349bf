package org.phasemark.solver.sparse;

import java.util.Arrays;
import java.util.BitSet;
import org.phasemark.solver.number.Real;

/**
 * Probability over the states of a {@link SparseGenerator}: the values times a power of two, chosen so that entries keep
 * their digits down to 1e-310 of the whole, however small that is. An approximation may hold small negative values.
 * The array is never changed.
 */
public record ScaledDistribution(double[] values, long exponent) {
    /** The values sum to about 2 to this power. */
    static final int TOP = 400;

    /** Values below this are dropped, which keeps slow subnormal numbers out of the loops. */
    static final double FLOOR = 0x1p-750;

    /** Values below this, 1e-30 of the whole, play no part in its shape. */
    static final double SHAPING = Math.scalb(1e-30, TOP);

    /** Takes over the array, and scales it. */
    public static ScaledDistribution of(double[] values, long exponent) {
        double total = 0;
        for (double value : values) {
            total += Math.abs(value);
        }
        if (!Double.isFinite(total)) {
            throw SparseGenerator.outOfRange();
        }
        int shift = total == 0 ? 0 : Math.min(Double.MAX_EXPONENT, TOP - Math.getExponent(total));
        double scale = Math.scalb(1.0, shift);
        for (int i = 0; i < values.length; i++) {
            values[i] = flushed(values[i] * scale);
        }
        return new ScaledDistribution(values, exponent - shift);
    }

    static double flushed(double value) {
        return Math.abs(value) < FLOOR ? 0 : value;
    }

    public Real get(int state) {
        return Real.of(values[state], 0, exponent);
    }

    public Real total() {
        return Real.of(Arrays.stream(values).sum(), 0, exponent);
    }

    public Real dot(double[] column) {
        return Real.of(dot(values, column, 0, values.length), 0, exponent);
    }

    /** In blocks, so that a million terms lose hardly a digit. */
    static double dot(double[] row, double[] column, int start, int end) {
        double sum = 0;
        for (int from = start; from < end; from += 1024) {
            sum += blockDot(row, column, from, Math.min(end, from + 1024));
        }
        return sum;
    }

    /** Four sums side by side do not wait for each other. */
    private static double blockDot(double[] row, double[] column, int from, int to) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = from;
        for (; i < to - 3; i += 4) {
            first += row[i] * column[i];
            second += row[i + 1] * column[i + 1];
            third += row[i + 2] * column[i + 2];
            fourth += row[i + 3] * column[i + 3];
        }
        for (; i < to; i++) {
            first += row[i] * column[i];
        }
        return first + second + (third + fourth);
    }

    public ScaledDistribution times(Real factor) {
        double[] scaled = values.clone();
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] *= factor.high();
        }
        return of(scaled, Math.max(-Real.EXPONENT_LIMIT, exponent + factor.exponent()));
    }

    /** This plus a multiple of another. */
    public ScaledDistribution plus(Real factor, ScaledDistribution other) {
        if (factor.isZero() || other.isZero()) {
            return this;
        }
        if (isZero()) {
            return other.times(factor);
        }
        long added = other.exponent + factor.exponent();
        long common = Math.max(exponent, added);
        double own = twoTo(exponent - common);
        double others = factor.high() * twoTo(added - common);
        double[] sum = new double[values.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = own * values[i] + others * other.values[i];
        }
        return of(sum, common);
    }

    static double twoTo(long power) {
        return Math.scalb(1.0, (int) Math.max(-2000, Math.min(Double.MAX_EXPONENT, power)));
    }

    private boolean isZero() {
        return isZero(values);
    }

    static boolean isZero(double[] values) {
        for (double value : values) {
            if (value != 0) {
                return false;
            }
        }
        return true;
    }

    /** This less the multiple of another that leaves exactly nothing in a state. */
    public ScaledDistribution eliminated(int state, ScaledDistribution other) {
        if (values[state] == 0) {
            return this;
        }
        ScaledDistribution rest = plus(get(state).divide(other.get(state)).negate(), other);
        double[] cleared = rest.values.clone();
        cleared[state] = 0;
        return of(cleared, rest.exponent);
    }

    public ScaledDistribution abs() {
        return new ScaledDistribution(Arrays.stream(values).map(Math::abs).toArray(), exponent);
    }

    /** The sum of the sizes of the entries. */
    public Real norm() {
        return abs().total();
    }

    /** The state with the entry of greatest size. */
    public int heaviest() {
        int heaviest = 0;
        for (int state = 1; state < values.length; state++) {
            heaviest = Math.abs(values[state]) > Math.abs(values[heaviest]) ? state : heaviest;
        }
        return heaviest;
    }

    /** The states whose entry is not zero. */
    public BitSet support() {
        BitSet states = new BitSet(values.length);
        for (int state = 0; state < values.length; state++) {
            if (values[state] != 0) {
                states.set(state);
            }
        }
        return states;
    }

    /** The greatest ratio of an entry's size to that of a positive scale, over the entries that count in its shape. */
    public double greatestRatio(ScaledDistribution scale) {
        double greatest = 0;
        for (int state = 0; state < values.length; state++) {
            greatest = Math.max(greatest, Math.abs(values[state]) / (scale.values[state] + SHAPING));
        }
        return greatest == 0 ? 0 : greatest * twoTo(exponent - scale.exponent);
    }
}
