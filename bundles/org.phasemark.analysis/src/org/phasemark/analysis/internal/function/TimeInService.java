package org.phasemark.analysis.internal.function;

import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.analysis.FunctionTraits;
import org.phasemark.analysis.Statistic;
import org.phasemark.analysis.Trace;
import org.phasemark.analysis.internal.system.CountedStates;
import org.phasemark.analysis.internal.system.SystemInstance;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.ValueBasis;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.Estimate;
import org.phasemark.solver.Occupancy;
import org.phasemark.solver.number.ElementaryFunctions;
import org.phasemark.solver.number.ExactTimes;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/**
 * The value of a measure for the time in which its system is in service. A system that is shut down, or has failed
 * already, cannot fail, so time spent like that flatters a measure. docs/methods.md has the definitions.
 */
record TimeInService(CallArguments call, FunctionTraits traits) {
    /** Stands for all time where the service ends for certain: a hundred billion years. */
    static final BigFraction FAR = new BigFraction(1_000_000_000_000_000L);

    /** A measure of the first failure is left as it is while the system is idle for less than this share of the time. */
    private static final Real ORDINARY_DOWNTIME = Real.of(0.1);

    /** Functions that give their value for the time in service themselves, or whose value does not depend on that time. */
    private static final Set<Statistic> OWN_ANSWER = Set.of(
            Statistic.INVERSE_AVERAGE,
            Statistic.TRIP_FREQUENCY,
            Statistic.STRUCTURE,
            Statistic.MEAN_CYCLE,
            Statistic.MEAN_STAY,
            Statistic.MOVE_COUNT,
            Statistic.REWARD,
            Statistic.ACCUMULATED_REWARD,
            Statistic.RATE_FORMULA,
            Statistic.PROBABILITY_FORMULA);

    /** The value as it was asked for: marked if it can be diluted, and for the time in service if the frame says so. */
    BoundedValue applyTo(BoundedValue value) {
        if (!isDilutable()) {
            return value;
        }
        if (!call.frame().bindings().inService()) {
            return value.and(ValueBasis.DILUTABLE);
        }
        Estimate undiluted = undiluted(value);
        return BoundedValue.of(undiluted.bounds().within(Interval.NON_NEGATIVE), value.basis())
                .and(undiluted.proven() ? ValueBasis.PLAIN : ValueBasis.ESTIMATED);
    }

    private CountedStates counted() {
        if (traits.statistic() == Statistic.ENTRY_COUNT) {
            return FrequencyFunctions.entered(call.subject());
        }
        return call.subject().event(CountedStates.countedBy(traits.curve().orElseThrow()));
    }

    private boolean isDilutable() {
        if (OWN_ANSWER.contains(traits.statistic())) {
            return false;
        }
        return traits.statistic() == Statistic.FREQUENCY
                || traits.curve().orElseThrow() == Trace.FREQUENCY
                || !counted().isUp() && call.subject().instance().canLeave(busy());
    }

    /** Whether the measure is a share of the time, or the time itself, so that all idle time dilutes it in proportion. */
    private boolean isProportional() {
        return traits.statistic() == Statistic.MEAN_TIME
                || !traits.isOfLifetime() && traits.statistic() != Statistic.TIME_SHARE;
    }

    /** The states that are not idle. The probability of one hazard is what it is, whichever others compete with it. */
    private CountedStates busy() {
        boolean anyFailure = !isProportional() && !traits.statistic().isRate();
        return (anyFailure ? CountedStates.FAILED : counted()).orInService();
    }

    private Estimate idleTime(BigFraction horizon) {
        return combined(
                Estimate.proven(Interval.of(horizon)),
                service(busy(), horizon),
                (all, own) -> all.subtract(own).within(Interval.NON_NEGATIVE));
    }

    private boolean isMostlyInService(BigFraction horizon) {
        Interval idle = idleTime(horizon).bounds();
        return !idle.upper()
                .isAbove(idle.add(service(CountedStates.IN_SERVICE, horizon).bounds())
                        .lower()
                        .multiply(ORDINARY_DOWNTIME));
    }

