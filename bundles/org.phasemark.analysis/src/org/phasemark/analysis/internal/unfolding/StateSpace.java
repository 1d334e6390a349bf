package org.phasemark.analysis.internal.unfolding;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.phasemark.analysis.internal.value.ProblemLocation;
import org.phasemark.solver.number.Interval;

/** The states of a chain that have been reached so far. A phase adds those that its connection matrix leads to. */
public abstract class StateSpace implements NumberedStates {
    /** Enters the initial states, and gives their probabilities by state; they sum to 1. */
    public abstract Map<Integer, Interval> start();

    /** Adds all that the states so far lead to. */
    public abstract void explore();

    /** The chain of the states so far; with no transitions unless they were explored. */
    public abstract UnfoldedChain flat();

    /** The normalised name, without the fragment. */
    abstract String stateName(int state);

    /** The drawn state's index, and then the counters. */
    abstract int[] node(int state);

    /**
     * Enters the state of a name from a state of another chain, whose counters carry over by name.
     *
     * @return empty if there is no state of that name
     */
    abstract OptionalInt enter(
            String name, StateSpace from, int source, List<CompiledMove.Step> steps, ProblemLocation cause);

    /** The probability of every state so far, from those of some. */
    public Interval[] spread(Map<Integer, Interval> probabilities) {
        Interval[] all = new Interval[size()];
        Arrays.fill(all, Interval.ZERO);
        probabilities.forEach((state, probability) -> all[state] = probability);
        return all;
    }
}
