package org.phasemark.solver.schedule;

import java.math.BigInteger;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;

/** One run of a segment in time. */
public record ScheduledSegment(Segment segment, BigFraction start) {
    private static final int FEWEST_CYCLES = 4;

    private ScheduledSegment part(CompositeSegment composite, BigInteger index) {
        return new ScheduledSegment(composite.part(index), start.add(composite.offsetOf(index)));
    }

    /** The phase that holds a time. */
    public ScheduledSegment phaseAt(BigFraction time, BoundarySide side) {
        return segment instanceof CompositeSegment composite
                ? part(composite, composite.indexAt(time.subtract(start), side)).phaseAt(time, side)
                : this;
    }

    /** The phase or repetition with which this ends. */
    ScheduledSegment finalPart() {
        return segment instanceof SequenceSegment sequence
                ? part(sequence, sequence.lastIndex()).finalPart()
                : this;
    }

    /** The innermost slot that holds the whole stretch. */
    private ScheduledSegment holding(BigFraction from, BigFraction to) {
        if (segment instanceof CompositeSegment composite) {
            BigInteger first = composite.indexAt(from.subtract(start), BoundarySide.AFTER);
            if (first.equals(composite.indexAt(to.subtract(start), BoundarySide.BEFORE))) {
                return part(composite, first).holding(from, to);
            }
        }
        return this;
    }

    /** Cuts broken cycles off the ends first, so that runs of whole cycles remain. */
    Optional<BigFraction> boundaryWithin(BigFraction from, BigFraction to) {
        ScheduledSegment holder = holding(from, to);
        if (!(holder.segment instanceof CompositeSegment composite)) {
            return Optional.empty();
        }
        BigFraction begin = from.subtract(holder.start);
        BigFraction end = to.subtract(holder.start);
        BigInteger first = composite.indexAt(begin, BoundarySide.AFTER);
        BigInteger last = composite.indexAt(end, BoundarySide.BEFORE);
        BigInteger cut = first.add(BigInteger.ONE.shiftLeft(last.subtract(first).bitLength() - 1));
        if (composite instanceof RepetitionSegment) {
            if (!composite.offsetOf(first).equals(begin)) {
                cut = first.add(BigInteger.ONE);
            } else if (!composite.offsetOf(last.add(BigInteger.ONE)).equals(end)) {
                cut = last;
            }
        }
        return Optional.of(holder.start.add(composite.offsetOf(cut)));
    }

    /** The repetition of which the stretch is a run of several whole cycles, if there is one. */
    public Optional<ScheduledSegment> cyclesOver(BigFraction from, BigFraction to) {
        ScheduledSegment holder = holding(from, to);
        if (!(holder.segment instanceof RepetitionSegment repetition)) {
            return Optional.empty();
        }
        BigFraction first = from.subtract(holder.start).divide(repetition.period());
        BigFraction count = to.subtract(from).divide(repetition.period());
        boolean whole = first.getDenominator().equals(BigInteger.ONE)
                && count.getDenominator().equals(BigInteger.ONE);
        return whole && count.compareTo(new BigFraction(FEWEST_CYCLES)) >= 0 ? Optional.of(holder) : Optional.empty();
    }
}
