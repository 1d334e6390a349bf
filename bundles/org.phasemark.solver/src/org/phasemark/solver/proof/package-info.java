/**
 * Proves bounds on a large chain without phases, after the sparse solver has estimated them. {@code ChainProof} is the
 * entry. {@code VerifiedSolver} encloses mean times, limits and the slowest mode by their residuals, {@code
 * EarlyBounds} bounds uniformisation, and {@code LateBounds} continues it along the slowest mode. Each either gives
 * bounds that hold or throws a {@code NotProvenException}. The theorems are in docs/methods.md.
 */
package org.phasemark.solver.proof;
