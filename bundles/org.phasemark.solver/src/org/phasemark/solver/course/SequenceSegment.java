package org.phasemark.solver.course;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.Side;
import org.phasemark.solver.dense.BallVector;
import org.phasemark.solver.dense.Distribution;

/** Segments in order. */
final class SequenceSegment implements Composite {
    private final List<Segment> parts;
    private final List<BigFraction> offsets = new ArrayList<>();
    private final Optional<BigFraction> duration;

    SequenceSegment(List<Segment> parts) {
        this.parts = parts;
        Optional<BigFraction> end = Optional.of(BigFraction.ZERO);
        for (Segment part : parts) {
            BigFraction offset = end.orElseThrow(() -> new IllegalArgumentException("a part follows an endless one"));
            offsets.add(offset);
            end = part.duration().map(offset::add);
        }
        duration = end;
    }

    /** The last of the ascending starts that is before a time, or for {@link Side#AFTER} at it. */
    static int lastStart(List<BigFraction> starts, BigFraction time, Side side) {
        int low = 0;
        int high = starts.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (starts.get(middle).compareTo(time) < (side == Side.AFTER ? 1 : 0)) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    private Segment last() {
        return parts.get(parts.size() - 1);
    }

    @Override
    public Optional<BigFraction> duration() {
        return duration;
    }

    @Override
    public int entries() {
        return parts.get(0).entries();
    }

    @Override
    public BigInteger indexAt(BigFraction offset, Side side) {
        return BigInteger.valueOf(lastStart(offsets, offset, side));
    }

    BigInteger lastIndex() {
        return BigInteger.valueOf(parts.size() - 1L);
    }

    @Override
    public BigFraction offsetOf(BigInteger index) {
        return offsets.get(index.intValue());
    }

    @Override
    public Segment part(BigInteger index) {
        return parts.get(index.intValue());
    }

    @Override
    public Distribution skip(Distribution entering, BigInteger from, BigInteger to) {
        Distribution result = entering;
        for (Segment part : parts.subList(from.intValue(), to.intValue())) {
            result = part.pass(result);
        }
        return result;
    }

    @Override
    public Distribution pass(Distribution entering) {
        return skip(entering, BigInteger.ZERO, BigInteger.valueOf(parts.size()));
    }

    @Override
    public BallVector gain(Reward reward, BallVector then) {
        return gainBefore(parts.size(), reward, then);
    }

    @Override
    public BallVector gainUntil(Reward reward, BigFraction offset) {
        int last = lastStart(offsets, offset, Side.AFTER);
        return gainBefore(last, reward, parts.get(last).gainUntil(reward, offset.subtract(offsets.get(last))));
    }

    private BallVector gainBefore(int end, Reward reward, BallVector then) {
        BallVector column = then;
        for (int i = end - 1; i >= 0; i--) {
            column = parts.get(i).gain(reward, column);
        }
        return column;
    }

    @Override
    public BallVector ceiling(Function<PhaseSegment, BallVector> column) {
        BallVector result = last().ceiling(column);
        for (int i = parts.size() - 2; i >= 0; i--) {
            result = parts.get(i).gain(Reward.NONE, result).ceiling(parts.get(i).ceiling(column));
        }
        return result;
    }
}
