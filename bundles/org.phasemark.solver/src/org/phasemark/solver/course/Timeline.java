package org.phasemark.solver.course;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.Progress;
import org.phasemark.solver.Side;
import org.phasemark.solver.cache.Recent;
import org.phasemark.solver.dense.BallVector;
import org.phasemark.solver.dense.Distribution;
import org.phasemark.solver.number.Interval;

/** A calendar that also knows the distribution with which each leg starts. */
abstract class Timeline extends Calendar {
    private final List<Epoch> epochs = new ArrayList<>();
    private final Recent<Integer, Place> places = new Recent<>(SAMPLE);

    /** A leg's plan, and the distribution with which it starts. */
    record Epoch(Plan plan, Distribution entering, boolean last) {}

    Timeline(boolean unending, Progress progress) {
        super(unending, progress);
    }

    /** Makes the epoch with this index; all earlier ones exist. */
    abstract Epoch make(int index);

    @Override
    Entry enter(int index) {
        Epoch epoch = make(index);
        epochs.add(epoch);
        return new Entry(epoch.plan(), epoch.last());
    }

    Epoch epoch(int index) {
        entry(index);
        return epochs.get(index);
    }

    Place place(int index) {
        Slot slot = slot(index);
        return places.computeIfAbsent(index, i -> new Place(slot.segment(), slot.start(), epochs.get(i)::entering));
    }

    /** The distribution at the end of an epoch, before any observation. */
    Distribution leaving(int index) {
        return place(index).segment().pass(epoch(index).entering());
    }

    Place phaseAt(BigFraction time, Side side) {
        return place(indexAt(time, side)).phaseAt(time, side);
    }

    Optional<Place.Run> run(BigFraction from, BigFraction to) {
        return holding(from, to).flatMap(index -> place(index).run(from, to));
    }

    /** The expected reward up to and including a time. */
    Interval accumulated(Reward reward, BigFraction horizon) {
        Interval total = Interval.ZERO;
        for (int index = 0; ; index++) {
            // Soon enough to refuse a horizon out of reach, and late enough to reuse the first legs' matrices.
            if (index == SAMPLE) {
                indexAt(horizon, Side.AFTER);
            }
            Place place = place(index);
            Optional<BigFraction> end = end(index).filter(time -> time.compareTo(horizon) <= 0);
            BallVector gain =
                    place.segment().gainUntil(reward, end.orElse(horizon).subtract(place.start()));
            total = total.add(place.entering().states().dot(gain));
            if (end.isEmpty() || epoch(index).last()) {
                indexAt(horizon, Side.AFTER);
                return total;
            }
        }
    }

    /** The phase or repetition with which the system ends, or goes on for ever. */
    Place finalPlace() {
        return place(finalIndex()).finalPart();
    }
}
