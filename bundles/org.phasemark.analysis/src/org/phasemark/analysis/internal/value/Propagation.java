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
 * exponential only where its {@link Nature} is known to allow that.
 */
final class Propagation {
    /** A coefficient that is known less well than this is not taken for a constant. */
    private static final double SHARP = 1e-20;

    private Propagation() {}

    private static boolean isConstant(Num x) {
        return x.basis().contributions().isEmpty();
    }

    private static Direction signOf(Num x) {
        return Num.ZERO.isAtMost(x) ? Direction.UP : x.isAtMost(Num.ZERO) ? Direction.DOWN : Direction.EITHER;
    }

    /** The basis of a number in an operation whose direction depends on the number's own sign. */
    static Basis bySign(Num x) {
        return x.basis().signKnown() ? x.basis() : x.basis().through(Direction.EITHER);
    }

    static Basis negation(Basis basis) {
        return basis.turned(Direction.DOWN).mapped(each -> each.scaled(Interval.ONE.negate(), Direction.DOWN));
    }

    static Basis sum(Num a, Num b) {
        if (a.basis() == Basis.PLAIN && b.basis() == Basis.PLAIN) {
            return Basis.PLAIN;
        }
        Basis first = asTerm(a, b);
        Basis second = asTerm(b, a);
        Basis sum = first.and(second)
                .with(merged(first, second, Interval::add))
                .and(Recombination.inSum(first.contributions(), second.contributions()));
        return sum.side() == ErrorSide.EXACT || keepsItsSign(a, b, sum.side()) ? sum : sum.withSignKnown(false);
    }

    /** The true sum has the same sign if nothing cancels, if it lies further from zero, or if it is 1 minus a probability. */
    private static boolean keepsItsSign(Num a, Num b, ErrorSide side) {
        Num opposite = Arithmetic.negate(b);
        return a.isZero()
                || b.isZero()
                || signOf(a) == signOf(b) && signOf(a) != Direction.EITHER
                || side == ErrorSide.LOW && opposite.isAtMost(a)
                || side == ErrorSide.HIGH && a.isAtMost(opposite)
                || isComplement(a, b)
                || isComplement(b, a);
    }

    private static boolean isComplement(Num one, Num other) {
        List<Contribution> parts = other.basis().contributions();
        return isConstant(one)
                && (one.isOne() || Arithmetic.negate(one).isOne())
                && parts.size() == 1
                && parts.get(0).nature().isProbability()
                && parts.get(0).factor().isPresent()
                && other.bounds()
                        .magnitude()
                        .equals(parts.get(0).measurement().value().upper());
    }

