package org.phasemark.solver.sparse;

/** The states from one to just before another. All values outside are zero. */
record Range(int from, int to) {
    static Range of(double[] x) {
        return new Range(0, x.length).trimmed(x);
    }

    Range trimmed(double[] x) {
        int first = from;
        int end = to;
        while (first < end && x[first] == 0) {
            first++;
        }
        while (first < end && x[end - 1] == 0) {
            end--;
        }
        return new Range(first, end);
    }

    Range hull(Range other) {
        return from == to
                ? other
                : other.from == other.to ? this : new Range(Math.min(from, other.from), Math.max(to, other.to));
    }
}
