package org.phasemark.analysis.internal.value;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.number.ElementaryFunctions;
import org.phasemark.solver.number.ExactTimes;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/**
 * The operations on numbers, with their dimensions and bases. One that has no result throws an {@link
 * ArithmeticException} in words for the user.
 */
public final class ValueArithmetic {
    private ValueArithmetic() {}

    private static BoundedValue combine(
            BoundedValue a,
            BoundedValue b,
            ValueBasis basis,
            BinaryOperator<BigFraction> exact,
            BinaryOperator<Interval> bounded) {
        return a.exact().isPresent() && b.exact().isPresent()
                ? BoundedValue.of(exact.apply(a.exact().get(), b.exact().get()), basis)
                : BoundedValue.of(bounded.apply(a.bounds(), b.bounds()), basis);
    }

    /** The dimension of a sum or a choice. A bare zero fits anything, and so does a bare 1 beside a probability. */
    private static Dimension common(BoundedValue a, BoundedValue b) {
        if (isNeutral(a, b) || isNeutral(b, a)) {
            return isNeutral(a, b)
                    ? b.dimension().after(a.dimension())
                    : a.dimension().after(b.dimension());
        }
        return a.dimension().plus(b.dimension());
    }

    private static boolean isNeutral(BoundedValue x, BoundedValue other) {
        return x.dimension().bare()
                && !other.dimension().bare()
                && (x.isZero()
                        || other.dimension().isPresumably(Dimension.PURE)
                                && (x.isOne() || negate(x).isOne()));
    }

    public static BoundedValue negate(BoundedValue x) {
        ValueBasis basis = BasisPropagation.negation(x.basis());
        return (x.exact().isPresent()
                        ? BoundedValue.of(x.exact().get().negate(), basis)
                        : BoundedValue.of(x.bounds().negate(), basis))
                .as(x.dimension());
    }

    public static BoundedValue add(BoundedValue a, BoundedValue b) {
        if (a.isInfinite() && b.isInfinite() && !a.bounds().equals(b.bounds())) {
            throw new ArithmeticException("infinity minus infinity has no value");
        }
        return combine(a, b, BasisPropagation.sum(a, b), BigFraction::add, Interval::add)
                .as(common(a, b));
    }

    public static BoundedValue subtract(BoundedValue a, BoundedValue b) {
        return add(a, negate(b));
    }

    public static BoundedValue multiply(BoundedValue a, BoundedValue b) {
        if (a.isZero() && b.isInfinite() || a.isInfinite() && b.isZero()) {
            throw new ArithmeticException("zero times infinity has no value");
        }
        if (b.equals(BoundedValue.ONE)) {
            return a;
        }
        return combine(a, b, BasisPropagation.product(a, b), BigFraction::multiply, Interval::multiply)
                .as(a.dimension().times(b.dimension()));
    }

    public static BoundedValue divide(BoundedValue a, BoundedValue b) {
        if (b.isZero() || !BoundedValue.ZERO.isAtMost(b) && !b.isAtMost(BoundedValue.ZERO)) {
            throw new ArithmeticException(b.isZero() ? "division by zero" : "division by what may be zero");
        }
        if (a.isInfinite() && b.isInfinite()) {
            throw new ArithmeticException("infinity over infinity has no value");
        }
        return combine(a, b, BasisPropagation.quotient(a, b), BigFraction::divide, Interval::divide)
                .as(TimeHorizonRules.withSpan(a.dimension().over(b.dimension()), a, b));
    }

    public static BoundedValue min(BoundedValue a, BoundedValue b) {
        return negate(max(negate(a), negate(b)));
    }

    public static BoundedValue max(BoundedValue a, BoundedValue b) {
        Optional<BoundedValue> chosen =
                b.isAtMost(a) ? Optional.of(a) : a.isAtMost(b) ? Optional.of(b) : Optional.empty();
        return chosen.orElseGet(() -> BoundedValue.of(a.bounds().max(b.bounds())))
                .on(BasisPropagation.maximum(a, b, chosen))
                .as(common(a, b));
    }

    /** Bounds that hold either number. */
    public static BoundedValue either(BoundedValue a, BoundedValue b) {
        boolean same = a.exact().isPresent() && a.exact().equals(b.exact());
        return (same ? a : BoundedValue.of(a.bounds().hull(b.bounds())))
                .on(a.basis().and(b.basis()))
                .as(common(a, b));
    }

    public static BoundedValue power(BoundedValue base, BoundedValue exponent) {
        if (base.isZero() && !BoundedValue.ZERO.isAtMost(exponent)) {
            throw new ArithmeticException("zero has no negative power");
        }
        Dimension dimension = base.dimension()
                .toThe(exponent.bounds().middle().doubleValue())
                .after(exponent.dimension().ofPureArgument("a power"));
        return raise(base, exponent, BasisPropagation.power(base, exponent)).as(dimension);
    }

    private static BoundedValue raise(BoundedValue base, BoundedValue exponent, ValueBasis basis) {
        Optional<BigInteger> whole = exponent.whole();
        if (whole.isEmpty()) {
            return BoundedValue.of(
                    ElementaryFunctions.power(nonNegative(base, "a fractional power"), exponent.bounds()), basis);
        }
        if (base.exact().isPresent()
                && whole.get().bitLength() < Short.SIZE
                && BoundedValue.bits(base.exact().get()) * Math.abs(whole.get().intValue())
                        <= 2 * BoundedValue.EXACT_BITS) {
            return BoundedValue.of(base.exact().get().pow(whole.get().intValue()), basis);
        }
        return BoundedValue.of(ElementaryFunctions.power(base.bounds(), whole.get()), basis);
    }

