package org.phasemark.solver.proof;

import java.util.Arrays;
import java.util.BitSet;
import org.phasemark.solver.number.Interval;

/**
 * A row z that keeps its shape as it decays: −θ₂z − g ≤ zQ ≤ −θ₁z + g, on the states that are not sinks.
 *
 * @param shape bounds on z
 * @param decay from θ₁ to θ₂
 * @param defect at least the sum of g, which stands for the states that hold too little to have settled
 * @param sinks closed classes, in which what leaves the mode gathers
 */
record SlowestMode(VectorBounds shape, Interval decay, double defect, BitSet sinks) {
    /** States with less than this share, 1e-40, count towards the defect. */
    private static final double SLIGHT = 0x1p-133;

    private static final double SETTLED = 1e-13;
    private static final double USEFUL = 1e-8;
    private static final int FACTORISED_ROUNDS = 60;
    private static final int ITERATED_ROUNDS = 12;

    /** A limit, for which zQ = 0. */
    static SlowestMode stationary(VectorBounds limit) {
        return new SlowestMode(limit, Interval.ZERO, 0, new BitSet());
    }

    /**
     * Inverse iteration gives some y. The exact z = yA⁻¹ has zQ = −y, so the range of y/z bounds its decay, as in the
     * theorem of Collatz and Wielandt. That range is relative to the decay itself, however stiff the chain.
     *
     * @param solver for the states outside the closed classes
     */
    static SlowestMode decaying(RoundedChain chain, VerifiedSolver solver) {
        double[] entering = iterate(chain, solver);
        VectorBounds shape = solver.enclose(entering, 0);
        Ratios ratios = Ratios.of(entering, shape);
        NotProvenException.require(ratios.spread() < USEFUL, "no one mode is the slowest by far");
        double defect = 0;
        for (int state = ratios.slight.nextSetBit(0); state >= 0; state = ratios.slight.nextSetBit(state + 1)) {
            defect = Roundoff.up(defect + Math.max(entering[state], Roundoff.up(ratios.most * shape.upper()[state])));
        }
        return new SlowestMode(shape, Interval.of(ratios.least, ratios.most), defect, chain.closed());
    }

    private static double[] iterate(RoundedChain chain, VerifiedSolver solver) {
        double[] entering = normalised(solver.estimate(chain.start()));
        double before = Double.POSITIVE_INFINITY;
        for (int left = solver.isFactorised() ? FACTORISED_ROUNDS : ITERATED_ROUNDS; left > 0; left--) {
            double[] times = solver.estimate(entering);
            double spread = Ratios.of(entering, new VectorBounds(times, times)).spread();
            entering = normalised(times);
            if (spread < SETTLED || spread < USEFUL && (spread > before / 2 || left == 1)) {
                return entering;
            }
            before = spread;
        }
        throw new NotProvenException("no one mode is the slowest by far");
    }

    private static double[] normalised(double[] row) {
        double total = Roundoff.sum(row);
        NotProvenException.require(total > 0 && Double.isFinite(total), "a number is out of range");
        return Arrays.stream(row).map(value -> Math.max(0, value / total)).toArray();
    }

    /** Bounds on y/z in all states but the slight ones. */
    private record Ratios(double least, double most, BitSet slight) {
        static Ratios of(double[] entering, VectorBounds times) {
            double slightTime = SLIGHT * Roundoff.sum(times.upper());
            BitSet slight = new BitSet();
            double least = Double.POSITIVE_INFINITY;
            double most = 0;
            for (int state = 0; state < entering.length; state++) {
                if (entering[state] <= SLIGHT && times.upper()[state] <= slightTime) {
                    slight.set(state);
                } else {
                    least = Math.min(least, Roundoff.down(entering[state] / times.upper()[state]));
                    most = Math.max(most, Roundoff.up(entering[state] / times.lower()[state]));
                }
            }
            return new Ratios(least, most, slight);
        }

        double spread() {
            return least > 0 && least <= most ? most / least - 1 : Double.POSITIVE_INFINITY;
        }
    }
}
