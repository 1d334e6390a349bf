package org.phasemark.solver;

import org.phasemark.solver.number.ElementaryFunctions;
import org.phasemark.solver.number.Interval;

/**
 * The probability of an event and that of its complement, each to its own relative accuracy. For a lifetime the event
 * is failure: {@code yes} is F and {@code no} is R.
 */
public record EventProbability(Interval yes, Interval no) {
    /** Narrows each side by what the other, and being a probability, imply. */
    public static EventProbability of(Interval yes, Interval no) {
        Interval boundedYes = yes.within(Interval.UNIT);
        Interval boundedNo = no.within(Interval.UNIT);
        return new EventProbability(
                boundedYes.within(Interval.ONE.subtract(boundedNo)).within(Interval.UNIT),
                boundedNo.within(Interval.ONE.subtract(boundedYes)).within(Interval.UNIT));
    }

    /** −ln R, as ln(1 + F/R), which is accurate whichever of the two is tiny. */
    public Interval cumulativeHazard() {
        return ElementaryFunctions.log1p(yes.divide(no)).within(Interval.NON_NEGATIVE);
    }

    public EventProbability hull(EventProbability other) {
        return new EventProbability(yes.hull(other.yes), no.hull(other.no));
    }
}
