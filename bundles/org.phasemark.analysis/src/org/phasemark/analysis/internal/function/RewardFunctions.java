package org.phasemark.analysis.internal.function;

import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.Statistic;
import org.phasemark.analysis.Trace;
import org.phasemark.analysis.internal.language.Term;
import org.phasemark.analysis.internal.subsystem.SubsystemValues;
import org.phasemark.analysis.internal.system.CountedStates;
import org.phasemark.analysis.internal.system.MeasureAspect;
import org.phasemark.analysis.internal.system.SolvedStates;
import org.phasemark.analysis.internal.unfolding.PhaseUnfolding;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.Dimension;
import org.phasemark.analysis.internal.value.Direction;
import org.phasemark.analysis.internal.value.ErrorSide;
import org.phasemark.analysis.internal.value.ValueArithmetic;
import org.phasemark.analysis.internal.value.ValueBasis;
import org.phasemark.solver.Estimate;
import org.phasemark.solver.number.ExactTimes;
import org.phasemark.solver.number.Real;
import org.phasemark.solver.plan.Reward;

/**
 * The measures of rewards, and the counts of events that cost something. A reward may be a cost or a yield, so none of
 * them is better for being higher, and no reduced rate is known to be pessimistic for it.
 */
final class RewardFunctions {
    static final List<BuiltinFunction> ALL = List.of(
            BuiltinFunction.measure(
                    "expected(S, reward, t)",
                    Statistic.REWARD,
                    Trace.REWARD,
                    "The expected value of a reward at t",
                    RewardFunctions::at),
            BuiltinFunction.measure(
                    "expected(S, reward)",
                    Statistic.REWARD,
                    Trace.REWARD,
                    "The limit of that value",
                    RewardFunctions::limit),
            BuiltinFunction.measure(
                    "accumulated(S, reward, T)",
                    Statistic.ACCUMULATED_REWARD,
                    Trace.REWARD,
                    "The integral of that value over [0, T]",
                    RewardFunctions::accumulated),
            BuiltinFunction.measure(
                    "accumulatedToFailure(S, reward)",
                    Statistic.ACCUMULATED_REWARD,
                    Trace.UNRELIABILITY,
                    "The expected integral of a reward up to the first failure",
                    RewardFunctions::toFailure),
            BuiltinFunction.measure(
                    "transitions(S, from, to, T)",
                    Statistic.MOVE_COUNT,
                    Trace.PFD,
                    "The expected number of moves from some states to others over [0, T]",
                    RewardFunctions::transitions),
            BuiltinFunction.measure(
                    "phaseEnds(S, phase, T)",
                    Statistic.SCHEDULED_COUNT,
                    Trace.PFD,
                    "How often a phase has come to its end by T",
                    RewardFunctions::phaseEnds),
            BuiltinFunction.measure(
                    "proofTests(S, T)",
                    Statistic.SCHEDULED_COUNT,
                    Trace.PFD,
                    "The number of proof tests of the subsystems of a safety function by T",
                    call -> tests(call, RewardFunctions::proofTests)),
            BuiltinFunction.measure(
                    "partialTests(S, T)",
                    Statistic.SCHEDULED_COUNT,
                    Trace.PFD,
                    "The number of their partial tests by T",
                    call -> tests(call, RewardFunctions::partialTests)));

    private static final String INTEGRAL = "integral over time";

    private RewardFunctions() {}

    private static SystemReward reward(CallArguments call) {
        return SystemReward.of(call.term(1), call.subject());
    }

    private static MeasureQuery query(String name, SystemReward reward, String method) {
        return new MeasureQuery(
                name + " " + reward.key(), reward.event(), MeasureAspect.OCCUPANCY, Direction.NONE, method);
    }

    private static BoundedValue finished(
            CallArguments call, SystemReward reward, BoundedValue value, Real reach, Dimension factor) {
        ValueBasis nothing = reward.isNothing()
                ? ValueBasis.doubt(
                        call.place(1),
                        Rule.CANNOT_FAIL,
                        "it is 0 in every state that " + call.subject().name()
                                + " can reach; check its states and its conditions")
                : ValueBasis.PLAIN;
        return call.subject()
                .inFullOnly(value)
                .and(reward.basis(reach))
                .and(nothing)
                .as(reward.dimension().times(factor));
    }

    /** Nothing is earned while the system is idle, so for the time in service the value grows by the share of that. */
    private static BoundedValue inService(
            CallArguments call, CountedStates busy, BoundedValue value, Function<ServiceShare, Estimate> undiluted) {
        if (!call.subject().instance().canLeave(busy)) {
            return value;
        }
        if (!call.frame().bindings().inService()) {
            return value.and(ValueBasis.DILUTABLE);
        }
        Estimate own = undiluted.apply(new ServiceShare(call.subject(), busy));
        return BoundedValue.of(own.bounds(), value.basis()).and(own.proven() ? ValueBasis.PLAIN : ValueBasis.ESTIMATED);
    }

    private static BigFraction hours(BoundedValue time) {
        return time.exact().orElseGet(() -> time.bounds().lower().toFraction());
    }

    private static BoundedValue at(CallArguments call) {
        SystemReward reward = reward(call);
        BoundedValue time = call.time(2);
        BoundedValue value =
                call.subject().solve(query("expected", reward, LifetimeFunctions.TRANSIENT), time, false, reward::at);
        return finished(
                call,
                reward,
                inService(call, reward.busy(), value, share -> share.at(value.bounds(), hours(time))),
                time.bounds().lower(),
                Dimension.PURE);
    }

    private static BoundedValue limit(CallArguments call) {
        SystemReward reward = reward(call);
        BoundedValue value = call.subject().solve(query("expected", reward, "long-run average"), reward::longRun);
        return finished(
                call,
                reward,
                inService(call, reward.busy(), value, share -> share.inLongRun(value.bounds(), reward.accumulation())),
                Real.INFINITY,
                Dimension.PURE);
    }

