package org.phasemark.solver.sparse;

import org.phasemark.solver.Progress;

/** A way to solve one strongly connected class, fitted to its arcs and fit for any rates on them. */
interface ClassSolver {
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
         */
        void solve(double[] x, int offset, Hint hint);

        /** Like that for the whole array, but it need only come closer than a positive guess of the right size. */
        default void improve(double[] x, double[] guess) {
            solve(x, 0, Hint.of(guess));
        }
    }

    /**
     * What makes an iteration end sooner.
     *
     * @param guess roughly proportional to the result, and laid out like it; zero where nothing is known
     * @param indifferent entries below this need only be as accurate as one of this size
     */
    record Hint(double[] guess, double indifferent) {
        static Hint of(double[] guess) {
            return new Hint(guess, 0);
        }
    }

    /** Elimination where it makes little fill, and iteration where not. */
    static ClassSolver of(AdjacencyRows arcs, double[] rates, Progress progress) {
        return of(arcs, rates, (long) WORTHWHILE_FILL * arcs.count() + SMALL_FILL, progress);
    }

    static ClassSolver of(AdjacencyRows arcs, double[] rates, long mostLinks, Progress progress) {
        return MinimumDegree.order(arcs, mostLinks, progress)
                .<ClassSolver>map(order -> new SparseGth(arcs, order, progress))
                .orElseGet(() -> new IterativeAggregation(arcs, rates, progress));
    }
}