    private static Interval nonNegative(BoundedValue x, String operation) {
        if (x.isBelow(BoundedValue.ZERO)) {
            throw new ArithmeticException(operation + " of the negative number " + x + " has no value");
        }
        return x.bounds().within(Interval.NON_NEGATIVE);
    }

    public static BoundedValue sqrt(BoundedValue x) {
        Interval radicand = nonNegative(x, "the root");
        ValueBasis basis = x.basis().through(Direction.UP);
        return x.exact()
                .map(value -> new BigFraction(
                        value.getNumerator().sqrt(), value.getDenominator().sqrt()))
                .filter(root -> root.multiply(root).equals(x.exact().get()))
                .map(root -> BoundedValue.of(root, basis))
                .orElseGet(() -> BoundedValue.of(ElementaryFunctions.power(radicand, Interval.of(0.5)), basis))
                .as(x.dimension().toThe(0.5));
    }

    public static BoundedValue exp(BoundedValue x) {
        return BoundedValue.of(
                        ElementaryFunctions.exp(x.bounds()),
                        BasisPropagation.exponential(x).withSignKnown(true))
                .as(x.dimension().ofPureArgument("exp"));
    }

    /** 1 − exp(x), with all its digits however small x is. */
    public static BoundedValue oneMinusExp(BoundedValue x) {
        return negate(BoundedValue.of(ElementaryFunctions.expm1(x.bounds()), BasisPropagation.exponential(x))
                .as(x.dimension().ofPureArgument("exp")));
    }

    public static BoundedValue ln(BoundedValue x) {
        if (x.isAtMost(BoundedValue.ZERO)) {
            throw new ArithmeticException("the logarithm of " + x + " has no value");
        }
        BoundedValue nearOne = subtract(x, BoundedValue.ONE);
        return BoundedValue.of(
                        Real.of(0.5).isAbove(nearOne.bounds().magnitude())
                                ? ElementaryFunctions.log1p(nearOne.bounds())
                                : ElementaryFunctions.ln(x.bounds()),
                        x.basis()
                                .through(Direction.UP)
                                .withSignKnown(nearOne.basis().signKnown()))
                .as(x.dimension().ofPureArgument("ln"));
    }

    public static BoundedValue floor(BoundedValue x) {
        BoundedValue whole = x.exact()
                .map(value -> BoundedValue.of(new BigFraction(ExactTimes.floor(value)), ValueBasis.PLAIN))
                .orElseGet(() ->
                        either(floor(x.bounds().lower(), true), floor(x.bounds().upper(), false)));
        // A bound that is rounded down is none any more.
        return whole.on(x.basis().mapped(each -> each.through(Direction.EITHER)))
                .as(x.dimension());
    }

    private static BoundedValue floor(Real bound, boolean lower) {
        if (!bound.isFinite() || bound.exponent() > BoundedValue.EXACT_BITS / 2) {
            return BoundedValue.of(Interval.of(lower ? bound.down() : bound), ValueBasis.PLAIN);
        }
        if (bound.exponent() < -1) {
            return BoundedValue.of(bound.signum() < 0 ? -1 : 0);
        }
        return floor(BoundedValue.of(bound.toFraction(), ValueBasis.PLAIN));
    }

    public static BoundedValue ceil(BoundedValue x) {
        return negate(floor(negate(x)));
    }

    public static BoundedValue abs(BoundedValue x) {
        if (BoundedValue.ZERO.isAtMost(x) || x.isAtMost(BoundedValue.ZERO)) {
            BoundedValue signed = x.on(BasisPropagation.bySign(x));
            return BoundedValue.ZERO.isAtMost(x) ? signed : negate(signed);
        }
        return BoundedValue.of(
                        new Interval(Real.ZERO, x.bounds().magnitude()),
                        x.basis().through(Direction.EITHER))
                .as(x.dimension());
    }

    /** 1 if a is below b and 0 if not; bounds that hold both if theirs do not tell. */
    public static BoundedValue below(BoundedValue a, BoundedValue b) {
        BoundedValue truth =
                a.isBelow(b) || b.isAtMost(a) ? BoundedValue.of(a.isBelow(b)) : BoundedValue.of(Interval.UNIT);
        return truth.on(excess(b, a).through(Direction.UP).withSignKnown(true))
                .as(Dimension.BARE.after(compared(a, b)));
    }

    /** The basis of the amount by which one number exceeds another, where the two are compared. */
    public static ValueBasis excess(BoundedValue a, BoundedValue b) {
        ValueBasis difference = BasisPropagation.sum(a, negate(b));
        return difference == ValueBasis.PLAIN
                ? difference
                : difference
                        .and(TimeHorizonRules.ofCompared(a, b))
                        .and(TimeHorizonRules.ofCompared(b, a))
                        .mapped(each -> each.withTime(Real.ZERO, each.timed()));
    }

    /** The dimension that two numbers share where they are compared, with any disagreement between them. */
    public static Dimension compared(BoundedValue a, BoundedValue b) {
        return a.isZero() || b.isZero() ? common(a, b) : a.dimension().plus(b.dimension());
    }

    /** The negation of a truth value. */
    public static BoundedValue not(BoundedValue truth) {
        ValueBasis basis = truth.basis().through(Direction.DOWN);
        return truth.exact().isPresent() ? BoundedValue.of(truth.isZero()).on(basis) : truth.on(basis);
    }
}
