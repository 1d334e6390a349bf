package org.phasemark.solver.course;

import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.Side;
import org.phasemark.solver.cache.Lazy;
import org.phasemark.solver.cache.Recent;
import org.phasemark.solver.dense.BallVector;
import org.phasemark.solver.dense.Distribution;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/** One run of a segment: when it starts, and with which distribution. Finding a place computes no probabilities. */
final class Place {
    private final Segment segment;
    private final BigFraction start;
    private final Lazy<Distribution> entering;
    private final Recent<BigInteger, Place> parts = new Recent<>(32);
    private final Recent<BigFraction, Distribution> points = new Recent<>(128);

    /** Whole cycles of a repetition: the first, the last, and how many steps lie between their starts. */
    record Run(RepetitionSegment repetition, Place firstCycle, Place lastCycle, BigInteger steps) {
        BallVector first() {
            return firstCycle.entering().states();
        }

        BallVector last() {
            return lastCycle.entering().states();
        }

        /** How far the start of a cycle, times e^(σk), lies from the chord between the first and the last. */
        BallVector deviation(Real sigma) {
            int levels = steps.subtract(BigInteger.ONE).bitLength();
            BallVector bound = repetition.powers().deviation(first(), sigma, levels, BallVector.zero(first().size()));
            return steps.bitCount() == 1 ? bound : bound.times(Interval.of(2));
        }
    }

    Place(Segment segment, BigFraction start, Supplier<Distribution> entering) {
        this.segment = segment;
        this.start = start;
        this.entering = new Lazy<>(entering);
    }

    Segment segment() {
        return segment;
    }

    BigFraction start() {
        return start;
    }

    Distribution entering() {
        return entering.get();
    }

    /** The phase that holds a time. */
    Place phaseAt(BigFraction time, Side side) {
        return segment instanceof Composite composite
                ? part(composite, composite.indexAt(time.subtract(start), side)).phaseAt(time, side)
                : this;
    }

    /** The segment of a place that {@link #phaseAt} gave. */
    PhaseSegment phase() {
        return (PhaseSegment) segment;
    }

    /** The distribution at a time in a place that {@link #phaseAt} gave. */
    Distribution at(BigFraction time) {
        Distribution first = entering();
        return points.computeIfAbsent(time, t -> phase().at(first, t.subtract(start)));
    }

    /** The phase or repetition with which this ends. */
    Place finalPart() {
        return segment instanceof SequenceSegment sequence
                ? part(sequence, sequence.lastIndex()).finalPart()
                : this;
    }

    private Place part(Composite composite, BigInteger index) {
        return parts.computeIfAbsent(
                index, i -> new Place(composite.part(i), start.add(composite.offsetOf(i)), () -> reach(composite, i)));
    }

    /** Goes on from the latest earlier part of a sequence that is known; cycles are reached faster from the start. */
    private Distribution reach(Composite composite, BigInteger index) {
        BigInteger from = BigInteger.ZERO;
        Distribution known = entering();
        if (composite instanceof SequenceSegment) {
            for (Map.Entry<BigInteger, Place> part : parts.kept().entrySet()) {
                BigInteger other = part.getKey();
                if (other.compareTo(from) > 0
                        && other.compareTo(index) < 0
                        && part.getValue().entering.isComputed()) {
                    from = other;
                    known = part.getValue().entering();
                }
            }
        }
        return composite.skip(known, from, index);
    }

    /** The place of a slot within this one. */
    private Place find(Slot slot) {
        if (segment == slot.segment()) {
            return this;
        }
        Composite composite = (Composite) segment;
        return part(composite, composite.indexAt(slot.start().subtract(start), Side.AFTER))
                .find(slot);
    }

    /** The run of whole cycles that the stretch is, if it is one of several. */
    Optional<Run> run(BigFraction from, BigFraction to) {
        return new Slot(segment, start).cyclesOver(from, to).map(slot -> {
            Place holder = find(slot);
            RepetitionSegment repetition = (RepetitionSegment) slot.segment();
            BigInteger first = repetition.indexAt(from.subtract(slot.start()), Side.AFTER);
            BigInteger last = repetition.indexAt(to.subtract(slot.start()), Side.BEFORE);
            return new Run(
                    repetition, holder.part(repetition, first), holder.part(repetition, last), last.subtract(first));
        });
    }
}
