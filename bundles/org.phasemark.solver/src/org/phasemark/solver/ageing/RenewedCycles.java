package org.phasemark.solver.ageing;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.EventProbability;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.chain.TransitionGraph;
import org.phasemark.solver.dense.curve.DenseSolution;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.plan.FinalSection;
import org.phasemark.solver.plan.PhasePlan;
import org.phasemark.solver.plan.PlanSection;
import org.phasemark.solver.plan.Reward;
import org.phasemark.solver.plan.SystemSolution;

/**
 * The limit of phases that repeat for ever and renew the age in each cycle. All cycles but the first are then alike.
 * One is followed from each state in which a cycle can start, and those states form a chain with constant rates.
 *
 * <p>With the probabilities M(i, j) of a cycle as its rates, that chain has the limit that the cycles have on average.
 * With M(i, j)/τ(i), where τ is the time of a cycle that is spent outside the set, it has their mean time to the set.
 */
final class RenewedCycles implements AgeingLimit {

    private final AgeingCurve curve;
    private final BigFraction second;
    private final BigFraction period;
    private final Interval[] initial;
    private final BitSet set;
    private final Map<Integer, Cycle> cycles = new TreeMap<>();

    /** Where a cycle from one state ends, the time that it spends inside and outside the set, and its course. */
    private record Cycle(Interval[] end, Interval inside, Interval outside, Trajectories course) {}

    RenewedCycles(AgeingCurve curve, PhasePlan body) {
        if (!body.holds(part -> part instanceof PhasePlan.Connection connection && connection.renewsAge())) {
            throw new SolverException(
                    "the rates depend on an age that the repeated phases never renew, so no long-run value or"
                            + " mean time can be computed; give a time, or let a connection matrix renew the age");
        }
        this.curve = curve;
        period = curve.period().orElseThrow();
        second = curve.schedule.finalSlot().start().add(period);
        int phase = curve.schedule.phaseAt(second, BoundarySide.AFTER);
        initial = distribution(
                level -> curve.history(level).trajectory().run(phase).start());
        set = curve.history(0).set(phase).states();
        PlanSection once = new FinalSection(new PhasePlan.Sequence(
                List.of(body, new PhasePlan.Phase(body.firstChain(), Optional.of(BigFraction.ZERO)))));
        AgeingSchedule schedule = new AgeingSchedule(
                once, new Interval[0], curve.schedule.phase(phase).age(), false, curve.schedule.progress());
        BitSet waiting = TransitionGraph.support(initial);
        for (int state = waiting.nextSetBit(0); state >= 0; state = waiting.nextSetBit(0)) {
            cycles.put(state, follow(schedule, state));
            waiting.or(TransitionGraph.support(cycles.get(state).end()));
            cycles.keySet().forEach(waiting::clear);
        }
    }

    private static Interval[] distribution(IntFunction<StateVector> atLevel) {
        Interval[] bounds = atLevel.apply(0).bounds();
        atLevel.apply(0).support().stream()
                .forEach(state -> bounds[state] = Trajectory.refined(
                                level -> atLevel.apply(level).in(TransitionGraph.setOf(state)))
                        .bounds()
                        .within(Interval.UNIT));
        return bounds;
    }

    private Cycle follow(AgeingSchedule schedule, int state) {
        StateVector start = StateVector.zero(initial.length);
        start.values()[state] = 1;
        Trajectories trajectories = new Trajectories(schedule, curve.view(), start);
        AgeingCurve cycle = new AgeingOccupancy(trajectories, curve.chosen());
        int last = schedule.phaseAt(period, BoundarySide.AFTER);
        return new Cycle(
                distribution(
                        level -> cycle.history(level).trajectory().run(last).start()),
                cycle.integral(SetQuantity.INSIDE, period),
                cycle.integral(SetQuantity.OUTSIDE, period),
                trajectories);
    }

    private SystemSolution chain(IntFunction<Interval> time) {
        SparseMatrix.Builder rates = new SparseMatrix.Builder();
        cycles.forEach((state, cycle) -> TransitionGraph.support(cycle.end()).stream()
                .filter(target -> target != state)
                .forEach(target -> rates.add(state, target, cycle.end()[target].divide(time.apply(state)))));
        SparseMatrix matrix = rates.build(initial.length, initial.length);
        return new DenseSolution(
                new FinalSection(new PhasePlan.Phase(matrix, Optional.empty())),
                initial,
                false,
                Integer.MAX_VALUE,
                curve.schedule.progress());
    }

    @Override
    public EventProbability share() {
        return curve.view().isOfLifetime()
                ? chain(state -> Interval.ONE).lifetime(rates -> set).eventually()
                : EventProbability.of(perHour(Cycle::inside), perHour(Cycle::outside));
    }

    /** The entries into the set per hour, on average over a cycle in the limit. */
    Interval frequency() {
        return perHour(cycle -> AgeingMoves.of(cycle.course(), new Reward.Entries(curve.chosen()))
                .upTo(period)
                .bounds());
    }

    /** The start of the second cycle. */
    BigFraction second() {
        return second;
    }

    /** What the survivors earn from then on. With M as its rates, the chain spends an hour in a state for each cycle from it. */
    Interval earnedLater(Reward reward) {
        Map<Integer, Interval> perCycle = new TreeMap<>();
        cycles.forEach((state, cycle) -> perCycle.put(
                state,
                new AgeingRewardToFailure(cycle.course(), reward)
                        .upTo(period)
                        .bounds()
                        .within(Interval.NON_NEGATIVE)));
        return chain(state -> Interval.ONE)
                .rewardToFailure(
                        new Reward.InStates(rates -> state -> perCycle.getOrDefault(state, Interval.ZERO)),
                        rates -> set)
                .total()
                .bounds();
    }

    private Interval perHour(Function<Cycle, Interval> amount) {
        SystemSolution starts = chain(state -> Interval.ONE);
        return cycles.keySet().stream()
                .map(state -> starts.occupancy(rates -> TransitionGraph.setOf(state))
                        .longRun()
                        .yes()
                        .multiply(amount.apply(cycles.get(state))))
                .reduce(Interval.ZERO, Interval::add)
                .divide(Interval.of(period));
    }

    @Override
    public Interval meanTimeOutside() {
        Interval later = chain(state ->
                        set.get(state) ? Interval.ONE : cycles.get(state).outside())
                .lifetime(rates -> set)
                .mean()
                .bounds();
        return curve.integral(SetQuantity.OUTSIDE, second).add(later);
    }
}
