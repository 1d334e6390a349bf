package org.phasemark.solver.number;

import java.math.BigInteger;
import java.util.BitSet;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * A lower and an upper bound on one number. Every operation rounds outwards, so its result encloses the exact result
 * for all numbers in its operands. Either bound may be infinite.
 */
public record Interval(Real lower, Real upper) {
    public static final Interval ZERO = of(Real.ZERO);
    public static final Interval ONE = of(Real.ONE);
    public static final Interval INFINITY = of(Real.INFINITY);
    public static final Interval UNIT = new Interval(Real.ZERO, Real.ONE);
    public static final Interval NON_NEGATIVE = new Interval(Real.ZERO, Real.INFINITY);
    public static final Interval EVERYTHING = new Interval(Real.INFINITY.negate(), Real.INFINITY);

    public static Interval of(Real value) {
        return new Interval(value, value);
    }

    public static Interval of(double value) {
        return of(Real.of(value));
    }

    public static Interval of(double lower, double upper) {
        return new Interval(Real.of(lower), Real.of(upper));
    }

    public static Interval of(BigInteger value) {
        Real near = Real.of(value);
        return value.bitLength() <= 106 ? of(near) : around(near, near);
    }

    public static Interval of(BigFraction value) {
        Interval numerator = of(value.getNumerator());
        BigInteger denominator = value.getDenominator();
        if (denominator.bitCount() == 1) {
            int shift = denominator.getLowestSetBit();
            return new Interval(numerator.lower.scale(-shift), numerator.upper.scale(-shift));
        }
        return numerator.divide(of(denominator));
    }

    private static Interval around(Real lower, Real upper) {
        return new Interval(lower.down(), upper.up());
    }

    /** The sum of the chosen values. */
    public static Interval sum(Interval[] values, BitSet chosen) {
        return chosen.stream().mapToObj(index -> values[index]).reduce(ZERO, Interval::add);
    }

    /** Whether this is exactly zero. */
    public boolean isZero() {
        return lower.isZero() && upper.isZero();
    }

    /** Whether every number in this is above zero. */
    public boolean isPositive() {
        return lower.signum() > 0;
    }

    public boolean isFinite() {
        return lower.isFinite() && upper.isFinite();
    }

    public boolean contains(Real value) {
        return !lower.isAbove(value) && !value.isAbove(upper);
    }

    /** A number near the middle, or an infinite bound if there is one. */
    public Real middle() {
        return upper.isFinite() ? lower.add(upper).scale(-1).max(lower).min(upper) : upper;
    }

    /** At least the distance between the bounds. */
    public Real width() {
        return lower.equals(upper) ? Real.ZERO : upper.subtract(lower).up();
    }

    /** The greatest size of a number in this. */
    public Real magnitude() {
        return lower.abs().max(upper.abs());
    }

    /** The width over the magnitude: 0 for one number, and 1 or more if nothing is known of its digits. */
    public double relativeWidth() {
        if (!isFinite()) {
            return lower.equals(upper) ? 0 : 1;
        }
        return width().divide(magnitude()).doubleValue();
    }

    public Interval negate() {
        return new Interval(upper.negate(), lower.negate());
    }

    public Interval add(Interval other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        if (opposedInfinities(lower, other.lower) || opposedInfinities(upper, other.upper)) {
            return EVERYTHING;
        }
        return around(lower.add(other.lower), upper.add(other.upper));
    }

    private static boolean opposedInfinities(Real a, Real b) {
        return !a.isFinite() && !b.isFinite() && a.signum() != b.signum();
    }

    public Interval subtract(Interval other) {
        return add(other.negate());
    }

    /** The product; zero times infinity is zero. */
    public Interval multiply(Interval other) {
        if (lower.signum() >= 0 && other.lower.signum() >= 0) {
            return around(lower.multiply(other.lower), upper.multiply(other.upper));
        }
        Real a = lower.multiply(other.lower);
        Real b = lower.multiply(other.upper);
        Real c = upper.multiply(other.lower);
        Real d = upper.multiply(other.upper);
        return around(a.min(b).min(c.min(d)), a.max(b).max(c.max(d)));
    }

    /** The quotient. A divisor whose lower bound is zero is taken as non-negative. */
    public Interval divide(Interval other) {
        if (other.lower.signum() >= 0) {
            return multiply(around(Real.ONE.divide(other.upper), Real.ONE.divide(other.lower)));
        }
        return other.upper.signum() <= 0 ? divide(other.negate()).negate() : EVERYTHING;
    }

    /** This times 2<sup>power</sup>. */
    public Interval scale(long power) {
        return around(lower.scale(power), upper.scale(power));
    }

    public Interval min(Interval other) {
        return new Interval(lower.min(other.lower), upper.min(other.upper));
    }

    public Interval max(Interval other) {
        return new Interval(lower.max(other.lower), upper.max(other.upper));
    }

    /** The least interval that holds both. */
    public Interval hull(Interval other) {
        return new Interval(lower.min(other.lower), upper.max(other.upper));
    }

    /** This, narrowed by other bounds on the same number. */
    public Interval within(Interval other) {
        return new Interval(
                lower.max(other.lower).min(other.upper), upper.min(other.upper).max(other.lower));
    }

    /** This, wider by the margin on either side. */
    public Interval widen(Real margin) {
        return add(new Interval(margin.negate(), margin));
    }

    @Override
    public String toString() {
        return "[" + lower + ", " + upper + "]";
    }
}
