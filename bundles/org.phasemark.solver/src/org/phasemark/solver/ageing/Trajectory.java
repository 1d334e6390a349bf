package org.phasemark.solver.ageing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.number.Interval;

/**
 * The probabilities of the states of a view through all phases, to one level of accuracy. Each is followed to a
 * relative accuracy while it is above the level's floor. What that leaves out shows in the errors.
 */
final class Trajectory {

    private static final double[] FLOORS = {1e-20, 1e-40, 1e-80, 1e-160, 1e-300};

    private static final double ACCURACY = 4e-8;

    /** An error of so many floors has another cause, which a lower floor would not remove. */
    private static final double FAR_ABOVE = 1e13;

    private final AgeingSchedule schedule;
    private final StateView view;
    private final StateVector start;
    private final double floor;
    private final StepBudget budget;
    private final List<PhaseRun> runs = new ArrayList<>();

    /** A phase starts much as its last run did. */
    private final Map<SparseMatrix, Double> firstLengths = new HashMap<>();

    Trajectory(AgeingSchedule schedule, StateView view, StateVector start, int level) {
        this.schedule = schedule;
        this.view = view;
        this.start = start;
        floor = FLOORS[level];
        budget = new StepBudget(schedule.progress());
    }

    /** The reading of the first level whose floor does not matter to it, or of the last that can be had. */
    static Reading refined(IntFunction<Reading> atLevel) {
        Reading reading = atLevel.apply(0);
        for (int level = 1; level < FLOORS.length && isLimitedByFloor(reading, level - 1); level++) {
            try {
                reading = atLevel.apply(level);
            } catch (SolverException tooManySteps) {
                return reading;
            }
        }
        return reading;
    }

    private static boolean isLimitedByFloor(Reading reading, int level) {
        return reading.error() > ACCURACY * reading.high()
                && reading.error() > FLOORS[FLOORS.length - 1]
                && reading.error() < FAR_ABOVE * FLOORS[level];
    }

    double floor() {
        return floor;
    }

    PhaseRun run(int index) {
        while (runs.size() <= index) {
            AgeingPhase phase = schedule.phase(runs.size());
            StateVector entering = runs.isEmpty() ? start : crossing(runs.size(), state -> true);
            if (!runs.isEmpty() && runs.get(runs.size() - 1).step(0) instanceof CollocationStep first) {
                firstLengths.put(schedule.phase(runs.size() - 1).rates(), first.to());
            }
            AgeingChain chain = view.chain(phase.rates());
            double length = firstLengths.containsKey(phase.rates())
                    ? 1.1 * firstLengths.get(phase.rates())
                    : Math.max(floor, 1 / chain.fastest(Interval.of(phase.age())));
            runs.add(new PhaseRun(chain, phase, entering, floor, length, budget));
        }
        return runs.get(index);
    }

    /** What enters a phase that is not the first, from those states of the one before that pass a test. */
    StateVector crossing(int index, IntPredicate sources) {
        AgeingPhase phase = schedule.phase(index);
        StateVector before = run(index - 1).end();
        if (phase.observedBefore().isPresent()) {
            before = before.given(view.standingFor(
                            schedule.phase(index - 1).rates(),
                            phase.observedBefore().get()))
                    .orElseThrow(() -> new SolverException(
                            "the observed event is impossible, or too unlikely to condition on; check the event of"
                                    + " the observation, and the length of its phase"));
        }
        return view.across(phase.entry().orElseThrow(), before, sources);
    }
}
