package org.phasemark.solver.schedule;

import java.math.BigInteger;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.number.ExactTimes;

/** A segment that runs many times, or for ever if there is no count. */
public record RepetitionSegment(Segment body, Optional<BigInteger> count) implements CompositeSegment {
    public RepetitionSegment {
        if (body.duration().isEmpty()) {
            throw new IllegalArgumentException("an endless part cannot repeat");
        }
    }

    public BigFraction period() {
        return body.duration().orElseThrow();
    }

    @Override
    public Optional<BigFraction> duration() {
        return count.map(period()::multiply);
    }

    @Override
    public BigInteger indexAt(BigFraction offset, BoundarySide side) {
        BigFraction cycles = offset.divide(period());
        BigInteger index = side == BoundarySide.AFTER
                ? ExactTimes.floor(cycles)
                : ExactTimes.ceiling(cycles).subtract(BigInteger.ONE);
        return count.map(n -> index.min(n.subtract(BigInteger.ONE))).orElse(index);
    }

    @Override
    public BigFraction offsetOf(BigInteger index) {
        return period().multiply(index);
    }

    @Override
    public Segment part(BigInteger index) {
        return body;
    }
}
