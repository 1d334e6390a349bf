package org.phasemark.solver.sparse;

import java.util.Arrays;

/**
 * Some consecutive rows of a sparse matrix, laid out for fast products. The rows are sorted by their length and stored
 * four abreast, the shorter ones padded with zeros. A processor then foresees where each loop ends, and works on four
 * sums at once.
 *
 * <p>This is the sliced ELLPACK format with sorting, of Kreutzer and others (2014). Each row is still one sum of
 * products, from its diagonal on and then in the order of its entries, so the layout has no effect on the result.
 */
final class RowBlock {
    /** The most rows in a block. */
    static final int ROWS = 512;

    private static final int ABREAST = 4;

    private final int[] rows;
    private final int[] ends;
    private final int[] columns;
    private final double[] weights;

    /** The rows from one up to another, of a matrix that is given as its diagonal and its other entries. */
    RowBlock(AdjacencyRows entries, double[] offDiagonal, double[] diagonal, int from, int to) {
        int[] start = entries.start();
        long[] sorted = new long[to - from];
        for (int row = from; row < to; row++) {
            sorted[row - from] = (long) (start[row + 1] - start[row]) << Integer.SIZE | row;
        }
        Arrays.sort(sorted);
        ends = new int[(sorted.length + ABREAST - 1) / ABREAST];
        rows = new int[ABREAST * ends.length];
        for (int place = 0; place < rows.length; place++) {
            // The last slice is filled up with copies of the last row.
            rows[place] = (int) sorted[Math.min(place, sorted.length - 1)];
        }
        int count = 0;
        for (int slice = 0; slice < ends.length; slice++) {
            int longest = rows[ABREAST * slice + ABREAST - 1];
            count += ABREAST * (1 + start[longest + 1] - start[longest]);
            ends[slice] = count;
        }
        columns = new int[count];
        weights = new double[count];
        for (int place = 0; place < rows.length; place++) {
            store(place, entries, offDiagonal, diagonal);
        }
    }

    private void store(int place, AdjacencyRows entries, double[] offDiagonal, double[] diagonal) {
        int row = rows[place];
        int slice = place / ABREAST;
        int next = (slice == 0 ? 0 : ends[slice - 1]) + place % ABREAST;
        columns[next] = row;
        weights[next] = diagonal[row];
        for (int entry = entries.start()[row]; entry < entries.start()[row + 1]; entry++) {
            next += ABREAST;
            columns[next] = entries.target()[entry];
            weights[next] = offDiagonal[entry];
        }
    }

    /** Sets the block's rows of y to those of the product with x, whose entries are finite. Tiny results become zero. */
    void multiply(double[] x, double[] y) {
        int entry = 0;
        for (int slice = 0; slice < ends.length; slice++) {
            int end = ends[slice];
            double first = 0;
            double second = 0;
            double third = 0;
            double fourth = 0;
            do {
                first += weights[entry] * x[columns[entry]];
                second += weights[entry + 1] * x[columns[entry + 1]];
                third += weights[entry + 2] * x[columns[entry + 2]];
                fourth += weights[entry + 3] * x[columns[entry + 3]];
                entry += ABREAST;
            } while (entry != end);
            y[rows[ABREAST * slice]] = ScaledDistribution.flushed(first);
            y[rows[ABREAST * slice + 1]] = ScaledDistribution.flushed(second);
            y[rows[ABREAST * slice + 2]] = ScaledDistribution.flushed(third);
            y[rows[ABREAST * slice + 3]] = ScaledDistribution.flushed(fourth);
        }
    }
}
