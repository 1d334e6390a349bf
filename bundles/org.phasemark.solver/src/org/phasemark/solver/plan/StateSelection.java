package org.phasemark.solver.plan;

import java.util.BitSet;
import org.phasemark.solver.chain.SparseMatrix;

/** A set of states in each of a system's chains. */
@FunctionalInterface
public interface StateSelection {
    /** The chosen states of the chain with these rates. The result is not modified. */
    BitSet in(SparseMatrix rates);
}
