package org.phasemark.analysis.internal.system;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Function;
import org.phasemark.analysis.internal.unfolding.States;
import org.phasemark.model.StateKind;
import org.phasemark.solver.chain.Graph;

/**
 * The states that a measure counts.
 *
 * @param key the same for two events of a system only if they are the same
 */
public record Event(String key, Set<StateKind> kinds, Function<States, BitSet> selection) {
    public static final Event FAILED = of(EnumSet.of(StateKind.DANGEROUS, StateKind.HAZARD));
    public static final Event DOWN = of(EnumSet.complementOf(EnumSet.of(StateKind.OPERATIONAL)));
    public static final Event UP = of(EnumSet.of(StateKind.OPERATIONAL));
    public static final Event ANY = of(EnumSet.allOf(StateKind.class));

    private static Event of(Set<StateKind> kinds) {
        return new Event(kinds.toString(), kinds, states -> states.ofKinds(kinds));
    }

    /** Whether it counts operational states only. */
    public boolean isUp() {
        return kinds.equals(UP.kinds);
    }

    /** All the other states. */
    public Event complement() {
        return new Event("not " + key, ANY.kinds, states -> Graph.complement(selection.apply(states), states.size()));
    }

    /** Those of this event's states that are among some others. */
    public Event and(String otherKey, Function<States, BitSet> other) {
        return new Event(key + " " + otherKey, kinds, states -> {
            BitSet both = other.apply(states);
            both.and(selection.apply(states));
            return both;
        });
    }
}
