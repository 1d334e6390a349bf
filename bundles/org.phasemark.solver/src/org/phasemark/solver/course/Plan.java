package org.phasemark.solver.course;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.chain.SparseMatrix;

/**
 * A stretch of a system's life that does not depend on the state probabilities. Each part starts in the states in
 * which the one before it ends. A part that is used twice should be the same object, which is then solved once.
 */
public sealed interface Plan {
    /** A chain that runs for a duration in hours, or for ever if there is none. */
    record Phase(SparseMatrix rates, Optional<BigFraction> duration) implements Plan {}

    /** An instant step from the states of one chain to those of another. Each row's true sum must be 1. */
    record Connection(SparseMatrix probabilities, SparseMatrix from, SparseMatrix to) implements Plan {}

    /** Parts in order; only the last may be endless. */
    record Sequence(List<Plan> parts) implements Plan {}

    /** A body that starts with a phase and ends in the states it starts in; it runs for ever if there is no count. */
    record Repetition(Plan body, Optional<BigInteger> count) implements Plan {}
}
