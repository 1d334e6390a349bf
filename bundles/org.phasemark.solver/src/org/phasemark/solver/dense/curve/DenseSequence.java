package org.phasemark.solver.dense.curve;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.dense.BallVector;
import org.phasemark.solver.dense.DenseDistribution;
import org.phasemark.solver.schedule.SequenceSegment;

/** Segments in order. */
record DenseSequence(SequenceSegment timing, List<DenseSegment> parts) implements DenseComposite {
    private DenseSegment last() {
        return parts.get(parts.size() - 1);
    }

    @Override
    public int entries() {
        return parts.get(0).entries();
    }

    @Override
    public DenseSegment part(BigInteger index) {
        return parts.get(index.intValue());
    }

    @Override
    public DenseDistribution skip(DenseDistribution entering, BigInteger from, BigInteger to) {
        DenseDistribution result = entering;
        for (DenseSegment part : parts.subList(from.intValue(), to.intValue())) {
            result = part.pass(result);
        }
        return result;
    }

    @Override
    public DenseDistribution pass(DenseDistribution entering) {
        return skip(entering, BigInteger.ZERO, BigInteger.valueOf(parts.size()));
    }

    @Override
    public BallVector gain(StateReward reward, BallVector then) {
        return gainBefore(parts.size(), reward, then);
    }

    @Override
    public BallVector gainUntil(StateReward reward, BigFraction offset) {
        BigInteger last = timing.indexAt(offset, BoundarySide.AFTER);
        return gainBefore(
                last.intValue(), reward, part(last).gainUntil(reward, offset.subtract(timing.offsetOf(last))));
    }

    private BallVector gainBefore(int end, StateReward reward, BallVector then) {
        BallVector column = then;
        for (int i = end - 1; i >= 0; i--) {
            column = parts.get(i).gain(reward, column);
        }
        return column;
    }

    @Override
    public BallVector ceiling(Function<DensePhase, BallVector> column) {
        BallVector result = last().ceiling(column);
        for (int i = parts.size() - 2; i >= 0; i--) {
            result = parts.get(i)
                    .gain(StateReward.NONE, result)
                    .ceiling(parts.get(i).ceiling(column));
        }
        return result;
    }
}
