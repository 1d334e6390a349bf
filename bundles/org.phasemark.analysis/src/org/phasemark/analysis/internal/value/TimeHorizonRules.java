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
final class TimeHorizonRules {
    /** A rate per year is only in another unit, and stands for no mission. */
    private static final double YEAR = 8760;

    /** Up to this, a bare factor of an inverse mean time is a count. */
    private static final Real COUNT = Real.of(1000);

    private static final Real TO_FIT = Real.of(1e9);

    private TimeHorizonRules() {}

    private static boolean actsAsRate(Contribution each, BoundedValue whole) {
        return !each.timed()
                && (each.nature().isRate()
                        || each.nature() == MeasurementKind.AVERAGE
                        || whole.dimension().isPresumably(Dimension.RATE));
    }

    /** An inverse mean time bounds the failures in no mission. Times one hour it is only rid of its unit. */
    private static Real horizon(Contribution each) {
        return each.nature() == MeasurementKind.INVERSE_MEAN_TIME
                ? Real.ONE
                : each.measurement().horizon();
    }

    /**
     * The basis of a number as one factor of a product. Bare factors after a rate belong to the time that follows, as
     * in {@code rate*40*tau}. One before it is a count, as in {@code 2*rate*life}, unless it is the time itself.
     */
    static ValueBasis ofFactor(BoundedValue x, BoundedValue other, boolean comesFirst) {
        boolean isTime = other.dimension().isPresumably(Dimension.TIME);
        if (x.basis().contributions().isEmpty() || !isTime && !other.dimension().bare()) {
            return x.basis().and(other.dimension().isPresumably(Dimension.PURE) ? ofSpan(x, other) : ValueBasis.PLAIN);
        }
        Real size = other.bounds().magnitude();
        Real least = other.bounds().lower().abs().min(size);
        List<Contribution> exposed = new ArrayList<>();
        ValueBasis doubts = ValueBasis.PLAIN;
        for (Contribution each : x.basis().contributions()) {
            if (!actsAsRate(each, x)) {
                exposed.add(each);
                doubts = isTime && least.isAbove(horizon(each).up())
                        ? doubts.and(ValueBasis.unproven(beyond(each, least)))
                        : doubts;
                continue;
            }
            // A factor that is too great to be a part of the time is a count, as in fleet*rate*life.
            boolean isCount =
                    isTime && least.isAbove(Real.ONE) && each.bareHours().isAbove(horizon(each));
            Real hours =
                    comesFirst && !isCount ? least.multiply(each.bareHours().max(Real.ONE)) : least;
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

    /** A share of a mission, as {@code life/1 y}, and a probability per mission, as {@code 1e-3/life}, keep that mission. */
    static Dimension withSpan(Dimension quotient, BoundedValue dividend, BoundedValue divisor) {
        if (!divisor.dimension().isPresumably(Dimension.TIME)
                || !dividend.basis().contributions().isEmpty()
                || !divisor.basis().contributions().isEmpty()) {
            return quotient;
        }
        if (dividend.dimension().isPresumably(Dimension.TIME)) {
            return divisor.isBelow(dividend)
                    ? quotient.spanning(dividend.bounds().lower().doubleDown())
                    : quotient;
        }
        double hours = divisor.bounds().lower().doubleDown();
        return quotient.isPresumably(Dimension.RATE) && dividend.isBelow(BoundedValue.ONE) && hours > YEAR
                ? quotient.spanning(hours)
                : quotient;
    }

    /** The doubt in a number that a constant carries over to a longer mission than its measurements are taken for. */
    static ValueBasis ofSpan(BoundedValue x, BoundedValue constant) {
        Real span = Real.of(constant.dimension().span());
        return x.basis().contributions().stream()
                .filter(each -> span.isAbove(horizon(each))
                        && constant.basis().contributions().isEmpty())
                .findFirst()
                .map(each -> ValueBasis.unproven(beyond(each, span)))
                .orElse(ValueBasis.PLAIN);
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
        if (rate.nature().isAverage()) {
            return average(rate) + " over " + time;
        }
        if (rate.nature().isProbability()) {
            return "it carries " + rate.call() + " over to " + time
                    + ", though the system may fail faster by then; take the measure at that time";
        }
        return "it applies " + rate.measurement().withHorizon() + ", to " + time
                + "; raise the time in that call to match";
    }

    static String average(Contribution each) {
        return each.call() + (each.nature().isAverage() ? " is an average" : " is not an upper bound on a failure rate")
                + ", so a rate made of it is not known to be pessimistic; use hazardRate";
    }

    static ValueBasis ofDividend(BoundedValue x, BoundedValue divisor) {
        boolean isTime = divisor.dimension().isPresumably(Dimension.TIME);
        if (x.basis().contributions().isEmpty()
                || !isTime && !divisor.dimension().bare()) {
            return x.basis()
                    .and(divisor.dimension().isPresumably(Dimension.RATE) ? ofSpan(x, divisor) : ValueBasis.PLAIN);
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
                                + " is turned back into a rate, which is valid only while"
                                + " the system is new; use peakHazardRate"))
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

    /** Whether the number is a small probability over a time-limited rate, which is the time until that is reached. */
    private static boolean isLifeByRate(Contribution each, BoundedValue whole) {
        return each.nature().isReduction()
                && !each.timed()
                && whole.dimension().isPresumably(Dimension.TIME)
                && Real.of(0.25)
                        .isAbove(whole.bounds()
                                .multiply(each.measurement().value())
                                .magnitude());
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
            if (isLifeByRate(each, x)
                    && limit.dimension().isPresumably(Dimension.TIME)
                    && limit.bounds().lower().isAbove(horizon(each))) {
                return ValueBasis.unproven(beyond(each, limit.bounds().lower()));
            }
            boolean isCount = each.nature() == MeasurementKind.INVERSE_MEAN_TIME
                    && x.dimension().isPresumably(Dimension.RATE)
                    && !each.bareHours().isAbove(COUNT);
            boolean suspect = !isCount
                    && each.bareHours().isAbove(horizon(each).up())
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
                        + ", or, if the factor is not a time, write the requirement's limit as a rate with its unit");
            }
        }
        return ValueBasis.PLAIN;
    }
}
