package org.phasemark.analysis.internal.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phasemark.analysis.Figures;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/**
 * What becomes of a measurement that is multiplied or divided by a time. A rate times a time stands for a probability
 * of failure within that time, which it bounds only up to its own horizon. A probability over a time is an average.
 */
final class TimeProducts {
    /** An inverse mean time has no horizon. Up to a year, a time beside it is taken for a change of units. */
    private static final Real YEAR = Real.of(8760);

    private static final Real TO_FIT = Real.of(1e9);

    private TimeProducts() {}

    private static boolean actsAsRate(Contribution each, BoundedValue whole) {
        return !each.timed()
                && (each.nature().isRate()
                        || each.nature() == MeasurementKind.AVERAGE
                        || whole.dimension().isPresumably(Dimension.RATE));
    }

    private static Real horizon(Contribution each) {
        return each.nature() == MeasurementKind.INVERSE_MEAN_TIME
                ? YEAR
                : each.measurement().horizon();
    }

    /**
     * The basis of a number as one factor of a product. Bare factors after a rate belong to the time that follows, as
     * in {@code rate*40*tau}. One before it is a count, as in {@code 2*rate*life}, unless it is the time itself.
     */
    static ValueBasis ofFactor(BoundedValue x, BoundedValue other, boolean comesFirst) {
        boolean isTime = other.dimension().isPresumably(Dimension.TIME);
        if (x.basis().contributions().isEmpty() || !isTime && !other.dimension().bare()) {
            return x.basis();
        }
        Real size = other.bounds().magnitude();
        Real least = other.bounds().lower().abs().min(size);
        List<Contribution> exposed = new ArrayList<>();
        ValueBasis doubts = ValueBasis.PLAIN;
        for (Contribution each : x.basis().contributions()) {
            if (!actsAsRate(each, x)) {
                exposed.add(each);
                continue;
            }
            Real hours = comesFirst ? least.multiply(each.bareHours().max(Real.ONE)) : least;
            if (isTime) {
                exposed.add(each.withTime(Real.ZERO, true));
                doubts = doubts.and(within(each, hours));
            } else {
                boolean counts = comesFirst || hours.isAbove(horizon(each));
                exposed.add(counts ? each.withTime(hours.max(each.bareHours()), false) : each);
            }
        }
        return x.basis().with(exposed).and(doubts);
    }

    /** A bound overstates the probability for any time before its horizon, and says nothing after that. */
    private static ValueBasis within(Contribution rate, Real hours) {
        if (hours.isAbove(horizon(rate).up())) {
            return ValueBasis.unproven(beyond(rate, hours));
        }
        return rate.nature().isReduction()
                ? ValueBasis.PLAIN.with(ErrorSide.ofPessimistic(rate.effect()))
                : ValueBasis.PLAIN;
    }

    private static String beyond(Contribution rate, Real hours) {
        String time = Figures.of(hours.doubleValue(), 9, "h");
        if (!rate.nature().isReduction() && rate.nature() != MeasurementKind.CONSTANT_RATE) {
            return average(rate) + " over " + time;
        }
        return "it applies " + rate.measurement().withHorizon() + ", to " + time + "; raise that limit to this time";
    }

    static String average(Contribution each) {
        return each.call() + (each.nature().isAverage() ? " is an average" : " is no bound on a rate")
                + ", so a rate made of it is not known to be pessimistic; use hazardRate";
    }

    static ValueBasis ofDividend(BoundedValue x, BoundedValue divisor) {
        boolean isTime = divisor.dimension().isPresumably(Dimension.TIME);
        if (x.basis().contributions().isEmpty()
                || !isTime && !divisor.dimension().bare()) {
            return x.basis();
        }
        ValueBasis result = x.basis().mapped(each -> {
            if (each.nature() == MeasurementKind.PROBABILITY_BOUND && !each.timed()) {
                return each.as(MeasurementKind.AVERAGE);
            }
            if (!isTime || !each.timed()) {
                return each;
            }
            Contribution again = each.withTime(Real.ZERO, false);
            return each.factor().isPresent() ? again : again.as(MeasurementKind.AVERAGE);
        });
        Optional<Contribution> spread = x.basis().contributions().stream()
                .filter(each -> isTime
                        && each.timed()
                        && each.factor().isEmpty()
                        && each.nature() == MeasurementKind.CUMULATIVE_BOUND)
                .findFirst();
        return result.and(
                        isTime
                                ? HazardRecombination.inSum(result.contributions(), result.contributions())
                                : ValueBasis.PLAIN)
                .and(spread.map(rate -> ValueBasis.unproven("a probability from " + rate.call()
                                + " is made a rate again, which holds only for a new block; use peakHazardRate"))
                        .orElse(ValueBasis.PLAIN));
    }

    /** A time over a mean time is either its ratio to a limit or a probability, which only the comparison tells. */
    static ValueBasis ofDivisor(ValueBasis inverse, BoundedValue dividend) {
        boolean mayBeHours = dividend.basis().contributions().isEmpty()
                && (dividend.dimension().bare() || dividend.dimension().isPresumably(Dimension.TIME));
        return mayBeHours
                ? inverse.mapped(each -> each.nature() == MeasurementKind.INVERSE_MEAN_TIME
                        ? each.withTime(dividend.bounds().magnitude(), false)
                        : each)
                : inverse;
    }

    /** An exponent is a pure number, so whatever multiplies a rate in it is a time, with a unit or without. */
    static ValueBasis ofExponent(BoundedValue x) {
        ValueBasis basis = x.basis().mapped(each -> each.withTime(Real.ZERO, true));
        for (Contribution each : x.basis().contributions()) {
            if (!each.nature().isReduction() && each.nature() != MeasurementKind.CONSTANT_RATE) {
                basis = basis.and(ValueBasis.unproven(average(each)));
            } else if (!each.timed()) {
                Real hours = each.factor().map(Interval::magnitude).orElse(Real.INFINITY);
                basis = basis.and(within(each, hours.down()));
            }
        }
        return basis;
    }

    /**
     * The doubt in a rate with a bare factor beyond its horizon, once it is compared with a limit. The factor is taken
     * for hours if the limit on the product could be a probability, that is, lies below 1.
     */
    static ValueBasis ofCompared(BoundedValue x, BoundedValue limit) {
        if (limit.basis().contributions().isEmpty() && limit.dimension().isPresumably(Dimension.RATE)) {
            return ValueBasis.PLAIN;
        }
        for (Contribution each : x.basis().contributions()) {
            boolean suspect = each.bareHours().isAbove(horizon(each).up())
                    && !each.bareHours().equals(TO_FIT)
                    && each.factor()
                            .map(factor -> factor.magnitude()
                                    .down()
                                    .isAbove(limit.bounds()
                                            .magnitude()
                                            .multiply(each.bareHours())
                                            .up()))
                            .orElse(true);
            if (suspect) {
                return ValueBasis.unproven(beyond(each, each.bareHours())
                        + ", or, if the factor is no time, write the limit as a rate with its unit");
            }
        }
        return ValueBasis.PLAIN;
    }
}
