package org.phasemark.analysis;

import java.util.List;
import java.util.Optional;
import org.phasemark.model.State;
import org.phasemark.model.StateKind;
import org.phasemark.model.Transition;

/**
 * The reachable states of a chain or a phase, numbered from 0, and its transitions. Unlike an {@link Unfolding} it keeps
 * the bounds of the rates, and may have rates that depend on the age. The lists are made when they are asked for, so look
 * at the counts first.
 *
 * @noimplement Methods may be added.
 */
public interface ChainNumbers {
    /**
     * @param initial the probability at time zero; 0 in every phase but the first
     * @param counters the values of the chain's {@link ChainNumbers#counters}
     * @param drawn empty in an external chain
     */
    record Node(
            String name,
            StateKind kind,
            boolean retired,
            double initial,
            List<String> labels,
            List<Integer> counters,
            Optional<State> drawn) {}

    /** @param drawn empty in an external chain */
    record Edge(int source, int target, InputNumber rate, Optional<Transition> drawn) {}

    int stateCount();

    int transitionCount();

    /** Whether a rate depends on the age. */
    boolean ages();

    /** The names of the fragment counters. */
    List<String> counters();

    List<Node> states();

    List<Edge> transitions();
}
