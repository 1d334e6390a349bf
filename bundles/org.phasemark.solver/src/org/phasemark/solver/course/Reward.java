package org.phasemark.solver.course;

import java.util.function.Function;
import org.phasemark.solver.dense.BallVector;

/**
 * What is added up over time, state by state.
 *
 * @param perHour the reward for an hour in each state of a phase
 * @param perCrossing the reward for entering a connection matrix in each state
 */
record Reward(Function<PhaseSegment, BallVector> perHour, Function<ConnectionSegment, BallVector> perCrossing) {
    static final Reward NONE = hourly(phase -> BallVector.zero(phase.entries()));

    static Reward hourly(Function<PhaseSegment, BallVector> perHour) {
        return new Reward(perHour, connection -> BallVector.zero(connection.entries()));
    }

    static Reward onCrossing(Function<ConnectionSegment, BallVector> perCrossing) {
        return new Reward(NONE.perHour, perCrossing);
    }
}
