package org.phasemark.solver;

import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/** The probability of being in a set of states, over time. */
public interface Occupancy extends ProbabilityCurve {
    /** Bounds on every value from one time to just before another, with no boundary between them. */
    EventProbability over(BigFraction from, BigFraction to);

    /** A value that the probability is known to reach by a time, which gives a search for the greatest its scale. */
    default Real reachedBy(BigFraction time) {
        return Real.ZERO;
    }

    /** The probability for a search of its greatest value. It may be loose where it is far below an earlier one. */
    default Interval towardsGreatestAt(BigFraction time, BoundarySide side) {
        return at(time, side, true);
    }

    /** The same {@linkplain #over over a stretch}. */
    default Interval towardsGreatestOver(BigFraction from, BigFraction to) {
        return over(from, to).yes();
    }

    /** The expected number of entries into the set per hour, at a time. */
    Interval entryRate(BigFraction time);

    /** The expected time spent in the set up to the horizon. */
    Estimate timeSpent(BigFraction horizon);

    /** The expected number of entries into the set up to the horizon. Starting in it counts as one. */
    Estimate entries(BigFraction horizon);

    /** The limit, or for repeating phases the average over a period in the limit. */
    EventProbability longRun();

    /** The expected entries per hour in that limit, those that a matrix causes included. */
    default Interval longRunFrequency() {
        throw new SolverException("the long-run frequency of this system cannot be computed; give a mission time");
    }

    /** Whether the curve is free of repeating phases, so that {@link #longRun()} is a true limit. */
    boolean settles();

    /** Bounds on every value up to the horizon that cost far less than an average; they may say nothing. */
    default Interval roughRange(BigFraction horizon) {
        return Interval.UNIT;
    }

    /** The time up to which averages cost so little that a search may ask for many. */
    default Real cheapUntil() {
        return Real.INFINITY;
    }

    /** Whether a late cycle of repeating phases can be had without following all those before it. */
    default boolean skipsCycles() {
        return true;
    }

    /** Whether the bounds of {@link #longRun()} are proven. */
    default boolean longRunProven() {
        return proven();
    }

    /**
     * A measure of this curve as a final result. It may be proven though the curve is not, by being taken a second time
     * from a curve that is; so it must read nothing but the curve that it is given.
     */
    default Estimate result(Function<Occupancy, Interval> measure) {
        return new Estimate(measure.apply(this), proven());
    }

    /** The same for a measure of the long run. */
    default Estimate longRunResult(Function<Occupancy, Interval> measure) {
        return new Estimate(measure.apply(this), longRunProven());
    }

    /** The time after which the phases repeat in the long run; empty if they do not. */
    default Optional<BigFraction> period() {
        return Optional.empty();
    }

    /** Bounds on all cycles at once, if the stretch {@linkplain #periodOver is a run of them}. */
    Optional<Cycles> cycles(BigFraction from, BigFraction to);

    /**
     * How the cycles of a run relate to its first and last, at equal times within the cycle.
     *
     * @param excess how far the probability, or its complement, can lie outside the range of those two
     * @param spread how far the probability can differ from that of the first cycle
     */
    record Cycles(BigFraction period, Real excess, Real spread) {}
}
