package org.phasemark.analysis.internal.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/**
 * The basis of the result of each operation. The side of the error follows from the way in which the operation moves
 * with its operands. Beyond that, a measurement may be scaled, added and compared freely, but enters a product or an
 * exponential only where its {@link MeasurementKind} is known to allow that.
 */
final class BasisPropagation {
    /** A coefficient that is known less well than this is not taken for a constant. */
    private static final double SHARP = 1e-20;

    private BasisPropagation() {}

    private static boolean isConstant(BoundedValue x) {
        return x.basis().contributions().isEmpty();
    }

    private static Direction signOf(BoundedValue x) {
        return BoundedValue.ZERO.isAtMost(x)
                ? Direction.UP
                : x.isAtMost(BoundedValue.ZERO) ? Direction.DOWN : Direction.EITHER;
    }

    /** The basis of a number in an operation whose direction depends on the number's own sign. */
    static ValueBasis bySign(BoundedValue x) {
        return x.basis().signKnown() ? x.basis() : x.basis().through(Direction.EITHER);
    }

    static ValueBasis negation(ValueBasis basis) {
        return basis.turned(Direction.DOWN).mapped(each -> each.scaled(Interval.ONE.negate(), Direction.DOWN));
    }

    static ValueBasis sum(BoundedValue a, BoundedValue b) {
        if (a.basis() == ValueBasis.PLAIN && b.basis() == ValueBasis.PLAIN) {
            return ValueBasis.PLAIN;
        }
        ValueBasis first = asTerm(a, b);
        ValueBasis second = asTerm(b, a);
        ValueBasis sum = first.and(second)
                .with(merged(first, second, Interval::add))
                .and(HazardRecombination.inSum(first.contributions(), second.contributions()));
        return sum.side() == ErrorSide.EXACT || keepsItsSign(a, b, sum.side()) ? sum : sum.withSignKnown(false);
    }

    /** The true sum has the same sign if nothing cancels, if it lies further from zero, or if it is 1 minus a probability. */
    private static boolean keepsItsSign(BoundedValue a, BoundedValue b, ErrorSide side) {
        BoundedValue opposite = ValueArithmetic.negate(b);
        return a.isZero()
                || b.isZero()
                || signOf(a) == signOf(b) && signOf(a) != Direction.EITHER
                || side == ErrorSide.LOW && opposite.isAtMost(a)
                || side == ErrorSide.HIGH && a.isAtMost(opposite)
                || isComplement(a, b)
                || isComplement(b, a);
    }

    private static boolean isComplement(BoundedValue one, BoundedValue other) {
        List<Contribution> parts = other.basis().contributions();
        return isConstant(one)
                && (one.isOne() || ValueArithmetic.negate(one).isOne())
                && parts.size() == 1
                && parts.get(0).nature().isProbability()
                && parts.get(0).factor().isPresent()
                && other.bounds()
                        .magnitude()
                        .equals(parts.get(0).measurement().value().upper());
    }

    /** Only a bound stays linear when something is added, and only if that is not negative. */
    private static ValueBasis asTerm(BoundedValue x, BoundedValue other) {
        boolean isRate = isConstant(other) && other.dimension().isPresumably(Dimension.RATE);
        return x.basis()
                .and(isRate ? TimeHorizonRules.ofSpan(x, other) : ValueBasis.PLAIN)
                .mapped(each -> {
                    boolean linear = other.isZero()
                            || switch (each.nature()) {
                                case CUMULATIVE_BOUND -> signOf(other) == Direction.UP;
                                case CORRECTION, MEAN_TIME, INVERSE_MEAN_TIME -> false;
                                default -> true;
                            };
                    Contribution term = linear ? each : each.withFactor(Optional.empty());
                    // Beside a rate, the bare factors were pure numbers.
                    return isRate ? term.withTime(Real.ZERO, term.timed()) : term;
                });
    }

    private static List<Contribution> merged(ValueBasis first, ValueBasis second, BinaryOperator<Interval> factors) {
        List<Contribution> all = new ArrayList<>(first.contributions());
        for (Contribution next : second.contributions()) {
            int index = IntStream.range(0, all.size())
                    .filter(i -> all.get(i).isAlike(next))
                    .findFirst()
                    .orElse(-1);
            if (index < 0) {
                all.add(next);
            } else {
                Contribution known = all.get(index);
                all.set(
                        index,
                        known.withFactor(known.factor()
                                .flatMap(own -> next.factor().map(other -> factors.apply(own, other)))));
            }
        }
        return List.copyOf(all);
    }

