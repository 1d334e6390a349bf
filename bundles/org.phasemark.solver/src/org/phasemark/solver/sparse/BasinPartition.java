package org.phasemark.solver.sparse;

import java.util.Arrays;
import org.phasemark.solver.number.Real;

/**
 * The states of a class, grouped by where their fastest arcs lead in the end, and the arcs between the groups. Mass
 * moves quickly within a basin; what is slow about a stiff class is how it is shared between them.
 */
final class BasinPartition {
    private static final int LONGEST_RUN = 16;

    final int count;

    /** The basin of each state. */
    final int[] of;

    /** The arcs between basins. */
    final AdjacencyRows coarse;

    /** The arcs that leave a basin, by the basin that they leave; and for each its source and its arc between basins. */
    private final int[] crossings;

    private final int[] crossingSources;
    private final int[] crossingArcs;

    BasinPartition(AdjacencyRows arcs, double[] rates) {
        of = new int[arcs.size()];
        count = label(arcs, rates);
        int[] ends = new int[count + 1];
        for (int state = 0; state < of.length && count > 1; state++) {
            ends[of[state] + 1] += crossingsFrom(arcs, state);
        }
        for (int basin = 0; basin < count; basin++) {
            ends[basin + 1] += ends[basin];
        }
        crossings = new int[ends[count]];
        crossingSources = new int[crossings.length];
        crossingArcs = new int[crossings.length];
        for (int state = 0; state < of.length && count > 1; state++) {
            listCrossings(arcs, state, ends);
        }
        coarse = join(arcs, ends);
    }

    private int crossingsFrom(AdjacencyRows arcs, int state) {
        int found = 0;
        for (int arc = arcs.start()[state]; arc < arcs.start()[state + 1]; arc++) {
            found += of[state] == of[arcs.target()[arc]] ? 0 : 1;
        }
        return found;
    }

    private void listCrossings(AdjacencyRows arcs, int state, int[] ends) {
        for (int arc = arcs.start()[state]; arc < arcs.start()[state + 1]; arc++) {
            if (of[state] != of[arcs.target()[arc]]) {
                crossings[ends[of[state]]] = arc;
                crossingSources[ends[of[state]]++] = state;
            }
        }
    }

    /** Makes one arc of all crossings between the same two basins. */
    private AdjacencyRows join(AdjacencyRows arcs, int[] ends) {
        int[] start = new int[count + 1];
        int[] targets = new int[crossings.length];
        int[] latest = new int[count];
        Arrays.fill(latest, -1);
        for (int basin = 0, i = 0, made = 0; basin < count; basin++) {
            for (; i < ends[basin]; i++) {
                int target = of[arcs.target()[crossings[i]]];
                if (latest[target] < start[basin]) {
                    latest[target] = made;
                    targets[made++] = target;
                }
                crossingArcs[i] = latest[target];
            }
            start[basin + 1] = made;
        }
        return new AdjacencyRows(start, Arrays.copyOf(targets, start[count]));
    }

    /** The number of arcs that leave a basin. */
    int crossingCount() {
        return crossings.length;
    }

    /**
     * The sum of x over each basin, times the weights if there are any. The rounding of a plain sum over a large basin
     * would keep an iteration from settling, so short runs are added up, and these with compensation.
     */
    double[] sums(double[] x, double... weights) {
        double[] high = new double[count];
        double[] low = new double[count];
        for (int state = 0; state < of.length; ) {
            int basin = of[state];
            double run = 0;
            for (int end = Math.min(of.length, state + LONGEST_RUN); state < end && of[state] == basin; state++) {
                run += weights.length == 0 ? x[state] : x[state] * weights[state];
            }
            double sum = high[basin] + run;
            low[basin] += Real.sumError(high[basin], run, sum);
            high[basin] = sum;
        }
        for (int basin = 0; basin < count; basin++) {
            high[basin] += low[basin];
        }
        return high;
    }

    private int label(AdjacencyRows arcs, double[] rates) {
        int[] fastest = new int[arcs.size()];
        for (int state = 0; state < arcs.size(); state++) {
            fastest[state] = fastestTarget(arcs, rates, state);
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

    private static int fastestTarget(AdjacencyRows arcs, double[] rates, int state) {
        int best = arcs.start()[state];
        for (int arc = best; arc < arcs.start()[state + 1]; arc++) {
            best = rates[arc] > rates[best] ? arc : best;
        }
        return arcs.target()[best];
    }

    /** The rates between basins, if each state holds its x of what its basin holds. */
    double[] coarseRates(double[] rates, double[] x, double[] held) {
        double[] coarseRates = new double[coarse.count()];
        for (int i = 0; i < crossings.length; i++) {
            int source = crossingSources[i];
            coarseRates[crossingArcs[i]] += x[source] / held[of[source]] * rates[crossings[i]];
        }
        return coarseRates;
    }
}
