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
    default Settled lastCycles() {
        throw new IllegalStateException("no cycles go on for ever");
    }

    /** The settled cycles of which a stretch, given by offsets, is a run. */
    default Optional<Settled> settledOver(BigFraction from, BigFraction to) {
        return Optional.empty();
    }

    /** A chain that runs for a time. */
    record OfPhase(Passage passage, Optional<BigFraction> duration, int level) implements Walk {
        @Override
        public Reading at(BigFraction offset, Side side) {
            return passage.readingAt(Times.plain(offset), level);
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
