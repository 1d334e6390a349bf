package org.phasemark.solver.dense.curve;

import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.EventProbability;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;
import org.phasemark.solver.plan.StateSelection;

/** What becomes of a system in its last, endless part. */
interface LongRun {
    /** The share of time spent in the chosen states, in the limit. */
    Interval share(StateSelection chosen);

    /** What is earned per hour, on average in the limit. */
    Interval average(StateReward reward);

    /** What is earned from the start of this part until the probability is lost. */
    Interval total(StateReward reward);

    /** The probability that is lost in the end, and that which never is. */
    EventProbability eventually();

    /** The expected time from the start of this part until the probability is lost. */
    Interval meanLife();

    /** See {@link org.phasemark.solver.Lifetime#leastDecayRate}. */
    Real leastDecayRate();

    /** See {@link org.phasemark.solver.Lifetime#averageHazardFrom}; the time lies in this part. */
    Real averageHazardFrom(BigFraction time);

    /** The decay over a span that ends by a time in this part; empty if there is none yet, or some survive for ever. */
    Optional<SurvivorDecay> decayBy(BigFraction time);

    /** The expected time spent by probability that is never lost. */
    static Interval forEverIf(Interval kept) {
        return kept.multiply(Interval.INFINITY);
    }
}
