package org.phasemark.analysis.internal.function;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Reduced;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.value.Arithmetic;
import org.phasemark.analysis.internal.value.Basis;
import org.phasemark.analysis.internal.value.Num;
import org.phasemark.analysis.internal.value.Place;
import org.phasemark.solver.number.Interval;

/** Carries out one of the four reductions, and sets its result beside the exact one. */
public final class Reducer {
    private static final int[] THOUSANDTHS = {1, 10, 100, 250, 500, 750, 1000};

    private Reducer() {}

    public static Reduced reduce(Subject subject, Reduced.Limit kind, Supplier<Num> limit, Place limitPlace) {
        Num time =
                switch (kind) {
                    case NONE -> Num.INFINITY;
                    case TIME -> checked(limit.get(), Subject.LATEST, limitPlace, "a finite time above zero");
                    case PROBABILITY ->
                        TimeLimits.toProbability(
                                subject,
                                checked(limit.get(), Num.ONE, limitPlace, "a probability above 0 and below 1"));
                    case HAZARD_RATE ->
                        TimeLimits.toHazardRate(
                                subject, checked(limit.get(), Subject.LATEST, limitPlace, "a finite rate above zero"));
                };
        Num safe = time.exact().isPresent() || time.isInfinite()
                ? time
                : Num.of(time.bounds().lower().toFraction(), Basis.PLAIN);
        Subject limited = safe.exact().map(subject::limitedTo).orElse(subject);
        Num rate = ReductionFunctions.hazardRate(limited, safe);
        Num probability = LifetimeFunctions.unreliability(limited, safe);
        Num reach = Num.of(Interval.of(ReductionFunctions.validUntil(limited, safe)), Basis.PLAIN);
        double scale = (reach.isInfinite()
                        ? Num.of(Interval.ONE.divide(rate.bounds()), Basis.PLAIN)
                        : Arithmetic.min(safe, reach))
                .quantity()
                .lower();
        List<Reduced.Cost> comparison = new ArrayList<>();
        for (int i = 0;
                i < THOUSANDTHS.length
                        && scale > 0
                        && scale < Subject.LATEST.quantity().value()
                        && rate.bounds().isFinite();
                i++) {
            double hours =
                    (reach.isInfinite() || safe.isInfinite() ? scale * (1 - 1e-15) : scale) * (THOUSANDTHS[i] / 1000.0);
            Num at = Num.of(new BigFraction(hours), Basis.PLAIN);
            Num exact = LifetimeFunctions.unreliability(limited, at);
            Num reduced = ReductionFunctions.reducedUnreliability(rate, at);
            if (!exact.isZero()) {
                comparison.add(new Reduced.Cost(
                        hours,
                        exact.quantity(),
                        reduced.quantity(),
                        Arithmetic.divide(reduced, exact).quantity()));
            }
        }
        List<Problem> warnings = List.copyOf(time.basis().and(rate.basis()).warnings());
        return new Reduced(time.quantity(), rate.quantity(), probability.quantity(), comparison, warnings);
    }

    private static Num checked(Num limit, Num top, Place place, String wanted) {
        if (!Num.ZERO.isBelow(limit) || !limit.isBelow(top)) {
            throw place.fault(Rule.BAD_VALUE, "it is " + limit + "; give " + wanted);
        }
        return limit;
    }
}
