package org.phasemark.solver.course;

import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.Side;
import org.phasemark.solver.dense.BallVector;
import org.phasemark.solver.dense.Distribution;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/** One run of a segment: when it starts, and with which distribution. Finding a place computes no probabilities. */
final class Place {
    private static final BigInteger FEWEST_CYCLES = BigInteger.valueOf(4);

    private final Segment segment;
    private final BigFraction start;
    private final Lazy<Distribution> entering;
    private final Map<BigInteger, Place> parts = new Recent<>(32);
    private final Map<BigFraction, Distribution> points = new Recent<>(128);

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
            for (Map.Entry<BigInteger, Place> part : parts.entrySet()) {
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

    /** The innermost place that holds the whole stretch. */
    private Place holding(BigFraction from, BigFraction to) {
        if (segment instanceof Composite composite) {
            BigInteger first = composite.indexAt(from.subtract(start), Side.AFTER);
            if (first.equals(composite.indexAt(to.subtract(start), Side.BEFORE))) {
                return part(composite, first).holding(from, to);
            }
        }
        return this;
    }

    /** Cuts broken cycles off the ends first, so that runs of whole cycles remain. */
    Optional<BigFraction> boundaryWithin(BigFraction from, BigFraction to) {
        Place holder = holding(from, to);
        if (!(holder.segment instanceof Composite composite)) {
            return Optional.empty();
        }
        BigFraction begin = from.subtract(holder.start);
        BigFraction end = to.subtract(holder.start);
        BigInteger first = composite.indexAt(begin, Side.AFTER);
        BigInteger last = composite.indexAt(end, Side.BEFORE);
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

    /** The run of whole cycles that the stretch is, if it is one of several. */
    Optional<Run> run(BigFraction from, BigFraction to) {
        Place holder = holding(from, to);
        if (!(holder.segment instanceof RepetitionSegment repetition)) {
            return Optional.empty();
        }
        BigFraction first = from.subtract(holder.start).divide(repetition.period());
        BigFraction end = to.subtract(holder.start).divide(repetition.period());
        BigInteger count = end.getNumerator().subtract(first.getNumerator());
        if (!first.getDenominator().equals(BigInteger.ONE)
                || !end.getDenominator().equals(BigInteger.ONE)
                || count.compareTo(FEWEST_CYCLES) < 0) {
            return Optional.empty();
        }
        BigInteger steps = count.subtract(BigInteger.ONE);
        return Optional.of(new Run(
                repetition,
                holder.part(repetition, first.getNumerator()),
                holder.part(repetition, first.getNumerator().add(steps)),
                steps));
    }
}
