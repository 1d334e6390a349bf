package org.phasemark.analysis.internal.function;

import java.math.BigDecimal;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.SafetyIntegrity;
import org.phasemark.analysis.Statistic;
import org.phasemark.analysis.Trace;
import org.phasemark.analysis.internal.system.Aspect;
import org.phasemark.analysis.internal.system.Event;
import org.phasemark.analysis.internal.value.Arithmetic;
import org.phasemark.analysis.internal.value.Direction;
import org.phasemark.analysis.internal.value.Num;
import org.phasemark.model.DemandMode;
import org.phasemark.solver.Chance;
import org.phasemark.solver.Estimate;
import org.phasemark.solver.Occupancy;
import org.phasemark.solver.Side;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;
import org.phasemark.solver.search.Extremes;
import org.phasemark.solver.search.TimeBelow;

/** The measures of the probability of being in some states. */
final class OccupancyFunctions {
    static final List<Builtin> ALL = List.of(
            Builtin.measure(
                    "probability(S, t)",
                    Statistic.PROBABILITY,
                    Trace.PROBABILITY,
                    "The probability of being in the state or label S.X at t",
                    call -> at(narrowed(call), Event.ANY, call.time(1))),
            Builtin.measure(
                    "probability(S)",
                    Statistic.PROBABILITY,
                    Trace.PROBABILITY,
                    "The limit of that probability",
                    call -> limit(narrowed(call), Event.ANY)),
            Builtin.measure(
                    "meanProbability(S, T)",
                    Statistic.AVERAGE,
                    Trace.PROBABILITY,
                    "That probability, averaged over [0, T]",
                    call -> mean(narrowed(call), Event.ANY, call.span(1))),
            Builtin.measure(
                    "availability(S, t)",
                    Statistic.PROBABILITY,
                    Trace.AVAILABILITY,
                    "The probability of an operational state at t",
                    call -> at(call.subject(), Event.UP, call.time(1))),
            Builtin.measure(
                    "availability(S)",
                    Statistic.PROBABILITY,
                    Trace.AVAILABILITY,
                    "The limit of the availability",
                    call -> limit(call.subject(), Event.UP)),
            Builtin.measure(
                    "minAvailability(S, T)",
                    Statistic.EXTREME,
                    Trace.AVAILABILITY,
                    "The least availability up to T",
                    call -> extreme(call.subject(), Event.UP, call.time(1))),
            Builtin.measure(
                    "unavailability(S, t)",
                    Statistic.PROBABILITY,
                    Trace.UNAVAILABILITY,
                    "The probability of a state that is not operational at t",
                    call -> at(call.subject(), Event.DOWN, call.time(1))),
            Builtin.measure(
                    "unavailability(S)",
                    Statistic.PROBABILITY,
                    Trace.UNAVAILABILITY,
                    "The limit of the unavailability",
                    call -> limit(call.subject(), Event.DOWN)),
            Builtin.measure(
                    "meanUnavailability(S, T)",
                    Statistic.AVERAGE,
                    Trace.UNAVAILABILITY,
                    "The unavailability, averaged over [0, T]",
                    call -> mean(call.subject(), Event.DOWN, call.span(1))),
            Builtin.measure(
                    "meanUnavailability(S)",
                    Statistic.AVERAGE,
                    Trace.UNAVAILABILITY,
                    "The limit of that average",
                    call -> limit(call.subject(), Event.DOWN)),
            Builtin.measure(
                    "maxUnavailability(S, T)",
                    Statistic.EXTREME,
                    Trace.UNAVAILABILITY,
                    "The greatest unavailability up to T",
                    call -> extreme(call.subject(), Event.DOWN, call.time(1))),
            Builtin.measure(
                    "pfd(S, t)",
                    Statistic.PROBABILITY,
                    Trace.PFD,
                    "The probability of a dangerous or hazard state at t",
                    call -> at(call.subject(), Event.FAILED, call.time(1))),
            Builtin.measure(
                    "pfd(S)",
                    Statistic.PROBABILITY,
                    Trace.PFD,
                    "The limit of the PFD",
                    call -> limit(call.subject(), Event.FAILED)),
            Builtin.measure(
                    "pfdAvg(S, T)",
                    Statistic.AVERAGE,
                    Trace.PFD,
                    "The PFD, averaged over [0, T]",
                    call -> mean(call.subject(), Event.FAILED, call.span(1))),
            Builtin.measure(
                    "pfdAvg(S)",
                    Statistic.AVERAGE,
                    Trace.PFD,
                    "The limit of that average",
                    call -> limit(call.subject(), Event.FAILED)),
            Builtin.measure(
                    "maxPfd(S, T)",
                    Statistic.EXTREME,
                    Trace.PFD,
                    "The greatest PFD up to T",
                    call -> extreme(call.subject(), Event.FAILED, call.time(1))),
            Builtin.measure(
                    "silShare(S, sil, T)",
                    Statistic.TIME_SHARE,
                    Trace.PFD,
                    "The share of [0, T] in which the PFD is in the band of a SIL; 0 is none",
                    OccupancyFunctions::silShare),
            Builtin.measure(
                    "pfh(S, T)",
                    Statistic.FREQUENCY,
                    Trace.UNRELIABILITY,
                    "The expected entries into dangerous or hazard states over [0, T], divided by T",
                    call -> pfh(call.subject(), call.span(1))));