    private Estimate undiluted(BoundedValue value) {
        Estimate plain = new Estimate(value.bounds(), true);
        if (!isProportional()
                && isMostlyInService(
                        traits.statistic() == Statistic.TIME_LIMIT
                                ? capped(value.bounds().lower())
                                : time())) {
            return plain;
        }
        return switch (traits.statistic()) {
            case FREQUENCY -> failuresPerHour(time());
            case INSTANT_FREQUENCY -> frequency(value.bounds());
            case ENTRY_COUNT -> new ServiceShare(call.subject(), CountedStates.IN_SERVICE).upTo(value.bounds(), time());
            case FIRST_CAUSE ->
                traits.timeArgument().isPresent() ? firstCause(value.bounds()) : new Estimate(Interval.UNIT, true);
            case MEAN_TIME -> meanTime(value);
            case AVERAGE -> traits.timeArgument().isPresent() ? meanShare(time()) : longRunShare();
            case EXTREME -> ExactTimes.signum(time()) == 0 ? plain : combined(plain, meanShare(time()), Interval::max);
            case PROBABILITY -> traits.isOfLifetime() ? lifetimeProbability(plain) : share();
            case CUMULATIVE_RATE, PEAK_RATE -> combined(plain, firstFailuresPerHour(time()), Interval::max);
            case TIME_LIMIT ->
                combined(
                        plain,
                        service(CountedStates.IN_SERVICE, capped(value.bounds().lower())),
                        Interval::min);
            default -> new Estimate(Interval.NON_NEGATIVE, true);
        };
    }

    /** The time at which, or up to which, the measure is taken. */
    private BigFraction time() {
        OptionalInt index = traits.timeArgument();
        if (index.isEmpty()) {
            return capped(Real.INFINITY);
        }
        BoundedValue time = call.number(index.getAsInt());
        return time.exact().orElseGet(() -> capped(time.bounds().lower()));
    }

    private BigFraction capped(Real hours) {
        BigFraction time = hours.isAbove(Interval.of(FAR).lower()) ? FAR : hours.toFraction();
        return call.subject().instance().occupancy(counted()).endBy(time).orElse(time);
    }

    private static Estimate combined(Estimate first, Estimate second, BinaryOperator<Interval> operation) {
        return new Estimate(operation.apply(first.bounds(), second.bounds()), first.proven() && second.proven());
    }

    /** Nothing is known of the service of a system that has none. */
    private static Estimate ratio(Estimate part, Estimate whole) {
        return combined(part, whole, (a, b) -> b.isPositive() ? a.divide(b) : Interval.NON_NEGATIVE);
    }

    private Estimate solve(String name, CountedStates event, Function<SystemInstance, Estimate> solver) {
        return call.subject().auxiliary(name + " " + event.key(), solver);
    }

    private Estimate service(CountedStates states, BigFraction horizon) {
        return ExactTimes.signum(horizon) == 0
                ? Estimate.proven(Interval.ZERO)
                : solve(
                        "service(" + horizon + ")",
                        states,
                        system -> system.inService(states).timeSpent(horizon));
    }

    private Estimate failuresPerHour(BigFraction horizon) {
        CountedStates event = counted();
        return ratio(
                solve(
                        "entries(" + horizon + ")",
                        event,
                        system -> system.occupancy(event).entries(horizon)),
                service(CountedStates.IN_SERVICE, horizon));
    }

    private Estimate frequency(Interval plain) {
        ServiceShare share = new ServiceShare(call.subject(), CountedStates.IN_SERVICE);
        return traits.timeArgument().isPresent()
                ? share.at(plain, time())
                : share.inLongRun(
                        plain,
                        horizon ->
                                call.subject().instance().occupancy(counted()).entries(horizon));
    }