    /** Only a bound stays linear when something is added, and only if that is not negative. */
    private static Basis asTerm(Num x, Num other) {
        boolean isRate = isConstant(other) && other.dimension().isPresumably(Dimension.RATE);
        return x.basis().mapped(each -> {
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

    private static List<Contribution> merged(Basis first, Basis second, BinaryOperator<Interval> factors) {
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

    static Basis product(Num a, Num b) {
        if (a.basis() == Basis.PLAIN && b.basis() == Basis.PLAIN) {
            return Basis.PLAIN;
        }
        Basis first = scaled(Exposure.ofFactor(a, b, true), b, b.bounds());
        Basis second = scaled(Exposure.ofFactor(b, a, false), a, a.bounds());
        if (isConstant(a) || isConstant(b)) {
            return first.and(second);
        }
        return corrected(a.basis(), b.basis())
                .or(() -> corrected(b.basis(), a.basis()))
                .orElseGet(() -> signed(first, a, b)
                        .and(signed(second, b, a))
                        .and(instantaneous(first.and(second)))
                        .and(Recombination.inProduct(first.contributions(), second.contributions())));
    }

    /** Where both factors err, each one's true sign decides which way the other's error acts. */
    private static Basis signed(Basis basis, Num x, Num other) {
        return x.basis().side() == ErrorSide.EXACT || other.basis().signKnown()
                ? basis
                : basis.through(Direction.EITHER);
    }

    /** A bound on the mean of a rate says nothing of its product with something else that varies with time. */
    private static Basis instantaneous(Basis basis) {
        return basis.contributions().stream()
                .filter(Contribution::isCumulativeRate)
                .findFirst()
                .map(rate -> Basis.unproven(rate.call()
                        + " bounds a probability of failure, and not the rate at each age, which a product or a power"
                        + " of it feels; use peakHazardRate"))
                .orElse(Basis.PLAIN);
    }

    /** The basis of a number times a coefficient, which comes from another number and has its sign. */
    private static Basis scaled(Basis basis, Num other, Interval coefficient) {
        Direction sign = signOf(other);
        boolean linear = !basis.contributions().isEmpty()
                && isConstant(other)
                && coefficient.isFinite()
                && coefficient.relativeWidth() < SHARP;
        return linear ? basis.turned(sign).mapped(each -> each.scaled(coefficient, sign)) : basis.through(sign);
    }

    static Basis quotient(Num a, Num b) {
        if (a.basis() == Basis.PLAIN && b.basis() == Basis.PLAIN) {
            return Basis.PLAIN;
        }
        Basis inverse = reciprocal(b);
        Basis dividend = scaled(Exposure.ofDividend(a, b), b, Interval.ONE.divide(b.bounds()));
        Basis divisor = scaled(Exposure.ofDivisor(inverse, a), a, a.bounds());
        if (isConstant(a) || isConstant(b)) {
            return dividend.and(divisor);
        }
        return corrected(a.basis(), inverse)
                .orElseGet(() -> signed(dividend, a, b)
                        .and(signed(divisor, b, a))
                        .and(Recombination.inSum(dividend.contributions(), divisor.contributions())));
    }

    private static Basis reciprocal(Num x) {
        boolean alone = x.basis().contributions().size() == 1;
        return bySign(x).turned(Direction.DOWN).mapped(each -> {
            Contribution inverse = each.through(Direction.DOWN);
            if (each.nature() != Nature.MEAN_TIME && each.nature() != Nature.INVERSE_MEAN_TIME) {
                return inverse;
            }
            return inverse.as(each.nature() == Nature.MEAN_TIME ? Nature.INVERSE_MEAN_TIME : Nature.MEAN_TIME)
                    .withFactor(each.factor()
                            .filter(factor -> alone && factor.isPositive())
                            .map(Interval.ONE::divide));
        });
    }

    /** The basis of a correction times the inverse mean time of the same block, if that is what the two are. */
    private static Optional<Basis> corrected(Basis correction, Basis inverse) {
        if (correction.contributions().size() != 1 || inverse.contributions().size() != 1) {
            return Optional.empty();
        }
        Contribution k = correction.contributions().get(0);
        Contribution mean = inverse.contributions().get(0);
        Measurement own = k.measurement();
        boolean belongTogether = k.nature() == Nature.CORRECTION
                && mean.nature() == Nature.INVERSE_MEAN_TIME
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
        Contribution bound = Contribution.of(rate, Nature.CUMULATIVE_BOUND, Direction.UP)
                .scaled(k.factor().get().multiply(mean.factor().get()), Direction.UP)
                .withTime(k.bareHours().max(mean.bareHours()), false);
        return Optional.of(correction.and(inverse).with(List.of(bound)));
    }

    /**
     * The greater of two numbers is still a bound on each. A bound that a limit cuts off is none any more.
     *
     * @param chosen which of the two the maximum is known to be, if either
     */
    static Basis maximum(Num a, Num b, Optional<Num> chosen) {
        Basis first = asAlternative(a, b, chosen);
        Basis second = asAlternative(b, a, chosen);
        return first.and(second).with(merged(first, second, Interval::max));
    }

    private static Basis asAlternative(Num x, Num other, Optional<Num> chosen) {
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

    static Basis power(Num base, Num exponent) {
        if (base.basis() == Basis.PLAIN && exponent.basis() == Basis.PLAIN) {
            return Basis.PLAIN;
        }
        if (isConstant(exponent)
                && (exponent.isOne() || Arithmetic.negate(exponent).isOne())) {
            return (exponent.isOne() ? base.basis() : reciprocal(base)).and(exponent.basis());
        }
        Basis ofBase = bySign(base).through(Num.ZERO.isAtMost(base) ? signOf(exponent) : Direction.EITHER);
        boolean aboveOne = Num.ONE.isAtMost(base);
        Direction withExponent = base.basis().side() != ErrorSide.EXACT || !aboveOne && !base.isAtMost(Num.ONE)
                ? Direction.EITHER
                : aboveOne ? Direction.UP : Direction.DOWN;
        return ofBase.and(instantaneous(ofBase))
                .and(Recombination.within(ofBase.contributions()))
                .and(exponential(exponent).through(withExponent));
    }

    /** The basis of a number that is an exponent, where a rate stands for a block that fails at that rate. */
    static Basis exponential(Num x) {
        if (x.basis() == Basis.PLAIN) {
            return Basis.PLAIN;
        }
        return Exposure.ofExponent(x)
                .and(Recombination.within(x.basis().contributions()))
                .through(Direction.UP);
    }
}
