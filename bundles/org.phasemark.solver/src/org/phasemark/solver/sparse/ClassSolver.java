package org.phasemark.solver.sparse;

import java.util.Optional;
import org.phasemark.solver.Progress;
import org.phasemark.solver.cache.LazyValue;

/** A way to solve one strongly connected class, fitted to its arcs and fit for any rates on them. */
interface ClassSolver {
    /** Elimination pays while it makes no more than so many links for each arc. */
    int WORTHWHILE_FILL = 12;

    int SMALL_FILL = 50_000;

    /** A smaller class is ordered about as quickly as its fill is foretold. */
    int FORETOLD_SIZE = 1500;

    /** @param exits the rate at which each state leaves the class */
    Solver prepare(double[] rates, double[] exits);

    /**
     * The predicted work of one of many solves with these rates. Its unit is the time for one entry of a product in
     * uniformisation, and it is counted, not timed, so that every machine makes the same choices.
     */
    double workPerSolve(double[] rates, double[] exits);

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
        AdjacencyRows.Reversed incoming = arcs.reversed();
        LazyValue<FillForecast> forecast = new LazyValue<>(() -> FillForecast.of(arcs, incoming.arcs(), progress));
        Optional<MinimumDegree.Order> order =
                arcs.size() < FORETOLD_SIZE || forecast.get().links() < 2.0 * mostLinks
                        ? MinimumDegree.order(arcs, mostLinks, progress)
                        : Optional.empty();
        return order.isPresent()
                ? new SparseGth(arcs, order.get(), progress)
                : new IterativeAggregation(arcs, incoming, rates, forecast, progress);
    }
}
