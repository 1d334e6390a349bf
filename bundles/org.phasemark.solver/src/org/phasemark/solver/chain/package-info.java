/**
 * A chain as every method receives it. A {@code SparseMatrix} holds its rates, or the probabilities of a connection
 * matrix, with their bounds. A {@code TransitionGraph} tells which states lead to which.
 */
package org.phasemark.solver.chain;