    /** That of a cause which goes on striking as often as it does in service, if that is worse. */
    private Estimate firstCause(Interval plain) {
        Estimate count = new ServiceShare(call.subject(), CountedStates.IN_SERVICE).upTo(plain, time());
        Interval exponent = count.bounds().within(Interval.NON_NEGATIVE).negate();
        return new Estimate(plain.max(ElementaryFunctions.expm1(exponent).negate()), count.proven());
    }

    private Estimate firstFailuresPerHour(BigFraction horizon) {
        CountedStates event = counted();
        return ExactTimes.signum(horizon) == 0
                ? Estimate.proven(Interval.ZERO)
                : ratio(
                        solve(
                                "failed(" + horizon + ")",
                                event,
                                system -> system.lifetime(event)
                                        .result(own -> own.at(horizon, BoundarySide.AFTER, true))),
                        service(CountedStates.IN_SERVICE, horizon));
    }

    private static Estimate at(Occupancy curve, BigFraction time) {
        return curve.result(own -> own.at(time, BoundarySide.AFTER, true));
    }

    /** That of a system which goes on failing as it does while it is in service, if that is worse. */
    private Estimate lifetimeProbability(Estimate plain) {
        Estimate rate = firstFailuresPerHour(time());
        Interval exponent = rate.bounds().multiply(Interval.of(time())).negate();
        return traits.curve().orElseThrow() == Trace.RELIABILITY
                ? new Estimate(plain.bounds().min(ElementaryFunctions.exp(exponent)), rate.proven())
                : new Estimate(
                        plain.bounds().max(ElementaryFunctions.expm1(exponent).negate()), rate.proven());
    }

    /** The states that are counted, without those among them in which the system is out of service. */
    private CountedStates countedInService() {
        CountedStates service = counted().orInService();
        return call.subject().isNarrowed() ? counted().and(service.key(), service.selection()) : counted();
    }

    private Estimate share() {
        if (traits.timeArgument().isEmpty()) {
            return longRunShare();
        }
        BigFraction time = time();
        CountedStates event = countedInService();
        CountedStates service = counted().orInService();
        return ratio(
                solve("counted(" + time + ")", event, system -> at(system.occupancy(event), time)),
                solve("serving(" + time + ")", service, system -> at(system.inService(service), time)));
    }

    private Estimate meanShare(BigFraction horizon) {
        CountedStates event = countedInService();
        return ratio(
                solve(
                        "spent(" + horizon + ")",
                        event,
                        system -> system.occupancy(event).timeSpent(horizon)),
                service(counted().orInService(), horizon));
    }

    /** Where the service may end for good, the limit tells only of the systems that are left, or of none. */
    private Estimate longRunShare() {
        CountedStates event = countedInService();
        CountedStates service = counted().orInService();
        Estimate serving = solve("serving", service, system -> longRun(system.inService(service)));
        if (!serving.bounds().isPositive()) {
            return meanShare(capped(Real.INFINITY));
        }
        return ratio(solve("counted", event, system -> longRun(system.occupancy(event))), serving);
    }

    private static Estimate longRun(Occupancy curve) {
        return curve.longRunResult(own -> own.longRun().yes());
    }

    /** A finite mean is cut by the share of it that is idle. An infinite one becomes the service per failure. */
    private Estimate meanTime(BoundedValue mean) {
        BigFraction horizon = capped(mean.bounds().lower());
        Estimate plain = Estimate.proven(mean.bounds());
        if (ExactTimes.signum(horizon) == 0) {
            return plain;
        }
        if (mean.isInfinite()) {
            Estimate rate = failuresPerHour(horizon);
            return rate.bounds().isZero() ? plain : ratio(Estimate.proven(Interval.ONE), rate);
        }
        Estimate working = service(CountedStates.IN_SERVICE, horizon);
        Estimate idle = idleTime(horizon);
        return combined(plain, ratio(working, combined(working, idle, Interval::add)), Interval::multiply);
    }
}
