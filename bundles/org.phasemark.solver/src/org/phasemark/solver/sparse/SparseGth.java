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
    /** The work of one multiplication in making the factors, in the unit of {@link #workPerSolve}. */
    static final double WORK_PER_OPERATION = 0.4;

    private static final double LEAST_PIVOT = 1e-290;
    private static final int SOLVES_PER_FACTORISATION = 20;

    /** A smaller {@link Supernode} does not pay. */
    private static final int FEWEST_ROWS = 3;

    private static final int FEWEST_LINKS = 16;

    private final AdjacencyRows arcs;
    private final int[] states;
    private final int[] places;
    private final AdjacencyRows links;
    private final int[] start;
    private final int[] later;
    private final AdjacencyRows earlier;
    private final double operations;
    private final Progress progress;

    SparseGth(AdjacencyRows arcs, MinimumDegree.Order order, Progress progress) {
        this.arcs = arcs;
        this.progress = progress;
        operations = order.operations();
        states = order.states();
        places = order.places();
        links = order.links();
        start = links.start();
        later = links.target();
        earlier = links.turned();
    }

    @Override
    public Solver prepare(double[] rates, double[] exits) {
        return new Factors(rates, exits);
    }

    @Override
    public double workPerSolve(double[] rates, double[] exits) {
        return 3.0 * later.length + 12.0 * states.length + WORK_PER_OPERATION * operations / SOLVES_PER_FACTORISATION;
    }

    /** The place after the last of the states from one on in which each has the next and its links as its own. */
    private int supernodeEnd(int first) {
        int last = first;
        while (start[last] < start[last + 1]
                && later[start[last]] == last + 1
                && start[last + 1] - start[last] == start[last + 2] - start[last + 1] + 1) {
            last++;
        }
        return last + 1;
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
            closed = ScaledDistribution.isZero(exits);
            new Elimination().run(rates, exits);
        }

        /** Makes the factors row by row. */
        private final class Elimination {
            /** The probability that a state, when eliminated, leaves the class. */
            private final double[] leaving = new double[states.length];

            /** Where the next entry of each state's inward rates goes. */
            private final int[] cursors = start.clone();

            /** The supernode of each state that has one, for as long as it is needed. */
            private final Supernode[] supernodes = new Supernode[states.length];

            private final double[] line = new double[states.length];

            /** The rate at which the state whose row is being made leaves the class. */
            private double exit;

            void run(double[] rates, double[] exits) {
                for (int row = 0, end = 0; row < states.length; row++) {
                    progress.checkCanceled();
                    if (row == end) {
                        end = supernodeEnd(row);
                        if (end - row >= FEWEST_ROWS && start[row + 1] - start[row] >= FEWEST_LINKS) {
                            Arrays.fill(supernodes, row, end, new Supernode(links, row, end));
                        }
                    }
                    for (int arc = arcs.start()[states[row]]; arc < arcs.start()[states[row] + 1]; arc++) {
                        work[places[arcs.target()[arc]]] += rates[arc];
                    }
                    exit = exits[states[row]];
                    bypassEarlier(row);
                    finishRow(row);
                }
            }

            /** Sends the row's rates into eliminated states on to where those lead. */
            private void bypassEarlier(int row) {
                for (int link = earlier.start()[row], end = earlier.start()[row + 1]; link < end; ) {
                    int place = earlier.target()[link];
                    Supernode node = supernodes[place];
                    if (node == null) {
                        spread(place, take(place));
                        link++;
                    } else {
                        link += bypass(node, place, row);
                    }
                }
                work[row] = 0;
            }

            /** Gives the number of states that it has bypassed. */
            private int bypass(Supernode node, int from, int row) {
                int to = Math.min(row, node.end());
                node.bypass(from, to, work, line);
                for (int place = from; place < to; place++) {
                    take(place);
                }
                if (node.endsWith(row)) {
                    Arrays.fill(supernodes, from, node.end(), null);
                }
                return to - from;
            }

            private double take(int place) {
                double rate = work[place];
                work[place] = 0;
                inward[cursors[place]++] = rate / pivots[place];
                exit += rate * leaving[place];
                return rate;
            }

            private void finishRow(int row) {
                double pivot = exit;
                for (int link = start[row]; link < start[row + 1]; link++) {
                    pivot += work[later[link]];
                }
                if (pivot < LEAST_PIVOT && !(closed && row == states.length - 1)) {
                    throw SparseGenerator.outOfRange();
                }
                pivots[row] = pivot;
                leaving[row] = exit / pivot;
                for (int link = start[row]; link < start[row + 1]; link++) {
                    onward[link] = work[later[link]] / pivot;
                    work[later[link]] = 0;
                }
                if (supernodes[row] != null) {
                    supernodes[row].keep(row, onward, start[row], start[row + 1]);
                }
            }
        }

        private void spread(int place, double amount) {
            if (amount != 0) {
                for (int link = start[place]; link < start[place + 1]; link++) {
                    work[later[link]] += amount * onward[link];
                }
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
