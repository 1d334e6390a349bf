package org.phasemark.analysis.internal.function;

import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.analysis.internal.system.CountedStates;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.Estimate;
import org.phasemark.solver.Occupancy;
import org.phasemark.solver.number.ExactTimes;
import org.phasemark.solver.number.Interval;

/** Scales what a system does only while it is busy to what it would do if it were never idle. */
record ServiceShare(MeasuredSystem subject, CountedStates busy) {

    private Occupancy curve() {
        return subject.instance().inService(busy);
    }

    /** Nothing is known of the service of a system that has none. */
    private static Estimate ratio(Interval part, Interval whole, boolean proven) {
        return new Estimate(whole.isPositive() ? part.divide(whole) : Interval.EVERYTHING, proven);
    }

    /** For an amount per hour at a time. */
    Estimate at(Interval perHour, BigFraction time) {
        Estimate serving = curve().result(own -> own.at(time, BoundarySide.AFTER, true));
        return ratio(perHour, serving.bounds(), serving.proven());
    }

    /** For an amount up to a time. */
    Estimate upTo(Interval amount, BigFraction horizon) {
        if (ExactTimes.signum(horizon) == 0) {
            return Estimate.proven(amount);
        }
        Estimate service = curve().timeSpent(horizon);
        return ratio(amount.multiply(Interval.of(horizon)), service.bounds(), service.proven());
    }

    /**
     * For an amount per hour in the limit. If the service ends for certain, that is the average over the whole service.
     *
     * @param total gives the amount up to a time
     */
    Estimate inLongRun(Interval perHour, Function<BigFraction, Estimate> total) {
        Estimate serving = curve().longRunResult(own -> own.longRun().yes());
        if (serving.bounds().isPositive()) {
            return ratio(perHour, serving.bounds(), serving.proven());
        }
        Estimate amount = total.apply(TimeInService.FAR);
        Estimate service = curve().timeSpent(TimeInService.FAR);
        return ratio(amount.bounds(), service.bounds(), amount.proven() && service.proven());
    }
}
