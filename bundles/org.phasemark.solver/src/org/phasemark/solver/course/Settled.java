package org.phasemark.solver.course;

import java.math.BigInteger;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.number.Elementary;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;
import org.phasemark.solver.sparse.Reading;

/**
 * Cycles that all have the shape of the first of them, each holding a fixed share of the probability of the one before.
 *
 * @param start the offset at which the first starts
 * @param before the reading then
 * @param cycle the reading of the first alone
 * @param drop minus the logarithm of the share
 * @param drift the relative error that each cycle can add
 */
record Settled(BigFraction start, BigFraction period, Reading before, Reading cycle, Real drop, double drift) {
    /** The share that is left after so many cycles. */
    Real share(BigInteger cycles) {
        return Elementary.exp(Interval.of(drop.multiply(Real.of(cycles)).negate()))
                .middle();
    }

    /** The sum of the shares of so many cycles, or of all. */
    Real sum(Optional<BigInteger> cycles) {
        Real count = cycles.map(Real::of).orElse(Real.INFINITY);
        return drop.isZero() ? count : lost(drop.multiply(count)).divide(lost(drop));
    }

    private static Real lost(Real decay) {
        return Elementary.expm1(Interval.of(decay.negate())).middle().negate();
    }

    /** A reading within the first cycle, as it is so many cycles later. */
    Reading later(Reading within, BigInteger cycles) {
        return within.times(share(cycles))
                .after(cycle.times(sum(Optional.of(cycles))))
                .after(before)
                .doubted(drift * cycles.doubleValue());
    }

    /** The same cycles, seen from the start of something that holds them. */
    Settled within(BigFraction offset, Reading earlier) {
        return new Settled(start.add(offset), period, before.after(earlier), cycle, drop, drift);
    }
}
