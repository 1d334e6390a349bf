package org.phasemark.solver.ageing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.chain.TransitionGraph;

/**
 * The order in which the states of a chain are eliminated, by the least product of in- and outdegree (Markowitz), and
 * the numbers of the blocks that each elimination reads and fills. It is found once, and serves every step.
 */
final class EliminationOrder {

    /** The most products of blocks in one step. */
    private static final int WORK_LIMIT = 100_000;

    private final Map<Link, Integer> blocks = new HashMap<>();
    private final List<Pivot> pivots = new ArrayList<>();
    private int work;

    private record Link(int source, int target) {}

    /**
     * A state with its neighbours among those that are left, and the blocks of the flows from and to them.
     *
     * @param bypasses for each source and target, the block of the flow between them; −1 if they are one state
     */
    record Pivot(int state, int[] sources, int[] inflows, int[] targets, int[] outflows, int[][] bypasses) {}

    EliminationOrder(int size, List<AgeingChain.Arc> arcs) {
        List<BitSet> into = Stream.generate(BitSet::new).limit(size).toList();
        List<BitSet> outOf = Stream.generate(BitSet::new).limit(size).toList();
        for (AgeingChain.Arc arc : arcs) {
            into.get(arc.target()).set(arc.source());
            outOf.get(arc.source()).set(arc.target());
        }
        BitSet left = TransitionGraph.complement(new BitSet(), size);
        while (!left.isEmpty()) {
            int state = left.stream()
                    .boxed()
                    .min(Comparator.comparingInt(each ->
                            (into.get(each).cardinality() + 1) * outOf.get(each).cardinality()))
                    .orElseThrow();
            left.clear(state);
            Pivot pivot = pivot(
                    state,
                    into.get(state).stream().toArray(),
                    outOf.get(state).stream().toArray());
            pivots.add(pivot);
            bypass(state, pivot.sources(), outOf);
            bypass(state, pivot.targets(), into);
        }
    }

    private static void bypass(int state, int[] neighbours, List<BitSet> links) {
        for (int neighbour : neighbours) {
            links.get(neighbour).or(links.get(state));
            links.get(neighbour).clear(state);
            links.get(neighbour).clear(neighbour);
        }
    }

    private Pivot pivot(int state, int[] sources, int[] targets) {
        work += 2 + (targets.length == 0 ? 0 : sources.length * (targets.length + 2));
        if (work > WORK_LIMIT) {
            throw new SolverException(
                    "the chain has too many states and transitions for rates that depend on the age; make it"
                            + " smaller, or split it into the blocks of a voting group");
        }
        int[][] bypasses = new int[sources.length][];
        Arrays.setAll(
                bypasses,
                i -> Arrays.stream(targets)
                        .map(target -> target == sources[i] ? -1 : block(sources[i], target))
                        .toArray());
        return new Pivot(
                state,
                sources,
                Arrays.stream(sources).map(source -> block(source, state)).toArray(),
                targets,
                Arrays.stream(targets).map(target -> block(state, target)).toArray(),
                bypasses);
    }

    int block(int source, int target) {
        return blocks.computeIfAbsent(new Link(source, target), link -> blocks.size());
    }

    int blockCount() {
        return blocks.size();
    }

    List<Pivot> pivots() {
        return pivots;
    }

    /** About the number of products of blocks in one step. */
    int work() {
        return work;
    }
}
