package org.phasemark.solver.sparse;

import java.util.Arrays;
import org.phasemark.solver.Progress;

/**
 * What the elimination of a class would cost, foretold from two small parts of it. The states nearest to one state are
 * ordered for elimination, and then four times as many. The growth from the one to the other is taken to go on as a
 * power of the size: hardly at all for a line or a tree, slowly for a grid, and steeply for a product of many components.
 *
 * <p>It is a guess, and only chooses between methods that give the same result.
 *
 * @param links the entries of one of the two factors
 * @param operations the multiplications that make the factors
 */
record FillForecast(double links, double operations) {
    private static final int LARGEST_PART = 1600;
    private static final int GROWTH = 4;

    /** The larger part is at most this share of the class. */
    private static final int SHARE = 5;

    static FillForecast of(AdjacencyRows arcs, AdjacencyRows reversed, Progress progress) {
        int[] places = new int[arcs.size()];
        Arrays.fill(places, Integer.MAX_VALUE);
        int[] nearest = nearest(arcs, reversed, places);
        FillForecast small = ofPart(arcs, nearest, nearest.length / GROWTH, places, progress);
        FillForecast large = ofPart(arcs, nearest, nearest.length, places, progress);
        double times = (double) arcs.size() / nearest.length;
        double most = (double) arcs.size() * arcs.size() / 2;
        return new FillForecast(
                Math.min(most, extrapolate(small.links, large.links, times, 2)),
                Math.min(most * arcs.size() * 2 / 3, extrapolate(small.operations, large.operations, times, 3)));
    }

    private static double extrapolate(double small, double large, double times, double greatestPower) {
        double power = Math.log((large + 1) / (small + 1)) / Math.log(GROWTH);
        return large * Math.pow(times, Math.max(1, Math.min(greatestPower, power)));
    }

    /** Breadth first from the middle state, along the arcs and against them, but not through a hub. */
    private static int[] nearest(AdjacencyRows arcs, AdjacencyRows reversed, int[] places) {
        int[] found = new int[Math.max(1, Math.min(LARGEST_PART, arcs.size() / SHARE))];
        int count = 0;
        for (int done = 0, root = arcs.size() / 2; count < found.length; done++) {
            if (done == count) {
                while (places[root] < found.length) {
                    root = (root + 1) % arcs.size();
                }
                places[root] = count;
                found[count++] = root;
            }
            count = addNeighbours(arcs, found[done], found, count, places);
            count = addNeighbours(reversed, found[done], found, count, places);
        }
        return found;
    }

    private static int addNeighbours(AdjacencyRows arcs, int state, int[] found, int known, int[] places) {
        int count = known;
        int from = arcs.start()[state];
        int to = MinimumDegree.isHub(arcs.start()[state + 1] - from, arcs.size()) ? from : arcs.start()[state + 1];
        for (int arc = from; arc < to && count < found.length; arc++) {
            if (places[arcs.target()[arc]] >= found.length) {
                places[arcs.target()[arc]] = count;
                found[count++] = arcs.target()[arc];
            }
        }
        return count;
    }

    private static FillForecast ofPart(AdjacencyRows arcs, int[] nearest, int size, int[] places, Progress progress) {
        int room = 0;
        for (int place = 0; place < size; place++) {
            room += arcs.start()[nearest[place] + 1] - arcs.start()[nearest[place]];
        }
        int[] start = new int[size + 1];
        int[] targets = new int[room];
        for (int place = 0, count = 0; place < size; place++) {
            for (int arc = arcs.start()[nearest[place]]; arc < arcs.start()[nearest[place] + 1]; arc++) {
                if (places[arcs.target()[arc]] < size) {
                    targets[count++] = places[arcs.target()[arc]];
                }
            }
            start[place + 1] = count;
        }
        MinimumDegree.Order order = MinimumDegree.order(new AdjacencyRows(start, targets), Long.MAX_VALUE, progress)
                .orElseThrow();
        return new FillForecast(order.links().count(), order.operations());
    }
}
