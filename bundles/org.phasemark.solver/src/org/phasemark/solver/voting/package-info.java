/**
 * The curves of a k-out-of-n group, from those of its independent blocks and without a product state space. {@code
 * GroupLifetime} and {@code GroupOccupancy} take an {@code UpCountDistribution} at each time, and integrate over time
 * by {@code GaussQuadrature}.
 */
package org.phasemark.solver.voting;
