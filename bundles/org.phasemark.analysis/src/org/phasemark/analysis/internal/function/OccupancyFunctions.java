package org.phasemark.analysis.internal.function;

import java.math.BigDecimal;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.SafetyIntegrity;
import org.phasemark.analysis.Statistic;
import org.phasemark.analysis.Trace;
import org.phasemark.analysis.internal.system.CountedStates;
import org.phasemark.analysis.internal.system.MeasureAspect;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.Direction;
import org.phasemark.analysis.internal.value.ValueArithmetic;
import org.phasemark.model.DemandMode;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.Estimate;
import org.phasemark.solver.Occupancy;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;
import org.phasemark.solver.search.ProbabilityExtremes;
import org.phasemark.solver.search.TimeBelow;

/** The measures of the probability of being in some states. */
final class OccupancyFunctions {
    static final List<BuiltinFunction> ALL = List.of(
            BuiltinFunction.measure(
                    "probability(S, t)",
                    Statistic.PROBABILITY,
                    Trace.PROBABILITY,
                    "The probability of being in the state or label S.X at t",
                    call -> at(narrowed(call), CountedStates.ANY, call.time(1))),
            BuiltinFunction.measure(
                    "probability(S)",
                    Statistic.PROBABILITY,
                    Trace.PROBABILITY,
                    "The limit of that probability",
                    call -> limit(narrowed(call), CountedStates.ANY)),
            BuiltinFunction.measure(
                    "meanProbability(S, T)",
                    Statistic.AVERAGE,
                    Trace.PROBABILITY,
                    "That probability, averaged over [0, T]",
                    call -> mean(narrowed(call), CountedStates.ANY, call.span(1))),
            BuiltinFunction.measure(
                    "availability(S, t)",
                    Statistic.PROBABILITY,
                    Trace.AVAILABILITY,
                    "The probability of an operational state at t",
                    call -> at(call.subject(), CountedStates.UP, call.time(1))),
            BuiltinFunction.measure(
                    "availability(S)",
                    Statistic.PROBABILITY,
                    Trace.AVAILABILITY,
                    "The limit of the availability",
                    call -> limit(call.subject(), CountedStates.UP)),
            BuiltinFunction.measure(
                    "minAvailability(S, T)",
                    Statistic.EXTREME,
                    Trace.AVAILABILITY,
                    "The least availability up to T",
                    call -> extreme(call.subject(), CountedStates.UP, call.time(1))),
            BuiltinFunction.measure(
                    "unavailability(S, t)",
                    Statistic.PROBABILITY,
                    Trace.UNAVAILABILITY,
                    "The probability of a state that is not operational at t",
                    call -> at(call.subject(), CountedStates.DOWN, call.time(1))),
            BuiltinFunction.measure(
                    "unavailability(S)",
                    Statistic.PROBABILITY,
                    Trace.UNAVAILABILITY,
                    "The limit of the unavailability",
                    call -> limit(call.subject(), CountedStates.DOWN)),
            BuiltinFunction.measure(
                    "meanUnavailability(S, T)",
                    Statistic.AVERAGE,
                    Trace.UNAVAILABILITY,
                    "The unavailability, averaged over [0, T]",
                    call -> mean(call.subject(), CountedStates.DOWN, call.span(1))),
            BuiltinFunction.measure(
                    "meanUnavailability(S)",
                    Statistic.AVERAGE,
                    Trace.UNAVAILABILITY,
                    "The limit of that average",
                    call -> limit(call.subject(), CountedStates.DOWN)),
            BuiltinFunction.measure(
                    "maxUnavailability(S, T)",
                    Statistic.EXTREME,
                    Trace.UNAVAILABILITY,
                    "The greatest unavailability up to T",
                    call -> extreme(call.subject(), CountedStates.DOWN, call.time(1))),
            BuiltinFunction.measure(
                    "pfd(S, t)",
                    Statistic.PROBABILITY,
                    Trace.PFD,
                    "The probability of a dangerous or hazard state at t",
                    call -> at(call.subject(), CountedStates.FAILED, call.time(1))),
            BuiltinFunction.measure(
                    "pfd(S)",
                    Statistic.PROBABILITY,
                    Trace.PFD,
                    "The limit of the PFD",
                    call -> limit(call.subject(), CountedStates.FAILED)),
            BuiltinFunction.measure(
                    "pfdAvg(S, T)",
                    Statistic.AVERAGE,
                    Trace.PFD,
                    "The PFD, averaged over [0, T]",
                    call -> mean(call.subject(), CountedStates.FAILED, call.span(1))),
            BuiltinFunction.measure(
                    "pfdAvg(S)",
                    Statistic.AVERAGE,
                    Trace.PFD,
                    "The limit of that average",
                    call -> limit(call.subject(), CountedStates.FAILED)),
            BuiltinFunction.measure(
                    "maxPfd(S, T)",
                    Statistic.EXTREME,
                    Trace.PFD,
                    "The greatest PFD up to T",
                    call -> extreme(call.subject(), CountedStates.FAILED, call.time(1))),
            BuiltinFunction.measure(
                    "silShare(S, sil, T)",
                    Statistic.TIME_SHARE,
                    Trace.PFD,
                    "The share of [0, T] in which the PFD is in the band of a SIL; 0 is none",
                    OccupancyFunctions::silShare),
            BuiltinFunction.measure(
                    "pfh(S, T)",
                    Statistic.FREQUENCY,
                    Trace.UNRELIABILITY,
                    "The expected entries into dangerous or hazard states over [0, T], divided by T",
                    call -> pfh(call.subject(), call.span(1))));

