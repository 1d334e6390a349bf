package org.phasemark.solver.course;

import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.dense.BallVector;
import org.phasemark.solver.dense.Distribution;

/** The arithmetic of one part of a {@link Plan}. A column holds one value for each state in which the part starts. */
sealed interface Segment permits PhaseSegment, ConnectionSegment, Composite {
    /** Empty if it never ends. The methods that speak of the end are then not to be called. */
    Optional<BigFraction> duration();

    /** The number of states at the start. */
    int entries();

    /** The distribution at the end. */
    Distribution pass(Distribution entering);

    /** The column of the expected reward over the whole, plus the expected value of a column at the end. */
    BallVector gain(Reward reward, BallVector then);

    /** The column of the expected reward up to and including an offset from the start. */
    BallVector gainUntil(Reward reward, BigFraction offset);

    /** A column at or above the expected value of each phase's own column, at every time in the segment. */
    BallVector ceiling(Function<PhaseSegment, BallVector> column);
}
