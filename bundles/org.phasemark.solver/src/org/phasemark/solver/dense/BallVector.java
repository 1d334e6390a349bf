package org.phasemark.solver.dense;

import java.util.BitSet;
import java.util.function.IntFunction;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/**
 * An immutable vector of non-negative numbers, each known as a double-word midpoint and a radius. All share one
 * exponent, chosen so that the greatest is stored near 2<sup>480</sup>: products of two then still fit a
 * {@code double}, and entries keep full relative accuracy down to 1e-330 of the greatest. Smaller ones live on in their
 * radius, so nothing is ever rounded to zero. An entry outside the support is exactly zero.
 */
public final class BallVector {
    /** The greatest entry is stored with this binary exponent. */
    static final int TOP = 479;

    /** A stored midpoint below this is moved into its radius. */
    static final double FLOOR = 0x1p-700;

    /** Makes up for a few roundings in a bound that is computed in plain doubles. */
    static final double ROUND_UP = 1 + 0x1p-49;

    final double[] high;
    final double[] low;
    final double[] radius;
    final long exponent;
    final BitSet support;
    private int[] indices;

    /** Takes over the arrays and scales them. Every entry of the support must have a positive upper bound. */
    BallVector(double[] high, double[] low, double[] radius, long exponent, BitSet support) {
        this.high = high;
        this.low = low;
        this.radius = radius;
        this.support = support;
        double greatest = 0;
        for (int i = 0; i < high.length; i++) {
            greatest = greatest < high[i] + radius[i] ? high[i] + radius[i] : greatest;
        }
        int shift = greatest == 0 ? 0 : Math.min(Double.MAX_EXPONENT, TOP - Math.getExponent(greatest));
        boolean vanishing = exponent - shift < -Real.EXPONENT_LIMIT;
        this.exponent = greatest == 0 ? 0 : Math.max(exponent - shift, -Real.EXPONENT_LIMIT);
        double scale = Math.scalb(1.0, shift);
        for (int i = support.nextSetBit(0); i >= 0; i = support.nextSetBit(i + 1)) {
            high[i] *= scale;
            low[i] *= scale;
            radius[i] = (radius[i] * scale + FLOOR) * ROUND_UP;
            if (high[i] < FLOOR || vanishing) {
                radius[i] = (radius[i] + high[i]) * ROUND_UP;
                high[i] = 0;
                low[i] = 0;
            }
        }
    }

    /** The vector of the given finite entries; what their bounds hold below zero is left out. */
    public static BallVector of(int size, IntFunction<Interval> entry) {
        Interval[] values = new Interval[size];
        BitSet support = new BitSet(size);
        long greatest = -Real.EXPONENT_LIMIT;
        for (int i = 0; i < size; i++) {
            values[i] = entry.apply(i);
            if (values[i].upper().signum() > 0) {
                support.set(i);
                greatest = Math.max(greatest, values[i].upper().exponent());
            }
        }
        double[] high = new double[size];
        double[] low = new double[size];
        double[] radius = new double[size];
        long exponent = greatest - TOP;
        for (int i = support.nextSetBit(0); i >= 0; i = support.nextSetBit(i + 1)) {
            Interval value = values[i].within(Interval.NON_NEGATIVE);
            Real middle = value.middle();
            Real reach = value.upper().subtract(middle).max(middle.subtract(value.lower()));
            high[i] = scaled(middle.high(), middle.exponent() - exponent);
            low[i] = scaled(middle.low(), middle.exponent() - exponent);
            radius[i] = scaled(reach.high(), reach.exponent() - exponent);
        }
        return new BallVector(high, low, radius, exponent, support);
    }

    public static BallVector zero(int size) {
        return of(size, i -> Interval.ZERO);
    }

    public static BallVector indicator(int size, BitSet chosen) {
        return of(size, i -> chosen.get(i) ? Interval.ONE : Interval.ZERO);
    }

    static double scaled(double value, long power) {
        return Math.scalb(value, (int) Math.max(-4000, Math.min(4000, power)));
    }

    public int size() {
        return high.length;
    }

    public boolean isZero() {
        return support.isEmpty();
    }

    /** The entries that are not known to be zero. */
    public BitSet support() {
        return (BitSet) support.clone();
    }

    int[] indices() {
        if (indices == null) {
            int[] found = new int[support.cardinality()];
            for (int i = support.nextSetBit(0), next = 0; i >= 0; i = support.nextSetBit(i + 1)) {
                found[next++] = i;
            }
            indices = found;
        }
        return indices;
    }

    public Interval get(int i) {
        return support.get(i) ? ball(high[i], low[i], radius[i], exponent) : Interval.ZERO;
    }

    public Interval[] toArray() {
        Interval[] values = new Interval[size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = get(i);
        }
        return values;
    }

    private static Interval ball(double high, double low, double radius, long exponent) {
        return Interval.of(Real.of(high, low, 0))
                .widen(Real.of(radius))
                .within(Interval.NON_NEGATIVE)
                .scale(exponent);
    }

    public Interval sum() {
        return sum(support);
    }

