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
        int[] pending = new int[size];
        int count = 0;
        for (int state = sources.nextSetBit(0); state >= 0; state = sources.nextSetBit(state + 1)) {
            pending[count++] = state;
        }
        for (int done = 0; done < count; done++) {
            count = visit(pending[done], seen, pending, count);
        }
        return seen;
    }

    // The work on one state is a method of its own in this class, which Java compiles long before a whole loop.
    private int visit(int state, BitSet seen, int[] pending, int known) {
        int count = known;
        for (int next : successors.apply(state)) {
            if (!seen.get(next)) {
                seen.set(next);
                pending[count++] = next;
            }
        }
        return count;
    }

    /** The given states and all that lead to them. */
    public BitSet leadingTo(BitSet targets) {
        int[] starts = new int[size + 1];
        for (int state = 0; state < size; state++) {
            countArcs(state, starts);
        }
        for (int state = 0; state < size; state++) {
            starts[state + 1] += starts[state];
        }
        int[] sources = new int[starts[size]];
        for (int state = 0; state < size; state++) {
            listArcs(state, starts, sources);
        }
        return new TransitionGraph(size, state -> Arrays.copyOfRange(sources, starts[state], starts[state + 1]))
                .reachableFrom(targets);
    }

    private void countArcs(int state, int[] counts) {
        for (int next : successors.apply(state)) {
            counts[next]++;
        }
    }

    private void listArcs(int state, int[] ends, int[] sources) {
        for (int next : successors.apply(state)) {
            sources[--ends[next]] = state;
        }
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
                int next = nextUnvisited(state, edges[state], cursor, order, lowest);
                if (next >= 0) {
                    path[++depth] = next;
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

    /** Passes over the edges to states that have been visited. Negative if there are no others. */
    private static int nextUnvisited(int state, int[] edges, int[] cursor, int[] order, int[] lowest) {
        for (; cursor[state] < edges.length; cursor[state]++) {
            int next = edges[cursor[state]];
            if (order[next] == 0) {
                return next;
            }
            lowest[state] = Math.min(lowest[state], lowest[next]);
        }
        return -1;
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
            if (probabilities[state] != Interval.ZERO && !probabilities[state].isZero()) {
                states.set(state);
            }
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
