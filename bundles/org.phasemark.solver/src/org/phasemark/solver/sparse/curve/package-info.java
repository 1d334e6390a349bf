/**
 * The curves of a large system over its phases, with estimated bounds. Each curve of a {@code SparseSolution} is a few
 * {@code CurveRewards}, which a {@code RewardTrajectory} follows through {@code SegmentTransient}s at some level of
 * accuracy. {@code StepRefinement} raises the level until it can give bounds. The cycles of a repetition are walked,
 * that is solved one by one, until {@code SubspaceIteration} has found their {@code SlowModes}; from there on they are
 * {@code ReducedCycles}.
 */
package org.phasemark.solver.sparse.curve;
