package org.phasemark.solver.course;

import java.util.Optional;
import org.phasemark.solver.Lifetime;
import org.phasemark.solver.Occupancy;
import org.phasemark.solver.Progress;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.number.Interval;

/**
 * The course of a chain or a phased system from its initial distribution: the solver's entry point. It chooses the
 * method by the number of states, and turns to the other one if the first cannot deliver.
 */
public interface Course {
    /** The most legs, or cycles of a large chain, that are followed one by one. */
    int LEG_LIMIT = 20_000;

    /** How to solve a course. */
    enum Method {
        AUTOMATIC,
        /** Full matrices, with proven bounds, at a cost cubic in the number of states. */
        DENSE,
        /** Sparse matrices, with estimated bounds. */
        SPARSE
    }

    /** A chain with these rates. The true sum of the initial probabilities must be 1. */
    static Course ofChain(SparseMatrix rates, Interval[] initial, Progress progress) {
        return of(new LastLeg(new Plan.Phase(rates, Optional.empty())), initial, false, Method.AUTOMATIC, progress);
    }

    /** @param unending whether the last leg, if there is one, lies past the limit */
    static Course of(Leg first, Interval[] initial, boolean unending, Method method, Progress progress) {
        return new ChosenCourse(first, initial, unending, method, progress);
    }

    /** The probability of being in the chosen states. */
    Occupancy occupancy(Selection chosen);

    /** The time until the first entry into the chosen states. */
    Lifetime lifetime(Selection failed);

    /** Follows so many legs, or all if there are fewer, so that any fault in them comes to light. */
    void followLegs(int count);
}
