package org.phasemark.analysis.internal.value;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.number.Elementary;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;
import org.phasemark.solver.number.Times;

/** The operations on numbers. One that has no result throws an {@link ArithmeticException} in words for the user. */
public final class Arithmetic {
    private Arithmetic() {}

    private static Num combine(
            Num a, Num b, Basis basis, BinaryOperator<BigFraction> exact, BinaryOperator<Interval> bounded) {
        return a.exact().isPresent() && b.exact().isPresent()
                ? Num.of(exact.apply(a.exact().get(), b.exact().get()), basis)
                : Num.of(bounded.apply(a.bounds(), b.bounds()), basis);
    }

    /** The basis of x times a factor. */
    private static Basis scaled(Num x, Num factor) {
        if (x.basis() == Basis.PLAIN || Num.ZERO.isAtMost(factor)) {
            return x.basis();
        }
        return x.basis().through(factor.isAtMost(Num.ZERO) ? Direction.DOWN : Direction.EITHER);
    }

    public static Num negate(Num x) {
        Basis basis = x.basis().through(Direction.DOWN);
        return x.exact().isPresent()
                ? Num.of(x.exact().get().negate(), basis)
                : Num.of(x.bounds().negate(), basis);
    }

    public static Num add(Num a, Num b) {
        if (a.isInfinite() && b.isInfinite() && !a.bounds().equals(b.bounds())) {
            throw new ArithmeticException("infinity minus infinity has no value");
        }
        return combine(a, b, a.basis().and(b.basis()), BigFraction::add, Interval::add);
    }

    public static Num subtract(Num a, Num b) {
        return add(a, negate(b));
    }

    public static Num multiply(Num a, Num b) {
        if (a.isZero() && b.isInfinite() || a.isInfinite() && b.isZero()) {
            throw new ArithmeticException("zero times infinity has no value");
        }
        if (b.equals(Num.ONE)) {
            return a;
        }
        Basis basis = scaled(a, b).and(scaled(b, a));
        boolean square = a.basis().isCumulative() && b.basis().isCumulative();
        return combine(a, b, square ? basis.raised() : basis, BigFraction::multiply, Interval::multiply);
    }

    public static Num divide(Num a, Num b) {
        if (b.isZero() || !Num.ZERO.isAtMost(b) && !b.isAtMost(Num.ZERO)) {
            throw new ArithmeticException(b.isZero() ? "division by zero" : "division by what may be zero");
        }
        if (a.isInfinite() && b.isInfinite()) {
            throw new ArithmeticException("infinity over infinity has no value");
        }
        Basis basis = scaled(a, b).and(scaled(b, a).through(Direction.DOWN));
        return combine(a, b, basis, BigFraction::divide, Interval::divide);
    }

    public static Num min(Num a, Num b) {
        Basis basis = a.basis().and(b.basis());
        if (a.isAtMost(b) || b.isAtMost(a)) {
            return (a.isAtMost(b) ? a : b).on(basis);
        }
        return Num.of(a.bounds().min(b.bounds()), basis);
    }

    public static Num max(Num a, Num b) {
        return negate(min(negate(a), negate(b)));
    }

    /** Bounds that hold either number. */
    public static Num either(Num a, Num b) {
        Basis basis = a.basis().and(b.basis());
        return a.exact().isPresent() && a.exact().equals(b.exact())
                ? a.on(basis)
                : Num.of(a.bounds().hull(b.bounds()), basis);
    }