    static ValueBasis product(BoundedValue a, BoundedValue b) {
        if (a.basis() == ValueBasis.PLAIN && b.basis() == ValueBasis.PLAIN) {
            return ValueBasis.PLAIN;
        }
        ValueBasis first = scaled(TimeHorizonRules.ofFactor(a, b, true), b, b.bounds());
        ValueBasis second = scaled(TimeHorizonRules.ofFactor(b, a, false), a, a.bounds());
        if (isConstant(a) || isConstant(b)) {
            return first.and(second);
        }
        return corrected(a.basis(), b.basis())
                .or(() -> corrected(b.basis(), a.basis()))
                .orElseGet(() -> signed(first, a, b)
                        .and(signed(second, b, a))
                        .and(instantaneous(first.and(second)))
                        .and(HazardRecombination.inProduct(first.contributions(), second.contributions()))
                        .and(AverageProducts.between(
                                a.basis().contributions(), b.basis().contributions())));
    }

    /** Where both factors err, each one's true sign decides which way the other's error acts. */
    private static ValueBasis signed(ValueBasis basis, BoundedValue x, BoundedValue other) {
        return x.basis().side() == ErrorSide.EXACT || other.basis().signKnown()
                ? basis
                : basis.through(Direction.EITHER);
    }

    /** A bound on the mean of a rate says nothing of its product with something else that varies with time. */
    private static ValueBasis instantaneous(ValueBasis basis) {
        return basis.contributions().stream()
                .filter(Contribution::isCumulativeRate)
                .findFirst()
                .map(rate -> ValueBasis.unproven(rate.call()
                        + " bounds a probability of failure, but a product or a power of rates depends on the"
                        + " failure rate at each moment, which may be higher; use peakHazardRate"))
                .orElse(ValueBasis.PLAIN);
    }

    /** The basis of a number times a coefficient, which comes from another number and has its sign. */
    private static ValueBasis scaled(ValueBasis basis, BoundedValue other, Interval coefficient) {
        Direction sign = signOf(other);
        boolean linear = !basis.contributions().isEmpty()
                && isConstant(other)
                && coefficient.isFinite()
                && coefficient.relativeWidth() < SHARP;
        return linear ? basis.turned(sign).mapped(each -> each.scaled(coefficient, sign)) : basis.through(sign);
    }

    static ValueBasis quotient(BoundedValue a, BoundedValue b) {
        if (a.basis() == ValueBasis.PLAIN && b.basis() == ValueBasis.PLAIN) {
            return ValueBasis.PLAIN;
        }
        ValueBasis inverse = reciprocal(b);
        ValueBasis dividend = scaled(TimeHorizonRules.ofDividend(a, b), b, Interval.ONE.divide(b.bounds()));
        ValueBasis divisor = scaled(TimeHorizonRules.ofDivisor(inverse, a), a, a.bounds());
        if (isConstant(a) || isConstant(b)) {
            return dividend.and(divisor);
        }
        return corrected(a.basis(), inverse)
                .orElseGet(() -> signed(dividend, a, b)
                        .and(signed(divisor, b, a))
                        .and(HazardRecombination.inSum(dividend.contributions(), divisor.contributions()))
                        .and(AverageProducts.inQuotient(
                                a.basis().contributions(), b.basis().contributions())));
    }

    private static ValueBasis reciprocal(BoundedValue x) {
        boolean alone = x.basis().contributions().stream()
                        .map(Contribution::measurement)
                        .distinct()
                        .count()
                == 1;
        return bySign(x).turned(Direction.DOWN).mapped(each -> {
            Contribution inverse = each.through(Direction.DOWN);
            if (each.nature() != MeasurementKind.MEAN_TIME && each.nature() != MeasurementKind.INVERSE_MEAN_TIME) {
                return inverse;
            }
            return inverse.as(
                            each.nature() == MeasurementKind.MEAN_TIME
                                    ? MeasurementKind.INVERSE_MEAN_TIME
                                    : MeasurementKind.MEAN_TIME)
                    .withFactor(each.factor()
                            .filter(factor -> alone && factor.isPositive())
                            .map(Interval.ONE::divide));
        });
    }

