package org.phasemark.solver.dense.curve;

import java.util.function.UnaryOperator;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.dense.BallVector;
import org.phasemark.solver.number.ElementaryFunctions;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/**
 * Bounds on all later survival, from the survivors p at one time and the matrix M of a span that repeats from then on.
 *
 * <p>If yM ≥ ρy in every state, then yMᵏ ≥ ρᵏy, and likewise for ≤; these are the bounds of Collatz and Wielandt. For
 * the first, y is p without its negligible entries. Those may have lost their digits, or belong to states that empty
 * faster than the rest, and either would spoil ρ. For the second, y is p with its negligible entries raised. The bounds
 * are proven, and meet once the survivors have their final shape.
 */
final class SurvivorDecay {
    /** Entries below 2 to this power of the whole are negligible. A vector keeps 32 digits of all others. */
    private static final int NEGLIGIBLE = -800;

    /** A span is best no longer than it takes H to grow by this, so that what is negligible stays so. */
    private static final Real LONGEST_DROP = Real.of(64);

    private final BigFraction start;
    private final BallVector survivors;
    private final UnaryOperator<BallVector> push;
    private final Interval span;
    private final Real slight;
    private final Interval kept;

    /** −ln ρ. */
    private final Interval drop;

    /** The most by which the H of y exceeds that of p within the span. */
    private final Interval shortfall;

    /** @param push multiplies a row by M */
    SurvivorDecay(BigFraction start, BallVector survivors, BigFraction span, UnaryOperator<BallVector> push) {
        this.start = start;
        this.survivors = survivors;
        this.push = push;
        this.span = Interval.of(span);
        slight = survivors.sum().upper().scale(NEGLIGIBLE);
        BallVector y = BallVector.of(survivors.size(), state -> {
            Real least = survivors.get(state).lower();
            return least.isAbove(slight) ? Interval.of(least) : Interval.ZERO;
        });
        BallVector next = push.apply(y);
        kept = y.sum();
        Interval rho = y.support().stream()
                .mapToObj(state -> next.get(state).divide(y.get(state)))
                .reduce(Interval.ONE, Interval::min);
        drop = y.isZero() ? Interval.NON_NEGATIVE : ElementaryFunctions.ln(rho).negate();

        // What y lacks in a state is at most a share of what it has there, or else counts in full.
        Real share = Real.ZERO;
        Interval leftOut = Interval.ZERO;
        for (int state = 0; state < survivors.size(); state++) {
            Interval own = y.get(state);
            if (own.isZero()) {
                leftOut = leftOut.add(survivors.get(state));
            } else {
                share = share.max(survivors.get(state).subtract(own).divide(own).upper());
            }
        }
        shortfall = Interval.of(share).add(leftOut.divide(next.sum()));
    }

    /** How many times a span must be halved, if the survivors have come to this within it. */
    static int halvings(BallVector survivors) {
        Real hazard = ElementaryFunctions.ln(survivors.sum()).negate().lower();
        return hazard.isAbove(LONGEST_DROP) && hazard.isFinite()
                ? (int) hazard.divide(LONGEST_DROP).exponent() + 1
                : 0;
    }

    /** A bound on H(t)/t from the start on: R is at least |y|ρᵏ⁺¹ until the end of span k. */
    Real averageHazardFromStart() {
        Interval offset = drop.subtract(ElementaryFunctions.ln(kept));
        return drop.divide(span).upper().max(offset.divide(Interval.of(start)).upper());
    }

    /**
     * See {@link org.phasemark.solver.Lifetime#hazardRateAfter}, for any time from the end of the first span on. For t
     * in that span, H(t + k·span) ≤ H(t) + shortfall + k·drop, and a ratio of sums is at most the greater ratio.
     */
    Interval hazardRateAfterSpan() {
        Real most = drop.add(shortfall).divide(span).upper();
        return new Interval(leastDecayRate().min(most), most);
    }

    private Real leastDecayRate() {
        BallVector y = BallVector.of(survivors.size(), state -> {
            Interval own = survivors.get(state);
            return own.isZero() ? own : Interval.of(own.upper().max(slight));
        });
        BallVector next = push.apply(y);
        Real rho = Real.ZERO;
        for (int state : next.support().stream().toArray()) {
            if (y.get(state).isZero()) {
                return Real.ZERO;
            }
            rho = rho.max(next.get(state).divide(y.get(state)).upper());
        }
        return rho.isZero() || !rho.isFinite()
                ? Real.ZERO
                : ElementaryFunctions.ln(Interval.of(rho))
                        .negate()
                        .divide(span)
                        .lower()
                        .max(Real.ZERO);
    }
}
