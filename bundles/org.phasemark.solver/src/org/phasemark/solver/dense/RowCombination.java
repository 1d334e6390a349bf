package org.phasemark.solver.dense;

import static org.phasemark.solver.dense.BallVector.scaled;

import java.util.BitSet;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/**
 * A sum of non-negative vectors with non-negative weights: a row times a matrix. This is the inner loop of every
 * transient solution. Nothing is subtracted, so each entry keeps its relative accuracy. The loops are short and plain
 * so that the compiler turns them into vector instructions.
 */
final class RowCombination {
    /** What a term with a weight below the floor can add to an entry, before the sum is scaled. */
    private static final double SKIPPED = 0x1p-218;

    private final BallVector weights;
    private final BallVector[] rows;
    private final double[] high;
    private final double[] low;
    private final double[] radius;
    private final double[] scratch;
    private final BitSet support;
    private long exponent = Long.MIN_VALUE;

    private RowCombination(BallVector weights, int size, BallVector[] rows) {
        this.weights = weights;
        this.rows = rows;
        high = new double[size];
        low = new double[size];
        radius = new double[size];
        scratch = new double[size];
        support = new BitSet(size);
        for (int k : weights.indices()) {
            if (!rows[k].isZero()) {
                support.or(rows[k].support);
                int magnitude = Math.getExponent(weights.high[k] + weights.radius[k]) - BallVector.TOP;
                exponent = Math.max(exponent, rows[k].exponent + magnitude);
            }
        }
    }

    static BallVector of(BallVector weights, int size, BallVector... rows) {
        RowCombination sum = new RowCombination(weights, size, rows);
        for (int k : weights.indices()) {
            sum.add(k, weights.high[k], weights.low[k], weights.radius[k], true);
        }
        return sum.result();
    }

    /**
     * The same sum for weights whose true total is known, with tighter radii.
     *
     * <p>In a plain product the relative radius doubles with every squaring of a matrix. But if the errors Δ of the
     * weights add up to zero, then Σ Δₖ·rowₖ = Σ Δₖ·(rowₖ − c) for any vector c. With c the row of the greatest weight,
     * that vanishes for states that have mixed with it, and the radius stops growing. Each entry takes the smaller of
     * the two radii.
     */
    static BallVector ofKnownTotal(BallVector weights, Interval total, int size, BallVector[] rows) {
        int pivot = 0;
        for (int k : weights.indices()) {
            pivot = weights.high[k] > weights.high[pivot] ? k : pivot;
        }
        Interval missing = total.subtract(weights.midpointSum()).scale(-weights.exponent);
        Real before = Real.of(weights.high[pivot], weights.low[pivot], 0);
        Real after = before.add(missing.middle());
        if (rows[pivot].isZero()
                || weights.high[pivot] < 0x1p470
                || !before.scale(-10).isAbove(missing.magnitude())) {
            return of(weights, size, rows);
        }
        Interval shift = Interval.of(after).subtract(Interval.of(before));
        double pivotRadius = (weights.radius[pivot] + shift.magnitude().doubleUp()) * BallVector.ROUND_UP;
        RowCombination sum = new RowCombination(weights, size, rows);
        for (int k : weights.indices()) {
            if (k == pivot) {
                sum.add(k, after.doubleValue(), scaled(after.low(), after.exponent()), pivotRadius, false);
            } else {
                sum.add(k, weights.high[k], weights.low[k], weights.radius[k], false);
            }
        }
        sum.addWeightErrors(
                pivot, pivotRadius, missing.subtract(shift).magnitude().doubleUp());
        return sum.result();
    }

