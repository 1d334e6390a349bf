package org.phasemark.solver.schedule;

import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.chain.SparseMatrix;

/** A chain that runs for a time. */
public record PhaseSegment(SparseMatrix rates, Optional<BigFraction> duration) implements Segment {}
