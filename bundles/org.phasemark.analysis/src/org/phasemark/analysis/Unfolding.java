package org.phasemark.analysis;

import java.util.List;
import org.phasemark.model.State;
import org.phasemark.model.Transition;

/**
 * The reachable states of a system, and where in the model each comes from. A state in a fragment is named as an
 * expression would select it: {@code S1[k == 4]}.
 *
 * @param counters the names of the fragment counters
 * @param origins for each state of the chain; empty for an external chain or a flattened group
 * @param transitions the origin of each transition of the chain; empty likewise
 * @param warnings the doubts on which the rates rest
 */
public record Unfolding(
        ExplicitChain chain,
        List<String> counters,
        List<Origin> origins,
        List<Transition> transitions,
        List<Problem> warnings) {
    /** A drawn state, and the values of the counters in its fragment. */
    public record Origin(State state, List<Integer> counters) {}
}
