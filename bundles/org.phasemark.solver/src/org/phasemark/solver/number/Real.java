package org.phasemark.solver.number;

import java.math.BigInteger;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * A floating-point number of about 32 digits that neither underflows nor overflows in practice: a double-word
 * significand with a 62-bit exponent. Library double-word types keep the exponent range of {@code double}, in which
 * the low word is lost below 1e-292.
 *
 * <p>The four operations are the double-word algorithms of Joldes, Muller and Popescu (2017). Each is within
 * 2<sup>-102</sup> of its exact result, relatively, so {@link #down()} and {@link #up()} of a result enclose the exact
 * one. Zero times infinity is zero. There is no NaN: callers do not subtract infinity from itself.
 */
public final class Real implements Comparable<Real> {
    /** Exponents are clamped to this size. */
    public static final long EXPONENT_LIMIT = 1L << 61;

    public static final Real ZERO = new Real(0, 0, 0);
    public static final Real ONE = new Real(1, 0, 0);
    public static final Real INFINITY = new Real(Double.POSITIVE_INFINITY, 0, 0);

    private static final double ROUNDING = 0x1p-100;
    private static final int NEGLIGIBLE_BITS = 120;

    private final double high;
    private final double low;
    private final long exponent;

    private Real(double high, double low, long exponent) {
        this.high = high;
        this.low = low;
        this.exponent = exponent;
    }

    public static Real of(double value) {
        return of(value, 0, 0);
    }

    /** The number (high + low) · 2<sup>exponent</sup>, where low is smaller in size than high, or high is zero. */
    public static Real of(double high, double low, long exponent) {
        double sum = high + low;
        if (sum == 0) {
            return ZERO;
        }
        if (!Double.isFinite(sum)) {
            if (Double.isNaN(sum)) {
                throw new ArithmeticException("not a number");
            }
            return new Real(sum, 0, 0);
        }
        double rest = low - (sum - high);
        int shift = Math.getExponent(sum);
        if (Math.abs(shift) > 1000) {
            int step = Integer.signum(shift) * 200;
            return of(Math.scalb(sum, -step), Math.scalb(rest, -step), exponent + step);
        }
        double scale = twoTo(-shift);
        long clamped = Math.max(-EXPONENT_LIMIT, Math.min(EXPONENT_LIMIT, exponent + shift));
        return new Real(sum * scale, rest * scale + 0.0, clamped);
    }

    /** The integer, exactly if it has at most 106 bits. */
    public static Real of(BigInteger value) {
        if (value.bitLength() <= 53) {
            return of(value.doubleValue());
        }
        int dropped = Math.max(0, value.bitLength() - 106);
        BigInteger kept = value.shiftRight(dropped);
        BigInteger top = kept.shiftRight(53);
        return of(top.doubleValue() * 0x1p53, kept.subtract(top.shiftLeft(53)).doubleValue(), dropped);
    }

    private static double twoTo(int power) {
        return Double.longBitsToDouble((long) (power + Double.MAX_EXPONENT) << 52);
    }

    /** The high word of the significand; its size is in [1, 2) unless the number is zero or infinite. */
    public double high() {
        return high;
    }

    public double low() {
        return low;
    }

    public long exponent() {
        return exponent;
    }

    public int signum() {
        return (int) Math.signum(high);
    }

    public boolean isZero() {
        return high == 0;
    }

    public boolean isFinite() {
        return Double.isFinite(high);
    }

    public Real negate() {
        return isZero() ? this : new Real(-high, 0.0 - low, exponent);
    }

    public Real abs() {
        return high < 0 ? negate() : this;
    }

    /** This times 2<sup>power</sup>. */
    public Real scale(long power) {
        return of(high, low, exponent + power);
    }

    public Real add(Real other) {
        if (isZero() || !other.isFinite()) {
            return isFinite() ? other : of(high + other.high);
        }
        if (other.isZero() || !isFinite()) {
            return this;
        }
        if (exponent < other.exponent) {
            return other.add(this);
        }
        if (exponent - other.exponent > NEGLIGIBLE_BITS) {
            return this;
        }
        double scale = twoTo((int) (other.exponent - exponent));
        double otherHigh = other.high * scale;
        double otherLow = other.low * scale;
        double highs = high + otherHigh;
        double lows = low + otherLow;
        double carry = sumError(high, otherHigh, highs) + lows;
        double sum = highs + carry;
        return of(sum, sumError(low, otherLow, lows) + sumError(highs, carry, sum), exponent);
    }

    /** The rounding error of {@code sum = a + b}, exactly (Knuth's two-sum). */
    public static double sumError(double a, double b, double sum) {
        double part = sum - a;
        return (a - (sum - part)) + (b - part);
    }

    public Real subtract(Real other) {
        return add(other.negate());
    }

    public Real multiply(Real other) {
        if (isZero() || other.isZero()) {
            return ZERO;
        }
        double product = high * other.high;
        if (!Double.isFinite(product)) {
            return of(product);
        }
        double cross = Math.fma(low, other.high, Math.fma(high, other.low, low * other.low));
        return of(product, Math.fma(high, other.high, -product) + cross, exponent + other.exponent);
    }

    /** The quotient; zero divided by anything is zero, and anything else divided by zero is infinite. */
    public Real divide(Real other) {
        if (isZero()) {
            return ZERO;
        }
        double quotient = high / other.high;
        if (quotient == 0 || !Double.isFinite(quotient)) {
            return of(quotient);
        }
        double remainder = Math.fma(-quotient, other.low, Math.fma(-quotient, other.high, high) + low);
        return of(quotient, remainder / other.high, exponent - other.exponent);
    }

    /** A number at or above every exact result that one operation could have rounded to this. */
    public Real up() {
        if (isZero() || !isFinite()) {
            return this;
        }
        if (exponent == EXPONENT_LIMIT && high > 0) {
            return INFINITY;
        }
        return exponent == -EXPONENT_LIMIT && high < 0 ? ZERO : of(high, low + ROUNDING, exponent);
    }

    /** The counterpart of {@link #up()}. */
    public Real down() {
        if (isZero() || !isFinite()) {
            return this;
        }
        return Math.abs(exponent) == EXPONENT_LIMIT ? negate().up().negate() : of(high, low - ROUNDING, exponent);
    }

    public Real min(Real other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public Real max(Real other) {
        return compareTo(other) >= 0 ? this : other;
    }

    public boolean isAbove(Real other) {
        return compareTo(other) > 0;
    }

    public double doubleValue() {
        return exponent > -1000 && exponent < 1000
                ? high * twoTo((int) exponent)
                : Math.scalb(high, (int) Math.max(-4000, Math.min(4000, exponent)));
    }

    /** The least {@code double} at or above this. */
    public double doubleUp() {
        if (isOrdinary()) {
            return (low > 0 ? Math.nextUp(high) : high) * twoTo((int) exponent);
        }
        double near = doubleValue();
        return isAbove(of(near)) ? Math.nextUp(near) : near;
    }

    /** The greatest {@code double} at or below this. */
    public double doubleDown() {
        return isOrdinary()
                ? (low < 0 ? Math.nextDown(high) : high) * twoTo((int) exponent)
                : 0.0 - negate().doubleUp();
    }

    /** Whether the number lies well within the range of {@code double}, where scaling its high word is exact. */
    private boolean isOrdinary() {
        return Math.abs(exponent) < 1000 && isFinite();
    }

    /** The exact value of a finite number of moderate size. */
    public BigFraction toFraction() {
        BigInteger power = BigInteger.ONE.shiftLeft(Math.toIntExact(Math.abs(exponent)));
        BigFraction significand = new BigFraction(high).add(new BigFraction(low));
        return exponent < 0 ? significand.divide(power) : significand.multiply(power);
    }

    @Override
    public int compareTo(Real other) {
        if (exponent != other.exponent && high * other.high > 0 && isFinite() && other.isFinite()) {
            return exponent < other.exponent ? -signum() : signum();
        }
        return high == other.high ? Double.compare(low, other.low) : Double.compare(high, other.high);
    }

    @Override
    public boolean equals(Object object) {
        return object instanceof Real other && compareTo(other) == 0;
    }

    @Override
    public int hashCode() {
        return Double.hashCode(high) * 31 + Long.hashCode(exponent);
    }

    @Override
    public String toString() {
        return Math.abs(exponent) < 1000 ? Double.toString(doubleValue()) : high + "*2^" + exponent;
    }
}
