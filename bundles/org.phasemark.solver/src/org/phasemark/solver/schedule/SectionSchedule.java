package org.phasemark.solver.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.Progress;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.cache.SoftLruCache;
import org.phasemark.solver.number.ExactTimes;
import org.phasemark.solver.plan.PhasePlan;
import org.phasemark.solver.plan.PlanSection;

/** The sections of a system laid out in time. They are made as later times are asked for. */
public abstract class SectionSchedule {
    /** After this many sections their average length shows whether a time is out of reach. */
    protected static final int SAMPLE = 64;

    private final List<Entry> entries = new ArrayList<>();
    private final List<BigFraction> starts = new ArrayList<>();
    private final SoftLruCache<Integer, ScheduledSegment> slots = new SoftLruCache<>(SAMPLE);
    private final Progress progress;
    private final boolean unending;

    /** A section's plan, and whether nothing follows it. */
    public record Entry(PhasePlan plan, boolean last) {}

    /** @param unending whether no last section can be reached */
    protected SectionSchedule(boolean unending, Progress progress) {
        this.unending = unending;
        this.progress = progress;
    }

    /** Makes the entry with this index; all earlier ones exist. */
    protected abstract Entry enter(int index);

    public Progress progress() {
        return progress;
    }

    public boolean isUnending() {
        return unending;
    }

    public Entry entry(int index) {
        while (entries.size() <= index) {
            progress.checkCanceled();
            int next = entries.size();
            if (next > PlanSection.LIMIT) {
                throw tooManySections();
            }
            BigFraction start = next == 0 ? BigFraction.ZERO : end(next - 1).orElseThrow();
            entries.add(enter(next));
            starts.add(start);
        }
        return entries.get(index);
    }

    private static SolverException tooManySections() {
        return new SolverException(String.format(
                Locale.ROOT,
                "that takes more than %,d phases with boundary rules or observations, which is the limit;"
                        + " ask for an earlier time, or repeat those phases less often",
                PlanSection.LIMIT));
    }

    public ScheduledSegment slot(int index) {
        Entry entry = entry(index);
        return slots.computeIfAbsent(index, i -> new ScheduledSegment(Segment.of(entry.plan()), starts.get(i)));
    }

    public Optional<BigFraction> end(int index) {
        return index + 1 < starts.size()
                ? Optional.of(starts.get(index + 1))
                : slot(index).segment().duration().map(starts.get(index)::add);
    }

    private boolean endsBy(int index, BigFraction time, BoundarySide side) {
        return end(index)
                .filter(end -> end.compareTo(time) < (side == BoundarySide.AFTER ? 1 : 0))
                .isPresent();
    }

    /** Whether another section follows this one at or before the time; if so, it now exists. */
    private boolean advance(int index, BigFraction time, BoundarySide side) {
        if (entry(index).last() || !endsBy(index, time, side)) {
            return false;
        }
        if (unending && index >= SAMPLE && isOutOfReach(time, index)) {
            throw tooManySections();
        }
        entry(index + 1);
        return true;
    }

    /** Judged by the sections before an index, with a margin unless they seem to be of one length. */
    private boolean isOutOfReach(BigFraction time, int index) {
        boolean even = starts.get(index).equals(starts.get(1).multiply(index));
        int sections = PlanSection.LIMIT + (even ? 1 : PlanSection.LIMIT / 20);
        return time.multiply(index).compareTo(starts.get(index).multiply(sections)) >= 0;
    }

    /** The section that holds a time, or the last if the time is past the end. */
    public int indexUpTo(BigFraction time, BoundarySide side) {
        int index = Math.max(0, entries.size() - 1);
        while (advance(index, time, side)) {
            index++;
        }
        return SequenceSegment.lastStart(starts, time, side);
    }

    public int indexAt(BigFraction time, BoundarySide side) {
        int index = indexUpTo(time, side);
        if (endsBy(index, time, BoundarySide.BEFORE)) {
            throw new SolverException(
                    "the last phase ends at " + hours(end(index).orElseThrow()) + ", before " + hours(time)
                            + "; ask for an earlier time, or repeat the phases");
        }
        return index;
    }

    private static String hours(BigFraction time) {
        return String.valueOf(ExactTimes.plain(time)).replaceFirst("\\.0$", "") + " h";
    }

    Optional<BigFraction> endBy(BigFraction time) {
        if (unending) {
            return Optional.empty();
        }
        int index = indexUpTo(time, BoundarySide.AFTER);
        return endsBy(index, time, BoundarySide.AFTER) ? end(index) : Optional.empty();
    }

    Optional<BigFraction> boundaryWithin(BigFraction from, BigFraction to) {
        int first = indexAt(from, BoundarySide.AFTER);
        int last = indexAt(to, BoundarySide.BEFORE);
        return first == last ? slot(first).boundaryWithin(from, to) : Optional.of(starts.get((first + last + 1) / 2));
    }

    /** The section that holds a whole stretch, if one does. */
    public Optional<Integer> holding(BigFraction from, BigFraction to) {
        int first = indexAt(from, BoundarySide.AFTER);
        return first == indexAt(to, BoundarySide.BEFORE) ? Optional.of(first) : Optional.empty();
    }

    /** @see org.phasemark.solver.plan.SystemSolution#followSections */
    public void followSections(int count) {
        int index = Math.max(0, entries.size() - 1);
        while (index < count && !entry(index).last()) {
            index++;
        }
    }

    public int finalIndex() {
        if (unending) {
            throw new SolverException(
                    "phases with boundary rules or observations repeat for ever, or too often, so no result"
                            + " for all time can be computed; give a time");
        }
        followSections(Integer.MAX_VALUE);
        return entries.size() - 1;
    }

    /** The phase or repetition with which the system ends, or goes on for ever. */
    public ScheduledSegment finalSlot() {
        return slot(finalIndex()).finalPart();
    }
}