    /** The basis of a correction times the inverse mean time of the same block, if that is what the two are. */
    private static Optional<ValueBasis> corrected(ValueBasis correction, ValueBasis inverse) {
        if (correction.contributions().size() != 1 || inverse.contributions().size() != 1) {
            return Optional.empty();
        }
        Contribution k = correction.contributions().get(0);
        Contribution mean = inverse.contributions().get(0);
        Measurement own = k.measurement();
        boolean belongTogether = k.nature() == MeasurementKind.CORRECTION
                && mean.nature() == MeasurementKind.INVERSE_MEAN_TIME
                && own.hazard().equals(mean.measurement().hazard())
                && own.variant().equals(mean.measurement().variant())
                && !k.timed()
                && !mean.timed()
                && k.factor().filter(Interval::isPositive).isPresent()
                && mean.factor().filter(Interval::isPositive).isPresent();
        if (!belongTogether) {
            return Optional.empty();
        }
        Measurement rate = new Measurement(
                own.call(),
                own.hazard(),
                own.variant(),
                own.hazards(),
                own.horizon(),
                own.value().divide(mean.measurement().value()));
        Contribution bound = Contribution.of(rate, MeasurementKind.CUMULATIVE_BOUND, Direction.UP)
                .scaled(k.factor().get().multiply(mean.factor().get()), Direction.UP)
                .withTime(k.bareHours().max(mean.bareHours()), false);
        return Optional.of(correction.and(inverse).with(List.of(bound)));
    }

    /**
     * The greater of two numbers is still a bound on each. A bound that a limit cuts off is none any more.
     *
     * @param chosen which of the two the maximum is known to be, if either
     */
    static ValueBasis maximum(BoundedValue a, BoundedValue b, Optional<BoundedValue> chosen) {
        ValueBasis first = asAlternative(a, b, chosen);
        ValueBasis second = asAlternative(b, a, chosen);
        return first.and(second).with(merged(first, second, Interval::max));
    }

    private static ValueBasis asAlternative(BoundedValue x, BoundedValue other, Optional<BoundedValue> chosen) {
        boolean untouched =
                isConstant(other) && chosen.filter(known -> known == x).isPresent();
        return untouched
                ? x.basis()
                : x.basis().mapped(each -> {
                    if (each.effect() != Direction.UP) {
                        return each.through(Direction.EITHER);
                    }
                    return each.nature().isReduction() ? each : each.through(Direction.UP);
                });
    }

    static ValueBasis power(BoundedValue base, BoundedValue exponent) {
        if (base.basis() == ValueBasis.PLAIN && exponent.basis() == ValueBasis.PLAIN) {
            return ValueBasis.PLAIN;
        }
        if (isConstant(exponent)
                && (exponent.isOne() || ValueArithmetic.negate(exponent).isOne())) {
            return (exponent.isOne() ? base.basis() : reciprocal(base)).and(exponent.basis());
        }
        ValueBasis ofBase =
                bySign(base).through(BoundedValue.ZERO.isAtMost(base) ? signOf(exponent) : Direction.EITHER);
        boolean aboveOne = BoundedValue.ONE.isAtMost(base);
        Direction withExponent = base.basis().side() != ErrorSide.EXACT || !aboveOne && !base.isAtMost(BoundedValue.ONE)
                ? Direction.EITHER
                : aboveOne ? Direction.UP : Direction.DOWN;
        return ofBase.and(instantaneous(ofBase))
                .and(HazardRecombination.within(ofBase.contributions()))
                .and(AverageProducts.between(
                        base.basis().contributions(),
                        ValueArithmetic.abs(exponent).isAtMost(BoundedValue.ONE)
                                ? List.of()
                                : base.basis().contributions()))
                .and(TimeHorizonRules.ofSpan(base, exponent))
                .and(exponential(exponent).through(withExponent));
    }

    /** The basis of a number that is an exponent, where a rate stands for a block that fails at that rate. */
    static ValueBasis exponential(BoundedValue x) {
        if (x.basis() == ValueBasis.PLAIN) {
            return ValueBasis.PLAIN;
        }
        return TimeHorizonRules.ofExponent(x)
                .and(HazardRecombination.within(x.basis().contributions()))
                .through(Direction.UP);
    }
}
