package org.phasemark.solver.dense.curve;

import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.dense.BallVector;
import org.phasemark.solver.dense.DenseDistribution;
import org.phasemark.solver.schedule.Segment;

/** The arithmetic of a {@link Segment}, in full matrices. A column holds one value for each state in which the part starts. */
sealed interface DenseSegment permits DensePhase, DenseConnection, DenseComposite {
    /** If that never ends, the methods that speak of the end are not to be called. */
    Segment timing();

    /** The number of states at the start. */
    int entries();

    /** The distribution at the end. */
    DenseDistribution pass(DenseDistribution entering);

    /** The column of the expected reward over the whole, plus the expected value of a column at the end. */
    BallVector gain(StateReward reward, BallVector then);

    /** The column of the expected reward up to and including an offset from the start. */
    BallVector gainUntil(StateReward reward, BigFraction offset);

    /** A column at or above the expected value of each phase's own column, at every time in the segment. */
    BallVector ceiling(Function<DensePhase, BallVector> column);
}
