package org.phasemark.analysis.internal.function;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.Statistic;
import org.phasemark.analysis.Trace;
import org.phasemark.analysis.internal.system.CountedStates;
import org.phasemark.analysis.internal.system.MeasureAspect;
import org.phasemark.analysis.internal.system.TreeInstance;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.Dimension;
import org.phasemark.analysis.internal.value.Direction;
import org.phasemark.analysis.internal.value.ValueArithmetic;
import org.phasemark.analysis.internal.value.ValueBasis;
import org.phasemark.solver.Estimate;
import org.phasemark.solver.Lifetime;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;
import org.phasemark.solver.search.HazardRateReduction;
import org.phasemark.solver.voting.EntryBound;

/** The reductions of a system to one hazard rate. Their values remember how far they can be relied on. */
final class ReductionFunctions {
    static final String SEARCH = "branch and bound";

    static final List<BuiltinFunction> ALL = List.of(
            BuiltinFunction.measure(
                    "hazardRate(S, T)",
                    Statistic.CUMULATIVE_RATE,
                    Trace.UNRELIABILITY,
                    "The least λ with 1 − exp(−λt) ≥ F(t) for every t up to T",
                    call -> hazardRate(call.subject(), call.limit(1))),
            BuiltinFunction.measure(
                    "hazardRate(S)",
                    Statistic.CUMULATIVE_RATE,
                    Trace.UNRELIABILITY,
                    "The same for all time",
                    call -> hazardRate(call.subject(), BoundedValue.INFINITY)),
            BuiltinFunction.measure(
                    "correction(S, step, T)",
                    Statistic.CORRECTION,
                    Trace.UNRELIABILITY,
                    "The least k = 1 + i·step with k / MTTF ≥ hazardRate(S, T)",
                    call -> correction(call, call.limit(2))),
            BuiltinFunction.measure(
                    "correction(S, step)",
                    Statistic.CORRECTION,
                    Trace.UNRELIABILITY,
                    "The same for all time",
                    call -> correction(call, BoundedValue.INFINITY)),
            BuiltinFunction.measure(
                    "peakHazardRate(S, T)",
                    Statistic.PEAK_RATE,
                    Trace.UNRELIABILITY,
                    "The greatest instantaneous failure rate up to T",
                    ReductionFunctions::peakHazardRate),
            BuiltinFunction.measure(
                    "timeToProbability(S, p)",
                    Statistic.TIME_LIMIT,
                    Trace.UNRELIABILITY,
                    "The time at which F reaches p",
                    call -> TimeLimits.toProbability(call.subject(), call.probability(1))),
            BuiltinFunction.measure(
                    "timeToHazardRate(S, λ)",
                    Statistic.TIME_LIMIT,
                    Trace.UNRELIABILITY,
                    "The greatest T with hazardRate(S, T) ≤ λ",
                    call -> TimeLimits.toHazardRate(call.subject(), call.rateLimit(1))),
            BuiltinFunction.measure(
                    "pessimism(S, t, T)",
                    Statistic.DERIVED,
                    Trace.UNRELIABILITY,
                    "The factor by which hazardRate(S, T) overstates F(t)",
                    ReductionFunctions::pessimism));

    private ReductionFunctions() {}

    static BoundedValue hazardRate(MeasuredSystem subject, BoundedValue horizon) {
        MeasureQuery query = MeasureQuery.firstPassage("hazardRate", subject, Direction.UP, SEARCH);
        return reduced(
                subject,
                query,
                horizon,
                (reduction, time) -> time.map(reduction::hazardRate).orElseGet(reduction::hazardRate));
    }

    private static BoundedValue peakHazardRate(CallArguments call) {
        MeasuredSystem subject = call.subject();
        MeasureQuery query = new MeasureQuery(
                "peak", subject.event(CountedStates.FAILED), MeasureAspect.INSTANT, Direction.UP, SEARCH);
        if (!subject.instance().hasExactLifetime(query.event())) {
            throw subject.call()
                    .fault(
                            Rule.UNSOLVABLE,
                            subject.instance() instanceof TreeInstance
                                    ? "events of the tree are repaired or negated, so only its probability of failure has a bound, and not its rate at a time; use hazardRate or pfh"
                                    : "the group's blocks recover, and it cannot be flattened to one"
                                            + " chain, so its failure rate at each moment is not known; use"
                                            + " hazardRate, or model it as one system");
        }
        BoundedValue horizon = call.frame().bindings().horizon().isPresent() ? call.limit(1) : call.time(1);
        return reduced(subject, query, horizon, (reduction, time) -> reduction.peakHazardRate(time.orElseThrow()));
    }

