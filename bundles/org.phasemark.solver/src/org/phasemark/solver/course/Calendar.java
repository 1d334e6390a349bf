package org.phasemark.solver.course;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.Progress;
import org.phasemark.solver.Side;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.cache.Recent;
import org.phasemark.solver.number.Times;

/** The legs of a system laid out in time. They are made as later times are asked for. */
abstract class Calendar {
    /** After this many legs their average length shows whether a time is out of reach. */
    static final int SAMPLE = 64;

    private final List<Entry> entries = new ArrayList<>();
    private final List<BigFraction> starts = new ArrayList<>();
    private final Recent<Integer, Slot> slots = new Recent<>(SAMPLE);
    private final Segments segments;
    private final Progress progress;
    private final boolean unending;

    /** A leg's plan, and whether nothing follows it. */
    record Entry(Plan plan, boolean last) {}

    /** @param unending whether no last leg can be reached */
    Calendar(boolean unending, Progress progress) {
        this.unending = unending;
        this.progress = progress;
        segments = new Segments(progress);
    }

    /** Makes the entry with this index; all earlier ones exist. */
    abstract Entry enter(int index);

    Progress progress() {
        return progress;
    }

    boolean isUnending() {
        return unending;
    }

    Entry entry(int index) {
        while (entries.size() <= index) {
            progress.checkCanceled();
            int next = entries.size();
            if (next > Course.LEG_LIMIT) {
                throw tooManyLegs();
            }
            BigFraction start = next == 0 ? BigFraction.ZERO : end(next - 1).orElseThrow();
            entries.add(enter(next));
            starts.add(start);
        }
        return entries.get(index);
    }

    private static SolverException tooManyLegs() {
        return new SolverException(String.format(
                Locale.ROOT,
                "that takes more than %,d phases with boundary rules or observations, which is the limit",
                Course.LEG_LIMIT));
    }

    Slot slot(int index) {
        Entry entry = entry(index);
        return slots.computeIfAbsent(index, i -> new Slot(segments.of(entry.plan()), starts.get(i)));
    }

    Optional<BigFraction> end(int index) {
        return index + 1 < starts.size()
                ? Optional.of(starts.get(index + 1))
                : slot(index).segment().duration().map(starts.get(index)::add);
    }

    private boolean endsBy(int index, BigFraction time, Side side) {
        return end(index)
                .filter(end -> end.compareTo(time) < (side == Side.AFTER ? 1 : 0))
                .isPresent();
    }

    /** Whether another leg follows this one at or before the time; if so, it now exists. */
    private boolean advance(int index, BigFraction time, Side side) {
        if (entry(index).last() || !endsBy(index, time, side)) {
            return false;
        }
        if (unending && index >= SAMPLE && isOutOfReach(time, index)) {
            throw tooManyLegs();
        }
        entry(index + 1);
        return true;
    }

    /** Judged by the legs before an index, with a margin unless they seem to be of one length. */
    private boolean isOutOfReach(BigFraction time, int index) {
        boolean even = starts.get(index).equals(starts.get(1).multiply(index));
        int legs = Course.LEG_LIMIT + (even ? 1 : Course.LEG_LIMIT / 20);
        return time.multiply(index).compareTo(starts.get(index).multiply(legs)) >= 0;
    }

    /** The leg that holds a time, or the last if the time is past the end. */
    int indexUpTo(BigFraction time, Side side) {
        int index = Math.max(0, entries.size() - 1);
        while (advance(index, time, side)) {
            index++;
        }
        return SequenceSegment.lastStart(starts, time, side);
    }

    int indexAt(BigFraction time, Side side) {
        int index = indexUpTo(time, side);
        if (endsBy(index, time, Side.BEFORE)) {
            throw new SolverException(
                    "the last phase ends at " + hours(end(index).orElseThrow()) + ", before " + hours(time)
                            + "; ask for an earlier time, or repeat the phases");
        }
        return index;
    }

    private static String hours(BigFraction time) {
        return String.valueOf(Times.plain(time)).replaceFirst("\\.0$", "") + " h";
    }

    Optional<BigFraction> endBy(BigFraction time) {
        if (unending) {
            return Optional.empty();
        }
        int index = indexUpTo(time, Side.AFTER);
        return endsBy(index, time, Side.AFTER) ? end(index) : Optional.empty();
    }

    Optional<BigFraction> boundaryWithin(BigFraction from, BigFraction to) {
        int first = indexAt(from, Side.AFTER);
        int last = indexAt(to, Side.BEFORE);
        return first == last ? slot(first).boundaryWithin(from, to) : Optional.of(starts.get((first + last + 1) / 2));
    }

    /** The leg that holds a whole stretch, if one does. */
    Optional<Integer> holding(BigFraction from, BigFraction to) {
        int first = indexAt(from, Side.AFTER);
        return first == indexAt(to, Side.BEFORE) ? Optional.of(first) : Optional.empty();
    }

    /** @see Course#followLegs */
    public void followLegs(int count) {
        int index = Math.max(0, entries.size() - 1);
        while (index < count && !entry(index).last()) {
            index++;
        }
    }

    int finalIndex() {
        if (unending) {
            throw new SolverException(
                    "boundary rules or observations repeat for ever, or too often to follow, so nothing is known of"
                            + " all time; give a time");
        }
        followLegs(Integer.MAX_VALUE);
        return entries.size() - 1;
    }

    /** The phase or repetition with which the system ends, or goes on for ever. */
    Slot finalSlot() {
        return slot(finalIndex()).finalPart();
    }
}
