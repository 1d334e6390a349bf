package org.phasemark.solver.sparse;

import java.util.Arrays;
import java.util.Optional;
import org.phasemark.solver.Progress;

/**
 * An order of elimination that makes little fill: approximate minimum degree on the quotient graph, after Amestoy,
 * Davis and Duff. An eliminated state becomes an element, the list of its neighbours at that time, which is also its
 * row of the factors. So the fill is known as it grows, and the search stops as soon as it must become too much. States
 * that come to have the same neighbours are merged, and are eliminated one after the other.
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

    /** How many states each member of an element stood for when that was made, and how many they are together. */
    private final int[][] memberWeights;

    private final int[] widths;

    /** How many states each stands for, which is 0 once it is merged into another or eliminated. */
    private final int[] weights;

    /** The states that are merged into one, as a list from that one to its last. */
    private final int[] following;

    private final int[] lastMerged;
    private final boolean[] absorbed;
    private final boolean[] crowded;
    private final int[] marks;
    private final int[] outside;
    private final int[] outsideMarks;
    private final int[] scratch;
    private final long[] signatures;
    private final DegreeQueue queue;

    /** The states in order, and for each the later ones, by their places in that order, that it is linked with. */
    record Order(int[] states, int[] places, AdjacencyRows links) {
        /** The multiplications of an elimination in this order. */
        double operations() {
            double sum = 0;
            for (int place = 0; place < states.length; place++) {
                double width = links.start()[place + 1] - links.start()[place];
                sum += width * (width + 1);
            }
            return sum;
        }
    }

    private MinimumDegree(AdjacencyRows arcs) {
        size = arcs.size();
        neighbours = new int[size][];
        elements = new int[size][];
        members = new int[size][];
        memberWeights = new int[size][];
        widths = new int[size];
        weights = new int[size];
        following = new int[size];
        lastMerged = new int[size];
        absorbed = new boolean[size];
        crowded = new boolean[size];
        marks = new int[size];
        outside = new int[size];
        outsideMarks = new int[size];
        scratch = new int[size + 1];
        signatures = new long[size];
        queue = new DegreeQueue(size);
        Arrays.fill(weights, 1);
        Arrays.fill(following, -1);
        Arrays.fill(elements, NONE);
        AdjacencyRows reversed = arcs.turned();
        for (int state = 0; state < size; state++) {
            enter(state, arcs, reversed);
        }
    }

    /** Empty if the order would make more links than allowed. */
    static Optional<Order> order(AdjacencyRows arcs, long mostLinks, Progress progress) {
        return new MinimumDegree(arcs).eliminateAll(mostLinks, progress);
    }

    /** Whether a state with so many neighbours is left to the end: rescanning them at every step would be quadratic. */
    static boolean isHub(int neighbours, int size) {
        return neighbours > 16 + 10 * Math.sqrt(size);
    }

    private void enter(int state, AdjacencyRows arcs, AdjacencyRows reversed) {
        marks[state] = -state - 1;
        int count = gather(arcs.target(), arcs.start()[state], arcs.start()[state + 1], -state - 1, 0);
        count = gather(reversed.target(), reversed.start()[state], reversed.start()[state + 1], -state - 1, count);
        crowded[state] = isHub(count, size);
        neighbours[state] = Arrays.copyOf(scratch, count);
        lastMerged[state] = state;
        if (!crowded[state]) {
            queue.add(state, count);
        }
    }

    private int gather(int[] states, int from, int to, int mark, int known) {
        int count = known;
        for (int i = from; i < to; i++) {
            int state = states[i];
            if (marks[state] != mark && weights[state] > 0) {
                marks[state] = mark;
                scratch[count++] = state;
            }
        }
        return count;
    }

    private Optional<Order> eliminateAll(long mostLinks, Progress progress) {
        int[] states = new int[size];
        int end = size;
        for (int state = size - 1; state >= 0; state--) {
            if (crowded[state]) {
                states[--end] = state;
            }
        }
        long links = (long) (size - end) * (size - end) / 2;
        for (int place = 0; place < end; ) {
            progress.checkCanceled();
            int pivot = queue.least();
            long weight = weights[pivot];
            for (int state = pivot; state >= 0; state = following[state]) {
                states[place++] = state;
            }
            eliminate(pivot, place);
            long width = widths[pivot];
            links += weight * width + weight * (weight - 1) / 2;
            // The neighbours are now all linked with each other.
            if (links + width * (width - 1) / 2 > mostLinks) {
                return Optional.empty();
            }
        }
        return links > mostLinks ? Optional.empty() : Optional.of(toOrder(states, end));
    }

    /** @param mark the number of states that are eliminated after this step */
    private void eliminate(int pivot, int mark) {
        queue.remove(pivot);
        weights[pivot] = 0;
        int count = gather(neighbours[pivot], 0, neighbours[pivot].length, mark, 0);
        for (int element : elements[pivot]) {
            count = gather(members[element], 0, members[element].length, mark, count);
            absorbed[element] = true;
        }
        int[] own = Arrays.copyOf(scratch, count);
        members[pivot] = own;
        memberWeights[pivot] = new int[count];
        neighbours[pivot] = NONE;
        for (int i = 0; i < count; i++) {
            memberWeights[pivot][i] = weights[own[i]];
            widths[pivot] += weights[own[i]];
            countOutside(own[i], mark);
        }
        int signed = 0;
        for (int state : own) {
            if (!crowded[state]) {
                long degree = widths[pivot] + update(state, pivot, mark);
                queue.remove(state);
                queue.add(state, (int) Math.min(size - mark, degree) - weights[state]);
                signatures[signed++] = (long) signature(state) << Integer.SIZE | state;
            }
        }
        mergeEquals(signed);
    }

    /** Finds how many states of each older element lie outside the new one. */
    private void countOutside(int state, int mark) {
        for (int element : elements[state]) {
            outside[element] = (outsideMarks[element] == mark ? outside[element] : widths[element]) - weights[state];
            outsideMarks[element] = mark;
        }
    }

    /** Drops what the new element covers from a state's lists, and counts its neighbours outside that element. */
    private long update(int state, int pivot, int mark) {
        long degree = 0;
        int count = 0;
        for (int neighbour : neighbours[state]) {
            if (marks[neighbour] != mark && weights[neighbour] > 0) {
                scratch[count++] = neighbour;
                degree += weights[neighbour];
            }
        }
        if (count < neighbours[state].length) {
            neighbours[state] = count == 0 ? NONE : Arrays.copyOf(scratch, count);
        }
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

    private int signature(int state) {
        return 31 * Arrays.hashCode(elements[state]) + Arrays.hashCode(neighbours[state]);
    }

    /** Elements are listed by age, so equal sets of them are equal lists. To miss two equal states costs only time. */
    private void mergeEquals(int count) {
        Arrays.sort(signatures, 0, count);
        for (int i = 1, first = (int) signatures[0]; i < count; i++) {
            int state = (int) signatures[i];
            if (Arrays.equals(elements[first], elements[state])
                    && Arrays.equals(neighbours[first], neighbours[state])) {
                queue.remove(state);
                queue.remove(first);
                queue.add(first, Math.max(0, queue.degree(first) - weights[state]));
                weights[first] += weights[state];
                weights[state] = 0;
                following[lastMerged[first]] = state;
                lastMerged[first] = lastMerged[state];
            } else {
                first = state;
            }
        }
    }

    /** @param hubs the place of the first hub */
    private Order toOrder(int[] states, int hubs) {
        int[] places = new int[size];
        int[] start = new int[size + 1];
        for (int place = 0, width = 0; place < size; place++) {
            places[states[place]] = place;
            if (place >= hubs) {
                width = size - place - 1;
            } else if (members[states[place]] == null) {
                width--;
            } else {
                width = widths[states[place]];
                for (int state = following[states[place]]; state >= 0; state = following[state]) {
                    width++;
                }
            }
            start[place + 1] = start[place] + width;
        }
        int[] links = new int[start[size]];
        for (int place = 0; place < size; place++) {
            if (place < hubs && members[states[place]] == null) {
                System.arraycopy(links, start[place - 1] + 1, links, start[place], start[place + 1] - start[place]);
            } else {
                int merged = start[place + 1] - start[place] - widths[states[place]];
                for (int i = 0; i < merged; i++) {
                    links[start[place] + i] = place + 1 + i;
                }
                if (place < hubs) {
                    listMembers(states[place], places, links, start[place] + merged);
                }
            }
        }
        return new Order(states, places, new AdjacencyRows(start, links));
    }

    /** The states that a member stood for have the places from its own on. */
    private void listMembers(int element, int[] places, int[] links, int from) {
        int next = from;
        for (int i = 0; i < members[element].length; i++) {
            for (int offset = 0; offset < memberWeights[element][i]; offset++) {
                links[next++] = places[members[element][i]] + offset;
            }
        }
        Arrays.sort(links, from, next);
    }
}
