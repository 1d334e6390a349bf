package org.phasemark.analysis.internal.system;

import java.util.List;
import java.util.Optional;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.internal.value.Basis;
import org.phasemark.analysis.internal.value.Num;
import org.phasemark.solver.Lifetime;
import org.phasemark.solver.Occupancy;

/** A system with values for its parameters: what a measure is taken of. */
public interface Instance {
    /** The time until the event first comes about. */
    Lifetime lifetime(Event event);

    Occupancy occupancy(Event event);

    /** What the system's numbers rest on. It can grow as later phases are unfolded. */
    Basis basis();

    /** Whether the basis has stopped growing. */
    default boolean isComplete() {
        return true;
    }

    /** Why the reduced rates in the system are not known to make a measure pessimistic. */
    List<Problem> doubts(Event event, Aspect aspect);

    /** How the system is solved, in a few words. */
    String method(Event event, Aspect aspect);

    /** Whether the event may end once it has come about. */
    boolean recovers(Event event);

    /**
     * False if the event is impossible, and not merely because a failure is switched off.
     *
     * @param soFar whether to go by the phases that have been unfolded, where more may follow
     */
    boolean canReach(Event event, boolean soFar);

    /** Whether {@link #lifetime} is the true one. If not, the true one is longer. */
    default boolean hasExactLifetime(Event event) {
        return true;
    }

    /** The rate of the event, if that is known to be the same at all times. */
    default Optional<Num> constantHazard(Event event) {
        return Optional.empty();
    }

    /** A state that can be reached, and from which neither the event nor any failure can. */
    default Optional<String> deadEnd(Event event) {
        return Optional.empty();
    }

    /** The relative error of a result that its bounds leave out. */
    default double slack() {
        return 0;
    }

    /** The system as one chain; empty if it has phases. */
    Optional<ChainInstance> asChain();

    /** Brings to light the faults that unfolding has not yet reached, as far as that is cheap. */
    default void check() {}
}
