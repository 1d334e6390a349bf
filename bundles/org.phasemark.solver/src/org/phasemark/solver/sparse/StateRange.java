package org.phasemark.solver.sparse;

/** The states from one to just before another. All values outside are zero. */
record StateRange(int from, int to) {
    static StateRange of(double[] x) {
        return new StateRange(0, x.length).trimmed(x);
    }

    StateRange trimmed(double[] x) {
        int first = from;
        int end = to;
        while (first < end && x[first] == 0) {
            first++;
        }
        while (first < end && x[end - 1] == 0) {
            end--;
        }
        return new StateRange(first, end);
    }

    StateRange hull(StateRange other) {
        return from == to
                ? other
                : other.from == other.to ? this : new StateRange(Math.min(from, other.from), Math.max(to, other.to));
    }
}