    private static final int HIGHEST_SIL = 4;

    private OccupancyFunctions() {}

    private static MeasuredSystem narrowed(CallArguments call) {
        return requireNarrowed(call.subject());
    }

    static MeasuredSystem requireNarrowed(MeasuredSystem subject) {
        if (!subject.isNarrowed() && subject.use().node().isEmpty()) {
            throw subject.call().fault(Rule.WRONG_TYPE, "name a state or label, as in " + subject.name() + ".X");
        }
        return subject;
    }

    /** Being up is solved as the complement of being down, which is what groups and reduced rates know about. */
    private record View(MeasuredSystem subject, MeasureQuery query, boolean complement) {
        static View of(String name, MeasuredSystem subject, CountedStates counted, String method) {
            boolean complement = counted == CountedStates.UP && !subject.isNarrowed();
            Direction worse = counted == CountedStates.UP
                    ? Direction.DOWN
                    : counted == CountedStates.ANY && !subject.isDown() ? Direction.NONE : Direction.UP;
            CountedStates event = complement ? CountedStates.DOWN : subject.event(counted);
            return new View(
                    subject,
                    new MeasureQuery(name + complement, event, MeasureAspect.OCCUPANCY, worse, method),
                    complement);
        }

        Occupancy curve() {
            return subject.instance().occupancy(query.event());
        }

        Estimate longRun() {
            return curve().longRunResult(curve ->
                    complement ? curve.longRun().no() : curve.longRun().yes());
        }
    }

    static BoundedValue at(MeasuredSystem subject, CountedStates counted, BoundedValue time) {
        View view = View.of("at", subject, counted, LifetimeFunctions.TRANSIENT);
        return subject.solve(
                view.query(),
                time,
                false,
                t -> view.curve().result(curve -> curve.at(t, BoundarySide.AFTER, !view.complement())));
    }

    static BoundedValue limit(MeasuredSystem subject, CountedStates counted) {
        View view = View.of("limit", subject, counted, "long-run average");
        return subject.solve(view.query(), view::longRun);
    }

    static BoundedValue mean(MeasuredSystem subject, CountedStates counted, BoundedValue horizon) {
        View view = View.of("mean", subject, counted, "time average");
        return subject.solve(view.query(), horizon, false, t -> {
            Estimate share = perHour(view.curve().timeSpent(t), t, Interval.UNIT);
            return view.complement()
                    ? new Estimate(Interval.ONE.subtract(share.bounds()).within(Interval.UNIT), share.proven())
                    : share;
        });
    }

    private static Estimate perHour(Estimate total, BigFraction time, Interval range) {
        return new Estimate(total.bounds().divide(Interval.of(time)).within(range), total.proven());
    }

    private static BoundedValue extreme(MeasuredSystem subject, CountedStates counted, BoundedValue horizon) {
        View view = View.of("extreme", subject, counted, "branch and bound");
        return subject.solve(
                view.query(),
                horizon,
                true,
                t -> view.curve()
                        .result(curve -> counted == CountedStates.UP
                                ? ProbabilityExtremes.least(curve, view.complement(), t, subject.progress())
                                : ProbabilityExtremes.greatest(curve, t, subject.progress())));
    }

    private static BoundedValue pfh(MeasuredSystem subject, BoundedValue horizon) {
        MeasureQuery query = new MeasureQuery(
                "pfh", subject.event(CountedStates.FAILED), MeasureAspect.FREQUENCY, Direction.UP, "time average");
        return subject.solve(
                query,
                horizon,
                false,
                t -> perHour(subject.instance().occupancy(query.event()).entries(t), t, Interval.NON_NEGATIVE));
    }

    private static BoundedValue silShare(CallArguments call) {
        int sil = call.require(
                        1,
                        value -> value.whole().isPresent()
                                && BoundedValue.ZERO.isAtMost(value)
                                && value.isAtMost(BoundedValue.of(HIGHEST_SIL)),
                        "a SIL from 1 to 4, or 0 for none")
                .whole()
                .get()
                .intValue();
        MeasuredSystem subject = call.subject();
        BoundedValue horizon = call.span(2);
        BoundedValue atLeast = sil == 0 ? BoundedValue.ONE : shareReaching(subject, sil, horizon);
        BoundedValue share = sil == HIGHEST_SIL
                ? atLeast
                : ValueArithmetic.subtract(atLeast, shareReaching(subject, sil + 1, horizon));
        return BoundedValue.of(
                share.bounds().within(Interval.UNIT),
                share.basis().and(call.number(1).basis().asInput(call.place(1))));
    }

    private static BoundedValue shareReaching(MeasuredSystem subject, int sil, BoundedValue horizon) {
        MeasureQuery query = new MeasureQuery(
                "below" + sil,
                subject.event(CountedStates.FAILED),
                MeasureAspect.OCCUPANCY,
                Direction.DOWN,
                "bisection of time");
        BoundedValue limit = BoundedValue.of(BigDecimal.valueOf(SafetyIntegrity.limit(DemandMode.LOW, sil)));
        BoundedValue share = subject.solve(query, horizon, false, t -> {
            Occupancy curve = subject.instance().occupancy(query.event());
            return perHour(
                    new Estimate(TimeBelow.of(curve, limit.bounds(), t, subject.progress()), curve.proven()),
                    t,
                    Interval.UNIT);
        });
        // Exactly 1, so that the bands below get exactly 0.
        boolean always = share.bounds().contains(Real.ONE)
                && extreme(subject, CountedStates.FAILED, horizon).isBelow(limit);
        return always ? BoundedValue.ONE.on(share.basis()) : share;
    }
}
