package org.phasemark.analysis.internal.value;

import java.util.Optional;
import org.phasemark.solver.EventProbability;
import org.phasemark.solver.number.Interval;

/** A probability of failure over a time is a PFH by another spelling, and is diluted like one: it cannot exceed 1/T. */
public final class ProbabilityOverTime {
    private ProbabilityOverTime() {}

    /** The quotient of two numbers, marked if it is such a rate or its inverse, and undiluted if that is asked for. */
    public static BoundedValue ofQuotient(
            BoundedValue quotient, BoundedValue dividend, BoundedValue divisor, boolean inService) {
        if (quotient.basis().contributions().isEmpty()) {
            return quotient;
        }
        return shortfall(dividend, divisor)
                .or(() -> shortfall(divisor, dividend).map(Interval.ONE::divide))
                .map(factor -> inService
                        ? BoundedValue.of(quotient.bounds().multiply(factor), quotient.basis())
                                .as(quotient.dimension())
                        : quotient.and(ValueBasis.DILUTABLE))
                .orElse(quotient);
    }

    /** The same for a product, if one factor is the inverse of the very time at which the other's probability is taken. */
    public static BoundedValue ofProduct(
            BoundedValue product, BoundedValue first, BoundedValue second, boolean inService) {
        BoundedValue measured = first.basis().contributions().isEmpty() ? second : first;
        BoundedValue rate = measured == first ? second : first;
        if (measured.basis().contributions().isEmpty()
                || !rate.dimension().isPresumably(Dimension.RATE)
                || !rate.bounds().isPositive()
                || rate.isInfinite()) {
            return product;
        }
        BoundedValue time = ValueArithmetic.divide(BoundedValue.ONE, rate.on(ValueBasis.PLAIN))
                .as(Dimension.BARE);
        return ofQuotient(product, measured, time, inService);
    }

    /**
     * By how much a number is too low as a rate, if it holds such a probability and is divided by a time: −ln(1 − F)/F.
     */
    private static Optional<Interval> shortfall(BoundedValue number, BoundedValue time) {
        return number.basis().contributions().stream()
                .filter(each -> each.nature().isProbability() && each.effect() != Direction.EITHER)
                .filter(each -> time.dimension().isPresumably(Dimension.TIME)
                        || time.dimension().bare()
                                && time.bounds()
                                        .upper()
                                        .equals(each.measurement().horizon()))
                .flatMap(each -> each.factor().map(factor -> failure(each, factor)).stream())
                .filter(chance -> chance.yes().isPositive())
                .map(chance -> chance.cumulativeHazard().divide(chance.yes()))
                .reduce(Interval::max);
    }

    private static EventProbability failure(Contribution each, Interval factor) {
        Interval measured = each.measurement().value();
        return factor.isPositive() == (each.effect() == Direction.UP)
                ? EventProbability.of(measured, Interval.UNIT)
                : EventProbability.of(Interval.UNIT, measured);
    }
}
