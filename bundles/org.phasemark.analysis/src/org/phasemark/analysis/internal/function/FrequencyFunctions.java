package org.phasemark.analysis.internal.function;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.Statistic;
import org.phasemark.analysis.Trace;
import org.phasemark.analysis.internal.system.CountedStates;
import org.phasemark.analysis.internal.system.MeasureAspect;
import org.phasemark.analysis.internal.system.SolvedStates;
import org.phasemark.analysis.internal.system.SystemInstance;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.Direction;
import org.phasemark.analysis.internal.value.ValueBasis;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.Estimate;
import org.phasemark.solver.Occupancy;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.plan.Reward;

/** The measures of how often a system enters some states, and of how long it stays in and out of them. */
final class FrequencyFunctions {
    static final List<BuiltinFunction> ALL = List.of(
            BuiltinFunction.measure(
                    "frequency(S, t)",
                    Statistic.INSTANT_FREQUENCY,
                    Trace.FREQUENCY,
                    "The expected failures per hour at t, whether or not there was one before",
                    call -> at(call.subject(), call.time(1))),
            BuiltinFunction.measure(
                    "frequency(S)",
                    Statistic.INSTANT_FREQUENCY,
                    Trace.FREQUENCY,
                    "The limit of that frequency",
                    call -> limit(call.subject())),
            BuiltinFunction.measure(
                    "mtbf(S)",
                    Statistic.MEAN_CYCLE,
                    Trace.FREQUENCY,
                    "The mean time between failures in the long run: 1/frequency(S)",
                    FrequencyFunctions::mtbf),
            BuiltinFunction.measure(
                    "meanDownTime(S)",
                    Statistic.MEAN_STAY,
                    Trace.PFD,
                    "The mean stay in the dangerous or hazard states, in the long run",
                    call -> meanStay(call, true)),
            BuiltinFunction.measure(
                    "meanUpTime(S)",
                    Statistic.MEAN_STAY,
                    Trace.FREQUENCY,
                    "The mean stay outside those states, in the long run",
                    call -> meanStay(call, false)),
            BuiltinFunction.measure(
                    "entries(S, T)",
                    Statistic.ENTRY_COUNT,
                    Trace.FREQUENCY,
                    "The expected number of entries into S.X, or of failures, over [0, T]",
                    call -> entries(call.subject(), call.time(1))),
            BuiltinFunction.measure(
                    "firstFailure(S, t)",
                    Statistic.FIRST_CAUSE,
                    Trace.UNRELIABILITY,
                    "The probability that the first failure comes by t, and is S.X",
                    call -> firstFailure(call, Optional.of(call.time(1)))),
            BuiltinFunction.measure(
                    "firstFailure(S)",
                    Statistic.FIRST_CAUSE,
                    Trace.UNRELIABILITY,
                    "The probability that the first failure is S.X, whenever it comes",
                    call -> firstFailure(call, Optional.empty())));

    private FrequencyFunctions() {}

    private static MeasureQuery query(String name, MeasuredSystem subject, Direction worse, String method) {
        return new MeasureQuery(name, subject.event(CountedStates.FAILED), MeasureAspect.FREQUENCY, worse, method);
    }

    private static BoundedValue at(MeasuredSystem subject, BoundedValue time) {
        MeasureQuery query = query("frequency", subject, Direction.UP, LifetimeFunctions.TRANSIENT);
        Occupancy curve = subject.instance().occupancy(query.event());
        BoundedValue rate = subject.solve(query, time, false, t -> curve.result(own -> own.entryRate(t)));
        ValueBasis jumps =
                curve.jumpsBy(time.exact().orElseGet(() -> time.bounds().upper().toFraction()))
                        ? ValueBasis.doubt(
                                subject.call(),
                                Rule.UNPROVEN_REDUCTION,
                                "a matrix or a test takes " + subject.name()
                                        + " into the counted states at an instant, which a rate at one time leaves out; use pfh or entries")
                        : ValueBasis.PLAIN;
        return subject.inFullOnly(rate).and(jumps);
    }

    private static BoundedValue limit(MeasuredSystem subject) {
        MeasureQuery query = query("frequency", subject, Direction.UP, "long-run average");
        return subject.inFullOnly(subject.solve(
                query, () -> subject.instance().occupancy(query.event()).longRunResult(Occupancy::longRunFrequency)));
    }