    /** The sum of the chosen entries. */
    public Interval sum(BitSet chosen) {
        Sum sum = new Sum();
        for (int i = support.nextSetBit(0); i >= 0; i = support.nextSetBit(i + 1)) {
            if (chosen.get(i)) {
                sum.add(high[i], low[i], radius[i]);
            }
        }
        return sum.total(exponent);
    }

    /** The sum of the midpoints, whatever the radii. */
    Interval midpointSum() {
        Sum sum = new Sum();
        for (int i : indices()) {
            sum.add(high[i], low[i], 0);
        }
        return sum.total(exponent);
    }

    public Interval dot(BallVector other) {
        Sum sum = new Sum();
        for (int i : indices()) {
            if (other.radius[i] > 0) {
                double product = high[i] * other.high[i];
                double rest = Math.fma(high[i], other.high[i], -product);
                rest = Math.fma(low[i], other.high[i], Math.fma(high[i], other.low[i], rest));
                sum.add(product, rest, radius[i] * other.high[i] + (high[i] + radius[i]) * other.radius[i]);
            }
        }
        return sum.total(exponent + other.exponent);
    }

    public BallVector times(Interval factor) {
        return RowCombination.of(of(1, i -> factor), size(), this);
    }

    public BallVector plus(BallVector other) {
        return other.isZero() ? this : plus(Interval.ONE, other);
    }

    /** This plus a multiple of another vector. */
    public BallVector plus(Interval factor, BallVector other) {
        return RowCombination.of(of(2, i -> i == 0 ? Interval.ONE : factor), size(), this, other);
    }

    /** The vector that is anywhere from zero to the greater of the two upper bounds, entry by entry. */
    public BallVector ceiling(BallVector other) {
        return bound(other, false);
    }

    /** The vector that is anywhere from zero to the greatest distance between the two, entry by entry. */
    public BallVector distance(BallVector other) {
        return bound(other, true);
    }

    private BallVector bound(BallVector other, boolean distance) {
        long common = isZero() ? other.exponent : other.isZero() ? exponent : Math.max(exponent, other.exponent);
        BitSet either = support();
        either.or(other.support);
        // A scale that underflows belongs to entries far below the floor, which is added anyway.
        double mine = isZero() ? 0 : scaled(1, (exponent - common) / 2);
        double theirs = other.isZero() ? 0 : scaled(1, (other.exponent - common) / 2);
        double myRest = isZero() ? 0 : scaled(1, exponent - common - (exponent - common) / 2);
        double theirRest = other.isZero() ? 0 : scaled(1, other.exponent - common - (other.exponent - common) / 2);
        double[] reach = new double[size()];
        for (int i = either.nextSetBit(0); i >= 0; i = either.nextSetBit(i + 1)) {
            double a = high[i] * mine * myRest;
            double b = other.high[i] * theirs * theirRest;
            double aRadius = radius[i] * mine * myRest;
            double bRadius = other.radius[i] * theirs * theirRest;
            double lows = low[i] * mine * myRest - other.low[i] * theirs * theirRest;
            double bound = distance
                    ? Math.abs(a - b + lows) + (a + b) * 0x1p-103 + aRadius + bRadius
                    : Math.max(a + aRadius, b + bRadius);
            reach[i] = (bound + FLOOR) * ROUND_UP;
        }
        return new BallVector(new double[size()], new double[size()], reach, common, either);
    }

    /** Whether every entry is below 2^-120 of the other's upper bound, or below the other's floor. */
    boolean isNegligibleBeside(BallVector other) {
        for (int i : indices()) {
            double upper = scaled(high[i] + radius[i], exponent - other.exponent);
            if (upper > (other.high[i] + other.radius[i]) * 0x1p-120 + FLOOR) {
                return false;
            }
        }
        return true;
    }

    /** This, with every radius grown by a share of the entry and a number of floors. */
    BallVector widen(double share, double floors) {
        double[] grown = radius.clone();
        for (int i : indices()) {
            grown[i] += share * (high[i] + radius[i]) + floors * FLOOR;
        }
        return new BallVector(high.clone(), low.clone(), grown, exponent, support);
    }

    /** The error of a double-word sum of so many non-negative products, relative to the sum: below (3m + 12) u². */
    static double midpointError(int terms) {
        return (terms + 4) * 0x1p-104;
    }

    /** The factor that makes a sum of so many radii, computed in plain doubles, an upper bound. */
    static double radiusFactor(int terms) {
        return 1 + (terms + 8) * 0x1p-51;
    }

    /** A double-word sum of non-negative balls. */
    private static final class Sum {
        private double high;
        private double low;
        private double radius;
        private int terms;

        void add(double termHigh, double termLow, double termRadius) {
            double sum = high + termHigh;
            double rest = Real.sumError(high, termHigh, sum) + (low + termLow);
            high = sum + rest;
            low = rest - (high - sum);
            radius += termRadius;
            terms++;
        }

        Interval total(long exponent) {
            double reach = radius + high * midpointError(terms) + terms * Double.MIN_NORMAL;
            return terms == 0 ? Interval.ZERO : ball(high, low, reach * radiusFactor(terms), exponent);
        }
    }
}
