package org.phasemark.solver.sparse;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * The stochastic matrix I + Q/q. A product touches only the range of states that holds probability, and runs on all
 * cores. Its result does not depend on their number.
 */
final class UniformisedMatrix {
    private static final int ENTRIES_PER_THREAD = 20_000;

    /** The rate q. */
    final double rate;

    private final AdjacencyRows incoming;
    private final double[] weights;
    private final double[] stays;

    /** The first state that those from here on lead to, and the last that those up to here lead to. */
    private final int[] earliest;

    private final int[] latest;

    /** Each is laid out when probability first reaches it. */
    private final RowBlock[] blocks;

    private final ParallelLoop loop = new ParallelLoop();

    UniformisedMatrix(SparseGenerator chain) {
        rate = Math.max(1.02 * chain.fastest(), 1e-150);
        AdjacencyRows.Reversed reversed = chain.arcs.reversed();
        incoming = reversed.arcs();
        weights = reversed.gather(chain.rates);
        for (int arc = 0; arc < weights.length; arc++) {
            weights[arc] /= rate;
        }
        int size = chain.size();
        stays = new double[size];
        earliest = new int[size];
        latest = new int[size];
        for (int state = 0; state < size; state++) {
            read(chain, state);
        }
        for (int state = size - 2; state >= 0; state--) {
            earliest[state] = Math.min(earliest[state], earliest[state + 1]);
        }
        blocks = new RowBlock[(size + RowBlock.ROWS - 1) / RowBlock.ROWS];
    }

    private void read(SparseGenerator chain, int state) {
        int[] start = chain.arcs.start();
        int[] targets = chain.arcs.target();
        double exit = chain.losses[state];
        int first = state;
        int last = state == 0 ? 0 : Math.max(state, latest[state - 1]);
        for (int arc = start[state]; arc < start[state + 1]; arc++) {
            exit += chain.rates[arc];
            first = Math.min(first, targets[arc]);
            last = Math.max(last, targets[arc]);
        }
        earliest[state] = first;
        latest[state] = last;
        stays[state] = 1 - exit / rate;
    }

    private int firstOf(int block) {
        return Math.min(stays.length, block * RowBlock.ROWS);
    }

    /** A distribution as it is taken through one jump after another. */
    final class Walker {
        double[] values;
        long exponent;

        /** All values outside this range are zero. */
        int from;

        int to;

        private final List<double[]> rewards;

        /** For each block, the sum of the values times each reward. */
        private final double[][] sums;

        /** For each block, which rewards are not zero throughout. */
        private final boolean[][] earning;

        private final IntConsumer product = this::multiply;
        private double[] spare;
        private StateRange stale = new StateRange(0, 0);

        /** A state that has held the greatest value. */
        private int heavy;

        Walker(ScaledDistribution start) {
            this(start, List.of());
        }

        /** @param rewards these are {@linkplain #reading read} during each jump, while the values are in the cache */
        Walker(ScaledDistribution start, List<double[]> rewards) {
            this.rewards = rewards;
            values = start.values().clone();
            exponent = start.exponent();
            spare = new double[values.length];
            sums = new double[blocks.length][];
            earning = new boolean[blocks.length][];
            to = values.length;
            trim();
            readAll();
        }

        private void trim() {
            while (from < to && values[from] == 0) {
                from++;
            }
            while (from < to && values[to - 1] == 0) {
                to--;
            }
        }

        /** The sum of the values times one of the rewards. */
        double reading(int reward) {
            double sum = 0;
            for (int block = from / RowBlock.ROWS; from < to && firstOf(block) < to; block++) {
                sum += sums[block][reward];
            }
            return sum;
        }

        void jump() {
            if (from == to) {
                return;
            }
            int firstBlock = earliest[from] / RowBlock.ROWS;
            int endBlock = latest[to - 1] / RowBlock.ROWS + 1;
            int first = firstOf(firstBlock);
            int end = firstOf(endBlock);
            Arrays.fill(spare, Math.min(stale.from(), first), first, 0);
            Arrays.fill(spare, end, Math.max(stale.to(), end), 0);
            stale = new StateRange(from, to);

            int entries = incoming.start()[end] - incoming.start()[first] + end - first;
            loop.run(firstBlock, endBlock, entries / ENTRIES_PER_THREAD, product);
            double[] old = values;
            values = spare;
            spare = old;
            from = first;
            to = end;
            trim();
            if (hasShrunk()) {
                exponent = ScaledDistribution.of(values, exponent).exponent();
                readAll();
            }
        }

        private boolean hasShrunk() {
            double large = Math.scalb(1.0, ScaledDistribution.TOP - 40);
            if (values[heavy] >= large) {
                return false;
            }
            for (int state = from; state < to; state++) {
                heavy = values[state] > values[heavy] ? state : heavy;
            }
            return values[heavy] < large && values[heavy] > 0;
        }

        private void multiply(int block) {
            if (blocks[block] == null) {
                blocks[block] = new RowBlock(incoming, weights, stays, firstOf(block), firstOf(block + 1));
            }
            blocks[block].multiply(values, spare);
            read(block, spare);
        }

        private void readAll() {
            for (int block = from / RowBlock.ROWS; firstOf(block) < to; block++) {
                read(block, values);
            }
        }

        private void read(int block, double[] row) {
            if (sums[block] == null) {
                sums[block] = new double[rewards.size()];
                earning[block] = new boolean[rewards.size()];
                for (int reward = 0; reward < rewards.size(); reward++) {
                    for (int state = firstOf(block); state < firstOf(block + 1) && !earning[block][reward]; state++) {
                        earning[block][reward] = rewards.get(reward)[state] != 0;
                    }
                }
            }
            for (int reward = 0; reward < rewards.size(); reward++) {
                if (earning[block][reward]) {
                    sums[block][reward] =
                            ScaledDistribution.dot(row, rewards.get(reward), firstOf(block), firstOf(block + 1));
                }
            }
        }
    }
}
