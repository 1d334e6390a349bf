/**
 * Arithmetic for one large chain, in plain doubles and without bounds. A {@code SparseGenerator} orders the states by
 * classes, and a {@code Resolvent} solves them one by one, each with a {@code ClassSolver}: {@code SparseGth} or
 * {@code IterativeAggregation}. {@code SparseAbsorption} gives limits and mean times. A {@code SparseTransient} gives
 * the {@code ExpectedRewards} at a time, by {@code Uniformisation}, from a {@code LaguerreExpansion} that all
 * times share, or by a {@code RationalStepper} that an {@code OscillationCheck} watches. Phases and bounds are the job of {@code sparse.curve}.
 */
package org.phasemark.solver.sparse;
