package org.phasemark.solver.number;

import java.math.BigInteger;
import java.util.function.Function;

/**
 * Exponentials, logarithms and powers of intervals, to about 28 digits. They are Taylor series in interval arithmetic
 * with a bounded remainder, so the enclosure does not depend on the accuracy of the platform's library.
 */
public final class ElementaryFunctions {
    private static final Interval LN2 =
            Interval.of(Real.of(0x1.62e42fefa39efp-1, 0x1.abc9e3b39803fp-56, 0)).widen(Real.of(0x1p-104));
    private static final Interval TWO = Interval.of(2);
    private static final Real HALF = Real.of(0.5);
    private static final int TERMS = 12;
    private static final Interval[] RECIPROCALS = new Interval[TERMS + 1];

    static {
        for (int k = 1; k <= TERMS; k++) {
            RECIPROCALS[k] = Interval.ONE.divide(Interval.of(k));
        }
    }

    private ElementaryFunctions() {}

    public static Interval exp(Interval x) {
        return rising(x, ElementaryFunctions::exp);
    }

    /** exp(x) − 1, accurate near zero. */
    public static Interval expm1(Interval x) {
        return rising(x, v -> v.abs().isAbove(HALF) ? exp(v).subtract(Interval.ONE) : smallExpm1(Interval.of(v)));
    }

    /** The natural logarithm of the non-negative part of x. */
    public static Interval ln(Interval x) {
        return rising(x, ElementaryFunctions::ln);
    }

    /** ln(1 + x), accurate near zero. */
    public static Interval log1p(Interval x) {
        return rising(x, v -> v.abs().isAbove(HALF) ? ln(Interval.ONE.add(Interval.of(v))) : smallLog1p(v));
    }

    /** A non-negative base to any power. */
    public static Interval power(Interval base, Interval exponent) {
        return exp(ln(base).multiply(exponent));
    }

    /** Any base to a whole power. */
    public static Interval power(Interval base, BigInteger exponent) {
        if (exponent.signum() < 0) {
            return Interval.ONE.divide(power(base, exponent.negate()));
        }
        Interval result = Interval.ONE;
        for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
            result = result.multiply(result).within(Interval.NON_NEGATIVE);
            result = exponent.testBit(bit) ? result.multiply(base) : result;
        }
        return result;
    }

    private static Interval rising(Interval x, Function<Real, Interval> function) {
        Interval atLower = function.apply(x.lower());
        return x.lower().equals(x.upper())
                ? atLower
                : new Interval(atLower.lower(), function.apply(x.upper()).upper());
    }

    private static Interval exp(Real x) {
        if (x.isZero()) {
            return Interval.ONE;
        }
        if (!x.isFinite()) {
            return x.signum() < 0 ? Interval.ZERO : Interval.INFINITY;
        }
        Real doublings = x.divide(LN2.lower());
        if (doublings.exponent() >= 61) {
            Real far = Real.ONE.scale(x.signum() * (Real.EXPONENT_LIMIT - 2));
            return x.signum() < 0 ? new Interval(Real.ZERO, far) : new Interval(far, Real.INFINITY);
        }
        long whole = Math.round(doublings.doubleValue());
        whole += Math.round(
                doublings.subtract(Real.of(BigInteger.valueOf(whole))).doubleValue());
        Interval rest = Interval.of(x).subtract(LN2.multiply(Interval.of(BigInteger.valueOf(whole))));
        return Interval.ONE.add(smallExpm1(rest)).scale(whole);
    }

    /** Halves x to below 2^-8, sums the series, and doubles back by expm1(2y) = expm1(y) · (2 + expm1(y)). */
    private static Interval smallExpm1(Interval x) {
        if (x.isZero()) {
            return x;
        }
        long halvings = Math.max(0, x.magnitude().exponent() + 9);
        Interval y = x.scale(-halvings);
        // Horner's scheme. The terms left out make the innermost factor differ from 1 by less than |y|.
        Interval sum = Interval.ONE.widen(y.magnitude());
        for (int k = TERMS; k >= 2; k--) {
            sum = Interval.ONE.add(sum.multiply(y).multiply(RECIPROCALS[k]));
        }
        Interval result = sum.multiply(y);
        for (long i = 0; i < halvings; i++) {
            result = result.multiply(TWO.add(result));
        }
        return result;
    }

    private static Interval ln(Real x) {
        if (x.signum() <= 0) {
            return Interval.INFINITY.negate();
        }
        if (!x.isFinite()) {
            return Interval.INFINITY;
        }
        long doublings = x.exponent() + (x.high() > Math.sqrt(2) ? 1 : 0);
        Interval nearZero = Interval.of(x.scale(-doublings)).subtract(Interval.ONE);
        return rising(nearZero, ElementaryFunctions::smallLog1p)
                .add(LN2.multiply(Interval.of(BigInteger.valueOf(doublings))));
    }

    /** Corrects a guess y by ln(1 + x) = y + ln(1 + d), where d − d² ≤ ln(1 + d) ≤ d for a small d. */
    private static Interval smallLog1p(Real x) {
        Interval guess = Interval.of(StrictMath.log1p(x.doubleValue()));
        Interval reached = smallExpm1(guess);
        Interval d = Interval.of(x).subtract(reached).divide(Interval.ONE.add(reached));
        return guess.add(d.widen(d.multiply(d).magnitude()));
    }
}
