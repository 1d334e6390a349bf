package org.phasemark.solver.search;

import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.ProbabilityCurve;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/**
 * A function of time that is to be bounded from above. Each method takes a slack: an allowance, in the objective's own
 * terms, that lets one cycle of a repetition stand for many.
 */
interface SearchObjective {
    ProbabilityCurve curve();

    Interval at(BigFraction time, BoundarySide side, Real slack);

    /**
     * A value that is reached by a time. Where {@link #at} is loose, this is far above its doubt, so that no search
     * divides a stretch for the sake of that doubt.
     */
    default Real reachedBy(BigFraction time) {
        return Real.INFINITY.negate();
    }

    /** An upper bound from one time to just before another, with no boundary between them. */
    Real ceiling(BigFraction from, BigFraction to, Real slack);

    /** A cheap upper bound that also holds across boundaries; infinite if there is none. */
    default Real roughCeiling(BigFraction from, BigFraction to, Real slack) {
        return Real.INFINITY;
    }

    /** Present if the stretch is a run of cycles for which two can stand, when tested against this level. */
    Optional<Proxies> proxies(BigFraction from, BigFraction to, Real level);

    /** If the first and the last cycle of a run keep to the level with this much more slack, then all do. */
    record Proxies(BigFraction period, Real first, Real last) {}

    static Interval plus(Interval value, Real slack) {
        return value.add(Interval.of(slack));
    }
}
