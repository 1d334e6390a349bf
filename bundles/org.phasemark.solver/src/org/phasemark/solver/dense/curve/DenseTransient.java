package org.phasemark.solver.dense.curve;

import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.cache.LazyValue;
import org.phasemark.solver.cache.SoftLruCache;
import org.phasemark.solver.dense.BallVector;
import org.phasemark.solver.dense.DenseDistribution;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;
import org.phasemark.solver.schedule.ScheduledSegment;

/** One run of a segment: when it starts, and with which distribution. Finding a place computes no probabilities. */
final class DenseTransient {
    private final DenseSegment segment;
    private final BigFraction start;
    private final LazyValue<DenseDistribution> entering;
    private final SoftLruCache<BigInteger, DenseTransient> parts = new SoftLruCache<>(32);
    private final SoftLruCache<BigFraction, DenseDistribution> points = new SoftLruCache<>(128);

    /** Whole cycles of a repetition: the first, the last, and how many steps lie between their starts. */
    record Run(DenseRepetition repetition, DenseTransient firstCycle, DenseTransient lastCycle, BigInteger steps) {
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

    DenseTransient(DenseSegment segment, BigFraction start, Supplier<DenseDistribution> entering) {
        this.segment = segment;
        this.start = start;
        this.entering = new LazyValue<>(entering);
    }

    DenseSegment segment() {
        return segment;
    }

    BigFraction start() {
        return start;
    }

    DenseDistribution entering() {
        return entering.get();
    }

    /** The phase that holds a time. */
    DenseTransient phaseAt(BigFraction time, BoundarySide side) {
        return segment instanceof DenseComposite composite
                ? part(composite, composite.timing().indexAt(time.subtract(start), side))
                        .phaseAt(time, side)
                : this;
    }

    /** The segment of a place that {@link #phaseAt} gave. */
    DensePhase phase() {
        return (DensePhase) segment;
    }

    /** The distribution at a time in a place that {@link #phaseAt} gave. */
    DenseDistribution at(BigFraction time) {
        DenseDistribution first = entering();
        return points.computeIfAbsent(time, t -> phase().at(first, t.subtract(start)));
    }

    /** The phase or repetition with which this ends. */
    DenseTransient finalPart() {
        return segment instanceof DenseSequence sequence
                ? part(sequence, sequence.timing().lastIndex()).finalPart()
                : this;
    }

    private DenseTransient part(DenseComposite composite, BigInteger index) {
        return parts.computeIfAbsent(
                index,
                i -> new DenseTransient(
                        composite.part(i), start.add(composite.timing().offsetOf(i)), () -> reach(composite, i)));
    }

    /** Goes on from the latest earlier part of a sequence that is known; cycles are reached faster from the start. */
    private DenseDistribution reach(DenseComposite composite, BigInteger index) {
        BigInteger from = BigInteger.ZERO;
        DenseDistribution known = entering();
        if (composite instanceof DenseSequence) {
            for (Map.Entry<BigInteger, DenseTransient> part : parts.kept().entrySet()) {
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
    private DenseTransient find(ScheduledSegment slot) {
        if (segment.timing() == slot.segment()) {
            return this;
        }
        DenseComposite composite = (DenseComposite) segment;
        return part(composite, composite.timing().indexAt(slot.start().subtract(start), BoundarySide.AFTER))
                .find(slot);
    }

    /** The run of whole cycles that the stretch is, if it is one of several. */
    Optional<Run> run(BigFraction from, BigFraction to) {
        return new ScheduledSegment(segment.timing(), start)
                .cyclesOver(from, to)
                .map(slot -> {
                    DenseTransient holder = find(slot);
                    DenseRepetition repetition = (DenseRepetition) holder.segment();
                    BigInteger first = repetition.timing().indexAt(from.subtract(slot.start()), BoundarySide.AFTER);
                    BigInteger last = repetition.timing().indexAt(to.subtract(slot.start()), BoundarySide.BEFORE);
                    return new Run(
                            repetition,
                            holder.part(repetition, first),
                            holder.part(repetition, last),
                            last.subtract(first));
                });
    }
}
