package org.phasemark.solver.sparse;

import org.phasemark.solver.Progress;

/** A way to solve one strongly connected class, fitted to its arcs and fit for any rates on them. */
interface Scheme {
    /** Elimination pays while it makes no more than so many links for each arc. */
    int WORTHWHILE_FILL = 12;

    int SMALL_FILL = 50_000;

    /** @param exits the rate at which each state leaves the class */
    Solver prepare(double[] rates, double[] exits);

    /** Solves a class with given rates. */
    interface Solver {
        /**
         * Turns what enters each state into the time spent in it. In a class with no exit, gives the limit of what has
         * entered instead.
         *
         * @param x holds the class's states from the offset on
         * @param guess roughly proportional to the result, laid out like x; zero if nothing is known
         */
        void solve(double[] x, int offset, double[] guess);
    }

    /** Elimination where it makes little fill, and iteration where not. */
    static Scheme of(Arcs arcs, double[] rates, Progress progress) {
        return MinimumDegree.order(arcs, (long) WORTHWHILE_FILL * arcs.count() + SMALL_FILL, progress)
                .<Scheme>map(order -> new Factorisation(arcs, order, progress))
                .orElseGet(() -> new Aggregation(arcs, rates, progress));
    }
}
