package org.phasemark.solver.course;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.Progress;
import org.phasemark.solver.Side;
import org.phasemark.solver.dense.BallVector;
import org.phasemark.solver.dense.Distribution;
import org.phasemark.solver.dense.Powers;
import org.phasemark.solver.dense.Transfer;
import org.phasemark.solver.number.Times;

/** A segment run many times, at a cost logarithmic in their number. */
final class RepetitionSegment implements Composite {
    private final Segment body;
    private final Optional<BigInteger> count;
    private final BigFraction period;
    private final Progress progress;
    private Powers powers;

    RepetitionSegment(Segment body, Optional<BigInteger> count, Progress progress) {
        this.body = body;
        this.count = count;
        this.progress = progress;
        period = body.duration().orElseThrow(() -> new IllegalArgumentException("an endless part cannot repeat"));
    }

    Optional<BigInteger> count() {
        return count;
    }

    Segment body() {
        return body;
    }

    BigFraction period() {
        return period;
    }

    /** The powers of the matrix of one cycle. */
    Powers powers() {
        if (powers == null) {
            int size = entries();
            powers = new Powers(
                    Transfer.of(size, size, state -> body.pass(Distribution.certain(size, state)), progress), progress);
        }
        return powers;
    }

    @Override
    public Optional<BigFraction> duration() {
        return count.map(period::multiply);
    }

    @Override
    public int entries() {
        return body.entries();
    }

    @Override
    public BigInteger indexAt(BigFraction offset, Side side) {
        BigFraction cycles = offset.divide(period);
        BigInteger index =
                side == Side.AFTER ? Times.floor(cycles) : Times.ceiling(cycles).subtract(BigInteger.ONE);
        return count.map(n -> index.min(n.subtract(BigInteger.ONE))).orElse(index);
    }

    @Override
    public BigFraction offsetOf(BigInteger index) {
        return period.multiply(index);
    }

    @Override
    public Segment part(BigInteger index) {
        return body;
    }

    @Override
    public Distribution skip(Distribution entering, BigInteger from, BigInteger to) {
        return from.equals(to) ? entering : powers().push(entering, to.subtract(from));
    }

    @Override
    public Distribution pass(Distribution entering) {
        return skip(entering, BigInteger.ZERO, count.orElseThrow());
    }

    @Override
    public BallVector gain(Reward reward, BallVector then) {
        return gain(reward, count.orElseThrow(), then);
    }

    @Override
    public BallVector gainUntil(Reward reward, BigFraction offset) {
        BigInteger whole = indexAt(offset, Side.AFTER);
        return gain(reward, whole, body.gainUntil(reward, offset.subtract(offsetOf(whole))));
    }

    private BallVector gain(Reward reward, BigInteger cycles, BallVector then) {
        if (cycles.signum() == 0) {
            return then;
        }
        BallVector perCycle = gainPerCycle(reward);
        return perCycle.isZero() && then.isZero() ? then : powers().gain(perCycle, cycles, then);
    }

    BallVector gainPerCycle(Reward reward) {
        return body.gain(reward, BallVector.zero(entries()));
    }

    @Override
    public BallVector ceiling(Function<PhaseSegment, BallVector> column) {
        return powers().ceiling(body.ceiling(column), count.orElseThrow().bitLength());
    }
}
