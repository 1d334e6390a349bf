package org.phasemark.analysis.internal.function;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Reduced;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.ProblemLocation;
import org.phasemark.analysis.internal.value.ValueArithmetic;
import org.phasemark.analysis.internal.value.ValueBasis;
import org.phasemark.solver.number.Interval;

/** Carries out one of the four reductions, and sets its result beside the exact one. */
public final class ReductionComparison {
    private static final int[] THOUSANDTHS = {1, 10, 100, 250, 500, 750, 1000};

    private ReductionComparison() {}

    public static Reduced reduce(
            MeasuredSystem subject, Reduced.Limit kind, Supplier<BoundedValue> limit, ProblemLocation limitPlace) {
        BoundedValue time =
                switch (kind) {
                    case NONE -> BoundedValue.INFINITY;
                    case TIME -> checked(limit.get(), MeasuredSystem.LATEST, limitPlace, "a finite time above zero");
                    case PROBABILITY ->
                        TimeLimits.toProbability(
                                subject,
                                checked(
                                        limit.get(),
                                        BoundedValue.ONE,
                                        limitPlace,
                                        "a probability above 0 and below 1"));
                    case HAZARD_RATE ->
                        TimeLimits.toHazardRate(
                                subject,
                                checked(limit.get(), MeasuredSystem.LATEST, limitPlace, "a finite rate above zero"));
                };
        BoundedValue safe = time.exact().isPresent() || time.isInfinite()
                ? time
                : BoundedValue.of(time.bounds().lower().toFraction(), ValueBasis.PLAIN);
        MeasuredSystem limited = safe.exact().map(subject::limitedTo).orElse(subject);
        BoundedValue rate = ReductionFunctions.hazardRate(limited, safe);
        BoundedValue probability = LifetimeFunctions.unreliability(limited, safe);
        BoundedValue reach =
                BoundedValue.of(Interval.of(ReductionFunctions.validUntil(limited, safe)), ValueBasis.PLAIN);
        double scale = (reach.isInfinite()
                        ? BoundedValue.of(Interval.ONE.divide(rate.bounds()), ValueBasis.PLAIN)
                        : ValueArithmetic.min(safe, reach))
                .quantity()
                .lower();
        List<Reduced.Cost> comparison = new ArrayList<>();
        for (int i = 0;
                i < THOUSANDTHS.length
                        && scale > 0
                        && scale < MeasuredSystem.LATEST.quantity().value()
                        && rate.bounds().isFinite();
                i++) {
            double hours =
                    (reach.isInfinite() || safe.isInfinite() ? scale * (1 - 1e-15) : scale) * (THOUSANDTHS[i] / 1000.0);
            BoundedValue at = BoundedValue.of(new BigFraction(hours), ValueBasis.PLAIN);
            BoundedValue exact = LifetimeFunctions.unreliability(limited, at);
            BoundedValue reduced = ReductionFunctions.reducedUnreliability(rate, at);
            if (!exact.isZero()) {
                comparison.add(new Reduced.Cost(
                        hours,
                        exact.quantity(),
                        reduced.quantity(),
                        ValueArithmetic.divide(reduced, exact).quantity()));
            }
        }
        List<Problem> warnings = List.copyOf(time.basis().and(rate.basis()).warnings());
        return new Reduced(time.quantity(), rate.quantity(), probability.quantity(), comparison, warnings);
    }

    private static BoundedValue checked(BoundedValue limit, BoundedValue top, ProblemLocation place, String wanted) {
        if (!BoundedValue.ZERO.isBelow(limit) || !limit.isBelow(top)) {
            throw place.fault(Rule.BAD_VALUE, "it is " + limit + "; give " + wanted);
        }
        return limit;
    }
}
