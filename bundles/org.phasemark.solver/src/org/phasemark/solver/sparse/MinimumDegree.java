package org.phasemark.solver.sparse;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.phasemark.solver.Progress;

/**
 * An order of elimination that makes little fill: approximate minimum degree on the quotient graph, after Amestoy,
 * Davis and Duff. An eliminated state becomes an element, the list of its neighbours at that time, which is also its
 * row of the factors. So the fill is known as it grows, and the search stops as soon as it is too much.
 *
 * <p>The order is a heuristic: it affects the cost of an elimination, and never its result. It is of no use for a
 * class in which all orders make much fill.
 */
final class MinimumDegree {
    private static final int[] NONE = {};

    private final int size;
    private final int[][] neighbours;
    private final int[][] elements;
    private final int[][] members;
    private final boolean[] absorbed;
    private final boolean[] crowded;
    private final int[] marks;
    private final int[] outside;
    private final int[] outsideMarks;
    private final int[] scratch;
    private final int[] heads;
    private final int[] next;
    private final int[] previous;
    private final int[] degrees;
    private int leastDegree;

    /** The states in order, and for each the later ones, by their places in that order, that it is linked with. */
    record Order(int[] states, int[] places, AdjacencyRows links) {}

    private MinimumDegree(AdjacencyRows arcs) {
        size = arcs.size();
        neighbours = new int[size][];
        elements = new int[size][];
        members = new int[size][];
        absorbed = new boolean[size];
        crowded = new boolean[size];
        marks = new int[size];
        outside = new int[size];
        outsideMarks = new int[size];
        scratch = new int[size + 1];
        heads = new int[size + 1];
        next = new int[size];
        previous = new int[size];
        degrees = new int[size];
        Arrays.fill(heads, -1);
        Arrays.fill(elements, NONE);
        AdjacencyRows reversed = arcs.reversed().arcs();
        for (int state = 0; state < size; state++) {
            marks[state] = -state - 1;
            int count = gather(arcs.target(), arcs.start()[state], arcs.start()[state + 1], -state - 1, 0);
            count = gather(reversed.target(), reversed.start()[state], reversed.start()[state + 1], -state - 1, count);
            // A hub is left to the end: rescanning its neighbours at every step would be quadratic.
            crowded[state] = count > 16 + 10 * Math.sqrt(size);
            neighbours[state] = Arrays.copyOf(scratch, count);
            if (!crowded[state]) {
                enlist(state, count);
            }
        }
    }

    /** Empty if the order would make more links than allowed. */
    static Optional<Order> order(AdjacencyRows arcs, long mostLinks, Progress progress) {
        return new MinimumDegree(arcs).eliminateAll(mostLinks, progress);
    }

    private int gather(int[] states, int from, int to, int mark, int known) {
        int count = known;
        for (int i = from; i < to; i++) {
            if (marks[states[i]] != mark) {
                marks[states[i]] = mark;
                scratch[count++] = states[i];
            }
        }
        return count;
    }

    private void enlist(int state, int degree) {
        degrees[state] = degree;
        previous[state] = -1;
        next[state] = heads[degree];
        if (heads[degree] >= 0) {
            previous[heads[degree]] = state;
        }
        heads[degree] = state;
        leastDegree = Math.min(leastDegree, degree);
    }

    private void delist(int state) {
        if (previous[state] >= 0) {
            next[previous[state]] = next[state];
        } else {
            heads[degrees[state]] = next[state];
        }
        if (next[state] >= 0) {
            previous[next[state]] = previous[state];
        }
    }

    private Optional<Order> eliminateAll(long mostLinks, Progress progress) {
        int[] hubs = IntStream.range(0, size).filter(state -> crowded[state]).toArray();
        long links = (long) hubs.length * hubs.length / 2;
        int[] states = new int[size];
        for (int place = 0; place < size - hubs.length && links <= mostLinks; place++) {
            progress.checkCanceled();
            while (heads[leastDegree] < 0) {
                leastDegree++;
            }
            states[place] = heads[leastDegree];
            eliminate(states[place], place + 1);
            int width = members[states[place]].length;
            links += width;
            // The neighbours are now all linked with each other.
            links += links + (long) width * (width - 1) / 2 > mostLinks ? mostLinks : 0;
        }
        if (links > mostLinks) {
            return Optional.empty();
        }
        for (int i = 0; i < hubs.length; i++) {
            states[size - hubs.length + i] = hubs[i];
            members[hubs[i]] = Arrays.copyOfRange(hubs, i + 1, hubs.length);
        }
        return Optional.of(toOrder(states));
    }

    private void eliminate(int pivot, int mark) {
        delist(pivot);
        marks[pivot] = mark;
        int count = gather(neighbours[pivot], 0, neighbours[pivot].length, mark, 0);
        for (int element : elements[pivot]) {
            count = gather(members[element], 0, members[element].length, mark, count);
            absorbed[element] = true;
        }
        members[pivot] = Arrays.copyOf(scratch, count);
        neighbours[pivot] = NONE;
        for (int state : members[pivot]) {
            for (int element : elements[state]) {
                outside[element] = (outsideMarks[element] == mark ? outside[element] : members[element].length) - 1;
                outsideMarks[element] = mark;
            }
        }
        for (int state : members[pivot]) {
            if (!crowded[state]) {
                delist(state);
                enlist(state, (int) Math.min(size - mark - 1L, count - 1 + update(state, pivot, mark)));
            }
        }
    }

    /** Drops what the new element covers from a state's lists, and counts its neighbours outside that element. */
    private long update(int state, int pivot, int mark) {
        int count = 0;
        for (int neighbour : neighbours[state]) {
            scratch[count] = neighbour;
            count += marks[neighbour] == mark ? 0 : 1;
        }
        if (count < neighbours[state].length) {
            neighbours[state] = Arrays.copyOf(scratch, count);
        }
        long degree = count;
        count = 0;
        for (int element : elements[state]) {
            if (!absorbed[element] && outside[element] > 0) {
                scratch[count++] = element;
                degree += outside[element];
            }
        }
        scratch[count++] = pivot;
        if (count != elements[state].length) {
            elements[state] = new int[count];
        }
        System.arraycopy(scratch, 0, elements[state], 0, count);
        return degree;
    }

    private Order toOrder(int[] states) {
        int[] places = new int[size];
        int[] start = new int[size + 1];
        for (int place = 0; place < size; place++) {
            places[states[place]] = place;
            start[place + 1] = start[place] + members[states[place]].length;
        }
        int[] links = new int[start[size]];
        for (int place = 0; place < size; place++) {
            for (int i = start[place]; i < start[place + 1]; i++) {
                links[i] = places[members[states[place]][i - start[place]]];
            }
            Arrays.sort(links, start[place], start[place + 1]);
        }
        return new Order(states, places, new AdjacencyRows(start, links));
    }
}
