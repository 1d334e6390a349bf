package org.phasemark.solver.dense.curve;

import java.math.BigInteger;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.Progress;
import org.phasemark.solver.dense.BallVector;
import org.phasemark.solver.dense.DenseDistribution;
import org.phasemark.solver.dense.MatrixPowers;
import org.phasemark.solver.dense.StochasticMatrix;
import org.phasemark.solver.schedule.RepetitionSegment;

/** A segment run many times, at a cost logarithmic in their number. */
final class DenseRepetition implements DenseComposite {
    private final RepetitionSegment timing;
    private final DenseSegment body;
    private final Progress progress;
    private MatrixPowers powers;

    DenseRepetition(RepetitionSegment timing, DenseSegment body, Progress progress) {
        this.timing = timing;
        this.body = body;
        this.progress = progress;
    }

    @Override
    public RepetitionSegment timing() {
        return timing;
    }

    DenseSegment body() {
        return body;
    }

    BigFraction period() {
        return timing.period();
    }

    /** The powers of the matrix of one cycle. */
    MatrixPowers powers() {
        if (powers == null) {
            int size = entries();
            powers = new MatrixPowers(
                    StochasticMatrix.of(
                            size, size, state -> body.pass(DenseDistribution.certain(size, state)), progress),
                    progress);
        }
        return powers;
    }

    @Override
    public int entries() {
        return body.entries();
    }

    @Override
    public DenseSegment part(BigInteger index) {
        return body;
    }

    @Override
    public DenseDistribution skip(DenseDistribution entering, BigInteger from, BigInteger to) {
        return from.equals(to) ? entering : powers().push(entering, to.subtract(from));
    }

    @Override
    public DenseDistribution pass(DenseDistribution entering) {
        return skip(entering, BigInteger.ZERO, timing.count().orElseThrow());
    }

    @Override
    public BallVector gain(StateReward reward, BallVector then) {
        return gain(reward, timing.count().orElseThrow(), then);
    }

    @Override
    public BallVector gainUntil(StateReward reward, BigFraction offset) {
        BigInteger whole = timing.indexAt(offset, BoundarySide.AFTER);
        return gain(reward, whole, body.gainUntil(reward, offset.subtract(timing.offsetOf(whole))));
    }

    private BallVector gain(StateReward reward, BigInteger cycles, BallVector then) {
        if (cycles.signum() == 0) {
            return then;
        }
        BallVector perCycle = gainPerCycle(reward);
        return perCycle.isZero() && then.isZero() ? then : powers().gain(perCycle, cycles, then);
    }

    BallVector gainPerCycle(StateReward reward) {
        return body.gain(reward, BallVector.zero(entries()));
    }

    @Override
    public BallVector ceiling(Function<DensePhase, BallVector> column) {
        return powers().ceiling(
                        body.ceiling(column), timing.count().orElseThrow().bitLength());
    }
}
