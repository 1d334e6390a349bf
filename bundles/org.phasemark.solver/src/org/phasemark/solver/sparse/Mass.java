package org.phasemark.solver.sparse;

import java.util.Arrays;
import org.phasemark.solver.number.Real;

/**
 * Probability over the states of a {@link Generator}: the values times a power of two, chosen so that entries keep
 * their digits down to 1e-310 of the whole, however small that is. An approximation may hold small negative values.
 * The array is never changed.
 */
public record Mass(double[] values, long exponent) {
    /** The values sum to about 2 to this power. */
    static final int TOP = 400;

    /** Values below this are dropped, which keeps slow subnormal numbers out of the loops. */
    static final double FLOOR = 0x1p-750;

    /** Values below this, 1e-30 of the whole, play no part in its shape. */
    static final double SHAPING = Math.scalb(1e-30, TOP);

    /** Takes over the array, and scales it. */
    public static Mass of(double[] values, long exponent) {
        double total = 0;
        for (double value : values) {
            total += Math.abs(value);
        }
        if (!Double.isFinite(total)) {
            throw Generator.outOfRange();
        }
        int shift = total == 0 ? 0 : Math.min(Double.MAX_EXPONENT, TOP - Math.getExponent(total));
        double scale = Math.scalb(1.0, shift);
        for (int i = 0; i < values.length; i++) {
            values[i] = flushed(values[i] * scale);
        }
        return new Mass(values, exponent - shift);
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
            double block = 0;
            for (int i = from, to = Math.min(end, from + 1024); i < to; i++) {
                block += row[i] * column[i];
            }
            sum += block;
        }
        return sum;
    }

    public Mass times(Real factor) {
        double[] scaled = values.clone();
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] *= factor.high();
        }
        return of(scaled, Math.max(-Real.EXPONENT_LIMIT, exponent + factor.exponent()));
    }

    /** How far the other is from being a multiple of this: the spread of their ratios, over the entries that count. */
    public double shapeDistance(Mass other) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int i = 0; i < values.length; i++) {
            if (Math.abs(values[i]) > SHAPING || Math.abs(other.values[i]) > SHAPING) {
                least = Math.min(least, other.values[i] / values[i]);
                most = Math.max(most, other.values[i] / values[i]);
            }
        }
        return least > 0 ? Math.max(0, most / least - 1) : Double.POSITIVE_INFINITY;
    }
}
