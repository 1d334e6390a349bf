package org.phasemark.solver.voting;

import org.phasemark.solver.ProbabilityCurve;

/** A number of equal, independent blocks of a voting group. The curve's event is that a block is down. */
public record EqualBlocks<C extends ProbabilityCurve>(C curve, int count) {}
