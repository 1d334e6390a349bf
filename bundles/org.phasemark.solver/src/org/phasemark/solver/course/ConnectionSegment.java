package org.phasemark.solver.course;

import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.cache.Lazy;
import org.phasemark.solver.dense.BallVector;
import org.phasemark.solver.dense.Distribution;
import org.phasemark.solver.dense.Transfer;

/** A connection matrix. */
record ConnectionSegment(Plan.Connection plan, Lazy<Transfer> matrix) implements Segment {
    Transfer transfer() {
        return matrix.get();
    }

    @Override
    public Optional<BigFraction> duration() {
        return Optional.of(BigFraction.ZERO);
    }

    @Override
    public int entries() {
        return plan.probabilities().rows();
    }

    @Override
    public Distribution pass(Distribution entering) {
        return transfer().push(entering);
    }

    @Override
    public BallVector gain(Reward reward, BallVector then) {
        return transfer().pull(then).plus(reward.perCrossing().apply(this));
    }

    @Override
    public BallVector gainUntil(Reward reward, BigFraction offset) {
        return reward.perCrossing().apply(this);
    }

    @Override
    public BallVector ceiling(Function<PhaseSegment, BallVector> column) {
        return BallVector.zero(entries());
    }
}
