package org.phasemark.solver.sparse;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The stochastic matrix I + Q/q. A product touches only the range of states that holds mass, on all cores. */
final class UniformisedMatrix {
    private static final int ARCS_PER_TASK = 100_000;

    /** The rate q. */
    final double rate;

    private final AdjacencyRows incoming;
    private final double[] weights;
    private final double[] stays;

    /** The first state that those from here on lead to, and the last that those up to here lead to. */
    private final int[] earliest;

    private final int[] latest;

    UniformisedMatrix(SparseGenerator chain) {
        rate = Math.max(1.02 * chain.fastest(), 1e-150);
        AdjacencyRows.Reversed reversed = chain.arcs.reversed();
        incoming = reversed.arcs();
        weights = reversed.gather(chain.rates);
        Arrays.setAll(weights, arc -> weights[arc] / rate);
        int size = chain.size();
        stays = new double[size];
        earliest = new int[size];
        latest = new int[size];
        for (int state = 0; state < size; state++) {
            double exit = chain.losses[state];
            earliest[state] = state;
            latest[state] = state == 0 ? 0 : Math.max(state, latest[state - 1]);
            for (int arc = chain.arcs.start()[state]; arc < chain.arcs.start()[state + 1]; arc++) {
                exit += chain.rates[arc];
                earliest[state] = Math.min(earliest[state], chain.arcs.target()[arc]);
                latest[state] = Math.max(latest[state], chain.arcs.target()[arc]);
            }
            stays[state] = 1 - exit / rate;
        }
        for (int state = size - 2; state >= 0; state--) {
            earliest[state] = Math.min(earliest[state], earliest[state + 1]);
        }
    }

    /** A distribution as it is taken through one jump after another. */
    final class Walker {
        double[] values;
        long exponent;

        /** All values outside this range are zero. */
        int from;

        int to;

        private double[] spare;

        Walker(ScaledDistribution start) {
            values = start.values().clone();
            exponent = start.exponent();
            spare = new double[values.length];
            to = values.length;
            trim();
        }

        private void trim() {
            while (from < to && values[from] == 0) {
                from++;
            }
            while (from < to && values[to - 1] == 0) {
                to--;
            }
        }

        double dot(double[] column) {
            return ScaledDistribution.dot(values, column, from, to);
        }

        void jump() {
            if (from == to) {
                return;
            }
            int first = earliest[from];
            int end = latest[to - 1] + 1;
            int tasks = 1 + (incoming.start()[end] - incoming.start()[first]) / ARCS_PER_TASK;
            long width = end - first;
            double greatest = tasks == 1
                    ? pull(first, end)
                    : IntStream.range(0, tasks)
                            .parallel()
                            .mapToDouble(task -> pull(
                                    first + (int) (width * task / tasks), first + (int) (width * (task + 1) / tasks)))
                            .max()
                            .orElseThrow();
            double[] old = values;
            Arrays.fill(old, from, to, 0);
            values = spare;
            spare = old;
            from = first;
            to = end;
            trim();
            if (greatest < Math.scalb(1.0, ScaledDistribution.TOP - 40) && greatest > 0) {
                ScaledDistribution scaled = ScaledDistribution.of(values, exponent);
                exponent = scaled.exponent();
            }
        }

        private double pull(int first, int end) {
            double[] x = values;
            int[] start = incoming.start();
            int[] sources = incoming.target();
            double greatest = 0;
            for (int state = first; state < end; state++) {
                double sum = x[state] * stays[state];
                for (int arc = start[state]; arc < start[state + 1]; arc++) {
                    sum += x[sources[arc]] * weights[arc];
                }
                spare[state] = ScaledDistribution.flushed(sum);
                greatest = sum > greatest ? sum : greatest;
            }
            return greatest;
        }
    }
}
