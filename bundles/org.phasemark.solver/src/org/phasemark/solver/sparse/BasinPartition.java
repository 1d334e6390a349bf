package org.phasemark.solver.sparse;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The states of a class, grouped by where their fastest arcs lead in the end, and the arcs between the groups. Mass
 * moves quickly within a basin; what is slow about a stiff class is how it is shared between them.
 */
final class BasinPartition {
    final int count;

    /** The basin of each state. */
    final int[] of;

    /** The arcs between basins. */
    final AdjacencyRows coarse;

    private final int[] crossings;
    private final int[] crossingSources;
    private final int[] crossingArcs;

    BasinPartition(AdjacencyRows arcs, double[] rates) {
        of = new int[arcs.size()];
        count = label(arcs, rates);
        IntStream.Builder found = IntStream.builder();
        IntStream.Builder sources = IntStream.builder();
        for (int state = 0; state < arcs.size(); state++) {
            for (int arc = arcs.start()[state]; arc < arcs.start()[state + 1]; arc++) {
                if (of[state] != of[arcs.target()[arc]]) {
                    found.add(arc);
                    sources.add(state);
                }
            }
        }
        crossings = found.build().toArray();
        crossingSources = sources.build().toArray();
        long[] pairs = new long[crossings.length];
        Arrays.setAll(pairs, i -> (long) of[crossingSources[i]] * count + of[arcs.target()[crossings[i]]]);
        long[] distinct = Arrays.stream(pairs).sorted().distinct().toArray();
        crossingArcs = Arrays.stream(pairs)
                .mapToInt(pair -> Arrays.binarySearch(distinct, pair))
                .toArray();
        int[] start = new int[count + 1];
        Arrays.stream(distinct).forEach(pair -> start[(int) (pair / count) + 1]++);
        Arrays.parallelPrefix(start, Integer::sum);
        coarse = new AdjacencyRows(
                start,
                Arrays.stream(distinct).mapToInt(pair -> (int) (pair % count)).toArray());
    }

    private int label(AdjacencyRows arcs, double[] rates) {
        int[] fastest = new int[arcs.size()];
        for (int state = 0; state < arcs.size(); state++) {
            int best = arcs.start()[state];
            for (int arc = best; arc < arcs.start()[state + 1]; arc++) {
                best = rates[arc] > rates[best] ? arc : best;
            }
            fastest[state] = arcs.target()[best];
        }
        int unseen = -1;
        int onPath = -2;
        Arrays.fill(of, unseen);
        int basins = 0;
        for (int first = 0; first < arcs.size(); first++) {
            int state = first;
            for (; of[state] == unseen; state = fastest[state]) {
                of[state] = onPath;
            }
            int basin = of[state] == onPath ? basins++ : of[state];
            for (state = first; of[state] == onPath; state = fastest[state]) {
                of[state] = basin;
            }
        }
        return basins;
    }

    /** The rates between basins, if each state holds the given share of its basin. */
    double[] coarseRates(double[] rates, IntToDoubleFunction share) {
        double[] coarseRates = new double[coarse.count()];
        for (int i = 0; i < crossings.length; i++) {
            coarseRates[crossingArcs[i]] += share.applyAsDouble(crossingSources[i]) * rates[crossings[i]];
        }
        return coarseRates;
    }
}
