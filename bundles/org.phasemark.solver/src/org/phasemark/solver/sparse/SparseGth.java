package org.phasemark.solver.sparse;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.phasemark.solver.Progress;

/**
 * Sparse elimination in the manner of Grassmann, Taksar and Heyman. A pivot is the sum of its state's remaining rates,
 * so nothing is subtracted and every entry of a solution keeps its relative accuracy, however stiff the class.
 *
 * <p>The source is their paper on regenerative analysis and steady-state distributions (Operations Research, 1985). It
 * is not for a tightly knit class, whose fill is quadratic, and it refuses a pivot below 1e-290.
 */
final class SparseGth implements ClassSolver {
    private static final double LEAST_PIVOT = 1e-290;

    private final AdjacencyRows arcs;
    private final int[] states;
    private final int[] places;
    private final int[] start;
    private final int[] later;
    private final AdjacencyRows earlier;
    private final Progress progress;

    SparseGth(AdjacencyRows arcs, MinimumDegree.Order order, Progress progress) {
        this.arcs = arcs;
        this.progress = progress;
        states = order.states();
        places = order.places();
        start = order.links().start();
        later = order.links().target();
        earlier = order.links().reversed().arcs();
    }

    @Override
    public Solver prepare(double[] rates, double[] exits) {
        return new Factors(rates, exits);
    }

    private final class Factors implements Solver {
        /** The probability that a state, when eliminated, moves to each later one. */
        private final double[] onward = new double[later.length];

        /** The rate from each later state into it, over its pivot. */
        private final double[] inward = new double[later.length];

        private final double[] pivots = new double[states.length];
        private final double[] work = new double[states.length];
        private final boolean closed;

        Factors(double[] rates, double[] exits) {
            closed = Arrays.stream(exits).allMatch(exit -> exit == 0);
            double[] leaving = new double[states.length];
            int[] cursors = start.clone();
            for (int row = 0; row < states.length; row++) {
                progress.checkCanceled();
                for (int arc = arcs.start()[states[row]]; arc < arcs.start()[states[row] + 1]; arc++) {
                    work[places[arcs.target()[arc]]] += rates[arc];
                }
                double exit = exits[states[row]];
                for (int link = earlier.start()[row]; link < earlier.start()[row + 1]; link++) {
                    int gone = earlier.target()[link];
                    double rate = work[gone];
                    work[gone] = 0;
                    inward[cursors[gone]++] = rate / pivots[gone];
                    exit += rate * leaving[gone];
                    spread(gone, rate);
                }
                work[row] = 0;
                finishRow(row, exit);
                leaving[row] = exit / pivots[row];
            }
        }

        private void spread(int place, double amount) {
            if (amount != 0) {
                for (int link = start[place]; link < start[place + 1]; link++) {
                    work[later[link]] += amount * onward[link];
                }
            }
        }

        private void finishRow(int row, double exit) {
            double pivot = exit;
            for (int link = start[row]; link < start[row + 1]; link++) {
                pivot += work[later[link]];
            }
            if (pivot < LEAST_PIVOT && !(closed && row == states.length - 1)) {
                throw SparseGenerator.outOfRange();
            }
            pivots[row] = pivot;
            for (int link = start[row]; link < start[row + 1]; link++) {
                onward[link] = work[later[link]] / pivot;
                work[later[link]] = 0;
            }
        }

        @Override
        public void solve(double[] x, int offset, Hint hint) {
            if (closed) {
                solveClosed(x, offset);
                return;
            }
            for (int place = 0; place < states.length; place++) {
                work[place] = x[offset + states[place]];
            }
            for (int place = 0; place < states.length; place++) {
                spread(place, ScaledDistribution.flushed(work[place]));
            }
            for (int place = states.length - 1; place >= 0; place--) {
                double time = work[place] / pivots[place];
                for (int link = start[place]; link < start[place + 1]; link++) {
                    time += work[later[link]] * inward[link];
                }
                work[place] = ScaledDistribution.flushed(time);
                x[offset + states[place]] = work[place];
            }
        }

        /** The last state may be less likely than others by any factor, so each weight has its own exponent. */
        private void solveClosed(double[] x, int offset) {
            int[] exponents = new int[states.length];
            work[states.length - 1] = 1;
            int greatest = 0;
            for (int place = states.length - 2; place >= 0; place--) {
                int common = Integer.MIN_VALUE;
                for (int link = start[place]; link < start[place + 1]; link++) {
                    common = inward[link] > 0
                            ? Math.max(common, exponents[later[link]] + Math.getExponent(inward[link]))
                            : common;
                }
                if (common == Integer.MIN_VALUE) {
                    throw SparseGenerator.outOfRange();
                }
                double weight = 0;
                for (int link = start[place]; link < start[place + 1]; link++) {
                    weight += work[later[link]] * Math.scalb(inward[link], exponents[later[link]] - common);
                }
                exponents[place] = common + Math.getExponent(weight);
                work[place] = Math.scalb(weight, -Math.getExponent(weight));
                greatest = Math.max(greatest, exponents[place]);
            }
            int top = greatest;
            double entered = Arrays.stream(x, offset, offset + states.length).sum();
            double total = IntStream.range(0, states.length)
                    .mapToDouble(place -> Math.scalb(work[place], exponents[place] - top))
                    .sum();
            for (int place = 0; place < states.length; place++) {
                x[offset + states[place]] = Math.scalb(work[place] * (entered / total), exponents[place] - top);
            }
        }
    }
}
