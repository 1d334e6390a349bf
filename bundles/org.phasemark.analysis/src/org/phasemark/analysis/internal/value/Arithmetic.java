package org.phasemark.analysis.internal.value;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.number.Elementary;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;
import org.phasemark.solver.number.Times;

/**
 * The operations on numbers, with their dimensions and bases. One that has no result throws an {@link
 * ArithmeticException} in words for the user.
 */
public final class Arithmetic {
    private Arithmetic() {}

    private static Num combine(
            Num a, Num b, Basis basis, BinaryOperator<BigFraction> exact, BinaryOperator<Interval> bounded) {
        return a.exact().isPresent() && b.exact().isPresent()
                ? Num.of(exact.apply(a.exact().get(), b.exact().get()), basis)
                : Num.of(bounded.apply(a.bounds(), b.bounds()), basis);
    }

    /** The dimension of a sum or a choice. A bare zero fits anything, and so does a bare 1 beside a probability. */
    private static Dimension common(Num a, Num b) {
        if (isNeutral(a, b) || isNeutral(b, a)) {
            return isNeutral(a, b)
                    ? b.dimension().after(a.dimension())
                    : a.dimension().after(b.dimension());
        }
        return a.dimension().plus(b.dimension());
    }

    private static boolean isNeutral(Num x, Num other) {
        return x.dimension().bare()
                && !other.dimension().bare()
                && (x.isZero()
                        || other.dimension().isPresumably(Dimension.PURE)
                                && (x.isOne() || negate(x).isOne()));
    }

    public static Num negate(Num x) {
        Basis basis = Propagation.negation(x.basis());
        return (x.exact().isPresent()
                        ? Num.of(x.exact().get().negate(), basis)
                        : Num.of(x.bounds().negate(), basis))
                .as(x.dimension());
    }

    public static Num add(Num a, Num b) {
        if (a.isInfinite() && b.isInfinite() && !a.bounds().equals(b.bounds())) {
            throw new ArithmeticException("infinity minus infinity has no value");
        }
        return combine(a, b, Propagation.sum(a, b), BigFraction::add, Interval::add)
                .as(common(a, b));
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
        return combine(a, b, Propagation.product(a, b), BigFraction::multiply, Interval::multiply)
                .as(a.dimension().times(b.dimension()));
    }

    public static Num divide(Num a, Num b) {
        if (b.isZero() || !Num.ZERO.isAtMost(b) && !b.isAtMost(Num.ZERO)) {
            throw new ArithmeticException(b.isZero() ? "division by zero" : "division by what may be zero");
        }
        if (a.isInfinite() && b.isInfinite()) {
            throw new ArithmeticException("infinity over infinity has no value");
        }
        return combine(a, b, Propagation.quotient(a, b), BigFraction::divide, Interval::divide)
                .as(a.dimension().over(b.dimension()));
    }

    public static Num min(Num a, Num b) {
        return negate(max(negate(a), negate(b)));
    }

    public static Num max(Num a, Num b) {
        Optional<Num> chosen = b.isAtMost(a) ? Optional.of(a) : a.isAtMost(b) ? Optional.of(b) : Optional.empty();
        return chosen.orElseGet(() -> Num.of(a.bounds().max(b.bounds())))
                .on(Propagation.maximum(a, b, chosen))
                .as(common(a, b));
    }

    /** Bounds that hold either number. */
    public static Num either(Num a, Num b) {
        boolean same = a.exact().isPresent() && a.exact().equals(b.exact());
        return (same ? a : Num.of(a.bounds().hull(b.bounds())))
                .on(a.basis().and(b.basis()))
                .as(common(a, b));
    }

    public static Num power(Num base, Num exponent) {
        if (base.isZero() && !Num.ZERO.isAtMost(exponent)) {
            throw new ArithmeticException("zero has no negative power");
        }
        Dimension dimension = base.dimension()
                .toThe(exponent.bounds().middle().doubleValue())
                .after(exponent.dimension().ofPureArgument("a power"));
        return raise(base, exponent, Propagation.power(base, exponent)).as(dimension);
    }

    private static Num raise(Num base, Num exponent, Basis basis) {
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
        Basis basis = x.basis().through(Direction.UP);
        return x.exact()
                .map(value -> new BigFraction(
                        value.getNumerator().sqrt(), value.getDenominator().sqrt()))
                .filter(root -> root.multiply(root).equals(x.exact().get()))
                .map(root -> Num.of(root, basis))
                .orElseGet(() -> Num.of(Elementary.power(radicand, Interval.of(0.5)), basis))
                .as(x.dimension().toThe(0.5));
    }

    public static Num exp(Num x) {
        return Num.of(Elementary.exp(x.bounds()), Propagation.exponential(x).withSignKnown(true))
                .as(x.dimension().ofPureArgument("exp"));
    }

    /** 1 − exp(x), with all its digits however small x is. */
    public static Num oneMinusExp(Num x) {
        return negate(Num.of(Elementary.expm1(x.bounds()), Propagation.exponential(x))
                .as(x.dimension().ofPureArgument("exp")));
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
                        x.basis()
                                .through(Direction.UP)
                                .withSignKnown(nearOne.basis().signKnown()))
                .as(x.dimension().ofPureArgument("ln"));
    }

    public static Num floor(Num x) {
        Num whole = x.exact()
                .map(value -> Num.of(new BigFraction(Times.floor(value)), Basis.PLAIN))
                .orElseGet(() ->
                        either(floor(x.bounds().lower(), true), floor(x.bounds().upper(), false)));
        // A bound that is rounded down is none any more.
        return whole.on(x.basis().mapped(each -> each.through(Direction.EITHER)))
                .as(x.dimension());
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
            Num signed = x.on(Propagation.bySign(x));
            return Num.ZERO.isAtMost(x) ? signed : negate(signed);
        }
        return Num.of(new Interval(Real.ZERO, x.bounds().magnitude()), x.basis().through(Direction.EITHER))
                .as(x.dimension());
    }

    /** 1 if a is below b and 0 if not; bounds that hold both if theirs do not tell. */
    public static Num below(Num a, Num b) {
        Num truth = a.isBelow(b) || b.isAtMost(a) ? Num.of(a.isBelow(b)) : Num.of(Interval.UNIT);
        return truth.on(excess(b, a).through(Direction.UP).withSignKnown(true))
                .as(Dimension.BARE.after(compared(a, b)));
    }

    /** The basis of the amount by which one number exceeds another, where the two are compared. */
    public static Basis excess(Num a, Num b) {
        Basis difference = Propagation.sum(a, negate(b));
        return difference == Basis.PLAIN
                ? difference
                : difference
                        .and(Exposure.ofCompared(a, b))
                        .and(Exposure.ofCompared(b, a))
                        .mapped(each -> each.withTime(Real.ZERO, each.timed()));
    }

    /** The dimension that two numbers share where they are compared, with any disagreement between them. */
    public static Dimension compared(Num a, Num b) {
        return a.isZero() || b.isZero() ? common(a, b) : a.dimension().plus(b.dimension());
    }

    /** The negation of a truth value. */
    public static Num not(Num truth) {
        Basis basis = truth.basis().through(Direction.DOWN);
        return truth.exact().isPresent() ? Num.of(truth.isZero()).on(basis) : truth.on(basis);
    }
}
