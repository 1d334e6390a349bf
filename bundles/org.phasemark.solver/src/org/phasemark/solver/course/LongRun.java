package org.phasemark.solver.course;

import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.Chance;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/** What becomes of a system in its last, endless part. */
interface LongRun {
    /** The share of time spent in the chosen states, in the limit. */
    Interval share(Selection chosen);

    /** The probability that is lost in the end, and that which never is. */
    Chance eventually();

    /** The expected time from the start of this part until the probability is lost. */
    Interval meanLife();

    /** See {@link org.phasemark.solver.Lifetime#leastDecayRate}. */
    Real leastDecayRate();

    /** See {@link org.phasemark.solver.Lifetime#averageHazardFrom}; the time lies in this part. */
    Real averageHazardFrom(BigFraction time);

    /** The expected time spent by probability that is never lost. */
    static Interval forEverIf(Interval kept) {
        return kept.multiply(Interval.INFINITY);
    }
}
