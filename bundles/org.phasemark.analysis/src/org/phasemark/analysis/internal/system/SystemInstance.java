package org.phasemark.analysis.internal.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.HazardOrigin;
import org.phasemark.analysis.internal.value.ProblemLocation;
import org.phasemark.analysis.internal.value.ValueBasis;
import org.phasemark.solver.Lifetime;
import org.phasemark.solver.Occupancy;

/**
 * A system with values for its parameters: what a measure is taken of. No method has a default, because any default
 * would be an assurance that a new kind of system has not earned.
 */
public interface SystemInstance {
    /** The time until the event first comes about. */
    Lifetime lifetime(CountedStates event);

    Occupancy occupancy(CountedStates event);

    /** What the system's numbers rest on. It can grow as later phases are unfolded. */
    ValueBasis basis();

    /** Whether the basis has stopped growing. */
    boolean isComplete();

    /**
     * Why the reduced rates in the system are not known to make the event more likely than it is. The list may be empty
     * only where docs/methods.md proves that they do.
     */
    List<Problem> doubts(CountedStates event, MeasureAspect aspect);

    /** How the system is solved, in a few words. */
    String method(CountedStates event, MeasureAspect aspect);

    /** Whether the event may end once it has come about. */
    boolean recovers(CountedStates event);

    /**
     * False if the event is impossible, and not merely because a failure is switched off.
     *
     * @param soFar whether to go by the phases that have been unfolded, where more may follow
     */
    boolean canReach(CountedStates event, boolean soFar);

    /** Whether {@link #lifetime} is the true one. If not, the true one is longer. */
    boolean hasExactLifetime(CountedStates event);

    /** The rate of the event, if that is known to be the same at all times. */
    Optional<BoundedValue> constantHazard(CountedStates event);

    /** A state that can be reached, and from which neither the event nor any failure can. */
    Optional<String> deadEnd(CountedStates event);

    /** Whether the system, or a block of it, may be in a state outside the given ones. */
    boolean canLeave(CountedStates service);

    /** The probability that the system is in service, which is to be in the given states. */
    Occupancy inService(CountedStates service);

    /**
     * The probability that neither the system nor any of its blocks is in a sink: a safe state that does not retire it,
     * and from which it never works again. Empty if there is no sink.
     */
    Optional<Occupancy> outsideSinks();

    /** The relative error of a result that its bounds leave out. */
    double slack();

    /** The system as one chain; empty if it has phases. */
    Optional<ChainInstance> asChain();

    /** Brings to light the faults that unfolding has not yet reached, as far as that is cheap. */
    void check();

    /** All doubts in a measure of the event: those of the reduced rates, and any recombined hazards of one block. */
    static List<Problem> allDoubts(
            SystemInstance instance, CountedStates event, MeasureAspect aspect, ProblemLocation system) {
        Set<HazardOrigin> hazards = instance.basis().hazards();
        List<Problem> doubts = new ArrayList<>(instance.doubts(event, aspect));
        HazardOrigin.splitBetween(hazards, hazards)
                .ifPresent(
                        block -> doubts.add(system.problem(Rule.UNPROVEN_REDUCTION, HazardOrigin.recombined(block))));
        return doubts;
    }
}
