package org.phasemark.solver.sparse;

import java.util.Arrays;

/** Who leads to whom, by rows: the arcs of a state are numbered from its start up to that of the next. */
record AdjacencyRows(int[] start, int[] target) {
    int size() {
        return start.length - 1;
    }

    int count() {
        return start[size()];
    }

    /** The arcs turned round, and for each the number that it had. */
    record Reversed(AdjacencyRows arcs, int[] origin) {
        double[] gather(double[] weights) {
            double[] gathered = new double[origin.length];
            Arrays.setAll(gathered, arc -> weights[origin[arc]]);
            return gathered;
        }
    }

    /** Each state's arcs then come in ascending order. */
    Reversed reversed() {
        int[] starts = new int[start.length];
        for (int arc = 0; arc < count(); arc++) {
            starts[target[arc] + 1]++;
        }
        for (int state = 0; state < size(); state++) {
            starts[state + 1] += starts[state];
        }
        int[] free = starts.clone();
        int[] sources = new int[count()];
        int[] origin = new int[count()];
        for (int state = 0; state < size(); state++) {
            for (int arc = start[state]; arc < start[state + 1]; arc++) {
                origin[free[target[arc]]] = arc;
                sources[free[target[arc]]++] = state;
            }
        }
        return new Reversed(new AdjacencyRows(starts, sources), origin);
    }
}
