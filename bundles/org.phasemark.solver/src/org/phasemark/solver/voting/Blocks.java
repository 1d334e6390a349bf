package org.phasemark.solver.voting;

import org.phasemark.solver.Curve;

/** A number of equal, independent blocks of a voting group. The curve's event is that a block is down. */
public record Blocks<C extends Curve>(C curve, int count) {}
