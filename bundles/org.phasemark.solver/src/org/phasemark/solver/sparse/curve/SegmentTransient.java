package org.phasemark.solver.sparse.curve;

import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.number.ExactTimes;
import org.phasemark.solver.sparse.ExpectedRewards;
import org.phasemark.solver.sparse.ScaledDistribution;
import org.phasemark.solver.sparse.SparseTransient;

/** One run of a segment from a given distribution, at one level of accuracy. Integrals count from its start. */
interface SegmentTransient {
    ExpectedRewards at(BigFraction offset, BoundarySide side);

    /** The distribution at the end. */
    ScaledDistribution end();

    /** The reading at the end. */
    ExpectedRewards total();

    /** The cycles that go on for ever at the end of this. */
    default EndlessCycles lastCycles() {
        throw new IllegalStateException("no cycles go on for ever");
    }

    /** The run of cycles that a stretch is, given by offsets, if they have been reduced to their slow modes. */
    default Optional<CycleRun> runOver(BigFraction from, BigFraction to) {
        return Optional.empty();
    }

    /**
     * Cycles that go on for ever.
     *
     * @param start the offset of the first that is reduced
     * @param earlier the reading at the start of their repetition
     */
    record EndlessCycles(BigFraction start, BigFraction period, ExpectedRewards earlier, ReducedCycles cycles) {
        /** The same cycles, seen from the start of something that holds them. */
        EndlessCycles within(BigFraction offset, ExpectedRewards before) {
            return new EndlessCycles(start.add(offset), period, earlier.after(before), cycles);
        }

        ExpectedRewards overAllTime() {
            return cycles.overAllTime().after(earlier);
        }

        ExpectedRewards limitCycle() {
            return cycles.limitCycle().relyingOn(earlier);
        }
    }

    /** A chain that runs for a time. */
    record OfPhase(SparseTransient passage, Optional<BigFraction> duration, int level, boolean checked)
            implements SegmentTransient {
        @Override
        public ExpectedRewards at(BigFraction offset, BoundarySide side) {
            double time = ExactTimes.plain(offset);
            boolean within = duration.filter(offset::equals).isEmpty();
            return checked && within ? passage.sharedReadingAt(time).orElseGet(() -> stepped(time)) : stepped(time);
        }

        /** The end must be read like this, to tell how accurate the distribution is that the next phase gets. */
        private ExpectedRewards stepped(double time) {
            return checked ? passage.checkedReadingAt(time, level) : passage.readingAt(time, level);
        }

        @Override
        public ScaledDistribution end() {
            return passage.massAt(0, level);
        }

        @Override
        public ExpectedRewards total() {
            return at(duration.orElseThrow(), BoundarySide.BEFORE);
        }
    }

    /** A step that takes no time. */
    record OfInstant(ScaledDistribution end, ExpectedRewards total) implements SegmentTransient {
        @Override
        public ExpectedRewards at(BigFraction offset, BoundarySide side) {
            return total;
        }
    }
}
