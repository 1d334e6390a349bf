package org.phasemark.solver.proof;

import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.number.Real;
import org.phasemark.solver.sparse.SparseGenerator;

/**
 * Computes the residual b + xQ, which is what flows into each state less what flows out, to about 30 digits of those
 * flows. Q has the lower bound of every rate, exactly. Each flow is split by an error-free product and summed with
 * compensation, as in Dot2 of Ogita, Rump and Oishi (2005).
 */
final class FlowBalance {
    /** The sum over the states of the greatest relative width of a rate from each. */
    final double doubt;

    private final int[] starts;

    /** Negative for a loss. */
    private final int[] targets;

    private final double[] highs;
    private final double[] lows;

    /** The number of flows into and out of each state. */
    private final int[] degrees;

    /**
     * @param values the residual, rounded
     * @param sizes at least the size of the exact residual
     * @param flows about the sum of the sizes of its terms
     */
    record Residual(double[] values, double[] sizes, double[] flows) {}

    FlowBalance(SparseMatrix rates, SparseGenerator states) {
        starts = new int[states.size() + 1];
        int count = 0;
        for (int state = 0; state < states.size(); state++) {
            count += rates.start(states.original(state) + 1) - rates.start(states.original(state));
        }
        targets = new int[count];
        highs = new double[count];
        lows = new double[count];
        degrees = new int[states.size()];
        double widths = 0;
        for (int state = 0; state < states.size(); state++) {
            widths = Roundoff.up(widths + read(rates, states, state));
        }
        doubt = widths;
    }

    /** Gives the greatest relative width of the state's rates. */
    private double read(SparseMatrix rates, SparseGenerator states, int state) {
        int arc = starts[state];
        double widest = 0;
        for (int entry = rates.start(states.original(state));
                entry < rates.start(states.original(state) + 1);
                entry++) {
            int target = states.local(rates.target(entry));
            if (target != state) {
                Real lower = rates.weight(entry).lower();
                Real upper = rates.weight(entry).upper();
                NotProvenException.require(lower.signum() > 0 && lower.exponent() > -300, "the rates are out of range");
                double scale = Math.scalb(1.0, (int) lower.exponent());
                double step = upper.exponent() == lower.exponent() ? 1 : 2;
                // The rates are known to seven digits, so the high words subtract exactly.
                double width = (upper.high() * step - lower.high()) + (upper.low() * step - lower.low());
                widest = Math.max(widest, width / lower.high() * (1 + 0x1p-48) + 0x1p-100);
                targets[arc] = target;
                highs[arc] = lower.high() * scale;
                lows[arc++] = lower.low() * scale;
                degrees[state]++;
                if (target >= 0) {
                    degrees[target]++;
                }
            }
        }
        starts[state + 1] = arc;
        return widest;
    }

    /** For x = high + low, where each low word is within a unit of roundoff of its high word. */
    Residual of(double[] entering, double[] high, double[] low) {
        double[] sums = entering.clone();
        double[] errors = new double[sums.length];
        double[] flows = entering.clone();
        for (int state = 0; state < sums.length; state++) {
            for (int arc = starts[state]; arc < starts[state + 1]; arc++) {
                double flow = high[state] * highs[arc];
                double rest =
                        Math.fma(high[state], highs[arc], -flow) + (high[state] * lows[arc] + low[state] * highs[arc]);
                add(sums, errors, state, -flow, -rest);
                flows[state] += Math.abs(flow);
                if (targets[arc] >= 0) {
                    add(sums, errors, targets[arc], flow, rest);
                    flows[targets[arc]] += Math.abs(flow);
                }
            }
        }
        double[] sizes = new double[sums.length];
        for (int state = 0; state < sums.length; state++) {
            sums[state] += errors[state];
            // With m flows the error is below ((m + 4)u)² of them. The margins cover the rounding of this bound.
            double units = (degrees[state] + 4.0) * Roundoff.UNIT;
            sizes[state] = 1.01 * Math.abs(sums[state]) + 2 * units * units * flows[state] + Roundoff.UNDERFLOW;
            NotProvenException.require(Double.isFinite(sizes[state]), "a number overflows");
        }
        return new Residual(sums, sizes, flows);
    }

    private static void add(double[] sums, double[] errors, int state, double term, double rest) {
        double sum = sums[state] + term;
        errors[state] += Real.sumError(sums[state], term, sum) + rest;
        sums[state] = sum;
    }
}
