package org.phasemark.solver.course;

import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.Side;
import org.phasemark.solver.number.Times;
import org.phasemark.solver.sparse.Mass;
import org.phasemark.solver.sparse.Passage;
import org.phasemark.solver.sparse.Reading;

/** One run of a segment from a given distribution, at one level of accuracy. Integrals count from its start. */
interface Walk {
    Reading at(BigFraction offset, Side side);

    /** The distribution at the end. */
    Mass end();

    /** The reading at the end. */
    Reading total();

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
    record EndlessCycles(BigFraction start, BigFraction period, Reading earlier, ReducedCycles cycles) {
        /** The same cycles, seen from the start of something that holds them. */
        EndlessCycles within(BigFraction offset, Reading before) {
            return new EndlessCycles(start.add(offset), period, earlier.after(before), cycles);
        }

        Reading overAllTime() {
            return cycles.overAllTime().after(earlier);
        }

        Reading limitCycle() {
            return cycles.limitCycle().relyingOn(earlier);
        }
    }

    /** A chain that runs for a time. */
    record OfPhase(Passage passage, Optional<BigFraction> duration, int level, boolean checked) implements Walk {
        @Override
        public Reading at(BigFraction offset, Side side) {
            double time = Times.plain(offset);
            return checked ? passage.checkedReadingAt(time, level) : passage.readingAt(time, level);
        }

        @Override
        public Mass end() {
            return passage.massAt(0, level);
        }

        @Override
        public Reading total() {
            return at(duration.orElseThrow(), Side.BEFORE);
        }
    }

    /** A step that takes no time. */
    record OfInstant(Mass end, Reading total) implements Walk {
        @Override
        public Reading at(BigFraction offset, Side side) {
            return total;
        }
    }
}
