package org.phasemark.solver.sparse;

import java.util.Arrays;

/**
 * Solves x(σI − Q) = b class by class, so that fragments cost no more than their sum. With σ = 0, x is the time spent
 * in each state, or in a closed class the limit of its probability.
 *
 * <p>This is block forward substitution. It subtracts nothing, so each entry is as accurate, relatively, as the {@link
 * ClassSolver} of its class makes it.
 */
final class Resolvent {
    private final SparseGenerator chain;
    private final Part[] parts;
    private final double shift;

    /** Each class is prepared when something first enters it. */
    private final ClassSolver.Solver[] solvers;

    /** The exit rate of each class of one state. */
    private final double[] pivots;

    /** A class of several states: the rates within it, those out of it, and how to solve it. */
    record Part(double[] rates, double[] exits, ClassSolver scheme) {
        double[] exitsWith(double shift) {
            double[] shifted = exits.clone();
            for (int state = 0; state < shifted.length; state++) {
                shifted[state] += shift;
            }
            return shifted;
        }
    }

    /** @param parts for each class, and null for one of a single state */
    Resolvent(SparseGenerator chain, Part[] parts, double shift) {
        this.chain = chain;
        this.parts = parts;
        this.shift = shift;
        solvers = new ClassSolver.Solver[parts.length];
        pivots = new double[parts.length];
        for (int index = 0; index < parts.length; index++) {
            pivots[index] =
                    parts[index] == null ? exit(chain, chain.bounds[index], chain.bounds[index + 1]) + shift : 0;
        }
    }

    private ClassSolver.Solver solver(int index) {
        if (solvers[index] == null) {
            solvers[index] = parts[index].scheme().prepare(parts[index].rates(), parts[index].exitsWith(shift));
        }
        return solvers[index];
    }

    /** The predicted work of a solve that reaches all classes, in the unit of {@link ClassSolver#workPerSolve}. */
    static double workPerSolve(SparseGenerator chain, Part[] parts, double shift) {
        double work = 2.0 * chain.arcs.count() + 8.0 * chain.size();
        for (Part part : parts) {
            work += part == null ? 0 : part.scheme().workPerSolve(part.rates(), part.exitsWith(shift));
        }
        return work;
    }

    /** The rate at which a state leaves its class, which ends before the given state. */
    static double exit(SparseGenerator chain, int state, int end) {
        double exit = chain.losses[state];
        for (int arc = chain.arcs.start()[state]; arc < chain.arcs.start()[state + 1]; arc++) {
            exit += chain.arcs.target()[arc] >= end ? chain.rates[arc] : 0;
        }
        return exit;
    }

    /** Classes with the same arcs, as fragments have, share one order of elimination. */
    static Part[] partsOf(SparseGenerator chain) {
        Part[] parts = new Part[chain.bounds.length - 1];
        AdjacencyRows lastArcs = new AdjacencyRows(new int[1], new int[0]);
        ClassSolver last = null;
        for (int index = 0; index + 1 < chain.bounds.length; index++) {
            int from = chain.bounds[index];
            int to = chain.bounds[index + 1];
            if (to - from == 1) {
                continue;
            }
            int[] start = new int[to - from + 1];
            int[] targets = new int[chain.arcs.start()[to] - chain.arcs.start()[from]];
            double[] rates = new double[targets.length];
            double[] exits = new double[to - from];
            for (int state = from; state < to; state++) {
                start[state - from + 1] =
                        copyInnerArcs(chain, state, new StateRange(from, to), start[state - from], targets, rates);
                exits[state - from] = exit(chain, state, to);
            }
            if (!(last instanceof SparseGth
                    && Arrays.equals(start, lastArcs.start())
                    && Arrays.equals(targets, lastArcs.target()))) {
                lastArcs = new AdjacencyRows(start, targets);
                last = ClassSolver.of(lastArcs, rates, chain.progress);
            }
            parts[index] = new Part(rates, exits, last);
        }
        return parts;
    }

    /** Copies a state's arcs within its class to the places from one on, and gives the next free place. */
    private static int copyInnerArcs(
            SparseGenerator chain, int state, StateRange own, int free, int[] targets, double[] rates) {
        int count = free;
        for (int arc = chain.arcs.start()[state]; arc < chain.arcs.start()[state + 1]; arc++) {
            if (chain.arcs.target()[arc] < own.to()) {
                targets[count] = chain.arcs.target()[arc] - own.from();
                rates[count++] = chain.rates[arc];
            }
        }
        return count;
    }

    /** Turns b into x, and touches only the classes that b leads to. Takes the range of b, and gives that of x. */
    StateRange solve(double[] x, StateRange range, ClassSolver.Hint hint) {
        chain.progress.checkCanceled();
        int[] start = chain.arcs.start();
        int[] targets = chain.arcs.target();
        int found = Arrays.binarySearch(chain.bounds, range.from());
        int first = found >= 0 ? found : -found - 2;
        int reach = range.to();
        for (int index = first; chain.bounds[index] < reach; index++) {
            int end = chain.bounds[index + 1];
            reach = Math.max(reach, end);
            if (solveClass(index, x, hint) && end < x.length) {
                for (int state = chain.bounds[index]; state < end; state++) {
                    for (int arc = start[state]; arc < start[state + 1]; arc++) {
                        if (targets[arc] >= end) {
                            x[targets[arc]] += x[state] * chain.rates[arc];
                            reach = Math.max(reach, targets[arc] + 1);
                        }
                    }
                }
            }
        }
        return new StateRange(chain.bounds[first], reach).trimmed(x);
    }

    /** Solves one class as if nothing followed it, and tells whether anything entered it. */
    boolean solveClass(int index, double[] x, ClassSolver.Hint hint) {
        int first = chain.bounds[index];
        int held = first;
        while (held < chain.bounds[index + 1] && x[held] == 0) {
            held++;
        }
        if (held == chain.bounds[index + 1]) {
            return false;
        }
        if (parts[index] != null) {
            solver(index).solve(x, first, hint);
        } else if (pivots[index] > 0) {
            x[first] = ScaledDistribution.flushed(x[first] / pivots[index]);
        }
        return true;
    }
}
