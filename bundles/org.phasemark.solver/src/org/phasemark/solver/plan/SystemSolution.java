package org.phasemark.solver.plan;

import org.phasemark.solver.Lifetime;
import org.phasemark.solver.Occupancy;

/** A chain or a phased system, solved from its initial distribution as far as its curves are asked. */
public interface SystemSolution {
    /** The probability of being in the chosen states. */
    Occupancy occupancy(StateSelection chosen);

    /** The time until the first entry into the chosen states. */
    Lifetime lifetime(StateSelection failed);

    /** Follows so many sections, or all if there are fewer, so that any fault in them comes to light. */
    void followSections(int count);
}
