package org.phasemark.solver.proof;

import java.util.Arrays;
import java.util.BitSet;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;
import org.phasemark.solver.sparse.ScaledDistribution;
import org.phasemark.solver.sparse.SparseGenerator;

/**
 * Encloses the time x = bA⁻¹ that is spent in each of some states before they are left, where A = −Q on those states.
 * Nothing is assumed of the solver that finds it.
 *
 * <p>If w ≥ 0 and wA ≥ g/2 > 0, then A⁻¹ has no negative entry, and an x whose residual is within εg is within 2εw of
 * the solution. Here g is the flow through each state, so w/x is about the number of jumps, and iterative refinement
 * with two words for each entry copes with up to about 1e18 of them. That holds for the lower bounds of the rates. By
 * the matrix tree theorem an entry of A⁻¹ is a quotient of sums of products with at most one rate from each state,
 * which bounds the effect of their doubt.
 */
final class VerifiedSolver {
    private static final int REFINEMENTS = 3;
    private static final double ACCURATE = 1e-12;

    /** States with less than this share of the flow are enclosed only to that share. */
    private static final double LEAST_FLOW = 0x1p-600;

    private final RoundedChain chain;
    private final SparseGenerator part;
    private final FlowBalance balance;

    /** For all states but the given ones, which must include one of each closed class. */
    VerifiedSolver(RoundedChain chain, BitSet removed) {
        this.chain = chain;
        NotProvenException.require(
                chain.isModerate() || removed.isEmpty() && chain.generator.isFactorised(),
                "further solves would cost too much");
        part = removed.isEmpty() ? chain.generator : without(chain, removed);
        balance = new FlowBalance(chain.rates, part);
    }

    private static SparseGenerator without(RoundedChain chain, BitSet removed) {
        BitSet kept = new BitSet();
        for (int state = removed.nextClearBit(0); state < chain.size(); state = removed.nextClearBit(state + 1)) {
            kept.set(chain.generator.original(state));
        }
        return new SparseGenerator(chain.rates, kept, kept, chain.progress);
    }

    /** Whether solves cost little, once the first is made. */
    boolean isFactorised() {
        return part.isFactorised();
    }

    /** The solution as the sparse solver gives it. What enters the removed states is ignored. */
    double[] estimate(double[] entering) {
        double[] times = solve(restricted(entering));
        double[] all = new double[chain.size()];
        for (int state = 0; state < times.length; state++) {
            all[inChain(state)] = times[state];
        }
        return all;
    }

    /** @param error the relative error of what enters, which is nowhere negative */
    VectorBounds enclose(double[] entering, double error) {
        VectorBounds bounds = new VectorBounds(chain.size());
        double[] source = restricted(entering);
        if (Roundoff.sum(source) == 0) {
            return bounds;
        }
        Interval factor = Roundoff.factor(error + balance.doubt);
        Refinement solution = new Refinement(source);
        double[] flows = solution.residual.flows();
        double least = Math.max(LEAST_FLOW * Roundoff.sum(flows), 0x1p100 * Roundoff.UNDERFLOW);
        double[] scale = Arrays.stream(flows).map(flow -> flow + least).toArray();
        double[] witness = witness(scale);
        double jumps = Roundoff.sum(witness) / Roundoff.sum(solution.high);
        for (int step = 0; step < REFINEMENTS && solution.shareOf(scale) * jumps > ACCURATE; step++) {
            solution.refine();
        }
        // The low words are left out, so the witness and the solution each get a margin.
        double share = 2.01 * solution.shareOf(scale);
        double below = factor.lower().doubleDown();
        double above = factor.upper().doubleUp();
        for (int state = 0; state < source.length; state++) {
            double time = Math.max(0, solution.high[state]);
            double margin = Roundoff.up(share * witness[state] + 2 * Roundoff.UNIT * time + Roundoff.UNDERFLOW);
            bounds.lower()[inChain(state)] = Roundoff.down(Roundoff.down(time - margin) * below);
            bounds.upper()[inChain(state)] = Roundoff.up(Roundoff.up(time + margin) * above);
        }
        NotProvenException.require(Double.isFinite(Roundoff.sum(bounds.upper())), "a number overflows");
        return bounds;
    }

    /** The high words of a positive w with wA ≥ g/2. */
    private double[] witness(double[] scale) {
        Refinement witness = new Refinement(scale);
        for (int step = 0; step < REFINEMENTS && witness.shareOf(scale) > 0.5; step++) {
            witness.refine();
        }
        NotProvenException.require(
                witness.shareOf(scale) <= 0.5 && Arrays.stream(witness.high).allMatch(time -> time > 0),
                "the chain is too stiff for its residual to tell");
        return witness.high;
    }

    private int inChain(int state) {
        return chain.generator.local(part.original(state));
    }

    private double[] restricted(double[] row) {
        return part.column(original -> row[chain.generator.local(original)]);
    }

    private double[] solve(double[] entering) {
        ScaledDistribution scaled = part.sojourn(ScaledDistribution.of(entering.clone(), 0));
        double[] times = scaled.values();
        for (int state = 0; state < times.length; state++) {
            times[state] = Math.scalb(times[state], (int) scaled.exponent());
        }
        return times;
    }

    /** A solution with two words for each entry, and its residual. */
    private final class Refinement {
        private final double[] entering;
        private final double[] high;
        private final double[] low;
        private FlowBalance.Residual residual;

        Refinement(double[] entering) {
            this.entering = entering;
            high = solve(entering);
            low = new double[high.length];
            residual = balance.of(entering, high, low);
        }

        void refine() {
            double[] correction = solve(residual.values());
            for (int state = 0; state < high.length; state++) {
                double sum = high[state] + correction[state];
                double rest = Real.sumError(high[state], correction[state], sum) + low[state];
                high[state] = sum + rest;
                low[state] = Real.sumError(sum, rest, high[state]);
            }
            residual = balance.of(entering, high, low);
        }

        /** At least the greatest ratio of the residual to a positive scale. */
        double shareOf(double[] scale) {
            double share = 0;
            for (int state = 0; state < scale.length; state++) {
                share = Math.max(share, residual.sizes()[state] / scale[state]);
            }
            return Roundoff.up(share);
        }
    }
}