    /** A time per failure, which is infinite if there are none. */
    private static BoundedValue perFailure(Interval share, BoundedValue frequency) {
        return BoundedValue.of(
                frequency.isZero()
                        ? Interval.INFINITY
                        : share.divide(frequency.bounds().within(Interval.NON_NEGATIVE)),
                frequency.basis().through(Direction.DOWN));
    }

    private static BoundedValue mtbf(CallArguments call) {
        return perFailure(Interval.ONE, call.givenTo("frequency"));
    }

    /** For the time in service, a stay outside the failed states lasts only as long as the service per failure. */
    private static BoundedValue meanStay(CallArguments call, boolean failed) {
        MeasuredSystem subject = call.subject();
        if (!failed && call.frame().bindings().inService()) {
            return mtbf(call);
        }
        BoundedValue frequency = limit(subject);
        MeasureQuery query =
                query("stay" + failed, subject, failed ? Direction.UP : Direction.DOWN, "long-run average");
        BoundedValue stay = subject.solve(query, () -> {
            Occupancy curve = subject.instance().occupancy(query.event());
            Interval share = failed ? curve.longRun().yes() : curve.longRun().no();
            if (frequency.isZero() && !share.isPositive()) {
                throw new SolverException(
                        "in the long run " + subject.name()
                                + (failed
                                        ? " is never in a state that this measure counts, so it has no mean stay there; model the way back into service"
                                        : " has failed for good, so it has no mean stay between failures; model its repair, or ask for the mttf"));
            }
            return new Estimate(
                    perFailure(share, frequency).bounds(), frequency.basis().proven());
        });
        return subject.inFullOnly(stay).and(failed ? ValueBasis.PLAIN : ValueBasis.DILUTABLE);
    }

    /** The states whose entries are counted: all those to which a chain is narrowed, and otherwise the failures. */
    static CountedStates entered(MeasuredSystem subject) {
        boolean named =
                subject.isNarrowed() && SolvedStates.of(subject.instance()).isPresent();
        return subject.event(named ? CountedStates.ANY : CountedStates.FAILED);
    }

    private static Interval atStart(SystemInstance system, CountedStates event) {
        return system.occupancy(event).at(BigFraction.ZERO, BoundarySide.AFTER, true);
    }

    /** Starting in a failed state is a failure, as for the PFH. Starting in any other is no entry. */
    static Estimate entriesUpTo(SystemInstance system, CountedStates event, BigFraction horizon) {
        Optional<SolvedStates> states = SolvedStates.of(system);
        if (states.isEmpty() || atStart(system, event).isZero()) {
            return system.occupancy(event).entries(horizon);
        }
        Estimate later = states.get()
                .solution()
                .reward(new Reward.Entries(states.get().selection(event)))
                .upTo(horizon);
        CountedStates failed = event.and(CountedStates.FAILED.key(), CountedStates.FAILED.selection());
        return new Estimate(later.bounds().add(atStart(system, failed)), later.proven());
    }

    static BoundedValue entries(MeasuredSystem subject, BoundedValue horizon) {
        MeasureQuery query = new MeasureQuery(
                "entries", entered(subject), MeasureAspect.FREQUENCY, Direction.UP, "integral over time");
        BoundedValue count =
                subject.solve(query, horizon, true, t -> entriesUpTo(subject.instance(), query.event(), t));
        return !subject.isNarrowed() || subject.isFailure() ? count : subject.inFullOnly(count);
    }

    /** A rate that overstates one cause understates the others, so no reduction is known to be pessimistic. */
    private static BoundedValue firstFailure(CallArguments call, Optional<BoundedValue> time) {
        MeasuredSystem subject = call.subject();
        if (!subject.isNarrowed() && subject.use().node().isEmpty()) {
            throw subject.call()
                    .fault(
                            Rule.WRONG_TYPE,
                            "name the failure, as in " + subject.name()
                                    + ".X; the probability of any failure is the unreliability");
        }
        MeasureQuery query = MeasureQuery.firstPassage("first", subject, Direction.UP, "first passage");
        FirstCause cause = new FirstCause(subject, query.event());
        return subject.inFullOnly(time.map(hours -> subject.solve(query, hours, true, cause::by))
                .orElseGet(() -> subject.solve(query, cause::ever)));
    }
}
