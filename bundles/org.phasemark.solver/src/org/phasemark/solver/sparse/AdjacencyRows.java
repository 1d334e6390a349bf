package org.phasemark.solver.sparse;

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
            for (int arc = 0; arc < origin.length; arc++) {
                gathered[arc] = weights[origin[arc]];
            }
            return gathered;
        }
    }

    /** Each state's arcs then come in ascending order. */
    Reversed reversed() {
        int[] origin = new int[count()];
        return new Reversed(turned(origin), origin);
    }

    /** The same without the numbers that the arcs had. */
    AdjacencyRows turned() {
        return turned(new int[0]);
    }

    private AdjacencyRows turned(int[] origin) {
        int[] starts = new int[start.length];
        for (int arc = 0, count = count(); arc < count; arc++) {
            starts[target[arc] + 1]++;
        }
        for (int state = 0; state < size(); state++) {
            starts[state + 1] += starts[state];
        }
        int[] free = starts.clone();
        int[] sources = new int[count()];
        for (int state = 0; state < size(); state++) {
            turn(state, free, sources, origin);
        }
        return new AdjacencyRows(starts, sources);
    }

    private void turn(int state, int[] free, int[] sources, int[] origin) {
        for (int arc = start[state]; arc < start[state + 1]; arc++) {
            int place = free[target[arc]]++;
            sources[place] = state;
            if (origin.length > 0) {
                origin[place] = arc;
            }
        }
    }
}
