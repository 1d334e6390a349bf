package org.phasemark.solver.schedule;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;

/** Segments in order. */
public final class SequenceSegment implements CompositeSegment {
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

    /** The last of the ascending starts that is before a time, or for {@link BoundarySide#AFTER} at it. */
    static int lastStart(List<BigFraction> starts, BigFraction time, BoundarySide side) {
        int low = 0;
        int high = starts.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (starts.get(middle).compareTo(time) < (side == BoundarySide.AFTER ? 1 : 0)) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    @Override
    public Optional<BigFraction> duration() {
        return duration;
    }

    @Override
    public BigInteger indexAt(BigFraction offset, BoundarySide side) {
        return BigInteger.valueOf(lastStart(offsets, offset, side));
    }

    public BigInteger lastIndex() {
        return BigInteger.valueOf(parts.size() - 1L);
    }

    @Override
    public BigFraction offsetOf(BigInteger index) {
        return offsets.get(index.intValue());
    }

    public List<Segment> parts() {
        return parts;
    }

    @Override
    public Segment part(BigInteger index) {
        return parts.get(index.intValue());
    }
}