    public static Num power(Num base, Num exponent) {
        if (base.isZero() && !Num.ZERO.isAtMost(exponent)) {
            throw new ArithmeticException("zero has no negative power");
        }
        Basis ofBase =
                Num.ZERO.isAtMost(base) ? scaled(base, exponent) : base.basis().through(Direction.EITHER);
        Basis basis =
                (exponent.isAtMost(Num.ONE) ? ofBase : ofBase.raised()).and(scaled(exponent, subtract(base, Num.ONE)));
        Optional<BigInteger> whole = exponent.whole();
        if (whole.isEmpty()) {
            return Num.of(Elementary.power(nonNegative(base, "a fractional power"), exponent.bounds()), basis);
        }
        if (base.exact().isPresent()
                && whole.get().bitLength() < Short.SIZE
                && Num.bits(base.exact().get()) * Math.abs(whole.get().intValue()) <= 2 * Num.EXACT_BITS) {
            return Num.of(base.exact().get().pow(whole.get().intValue()), basis);
        }
        return Num.of(Elementary.power(base.bounds(), whole.get()), basis);
    }

    private static Interval nonNegative(Num x, String operation) {
        if (x.isBelow(Num.ZERO)) {
            throw new ArithmeticException(operation + " of the negative number " + x + " has no value");
        }
        return x.bounds().within(Interval.NON_NEGATIVE);
    }

    public static Num sqrt(Num x) {
        Interval radicand = nonNegative(x, "the root");
        return x.exact()
                .map(value -> new BigFraction(
                        value.getNumerator().sqrt(), value.getDenominator().sqrt()))
                .filter(root -> root.multiply(root).equals(x.exact().get()))
                .map(root -> Num.of(root, x.basis()))
                .orElseGet(() -> Num.of(Elementary.power(radicand, Interval.of(0.5)), x.basis()));
    }

    public static Num exp(Num x) {
        return Num.of(Elementary.exp(x.bounds()), x.basis());
    }

    /** 1 − exp(x), with all its digits however small x is. */
    public static Num oneMinusExp(Num x) {
        return negate(Num.of(Elementary.expm1(x.bounds()), x.basis()));
    }

    public static Num ln(Num x) {
        if (x.isAtMost(Num.ZERO)) {
            throw new ArithmeticException("the logarithm of " + x + " has no value");
        }
        Num nearOne = subtract(x, Num.ONE);
        return Num.of(
                Real.of(0.5).isAbove(nearOne.bounds().magnitude())
                        ? Elementary.log1p(nearOne.bounds())
                        : Elementary.ln(x.bounds()),
                x.basis());
    }

    public static Num floor(Num x) {
        if (x.exact().isPresent()) {
            return Num.of(new BigFraction(Times.floor(x.exact().get())), x.basis());
        }
        return either(floor(x.bounds().lower(), true), floor(x.bounds().upper(), false))
                .on(x.basis());
    }

    private static Num floor(Real bound, boolean lower) {
        if (!bound.isFinite() || bound.exponent() > Num.EXACT_BITS / 2) {
            return Num.of(Interval.of(lower ? bound.down() : bound), Basis.PLAIN);
        }
        if (bound.exponent() < -1) {
            return Num.of(bound.signum() < 0 ? -1 : 0);
        }
        return floor(Num.of(bound.toFraction(), Basis.PLAIN));
    }

    public static Num ceil(Num x) {
        return negate(floor(negate(x)));
    }

    public static Num abs(Num x) {
        if (Num.ZERO.isAtMost(x) || x.isAtMost(Num.ZERO)) {
            return Num.ZERO.isAtMost(x) ? x : negate(x);
        }
        return Num.of(new Interval(Real.ZERO, x.bounds().magnitude()), x.basis().through(Direction.EITHER));
    }

    /** 1 if a is below b and 0 if not; bounds that hold both if theirs do not tell. */
    public static Num below(Num a, Num b) {
        Basis basis = a.basis().through(Direction.DOWN).and(b.basis());
        return a.isBelow(b) || b.isAtMost(a) ? Num.of(a.isBelow(b)).on(basis) : Num.of(Interval.UNIT, basis);
    }

    /** The negation of a truth value. */
    public static Num not(Num truth) {
        Basis basis = truth.basis().through(Direction.DOWN);
        return truth.exact().isPresent() ? Num.of(truth.isZero()).on(basis) : truth.on(basis);
    }
}
