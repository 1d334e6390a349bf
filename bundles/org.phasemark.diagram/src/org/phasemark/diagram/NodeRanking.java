package org.phasemark.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Orders the nodes as a reader follows them: breadth first from the start, so that failures lead on and repairs lead
 * back, with the nodes that nothing leaves last.
 */
final class NodeRanking {
    private NodeRanking() {}

    /** A different rank for each node. Without a start dot, an edge descends only if it closes a cycle. */
    static int[] of(List<Diagram.Vertex> vertices, List<Diagram.Arc> arcs) {
        int n = vertices.size();
        List<List<Integer>> next = new ArrayList<>();
        vertices.forEach(vertex -> next.add(new ArrayList<>()));
        arcs.forEach(arc -> next.get(arc.source()).add(arc.target()));
        int[] rank = new int[n];
        Arrays.fill(rank, -1);
        int[] starts = IntStream.range(0, n)
                .filter(i -> vertices.get(i).shape() == NodeShape.START)
                .toArray();
        if (starts.length == 0) {
            int free = n;
            for (int node = n - 1; node >= 0; node--) {
                free = depthFirst(node, next, rank, free);
            }
            return rank;
        }
        int count = breadthFirst(starts, next, rank, 0);
        for (int node = 0; node < n; node++) {
            count = breadthFirst(new int[] {node}, next, rank, count);
        }
        for (int node = 0; node < n; node++) {
            rank[node] += next.get(node).isEmpty() ? n : 0;
        }
        return rank;
    }

    private static int breadthFirst(int[] roots, List<List<Integer>> next, int[] rank, int first) {
        Deque<Integer> pending = new ArrayDeque<>(IntStream.of(roots).boxed().toList());
        int count = first;
        while (!pending.isEmpty()) {
            int node = pending.remove();
            if (rank[node] < 0) {
                rank[node] = count++;
                pending.addAll(next.get(node));
            }
        }
        return count;
    }

    /** Gives ranks below {@code free} in reverse postorder, and returns the lowest. */
    private static int depthFirst(int node, List<List<Integer>> next, int[] rank, int free) {
        if (rank[node] >= 0) {
            return free;
        }
        rank[node] = 0;
        int lowest = free;
        for (int target : next.get(node)) {
            lowest = depthFirst(target, next, rank, lowest);
        }
        rank[node] = lowest - 1;
        return lowest - 1;
    }
}
