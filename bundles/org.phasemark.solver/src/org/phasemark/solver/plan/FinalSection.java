package org.phasemark.solver.plan;

import java.util.BitSet;
import java.util.Optional;
import org.phasemark.solver.number.Interval;

/** A section that nothing follows. */
public record FinalSection(PhasePlan plan) implements PlanSection {
    @Override
    public boolean isLast() {
        return true;
    }

    @Override
    public Optional<BitSet> observed() {
        return Optional.empty();
    }

    @Override
    public PlanSection next(Interval[] atEnd) {
        throw new IllegalStateException("nothing follows the last leg");
    }

    @Override
    public RuntimeException impossibleObservation() {
        return new IllegalStateException("the last leg observes nothing");
    }
}
