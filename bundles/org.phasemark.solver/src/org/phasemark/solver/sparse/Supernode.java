package org.phasemark.solver.sparse;

/**
 * States that are eliminated one after the other, each linked with the next and with all that the next is linked with.
 * While the factors are made, their rows are also kept in full over the links of the first. Java runs a loop over such
 * rows in vector instructions, and nearly all work on a grid is of this kind.
 */
final class Supernode {
    private final int first;
    private final int[] later;
    private final int offset;
    private final int width;
    private final double[][] rows;

    /** The states with the places from one up to another. */
    Supernode(AdjacencyRows links, int first, int end) {
        this.first = first;
        later = links.target();
        offset = links.start()[first];
        width = links.start()[first + 1] - offset;
        rows = new double[end - first][];
    }

    int end() {
        return first + rows.length;
    }

    /** Keeps a state's finished row, which is in the array from one link up to another. */
    void keep(int place, double[] onward, int from, int to) {
        rows[place - first] = new double[width];
        System.arraycopy(onward, from, rows[place - first], place - first, to - from);
    }

    /** Whether no state after this one is linked with these. */
    boolean endsWith(int place) {
        return later[offset + width - 1] == place;
    }

    /**
     * Sends the rates into some of these states on to where they lead. Each of those states is left with all that has
     * passed through it.
     *
     * @param rates by the places of the states
     * @param line room for as many numbers as a state has links
     */
    void bypass(int from, int to, double[] rates, double[] line) {
        int row = from - first;
        for (int link = row; link < width; link++) {
            line[link] = rates[later[offset + link]];
        }
        // The state of a row is the link before that row's first.
        add(rates[from], rows[row], line, row);
        for (row++; row + 1 < to - first; row += 2) {
            line[row] += line[row - 1] * rows[row][row];
            addTwo(line[row - 1], rows[row], line[row], rows[row + 1], line, row + 1);
        }
        if (row < to - first) {
            add(line[row - 1], rows[row], line, row);
        }
        for (int link = from - first; link < width; link++) {
            rates[later[offset + link]] = line[link];
        }
    }

    private static void add(double factor, double[] row, double[] sum, int from) {
        if (factor != 0) {
            for (int i = from; i < row.length; i++) {
                sum[i] += factor * row[i];
            }
        }
    }

    private static void addTwo(double a, double[] one, double b, double[] other, double[] sum, int from) {
        if (a != 0 || b != 0) {
            for (int i = from; i < one.length; i++) {
                sum[i] += a * one[i] + b * other[i];
            }
        }
    }
}
