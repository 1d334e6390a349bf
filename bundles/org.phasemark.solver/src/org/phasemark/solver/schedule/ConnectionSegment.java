package org.phasemark.solver.schedule;

import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.plan.PhasePlan;

/** A connection matrix, which takes no time. */
public record ConnectionSegment(PhasePlan.Connection plan) implements Segment {
    @Override
    public Optional<BigFraction> duration() {
        return Optional.of(BigFraction.ZERO);
    }
}
