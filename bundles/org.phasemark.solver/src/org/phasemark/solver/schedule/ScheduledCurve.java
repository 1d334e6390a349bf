package org.phasemark.solver.schedule;

import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.ProbabilityCurve;
import org.phasemark.solver.SolverException;

/** What a curve can tell from its schedule alone. */
public abstract class ScheduledCurve implements ProbabilityCurve {
    private final SectionSchedule schedule;

    protected ScheduledCurve(SectionSchedule schedule) {
        this.schedule = schedule;
    }

    /** Whether the phases come to an end, so that there is no long run. */
    protected boolean ends() {
        return schedule.finalSlot().segment().duration().isPresent();
    }

    protected void requireLongRun() {
        if (ends()) {
            throw new SolverException(
                    "the phases come to an end, so there is no long-run value; give a time, or repeat the"
                            + " phases for ever");
        }
    }

    /** @see org.phasemark.solver.Occupancy#settles */
    public boolean settles() {
        return schedule.finalSlot().segment() instanceof PhaseSegment;
    }

    /** @see org.phasemark.solver.Occupancy#period */
    public Optional<BigFraction> period() {
        return !ends() && schedule.finalSlot().segment() instanceof RepetitionSegment repetition
                ? Optional.of(repetition.period())
                : Optional.empty();
    }

    /** @see org.phasemark.solver.Lifetime#foreseeable */
    public boolean foreseeable() {
        return !schedule.isUnending();
    }

    @Override
    public Optional<BigFraction> endBy(BigFraction time) {
        return schedule.endBy(time);
    }

    @Override
    public Optional<BigFraction> boundaryWithin(BigFraction from, BigFraction to) {
        return schedule.boundaryWithin(from, to);
    }

    @Override
    public Optional<BigFraction> periodOver(BigFraction from, BigFraction to) {
        return schedule.holding(from, to)
                .flatMap(index -> schedule.slot(index).cyclesOver(from, to))
                .map(slot -> ((RepetitionSegment) slot.segment()).period());
    }
}
