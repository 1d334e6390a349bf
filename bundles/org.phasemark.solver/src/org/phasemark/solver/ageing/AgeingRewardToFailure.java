package org.phasemark.solver.ageing;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.Estimate;
import org.phasemark.solver.RewardToFailure;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.chain.TransitionGraph;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.plan.Reward;

/**
 * A reward that only the survivors earn. The failed are followed in a copy of the chain, so that the state into which
 * the first failure leads is known.
 */
final class AgeingRewardToFailure implements RewardToFailure {

    private final Trajectories trajectories;
    private final Reward reward;
    private final AgeingLifetime lifetime;
    private final Map<Interval, AgeingCurve> byAmount = new HashMap<>();

    AgeingRewardToFailure(Trajectories trajectories, Reward reward) {
        this.trajectories = trajectories;
        this.reward = reward;
        lifetime = new AgeingLifetime(trajectories);
    }

    @Override
    public Estimate upTo(BigFraction horizon) {
        if (!(reward instanceof Reward.InStates)) {
            return new Estimate(AgeingMoves.of(trajectories, reward).integral(SetQuantity.INFLOW, horizon), false);
        }
        AgeingSchedule schedule = trajectories.schedule();
        Interval sum = IntStream.rangeClosed(0, schedule.phaseAt(horizon, BoundarySide.AFTER))
                .mapToObj(phase -> schedule.phase(phase).rates())
                .distinct()
                .flatMap(rates -> IntStream.range(0, rates.rows()).mapToObj(reward.perHour(rates)))
                .distinct()
                .filter(amount -> !amount.isZero())
                .map(amount -> byAmount.computeIfAbsent(amount, this::earning)
                        .integral(SetQuantity.INSIDE, horizon)
                        .multiply(amount))
                .reduce(Interval.ZERO, Interval::add);
        return new Estimate(sum, false);
    }

    private AgeingCurve earning(Interval amount) {
        Map<SparseMatrix, BitSet> known = new HashMap<>();
        return new AgeingOccupancy(
                trajectories,
                chain -> known.computeIfAbsent(chain, rates -> {
                    IntFunction<Interval> amounts = reward.perHour(rates);
                    return TransitionGraph.setOf(IntStream.range(0, rates.rows())
                            .filter(state -> amounts.apply(state).equals(amount))
                            .toArray());
                }));
    }

    @Override
    public Estimate total() {
        if (lifetime.foreseeable()) {
            if (reward instanceof Reward.InStates) {
                throw new SolverException("the phases may end before the first failure, so the reward up to it has no"
                        + " total; repeat them for ever, or ask for it accumulated up to a time");
            }
            return upTo(trajectories.schedule().finalSlot().start());
        }
        if (lifetime.limit() instanceof RenewedCycles cycles) {
            return new Estimate(upTo(cycles.second()).bounds().add(cycles.earnedLater(reward)), false);
        }
        return upTo(((FinalChain) lifetime.limit()).timeOfCertainEntry());
    }
}
