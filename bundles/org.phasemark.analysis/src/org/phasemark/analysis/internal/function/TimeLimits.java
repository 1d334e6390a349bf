package org.phasemark.analysis.internal.function;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.Direction;
import org.phasemark.analysis.internal.value.ErrorSide;
import org.phasemark.analysis.internal.value.ValueArithmetic;
import org.phasemark.analysis.internal.value.ValueBasis;
import org.phasemark.solver.Estimate;
import org.phasemark.solver.EventProbability;
import org.phasemark.solver.Lifetime;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;
import org.phasemark.solver.search.HazardRateReduction;

/**
 * The time for which a limit on the probability or on the hazard rate holds. In a hierarchy the lower levels' reduced
 * rates depend on that very time, so it is found as the root of the measure with that one time limit on all levels.
 */
final class TimeLimits {
    private static final double EARLIEST = 1e-15;
    private static final double LATEST = 1e15;
    private static final double GROWTH = 4;
    private static final double ACCURACY = 1e-12;
    private static final double FAR_OFF = 1000;
    private static final int MOST_STEPS = 300;

    private TimeLimits() {}

    static BoundedValue toProbability(MeasuredSystem subject, BoundedValue probability) {
        EventProbability chance = EventProbability.of(
                probability.bounds(),
                ValueArithmetic.subtract(BoundedValue.ONE, probability).bounds());
        Supplier<BoundedValue> direct =
                () -> search(subject, "toProbability", probability, reduction -> reduction.timeToProbability(chance));
        return probability.isZero()
                ? direct.get()
                : find(subject, probability, direct, LifetimeFunctions::unreliability);
    }

    static BoundedValue toHazardRate(MeasuredSystem subject, BoundedValue rate) {
        return find(subject, rate, () -> withFixedRates(subject, rate), ReductionFunctions::hazardRate);
    }

    /** The time for the system as it stands, which may lie past the limit of a reduced rate in it. */
    static BoundedValue withFixedRates(MeasuredSystem subject, BoundedValue rate) {
        MeasureQuery query = query(subject, "toHazardRate");
        Optional<BoundedValue> constant = subject.instance().constantHazard(query.event());
        if (constant.isPresent() && (constant.get().isAtMost(rate) || rate.isBelow(constant.get()))) {
            return subject.answer(query, constant.get().isAtMost(rate) ? BoundedValue.INFINITY : BoundedValue.ZERO);
        }
        return search(subject, query.name(), rate, reduction -> reduction.timeToHazardRate(rate.bounds()));
    }

    private static MeasureQuery query(MeasuredSystem subject, String name) {
        return MeasureQuery.firstPassage(name, subject, Direction.DOWN, ReductionFunctions.SEARCH);
    }

    private static BoundedValue search(
            MeasuredSystem subject, String name, BoundedValue level, Function<HazardRateReduction, Interval> search) {
        MeasureQuery query = query(subject, name);
        BoundedValue time = subject.solve(query, level.key(), Real.ZERO, () -> {
            Lifetime lifetime = subject.instance().lifetime(query.event());
            return new Estimate(search.apply(new HazardRateReduction(lifetime, subject.progress())), lifetime.proven());
        });
        return subject.oneSided(query, time, Interval.INFINITY)
                .and(ReductionFunctions.deadEnd(subject, query))
                .and(time.isInfinite() ? LifetimeFunctions.outlived(subject) : ValueBasis.PLAIN);
    }

    private static BoundedValue find(
            MeasuredSystem subject,
            BoundedValue level,
            Supplier<BoundedValue> direct,
            BiFunction<MeasuredSystem, BoundedValue, BoundedValue> measure) {
        subject.requireFailure();
        BoundedValue time = subject.limit().isFinite() ? BoundedValue.ZERO : direct.get();
        // Asked again, since the direct search may have met reduced rates in later phases.
        if (subject.limit().isFinite()) {
            time = level.isZero()
                    ? BoundedValue.ZERO
                    : consistent(
                            subject,
                            level,
                            t -> measure.apply(
                                    subject.limitedTo(new BigFraction(t)),
                                    BoundedValue.of(new BigFraction(t), ValueBasis.PLAIN)));
        }
        return time.and(level.basis().remainder());
    }

    /** Brent's method on the logarithms finds the root; the measure's own bounds on either side of it prove it. */
    private static BoundedValue consistent(
            MeasuredSystem subject, BoundedValue level, DoubleFunction<BoundedValue> measure) {
        double start = Math.min(LATEST, Math.max(EARLIEST, subject.limit().doubleDown()));
        UnivariateFunction excess = x -> logRatio(measure.apply(StrictMath.exp(x)), level);
        double from = StrictMath.log(start);
        double sign = excess.value(from) > 0 ? -1 : 1;
        double to = from;
        while (excess.value(to) > 0 == sign < 0 && Math.abs(to) < StrictMath.log(LATEST)) {
            from = to;
            to += sign * StrictMath.log(GROWTH);
        }
        double root = StrictMath.exp(
                excess.value(to) > 0 == sign < 0
                        ? to
                        : new BrentSolver(0, ACCURACY, 0)
                                .solve(MOST_STEPS, excess, Math.min(from, to), Math.max(from, to)));
        double lower = 0;
        double upper = Double.POSITIVE_INFINITY;
        for (double margin = 4 * ACCURACY; margin < 1 && (lower == 0 || Double.isInfinite(upper)); margin *= 10) {
            lower = lower == 0 && measure.apply(root * (1 - margin)).isAtMost(level) ? root * (1 - margin) : lower;
            upper = Double.isInfinite(upper) && level.isBelow(measure.apply(root * (1 + margin)))
                    ? root * (1 + margin)
                    : upper;
        }
        ValueBasis found = measure.apply(lower > 0 ? lower : root).basis();
        ErrorSide side = found.side() == ErrorSide.HIGH
                ? ErrorSide.LOW
                : found.side() == ErrorSide.EXACT ? ErrorSide.EXACT : ErrorSide.UNKNOWN;
        ValueBasis basis =
                ValueBasis.ofAnswer(side, Direction.DOWN, "one time limit for all levels, by Brent's method");
        return BoundedValue.of(Interval.of(lower, upper), basis.and(found.remainder()));
    }

    private static double logRatio(BoundedValue value, BoundedValue level) {
        Real ratio = value.bounds().upper().divide(level.bounds().middle());
        return Math.max(-FAR_OFF, Math.min(FAR_OFF, StrictMath.log(ratio.doubleValue())));
    }
}
