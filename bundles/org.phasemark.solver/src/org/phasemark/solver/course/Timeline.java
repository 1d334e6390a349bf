package org.phasemark.solver.course;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.Progress;
import org.phasemark.solver.Side;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.dense.BallVector;
import org.phasemark.solver.dense.Distribution;
import org.phasemark.solver.number.Interval;

/** The legs of a system laid out in time. They are made as later times are asked for. */
abstract class Timeline {
    /** After this many legs their average length shows whether a time is out of reach. */
    private static final int SAMPLE = 64;

    private final List<Epoch> epochs = new ArrayList<>();
    private final List<BigFraction> starts = new ArrayList<>();
    private final Map<Integer, Place> places = new Recent<>(SAMPLE);
    private final Segments segments;
    private final Progress progress;
    private final boolean unending;

    /** A leg's plan, and the distribution with which it starts. */
    record Epoch(Plan plan, Distribution entering, boolean last) {}

    /** @param unending whether no last leg can be reached */
    Timeline(boolean unending, Progress progress) {
        this.unending = unending;
        this.progress = progress;
        segments = new Segments(progress);
    }

    /** Makes the epoch with this index; all earlier ones exist. */
    abstract Epoch make(int index);

    Progress progress() {
        return progress;
    }

    boolean isUnending() {
        return unending;
    }

    Epoch epoch(int index) {
        while (epochs.size() <= index) {
            progress.checkCanceled();
            int next = epochs.size();
            if (next > Course.LEG_LIMIT) {
                throw tooManyLegs();
            }
            BigFraction start = next == 0 ? BigFraction.ZERO : end(next - 1).orElseThrow();
            epochs.add(make(next));
            starts.add(start);
        }
        return epochs.get(index);
    }

    private static SolverException tooManyLegs() {
        return new SolverException(String.format(
                Locale.ROOT,
                "that takes more than %,d phases with boundary rules or observations, which is the limit",
                Course.LEG_LIMIT));
    }

    Place place(int index) {
        Epoch epoch = epoch(index);
        return places.computeIfAbsent(index, i -> new Place(segments.of(epoch.plan()), starts.get(i), epoch::entering));
    }

    /** The distribution at the end of an epoch, before any observation. */
    Distribution leaving(int index) {
        return place(index).segment().pass(epoch(index).entering());
    }

    private Optional<BigFraction> end(int index) {
        return index + 1 < starts.size()
                ? Optional.of(starts.get(index + 1))
                : place(index).segment().duration().map(starts.get(index)::add);
    }

    private boolean endsBy(int index, BigFraction time, Side side) {
        return end(index)
                .filter(end -> end.compareTo(time) < (side == Side.AFTER ? 1 : 0))
                .isPresent();
    }

    /** Whether another epoch follows this one at or before the time; if so, it now exists. */
    private boolean advance(int index, BigFraction time, Side side) {
        if (epoch(index).last() || !endsBy(index, time, side)) {
            return false;
        }
        if (unending
                && index >= SAMPLE
                && time.multiply(index).compareTo(starts.get(index).multiply(Course.LEG_LIMIT + Course.LEG_LIMIT / 20))
                        > 0) {
            throw tooManyLegs();
        }
        epoch(index + 1);
        return true;
    }

    /** The epoch that holds a time, or the last if the time is past the end. */
    int indexUpTo(BigFraction time, Side side) {
        int index = Math.max(0, epochs.size() - 1);
        while (advance(index, time, side)) {
            index++;
        }
        return SequenceSegment.lastStart(starts, time, side);
    }

    private int indexAt(BigFraction time, Side side) {
        int index = indexUpTo(time, side);
        requireWithin(index, time);
        return index;
    }

    private void requireWithin(int index, BigFraction time) {
        if (endsBy(index, time, Side.BEFORE)) {
            throw new SolverException(
                    "the last phase ends at " + hours(end(index).orElseThrow()) + ", before " + hours(time)
                            + "; ask for an earlier time, or repeat the phases");
        }
    }

    private static String hours(BigFraction time) {
        return String.valueOf(Interval.of(time).middle().doubleValue()).replaceFirst("\\.0$", "") + " h";
    }

    Optional<BigFraction> endBy(BigFraction time) {
        if (unending) {
            return Optional.empty();
        }
        int index = indexUpTo(time, Side.AFTER);
        return endsBy(index, time, Side.AFTER) ? end(index) : Optional.empty();
    }

    Place phaseAt(BigFraction time, Side side) {
        return place(indexAt(time, side)).phaseAt(time, side);
    }

    Optional<BigFraction> boundaryWithin(BigFraction from, BigFraction to) {
        int first = indexAt(from, Side.AFTER);
        int last = indexAt(to, Side.BEFORE);
        return first == last ? place(first).boundaryWithin(from, to) : Optional.of(starts.get((first + last + 1) / 2));
    }

    Optional<Place.Run> run(BigFraction from, BigFraction to) {
        int first = indexAt(from, Side.AFTER);
        return first == indexAt(to, Side.BEFORE) ? place(first).run(from, to) : Optional.empty();
    }

    /** The expected reward up to and including a time. */
    Interval accumulated(Reward reward, BigFraction horizon) {
        Interval total = Interval.ZERO;
        for (int index = 0; ; index++) {
            Place place = place(index);
            boolean whole = advance(index, horizon, Side.AFTER);
            if (!whole) {
                requireWithin(index, horizon);
            }
            BigFraction until = whole ? end(index).orElseThrow() : horizon;
            BallVector gain = place.segment().gainUntil(reward, until.subtract(place.start()));
            total = total.add(place.entering().states().dot(gain));
            if (!whole) {
                return total;
            }
        }
    }

    /** The phase or repetition with which the system ends, or goes on for ever. */
    Place finalPlace() {
        if (unending) {
            throw new SolverException(
                    "boundary rules or observations repeat for ever, or too often to follow, so nothing is known of"
                            + " all time; give a time");
        }
        int index = Math.max(0, epochs.size() - 1);
        while (!epoch(index).last()) {
            index++;
        }
        return place(index).finalPart();
    }
}
