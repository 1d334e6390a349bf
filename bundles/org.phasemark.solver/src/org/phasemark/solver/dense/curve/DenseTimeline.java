package org.phasemark.solver.dense.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.Progress;
import org.phasemark.solver.cache.SoftLruCache;
import org.phasemark.solver.dense.BallVector;
import org.phasemark.solver.dense.DenseDistribution;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.plan.PhasePlan;
import org.phasemark.solver.schedule.ScheduledSegment;
import org.phasemark.solver.schedule.SectionSchedule;

/** A schedule that also knows the distribution with which each section starts. */
abstract class DenseTimeline extends SectionSchedule {
    private final List<Epoch> epochs = new ArrayList<>();
    private final SoftLruCache<Integer, DenseTransient> places = new SoftLruCache<>(SAMPLE);
    private final DenseSegments segments;

    /** A section's plan, and the distribution with which it starts. */
    record Epoch(PhasePlan plan, DenseDistribution entering, boolean last) {}

    DenseTimeline(boolean unending, Progress progress) {
        super(unending, progress);
        segments = new DenseSegments(progress);
    }

    /** Makes the epoch with this index; all earlier ones exist. */
    abstract Epoch make(int index);

    @Override
    protected Entry enter(int index) {
        Epoch epoch = make(index);
        epochs.add(epoch);
        return new Entry(epoch.plan(), epoch.last());
    }

    Epoch epoch(int index) {
        entry(index);
        return epochs.get(index);
    }

    DenseTransient place(int index) {
        ScheduledSegment slot = slot(index);
        return places.computeIfAbsent(
                index, i -> new DenseTransient(segments.of(slot.segment()), slot.start(), epochs.get(i)::entering));
    }

    /** The distribution at the end of an epoch, before any observation. */
    DenseDistribution leaving(int index) {
        return place(index).segment().pass(epoch(index).entering());
    }

    DenseTransient phaseAt(BigFraction time, BoundarySide side) {
        return place(indexAt(time, side)).phaseAt(time, side);
    }

    Optional<DenseTransient.Run> run(BigFraction from, BigFraction to) {
        return holding(from, to).flatMap(index -> place(index).run(from, to));
    }

    /** The expected reward up to and including a time. */
    Interval accumulated(StateReward reward, BigFraction horizon) {
        Interval total = Interval.ZERO;
        for (int index = 0; ; index++) {
            // Soon enough to refuse a horizon out of reach, and late enough to reuse the first sections' matrices.
            if (index == SAMPLE) {
                indexAt(horizon, BoundarySide.AFTER);
            }
            DenseTransient place = place(index);
            Optional<BigFraction> end = end(index).filter(time -> time.compareTo(horizon) <= 0);
            BallVector gain =
                    place.segment().gainUntil(reward, end.orElse(horizon).subtract(place.start()));
            total = total.add(place.entering().states().dot(gain));
            if (end.isEmpty() || epoch(index).last()) {
                indexAt(horizon, BoundarySide.AFTER);
                return total;
            }
        }
    }

    /** The phase or repetition with which the system ends, or goes on for ever. */
    DenseTransient finalPlace() {
        return place(finalIndex()).finalPart();
    }
}
