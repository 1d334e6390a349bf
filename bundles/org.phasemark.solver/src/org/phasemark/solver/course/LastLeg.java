package org.phasemark.solver.course;

import java.util.BitSet;
import java.util.Optional;
import org.phasemark.solver.number.Interval;

/** A leg that nothing follows. */
public record LastLeg(Plan plan) implements Leg {
    @Override
    public boolean isLast() {
        return true;
    }

    @Override
    public Optional<BitSet> observed() {
        return Optional.empty();
    }

    @Override
    public Leg next(Interval[] atEnd) {
        throw new IllegalStateException("nothing follows the last leg");
    }

    @Override
    public RuntimeException impossibleObservation() {
        return new IllegalStateException("the last leg observes nothing");
    }
}