    private static final int HIGHEST_SIL = 4;

    private OccupancyFunctions() {}

    private static Subject narrowed(Arguments call) {
        return requireNarrowed(call.subject());
    }

    static Subject requireNarrowed(Subject subject) {
        if (!subject.isNarrowed()) {
            throw subject.call().fault(Rule.WRONG_TYPE, "name a state or label, as in " + subject.name() + ".X");
        }
        return subject;
    }

    /** Being up is solved as the complement of being down, which is what groups and reduced rates know about. */
    private record View(Subject subject, Query query, boolean complement) {
        static View of(String name, Subject subject, Event counted, String method) {
            boolean complement = counted == Event.UP && !subject.isNarrowed();
            Direction worse = counted == Event.UP
                    ? Direction.DOWN
                    : counted == Event.ANY && !subject.isDown() ? Direction.NONE : Direction.UP;
            Event event = complement ? Event.DOWN : subject.event(counted);
            return new View(subject, new Query(name + complement, event, Aspect.OCCUPANCY, worse, method), complement);
        }

        Occupancy curve() {
            return subject.instance().occupancy(query.event());
        }

        Estimate pick(Chance chance) {
            return new Estimate(complement ? chance.no() : chance.yes(), curve().proven());
        }
    }

    static Num at(Subject subject, Event counted, Num time) {
        View view = View.of("at", subject, counted, LifetimeFunctions.TRANSIENT);
        return subject.solve(
                view.query(),
                time,
                false,
                t -> new Estimate(
                        view.curve().at(t, Side.AFTER, !view.complement()),
                        view.curve().proven()));
    }

    private static Num limit(Subject subject, Event counted) {
        View view = View.of("limit", subject, counted, "long-run average");
        return subject.solve(view.query(), () -> view.pick(view.curve().longRun()));
    }

    private static Num mean(Subject subject, Event counted, Num horizon) {
        View view = View.of("mean", subject, counted, "time average");
        return subject.solve(
                view.query(), horizon, false, t -> perHour(view.curve().timeSpent(t), t, Interval.UNIT));
    }

    private static Estimate perHour(Estimate total, BigFraction time, Interval range) {
        return new Estimate(total.bounds().divide(Interval.of(time)).within(range), total.proven());
    }

    private static Num extreme(Subject subject, Event counted, Num horizon) {
        View view = View.of("extreme", subject, counted, "branch and bound");
        return subject.solve(view.query(), horizon, true, t -> {
            Interval bounds = counted == Event.UP
                    ? Extremes.least(view.curve(), view.complement(), t, subject.progress())
                    : Extremes.greatest(view.curve(), t, subject.progress());
            return new Estimate(bounds, view.curve().proven());
        });
    }

    private static Num pfh(Subject subject, Num horizon) {
        Query query = new Query("pfh", subject.event(Event.FAILED), Aspect.FREQUENCY, Direction.UP, "time average");
        return subject.solve(
                query,
                horizon,
                false,
                t -> perHour(subject.instance().occupancy(query.event()).entries(t), t, Interval.NON_NEGATIVE));
    }

    private static Num silShare(Arguments call) {
        int sil = call.require(
                        1,
                        value -> value.whole().isPresent()
                                && Num.ZERO.isAtMost(value)
                                && value.isAtMost(Num.of(HIGHEST_SIL)),
                        "a SIL from 1 to 4, or 0 for none")
                .whole()
                .get()
                .intValue();
        Subject subject = call.subject();
        Num horizon = call.span(2);
        Num atLeast = sil == 0 ? Num.ONE : shareReaching(subject, sil, horizon);
        Num share =
                sil == HIGHEST_SIL ? atLeast : Arithmetic.subtract(atLeast, shareReaching(subject, sil + 1, horizon));
        return Num.of(
                share.bounds().within(Interval.UNIT),
                share.basis().and(call.number(1).basis().asInput(call.place(1))));
    }

    private static Num shareReaching(Subject subject, int sil, Num horizon) {
        Query query = new Query(
                "below" + sil, subject.event(Event.FAILED), Aspect.OCCUPANCY, Direction.DOWN, "bisection of time");
        Num limit = Num.of(BigDecimal.valueOf(SafetyIntegrity.limit(DemandMode.LOW, sil)));
        Num share = subject.solve(query, horizon, false, t -> {
            Occupancy curve = subject.instance().occupancy(query.event());
            return perHour(
                    new Estimate(TimeBelow.of(curve, limit.bounds(), t, subject.progress()), curve.proven()),
                    t,
                    Interval.UNIT);
        });
        // Exactly 1, so that the bands below get exactly 0.
        boolean always = share.bounds().contains(Real.ONE)
                && extreme(subject, Event.FAILED, horizon).isBelow(limit);
        return always ? Num.ONE.on(share.basis()) : share;
    }
}
