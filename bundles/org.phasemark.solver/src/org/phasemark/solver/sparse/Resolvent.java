package org.phasemark.solver.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Solves x(σI − Q) = b class by class, so that fragments cost no more than their sum. With σ = 0, x is the time spent
 * in each state, or in a closed class the limit of its probability.
 */
final class Resolvent {
    private final Generator chain;
    private final Scheme.Solver[] solvers;

    /** The exit rate of each class of one state. */
    private final double[] pivots;

    /** A class of several states: its number, the rates within it, those out of it, and how to solve it. */
    record Part(int index, double[] rates, double[] exits, Scheme scheme) {}

    Resolvent(Generator chain, List<Part> parts, double shift) {
        this.chain = chain;
        solvers = new Scheme.Solver[chain.bounds.length - 1];
        pivots = new double[solvers.length];
        for (Part part : parts) {
            double[] exits = new double[part.exits().length];
            Arrays.setAll(exits, state -> part.exits()[state] + shift);
            solvers[part.index()] = part.scheme().prepare(part.rates(), exits);
        }
        for (int index = 0; index < solvers.length; index++) {
            pivots[index] =
                    solvers[index] == null ? exit(chain, chain.bounds[index], chain.bounds[index + 1]) + shift : 0;
        }
    }

    /** The rate at which a state leaves its class, which ends before the given state. */
    static double exit(Generator chain, int state, int end) {
        double exit = chain.losses[state];
        for (int arc = chain.arcs.start()[state]; arc < chain.arcs.start()[state + 1]; arc++) {
            exit += chain.arcs.target()[arc] >= end ? chain.rates[arc] : 0;
        }
        return exit;
    }

    /** Classes with the same arcs, as fragments have, share one order of elimination. */
    static List<Part> partsOf(Generator chain) {
        List<Part> parts = new ArrayList<>();
        Arcs lastArcs = new Arcs(new int[1], new int[0]);
        Scheme last = null;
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
            int count = 0;
            for (int state = from; state < to; state++) {
                for (int arc = chain.arcs.start()[state]; arc < chain.arcs.start()[state + 1]; arc++) {
                    if (chain.arcs.target()[arc] < to) {
                        targets[count] = chain.arcs.target()[arc] - from;
                        rates[count++] = chain.rates[arc];
                    }
                }
                start[state - from + 1] = count;
                exits[state - from] = exit(chain, state, to);
            }
            if (!(last instanceof Factorisation
                    && Arrays.equals(start, lastArcs.start())
                    && Arrays.equals(targets, lastArcs.target()))) {
                lastArcs = new Arcs(start, targets);
                last = Scheme.of(lastArcs, rates, chain.progress);
            }
            parts.add(new Part(index, rates, exits, last));
        }
        return parts;
    }

    /** Turns b into x. */
    void solve(double[] x, Scheme.Hint hint) {
        chain.progress.checkCanceled();
        int[] start = chain.arcs.start();
        int[] targets = chain.arcs.target();
        for (int index = 0; index < solvers.length; index++) {
            int end = chain.bounds[index + 1];
            if (solveClass(index, x, hint) && end < x.length) {
                for (int state = chain.bounds[index]; state < end; state++) {
                    for (int arc = start[state]; arc < start[state + 1]; arc++) {
                        if (targets[arc] >= end) {
                            x[targets[arc]] += x[state] * chain.rates[arc];
                        }
                    }
                }
            }
        }
    }

    /** Solves one class as if nothing followed it, and tells whether anything entered it. */
    boolean solveClass(int index, double[] x, Scheme.Hint hint) {
        int first = chain.bounds[index];
        int held = first;
        while (held < chain.bounds[index + 1] && x[held] == 0) {
            held++;
        }
        if (held == chain.bounds[index + 1]) {
            return false;
        }
        if (solvers[index] != null) {
            solvers[index].solve(x, first, hint);
        } else if (pivots[index] > 0) {
            x[first] = Mass.flushed(x[first] / pivots[index]);
        }
        return true;
    }
}