    private void add(int k, double weightHigh, double weightLow, double weightRadius, boolean withWeightError) {
        BallVector row = rows[k];
        long shift = row.exponent - exponent;
        if (row.isZero() || scaled(weightHigh + weightRadius, shift) < BallVector.FLOOR) {
            return;
        }
        double a = scaled(weightHigh, shift);
        double b = scaled(weightLow, shift);
        double r = scaled(weightRadius, shift);
        double onMidpoint = withWeightError ? r : 0;
        int[] indices = row.indices();
        int from = indices[0];
        int to = indices[indices.length - 1] + 1;
        if (to - from < 24 || 4 * indices.length < to - from) {
            for (int j : indices) {
                double product = a * row.high[j];
                double sum = high[j] + product;
                double rest = Math.fma(b, row.high[j], Math.fma(a, row.low[j], Math.fma(a, row.high[j], -product)));
                rest = Real.sumError(high[j], product, sum) + (low[j] + rest);
                high[j] = sum + rest;
                low[j] = rest - (high[j] - sum);
                radius[j] += onMidpoint * row.high[j] + (a + r) * row.radius[j];
            }
            return;
        }
        if (a > 0) {
            addLowProducts(a, b, row.high, row.low, low, from, to);
            addHighProducts(a, row.high, high, scratch, from, to);
            normalize(high, low, scratch, from, to);
        }
        addMultiples(onMidpoint, row.high, a + r, row.radius, radius, from, to);
    }

    private static void addLowProducts(double a, double b, double[] x, double[] y, double[] low, int from, int to) {
        for (int j = from; j < to; j++) {
            low[j] += Math.fma(b, x[j], Math.fma(a, y[j], Math.fma(a, x[j], -(a * x[j]))));
        }
    }

    private static void addHighProducts(double a, double[] x, double[] high, double[] error, int from, int to) {
        for (int j = from; j < to; j++) {
            double product = a * x[j];
            double old = high[j];
            double sum = old + product;
            double part = sum - old;
            error[j] = (old - (sum - part)) + (product - part);
            high[j] = sum;
        }
    }

    private static void normalize(double[] high, double[] low, double[] error, int from, int to) {
        for (int j = from; j < to; j++) {
            double rest = error[j] + low[j];
            double old = high[j];
            double sum = old + rest;
            low[j] = rest - (sum - old);
            high[j] = sum;
        }
    }

    private static void addMultiples(double a, double[] x, double b, double[] y, double[] sum, int from, int to) {
        for (int j = from; j < to; j++) {
            sum[j] = Math.fma(a, x[j], Math.fma(b, y[j], sum[j]));
        }
    }

    private static void addDistances(
            double a, double[] x, double b, double[] y, double[] plain, double[] centred, int from, int to) {
        for (int j = from; j < to; j++) {
            double term = a * x[j];
            plain[j] += term;
            centred[j] += Math.abs(term - b * y[j]);
        }
    }

    /** Adds what the weights' radii contribute; the errors of the weights add up to at most the residue. */
    private void addWeightErrors(int pivot, double pivotRadius, double residue) {
        double[] centre = rows[pivot].high;
        long centreShift = rows[pivot].exponent - exponent;
        double[] plain = new double[high.length];
        double[] centred = new double[high.length];
        int from = support.nextSetBit(0);
        int to = support.length();
        double onCentre = scaled(residue, centreShift);
        for (int k : weights.indices()) {
            double r = k == pivot ? pivotRadius : weights.radius[k];
            double a = rows[k].isZero() ? 0 : scaled(r, rows[k].exponent - exponent);
            double b = scaled(r, centreShift);
            // Radii below the floor are covered by what every term may have skipped.
            if (a + b > BallVector.FLOOR) {
                addDistances(a, rows[k].high, b, centre, plain, centred, from, to);
                onCentre += b * 0x1p-50;
            }
        }
        for (int j = from; j < to; j++) {
            radius[j] += Math.min(plain[j], centred[j] + plain[j] * 0x1p-50 + onCentre * centre[j]);
        }
    }

    private BallVector result() {
        int terms = weights.indices().length;
        double relative = BallVector.midpointError(terms);
        double factor = BallVector.radiusFactor(2 * terms);
        for (int j = support.nextSetBit(0); j >= 0; j = support.nextSetBit(j + 1)) {
            radius[j] = (radius[j] + high[j] * relative + 2 * terms * SKIPPED) * factor;
        }
        return new BallVector(high, low, radius, support.isEmpty() ? 0 : weights.exponent + exponent, support);
    }
}
