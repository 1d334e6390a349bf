package org.phasemark.solver.sparse;

import java.util.Arrays;

/** States by their degrees, with one linked list for each degree. Of equals, the one that was added last comes first. */
final class DegreeQueue {
    private final int[] heads;
    private final int[] next;
    private final int[] previous;
    private final int[] degrees;
    private int leastDegree;

    DegreeQueue(int size) {
        heads = new int[size + 1];
        next = new int[size];
        previous = new int[size];
        degrees = new int[size];
        Arrays.fill(heads, -1);
    }

    void add(int state, int degree) {
        degrees[state] = degree;
        previous[state] = -1;
        next[state] = heads[degree];
        if (heads[degree] >= 0) {
            previous[heads[degree]] = state;
        }
        heads[degree] = state;
        leastDegree = Math.min(leastDegree, degree);
    }

    void remove(int state) {
        if (previous[state] >= 0) {
            next[previous[state]] = next[state];
        } else {
            heads[degrees[state]] = next[state];
        }
        if (next[state] >= 0) {
            previous[next[state]] = previous[state];
        }
    }

    /** The degree with which a state was last added. */
    int degree(int state) {
        return degrees[state];
    }

    /** A state of the least degree. There must be one. */
    int least() {
        while (heads[leastDegree] < 0) {
            leastDegree++;
        }
        return heads[leastDegree];
    }
}
