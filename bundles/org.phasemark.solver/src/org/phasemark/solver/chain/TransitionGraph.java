package org.phasemark.solver.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.phasemark.solver.number.Interval;

/** Which states lead to which. Nothing here recurses, so a chain may be of any depth. */
public record TransitionGraph(int size, IntFunction<int[]> successors) {
    public static TransitionGraph of(SparseMatrix matrix) {
        return new TransitionGraph(matrix.rows(), matrix::successors);
    }

    /** The given states and all that they lead to. */
    public BitSet reachableFrom(BitSet sources) {
        BitSet seen = (BitSet) sources.clone();
        int[] pending = Arrays.copyOf(sources.stream().toArray(), size);
        int count = sources.cardinality();
        while (count > 0) {
            for (int next : successors.apply(pending[--count])) {
                if (!seen.get(next)) {
                    seen.set(next);
                    pending[count++] = next;
                }
            }
        }
        return seen;
    }

    /** The given states and all that lead to them. */
    public BitSet leadingTo(BitSet targets) {
        int[] counts = new int[size];
        for (int state = 0; state < size; state++) {
            for (int next : successors.apply(state)) {
                counts[next]++;
            }
        }
        int[][] predecessors = new int[size][];
        Arrays.setAll(predecessors, state -> new int[counts[state]]);
        for (int state = 0; state < size; state++) {
            for (int next : successors.apply(state)) {
                predecessors[next][--counts[next]] = state;
            }
        }
        return new TransitionGraph(size, state -> predecessors[state]).reachableFrom(targets);
    }

    /**
     * The strongly connected components that the given states lead to, by Tarjan's algorithm. A component comes after
     * all that it leads to, and its states are in ascending order.
     */
    public List<int[]> components(BitSet sources) {
        List<int[]> found = new ArrayList<>();
        int[] order = new int[size];
        int[] lowest = new int[size];
        int[] open = new int[size];
        int[] path = new int[size];
        int[] cursor = new int[size];
        int[][] edges = new int[size][];
        int visited = 0;
        int openCount = 0;
        for (int root = sources.nextSetBit(0); root >= 0; root = sources.nextSetBit(root + 1)) {
            int depth = order[root] == 0 ? 0 : -1;
            path[0] = root;
            while (depth >= 0) {
                int state = path[depth];
                if (order[state] == 0) {
                    order[state] = ++visited;
                    lowest[state] = visited;
                    open[openCount++] = state;
                    edges[state] = successors.apply(state);
                }
                if (cursor[state] < edges[state].length) {
                    int next = edges[state][cursor[state]];
                    if (order[next] == 0) {
                        path[++depth] = next;
                    } else {
                        lowest[state] = Math.min(lowest[state], lowest[next]);
                        cursor[state]++;
                    }
                    continue;
                }
                edges[state] = null;
                depth--;
                if (lowest[state] == order[state]) {
                    int end = openCount;
                    do {
                        lowest[open[--openCount]] = Integer.MAX_VALUE;
                    } while (open[openCount] != state);
                    int[] component = Arrays.copyOfRange(open, openCount, end);
                    Arrays.sort(component);
                    found.add(component);
                }
            }
        }
        return found;
    }

    /** Whether nothing leaves the component: no edge, and no state that loses weight. */
    public boolean isClosed(int[] component, IntPredicate loses) {
        for (int state : component) {
            if (loses.test(state)
                    || Arrays.stream(successors.apply(state)).anyMatch(s -> Arrays.binarySearch(component, s) < 0)) {
                return false;
            }
        }
        return true;
    }

    /** The states whose probability is not exactly zero. */
    public static BitSet support(Interval[] probabilities) {
        BitSet states = new BitSet();
        for (int state = 0; state < probabilities.length; state++) {
            states.set(state, !probabilities[state].isZero());
        }
        return states;
    }

    public static BitSet setOf(int... states) {
        BitSet set = new BitSet();
        Arrays.stream(states).forEach(set::set);
        return set;
    }

    /** The states below the size that are not in the set. */
    public static BitSet complement(BitSet set, int size) {
        BitSet others = set.get(0, size);
        others.flip(0, size);
        return others;
    }
}
