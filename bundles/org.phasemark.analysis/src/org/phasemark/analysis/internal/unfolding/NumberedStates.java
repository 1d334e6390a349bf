package org.phasemark.analysis.internal.unfolding;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import org.phasemark.model.StateKind;
import org.phasemark.solver.number.Interval;

/** The numbered states of an unfolded chain. */
public interface NumberedStates {
    int size();

    StateKind kind(int state);

    /** Whether the state is a safe one in which the system is declared to be taken out of use for good. */
    boolean isRetired(int state);

    /** The name, with the fragment if there is one. */
    String name(int state);

    default List<String> labels() {
        return List.of();
    }

    /** The states with that name or label; empty if the name is wrong and nothing could tell before. */
    default Optional<BitSet> members(String name) {
        return Optional.of(new BitSet());
    }

    /** The states that carry one of the {@link #labels}. */
    default BitSet labelled(String label) {
        return members(label).orElseThrow();
    }

    /** The value in each state of the reward with that name, if the chain's file has one. */
    default Optional<IntFunction<Interval>> reward(String name) {
        return Optional.empty();
    }

    default OptionalInt counter(int state, String name) {
        return OptionalInt.empty();
    }

    default BitSet ofKinds(Set<StateKind> kinds) {
        boolean[] wanted = new boolean[StateKind.values().length];
        kinds.forEach(kind -> wanted[kind.ordinal()] = true);
        BitSet chosen = new BitSet();
        for (int state = 0, size = size(); state < size; state++) {
            if (wanted[kind(state).ordinal()]) {
                chosen.set(state);
            }
        }
        return chosen;
    }
}
