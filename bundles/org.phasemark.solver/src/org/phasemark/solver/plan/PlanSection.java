package org.phasemark.solver.plan;

import java.util.BitSet;
import java.util.Optional;
import org.phasemark.solver.number.Interval;

/**
 * A plan, and what follows it once the state probabilities at its end are known. The last section of a system is either
 * endless or ends with a phase of no duration, which holds the states after the last matrix.
 */
public interface PlanSection {
    /** The most sections, or cycles of a large chain, that are followed one by one. */
    int LIMIT = 20_000;

    PhasePlan plan();

    /** Whether nothing follows. */
    boolean isLast();

    /** The states at the end of the plan that the system is observed to be in, if anything is observed. */
    Optional<BitSet> observed();

    /** The section after this, given the probabilities at its end, conditioned on the observation. Each method of solving may call it. */
    PlanSection next(Interval[] atEnd);

    /** What to throw if the observed event has no probability. */
    RuntimeException impossibleObservation();
}