    private static BoundedValue accumulated(CallArguments call) {
        SystemReward reward = reward(call);
        BoundedValue time = call.time(2);
        BoundedValue value =
                call.subject().solve(query("accumulated", reward, INTEGRAL), time, false, reward.accumulation());
        return finished(
                call,
                reward,
                inService(call, reward.busy(), value, share -> share.upTo(value.bounds(), hours(time))),
                time.bounds().lower(),
                Dimension.TIME);
    }

    /** The reward itself says which time counts. Time in a state that never leads to a failure is still no service. */
    private static BoundedValue toFailure(CallArguments call) {
        MeasuredSystem subject = call.subject();
        SystemReward reward = SystemReward.beforeFailure(call.term(1), subject);
        BoundedValue value = reward.toFailure();
        ValueBasis endless =
                value.bounds().lower().isFinite() || value.bounds().upper().isFinite()
                        ? ValueBasis.PLAIN
                        : ValueBasis.doubt(
                                subject.call(),
                                Rule.CANNOT_FAIL,
                                subject.name()
                                        + " may earn the reward for ever without a failure, so the total is infinite; ask for the reward accumulated up to a time");
        return finished(call, reward, value.and(endless), Real.INFINITY, Dimension.TIME);
    }

    private static BoundedValue transitions(CallArguments call) {
        MeasuredSystem subject = call.subject();
        SolvedStates states = subject.states("ask for its entries");
        CountedStates from = subject.where(subject.event(CountedStates.ANY), call.term(1));
        CountedStates to =
                subject.where(subject.where(CountedStates.ANY, call.term(1)).complement(), call.term(2));
        Reward moves = new Reward.Moves(states.selection(from), states.selection(to));
        BoundedValue time = call.time(3);
        BoundedValue count = subject.solve(
                new MeasureQuery("moves " + from.key(), to, MeasureAspect.FREQUENCY, Direction.NONE, INTEGRAL),
                time,
                true,
                t -> states.solution().reward(moves).upTo(t));
        ValueBasis none = count.isZero() && !time.isZero()
                ? ValueBasis.doubt(
                        subject.call(),
                        Rule.CANNOT_FAIL,
                        "nothing moves from " + call.place(1).excerpt() + " to "
                                + call.place(2).excerpt()
                                + " by then; check the order of the two arguments, or add such a transition")
                : ValueBasis.PLAIN;
        CountedStates busy =
                new CountedStates("in service or leaving " + from.key(), CountedStates.ANY.kinds(), chain -> {
                    BitSet chosen = from.selection().apply(chain);
                    chosen.or(CountedStates.IN_SERVICE.selection().apply(chain));
                    return chosen;
                });
        return subject.inFullOnly(inService(call, busy, count, share -> share.upTo(count.bounds(), hours(time))))
                .and(subject.basisOf(call.term(1)))
                .and(subject.basisOf(call.term(2)))
                .and(none);
    }

    /** A count that follows from the schedule, so it rests on nothing that the schedule does not. */
    private static BoundedValue scheduled(CallArguments call, int timeIndex, Function<BigFraction, BigFraction> count) {
        BoundedValue time = call.time(timeIndex);
        Function<BigFraction, BoundedValue> by = t -> BoundedValue.of(count.apply(t), ValueBasis.PLAIN);
        BoundedValue value = time.exact()
                .map(by)
                .orElseGet(() -> ValueArithmetic.either(
                        by.apply(time.bounds().lower().toFraction()),
                        by.apply(time.bounds().upper().toFraction())));
        MeasuredSystem subject = call.subject();
        return value.and(time.basis().remainder())
                .and(subject.instance().basis().remainder())
                .and(subject.basisOfUse())
                .and(ValueBasis.ofAnswer(ErrorSide.EXACT, Direction.NONE, "counted from the schedule"));
    }

    private static BoundedValue phaseEnds(CallArguments call) {
        MeasuredSystem subject = call.subject();
        PhaseUnfolding phases = SolvedStates.phasesOf(subject.instance()).orElseThrow();
        if (subject.isNarrowed()) {
            throw subject.call()
                    .fault(
                            Rule.WRONG_TYPE,
                            "the end of a phase does not depend on the state; name the"
                                    + " whole system, without a state or condition");
        }
        String name = ((Term.Membership) call.term(1)).name();
        BoundedValue count = scheduled(call, 2, time -> new BigFraction(phases.endsBy(name, time)));
        return phases.isLinear() ? count : subject.inFullOnly(count);
    }

    private static BoundedValue tests(CallArguments call, BiFunction<SubsystemValues, BigFraction, BigFraction> count) {
        MeasuredSystem subject = call.subject();
        List<SubsystemValues> subsystems = subject.safetyFunction().values(subject.event(CountedStates.FAILED));
        return scheduled(
                call,
                1,
                time -> subsystems.stream()
                        .map(values -> count.apply(values, time))
                        .reduce(BigFraction.ZERO, BigFraction::add));
    }

    /** Where tests are staggered, that of each of the N channels is 1/N of a test. */
    private static BigFraction proofTests(SubsystemValues values, BigFraction time) {
        int parts = values.subsystem().isStaggered() ? values.size() : 1;
        return new BigFraction(ExactTimes.floor(
                        time.multiply(parts).divide(values.plan().proofInterval())))
                .divide(parts);
    }

    private static BigFraction partialTests(SubsystemValues values, BigFraction time) {
        return values.plan()
                .partialInterval()
                .map(interval -> new BigFraction(ExactTimes.floor(time.divide(interval))))
                .orElse(BigFraction.ZERO);
    }
}
