package org.phasemark.solver.proof;

import java.util.BitSet;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.sparse.ScaledDistribution;

/**
 * A distribution p between two multiples of a mode z, outside its sinks: c₁z − e ≤ p ≤ c₂z + e.
 *
 * @param mass p, as it was computed
 * @param multiples from c₁ to c₂
 * @param excess at least the sum of e
 */
record ModeMultiples(double[] mass, Interval multiples, double excess) {
    /** How far the multiples lie from the ratio of the sums. It absorbs the rounding in the likely states. */
    private static final double PLAY = 0x1p-30;

    /** @param error the ratio within which the distribution is known, whose rounded rates give it another mode */
    static ModeMultiples of(ScaledDistribution distribution, SlowestMode mode, Interval error) {
        BitSet sinks = mode.sinks();
        double[] mass = new double[distribution.values().length];
        double live = 0;
        for (int state = 0; state < mass.length; state++) {
            mass[state] = Math.scalb(distribution.values()[state], (int) Math.max(-4000, distribution.exponent()));
            live += sinks.get(state) ? 0 : mass[state];
        }
        double[] lower = mode.shape().lower();
        double[] upper = mode.shape().upper();
        double play = PLAY + error.relativeWidth() / 16;
        double least = (1 - play) * live / Roundoff.sum(upper);
        double most = (1 + play) * live / Roundoff.sum(lower);
        NotProvenException.require(Double.isFinite(most), "a number is out of range");
        double excess = Roundoff.UNDERFLOW;
        for (int state = sinks.nextClearBit(0); state < mass.length; state = sinks.nextClearBit(state + 1)) {
            double above = mass[state] - Roundoff.down(most * lower[state]);
            double below = Roundoff.up(least * upper[state]) - mass[state];
            if (above > 0 || below > 0) {
                excess = Roundoff.up(excess + Roundoff.up(Math.max(above, below)));
            }
        }
        return new ModeMultiples(mass, Interval.of(least, most).multiply(error), 1.01 * excess);
    }
}
