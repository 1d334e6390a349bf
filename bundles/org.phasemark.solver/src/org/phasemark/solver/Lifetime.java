package org.phasemark.solver;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/** The distribution of the time of the first failure: F(t) and R(t), with H(t) = −ln R(t) and h(t) = H′(t). */
public interface Lifetime extends ProbabilityCurve {
    /** The instantaneous failure rate h, leaving aside failures that a matrix causes. */
    Interval hazardAt(BigFraction time, BoundarySide side);

    /** Bounds on h from one time to just before another, with no boundary between them. */
    Interval hazardOver(BigFraction from, BigFraction to);

    /** A value that h is known to reach by a time, if F has no jump. It gives a search for the peak its scale. */
    default Real peakReachedBy(BigFraction time) {
        return Real.ZERO;
    }

    /** The rate h for a search of a supremum. It may be loose where it is far below its average so far. */
    default Interval towardsPeakAt(BigFraction time, BoundarySide side) {
        return hazardAt(time, side);
    }

    /** The same {@linkplain #hazardOver over a stretch}. */
    default Interval towardsPeakOver(BigFraction from, BigFraction to) {
        return hazardOver(from, to);
    }

    /** Whether F never falls up to the given time. Only conditioning on an observation can make it fall. */
    boolean risesUntil(BigFraction time);

    /** The mean time to failure; infinite if failure is not certain. */
    Estimate mean();

    /**
     * A measure of this curve as a final result. It may be proven though the curve is not, by being taken a second time
     * from a curve that is; so it must read nothing but the curve that it is given.
     */
    default Estimate result(Function<Lifetime, Interval> measure) {
        return new Estimate(measure.apply(this), proven());
    }

    /** The limit of F and R. */
    EventProbability eventually();

    /** A lower bound on the limit of H(t)/t. */
    Real leastDecayRate();

    /** Announces a search that may go on until the final rate of decay shows, so that one solution can serve it. */
    default void expectAllTimes() {
        expectManyTimes();
    }

    /** An upper bound on H(t)/t for every t from the given time on; infinite if none is known that early. */
    Real averageHazardFrom(BigFraction time);

    /**
     * What the times from the given one on add to the supremum of H(t)/t: it reaches the lower bound, if only in the
     * limit, and exceeds the upper bound only if it does so earlier. This can be tight far sooner than {@link
     * #averageHazardFrom}.
     */
    default Interval hazardRateAfter(BigFraction time) {
        return new Interval(Real.ZERO, averageHazardFrom(time).max(Real.ZERO));
    }

    /** Independent lifetimes of which this is the shortest, if it is best reduced part by part; otherwise empty. */
    default List<Lifetime> partsInSeries() {
        return List.of();
    }

    /** Whether the future follows a fixed pattern, without which nothing can be said of all time. */
    boolean foreseeable();

    /** Bounds on all cycles at once, if the stretch {@linkplain #periodOver is a run of them} and they can be had. */
    Optional<Cycles> cycles(BigFraction from, BigFraction to);

    /**
     * How the cycles of a run relate to its first and last, at equal times within the cycle.
     *
     * @param increment bounds on what any one cycle adds to H
     * @param growthExcess how far the growth of H since the cycle's start can exceed that of both
     * @param hazardExcess h exceeds a level L that both keep to by at most {@code hazardExcess + L · relativeExcess}
     */
    record Cycles(BigFraction period, Interval increment, Real growthExcess, Real hazardExcess, Real relativeExcess) {}
}
