package org.phasemark.solver.dense.curve;

import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.cache.LazyValue;
import org.phasemark.solver.dense.BallVector;
import org.phasemark.solver.dense.DenseDistribution;
import org.phasemark.solver.dense.StochasticMatrix;
import org.phasemark.solver.plan.PhasePlan;
import org.phasemark.solver.schedule.ConnectionSegment;

/** A connection matrix. */
record DenseConnection(ConnectionSegment timing, LazyValue<StochasticMatrix> matrix) implements DenseSegment {
    StochasticMatrix transfer() {
        return matrix.get();
    }

    PhasePlan.Connection plan() {
        return timing.plan();
    }

    @Override
    public int entries() {
        return plan().probabilities().rows();
    }

    @Override
    public DenseDistribution pass(DenseDistribution entering) {
        return transfer().push(entering);
    }

    @Override
    public BallVector gain(StateReward reward, BallVector then) {
        return transfer().pull(then).plus(reward.perCrossing().apply(this));
    }

    @Override
    public BallVector gainUntil(StateReward reward, BigFraction offset) {
        return reward.perCrossing().apply(this);
    }

    @Override
    public BallVector ceiling(Function<DensePhase, BallVector> column) {
        return BallVector.zero(entries());
    }
}