    private static BoundedValue reduced(
            MeasuredSystem subject,
            MeasureQuery query,
            BoundedValue horizon,
            BiFunction<HazardRateReduction, Optional<BigFraction>, Interval> search) {
        subject.requireFailure();
        subject.requireWithinLimit(horizon.bounds().upper());
        Function<Optional<BigFraction>, Estimate> solver = time -> {
            // A peak rate never has such a bound, as it needs the exact lifetime.
            Optional<EntryBound> bound = subject.entryBound(query.event());
            if (bound.isPresent() && time.isPresent()) {
                return bound.get().hazardRate(time.get());
            }
            return subject.instance()
                    .lifetime(query.event())
                    .result(curve -> search.apply(new HazardRateReduction(curve, subject.progress()), time));
        };
        BoundedValue rate = subject.instance()
                .constantHazard(query.event())
                .map(constant -> subject.answer(query, constant))
                .orElseGet(() -> horizon.isInfinite()
                        ? subject.solve(query, () -> solver.apply(Optional.empty()))
                        : subject.solve(query, horizon, true, time -> solver.apply(Optional.of(time))));
        return subject.oneSided(query, rate, Interval.ZERO).and(horizon.basis()).and(deadEnd(subject, query));
    }

    /** The time up to which a reduction holds. For phases that come to an end, all time is the time up to then. */
    static Real validUntil(MeasuredSystem subject, BoundedValue horizon) {
        if (!horizon.isInfinite()) {
            return horizon.bounds().upper();
        }
        Lifetime lifetime = subject.instance().lifetime(subject.event(CountedStates.FAILED));
        return lifetime.endBy(MeasuredSystem.LATEST.exact().orElseThrow())
                .map(end -> Interval.of(end).upper())
                .orElse(Real.INFINITY);
    }

    static ValueBasis deadEnd(MeasuredSystem subject, MeasureQuery query) {
        return subject.instance()
                .deadEnd(query.event())
                .map(state -> subject.call()
                        .problem(
                                Rule.NO_PATH_TO_FAILURE,
                                "in " + subject.name() + " the state " + state
                                        + " has no path to failure, so the system can never fail once it is"
                                        + " there; if that is not meant, add its repair or its failure"))
                .map(warning -> ValueBasis.warning(List.of(warning)))
                .orElse(ValueBasis.PLAIN);
    }

    private static BoundedValue correction(CallArguments call, BoundedValue horizon) {
        MeasuredSystem subject = call.subject();
        BoundedValue step = call.positive(1, Dimension.PURE, "step");
        BoundedValue rate = hazardRate(subject, horizon);
        BoundedValue mean = LifetimeFunctions.mttf(subject);
        if (!mean.bounds().isFinite()) {
            throw subject.call()
                    .fault(
                            Rule.NO_FAILURE,
                            "the MTTF of " + subject.name() + " is not finite, so no multiple of 1/MTTF can"
                                    + " bound its failure rate; use hazardRate");
        }
        ValueBasis basis = rate.basis()
                .and(mean.basis().remainder())
                .and(step.basis())
                .and(
                        subject.isInFull()
                                ? ValueBasis.PLAIN
                                : ValueBasis.unproven(
                                        subject.call(),
                                        "the correction of a system with reduced rates is not"
                                                + " known to be pessimistic; use hazardRate"));
        if (subject.instance()
                .constantHazard(subject.event(CountedStates.FAILED))
                .isPresent()) {
            return BoundedValue.ONE.on(basis);
        }
        BoundedValue excess = ValueArithmetic.subtract(ValueArithmetic.multiply(rate, mean), BoundedValue.ONE);
        BoundedValue steps =
                ValueArithmetic.max(BoundedValue.ZERO, ValueArithmetic.ceil(ValueArithmetic.divide(excess, step)));
        return ValueArithmetic.add(BoundedValue.ONE, ValueArithmetic.multiply(steps, step))
                .on(basis);
    }

    /** 1 − exp(−rate · time). */
    static BoundedValue reducedUnreliability(BoundedValue rate, BoundedValue time) {
        return ValueArithmetic.oneMinusExp(ValueArithmetic.negate(ValueArithmetic.multiply(rate, time)));
    }

    private static BoundedValue pessimism(CallArguments call) {
        BoundedValue horizon = call.limit(2);
        BoundedValue time = call.time(1);
        call.require(
                1, t -> BoundedValue.ZERO.isBelow(t) && !horizon.isBelow(t), "a time above zero and within the limit");
        MeasuredSystem subject = call.subject();
        BoundedValue factor = ValueArithmetic.divide(
                reducedUnreliability(hazardRate(subject, horizon), time),
                LifetimeFunctions.unreliability(subject, time));
        return factor.on(factor.basis().and(time.basis()).undirected());
    }
}
