package org.phasemark.analysis.internal.system;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.phasemark.analysis.internal.unfolding.Flat;
import org.phasemark.solver.Progress;
import org.phasemark.solver.chain.Graph;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.number.Interval;

/**
 * Proves that a transition never helps: that after it a set of states is, at every later time, at least as likely as
 * without it. Either every way into a closed set leads through the transition's target, or the two states are in the
 * greatest stochastic simulation, under which their runs can be coupled so that one is always at least as bad.
 */
final class Monotony {
    private static final int SIMULATED_STATES = 150;
    private static final int MATCHED_MOVES = 10;
    private static final long SEARCHED_STATES = 50_000_000;

    private final Flat flat;
    private final SparseMatrix rates;
    private final BitSet set;
    private final boolean closed;
    private final Progress progress;
    private boolean[][] noBetter;

    /** @param closed whether the set is never left, or only its first entry matters */
    Monotony(Flat flat, BitSet set, boolean closed, Progress progress) {
        this.flat = flat;
        this.set = set;
        this.closed = closed;
        this.progress = progress;
        rates = flat.rates();
    }

    boolean neverHelps(int source, int target) {
        if (closed && (set.get(target) || isOnEveryWay(source, target))) {
            return true;
        }
        return rates.rows() <= SIMULATED_STATES && simulation()[source][target];
    }

    private boolean isOnEveryWay(int source, int target) {
        progress.checkCanceled();
        return (long) flat.reduced().size() * rates.rows() <= SEARCHED_STATES
                && !flat.absorbing(Graph.setOf(target))
                        .reachableFrom(Graph.setOf(source))
                        .intersects(set);
    }

    private boolean[][] simulation() {
        if (noBetter == null) {
            int size = rates.rows();
            boolean[][] relation = new boolean[size][size];
            for (int pair = 0; pair < size * size; pair++) {
                relation[pair / size][pair % size] = !set.get(pair / size) || set.get(pair % size);
            }
            for (boolean changed = true; changed; ) {
                progress.checkCanceled();
                changed = false;
                for (int pair = size * size - 1; pair >= 0; pair--) {
                    if (relation[pair / size][pair % size] && !canCouple(pair / size, pair % size, relation)) {
                        relation[pair / size][pair % size] = false;
                        changed = true;
                    }
                }
            }
            noBetter = relation;
        }
        return noBetter;
    }

    /** A move that would break the order if made alone must be made jointly with one that keeps it. */
    private boolean canCouple(int better, int worse, boolean[][] relation) {
        return better == worse
                || closed && set.get(worse)
                || canMatch(better, worse, (own, other) -> relation[own][other])
                        && canMatch(worse, better, (own, other) -> relation[other][own]);
    }

    /** Hall's condition: every choice of such moves has partners of at least the same total rate. */
    private boolean canMatch(int own, int other, BiPredicate<Integer, Integer> ordered) {
        int[] breaking = IntStream.range(rates.start(own), rates.start(own + 1))
                .filter(entry -> !ordered.test(rates.target(entry), other))
                .toArray();
        if (breaking.length > MATCHED_MOVES) {
            return false;
        }
        for (int choice = 1; choice < 1 << breaking.length; choice++) {
            int[] chosen = BitSet.valueOf(new long[] {choice}).stream()
                    .map(i -> breaking[i])
                    .toArray();
            IntStream partners = IntStream.range(rates.start(other), rates.start(other + 1))
                    .filter(partner -> Arrays.stream(chosen)
                            .anyMatch(entry -> ordered.test(rates.target(entry), rates.target(partner))));
            if (total(Arrays.stream(chosen)).lower().isAbove(total(partners).upper())) {
                return false;
            }
        }
        return true;
    }

    private Interval total(IntStream entries) {
        return entries.mapToObj(rates::weight).reduce(Interval.ZERO, Interval::add);
    }
}
