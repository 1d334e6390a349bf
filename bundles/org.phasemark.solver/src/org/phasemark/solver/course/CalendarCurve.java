package org.phasemark.solver.course;

import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.Curve;
import org.phasemark.solver.SolverException;

/** What a curve can tell from its calendar alone. */
abstract class CalendarCurve implements Curve {
    private final Calendar calendar;

    CalendarCurve(Calendar calendar) {
        this.calendar = calendar;
    }

    /** Whether the phases come to an end, so that there is no long run. */
    boolean ends() {
        return calendar.finalSlot().segment().duration().isPresent();
    }

    void requireLongRun() {
        if (ends()) {
            throw new SolverException("the phases come to an end, so there is no limit; give a time");
        }
    }

    /** @see Occupancy#settles */
    public boolean settles() {
        return calendar.finalSlot().segment() instanceof PhaseSegment;
    }

    /** @see Lifetime#foreseeable */
    public boolean foreseeable() {
        return !calendar.isUnending();
    }

    @Override
    public Optional<BigFraction> endBy(BigFraction time) {
        return calendar.endBy(time);
    }

    @Override
    public Optional<BigFraction> boundaryWithin(BigFraction from, BigFraction to) {
        return calendar.boundaryWithin(from, to);
    }

    @Override
    public Optional<BigFraction> periodOver(BigFraction from, BigFraction to) {
        return calendar.holding(from, to)
                .flatMap(index -> calendar.slot(index).cyclesOver(from, to))
                .map(slot -> ((RepetitionSegment) slot.segment()).period());
    }
}
