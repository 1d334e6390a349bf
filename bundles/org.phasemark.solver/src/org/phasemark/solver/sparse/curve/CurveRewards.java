package org.phasemark.solver.sparse.curve;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.chain.TransitionGraph;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.plan.Reward;
import org.phasemark.solver.plan.StateSelection;
import org.phasemark.solver.sparse.SparseGenerator;

/**
 * What a trajectory follows and reads.
 *
 * @param chosen the states of the curve's event
 * @param absorbing whether probability is lost as it enters those
 * @param count the number of rewards, which are the first so many of the three
 * @param earned what the third is in place of a probability
 */
public record CurveRewards(StateSelection chosen, boolean absorbing, int count, Optional<Reward> earned) {
    /** The probability of the states outside the event; for a lifetime, R. */
    public static final int OUTSIDE = 0;

    /** The rate of entries into the event. Its integral includes those that a matrix causes; for a lifetime it is F. */
    public static final int ENTRIES = 1;

    /** The probability of the event's states. */
    public static final int INSIDE = 2;

    static CurveRewards none() {
        return new CurveRewards(rates -> new BitSet(), false, 0, Optional.empty());
    }

    static CurveRewards ofLifetime(StateSelection failed) {
        return new CurveRewards(failed, true, 2, Optional.empty());
    }

    static CurveRewards ofOccupancy(StateSelection chosen) {
        return new CurveRewards(chosen, false, 3, Optional.empty());
    }

    static CurveRewards ofReward(Reward reward) {
        return new CurveRewards(rates -> new BitSet(), false, 3, Optional.of(reward));
    }

    static CurveRewards ofRewardToFailure(Reward reward, StateSelection failed) {
        return new CurveRewards(failed, true, 3, Optional.of(reward));
    }

    BitSet followed(SparseMatrix rates) {
        return TransitionGraph.complement(absorbing ? chosen.in(rates) : new BitSet(), rates.rows());
    }

    /** @param plain makes a plain number of an amount that is earned */
    List<double[]> columns(SparseMatrix rates, SparseGenerator chain, ToDoubleFunction<Interval> plain) {
        BitSet set = chosen.in(rates);
        List<Supplier<double[]>> all = List.of(
                () -> chain.column(state -> set.get(state) ? 0 : 1),
                () -> absorbing ? chain.losses() : entries(rates, chain, set, set),
                () -> earned.map(reward -> column(chain, reward.perHour(rates), plain))
                        .orElseGet(() -> chain.column(state -> set.get(state) ? 1 : 0)));
        return all.stream().limit(count).map(Supplier::get).toList();
    }

    static double[] column(SparseGenerator chain, IntFunction<Interval> amounts, ToDoubleFunction<Interval> plain) {
        return chain.column(state -> plain.applyAsDouble(amounts.apply(state)));
    }

    /** From each state outside one set, the weight into another. */
    static double[] entries(SparseMatrix weights, SparseGenerator chain, BitSet already, BitSet into) {
        return chain.column(state -> {
            double sum = 0;
            for (int entry = weights.start(state); entry < weights.start(state + 1) && !already.get(state); entry++) {
                sum += into.get(weights.target(entry)) ? SparseGenerator.plain(weights.weight(entry)) : 0;
            }
            return sum;
        });
    }
}
