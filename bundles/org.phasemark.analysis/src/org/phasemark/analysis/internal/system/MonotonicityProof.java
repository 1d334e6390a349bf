package org.phasemark.analysis.internal.system;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasemark.analysis.internal.unfolding.UnfoldedChain;
import org.phasemark.solver.Progress;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.chain.TransitionGraph;
import org.phasemark.solver.number.Real;

/**
 * Proves that a transition never helps: that after it a set of states is, at every later time, at least as likely as
 * without it. Either every way into a closed set leads through the transition's target, or the two states are in the
 * greatest stochastic simulation, under which their runs can be coupled so that one is always at least as bad.
 */
final class MonotonicityProof {
    private static final int SIMULATED_STATES = 150;
    private static final int MATCHED_MOVES = 10;
    private static final long SEARCHED_STATES = 50_000_000;

    private final UnfoldedChain flat;
    private final SparseMatrix rates;
    private final BitSet set;
    private final boolean closed;
    private final Progress progress;
    private final Map<Integer, List<Move>> moves = new HashMap<>();

    private boolean[][] noBetter;

    /** A transition, with its rate at the upper bound. */
    private record Move(int target, Real rate) {}

    /** @param closed whether the set is never left, or only its first entry matters */
    MonotonicityProof(UnfoldedChain flat, BitSet set, boolean closed, Progress progress) {
        this.flat = flat;
        this.set = set;
        this.closed = closed;
        this.progress = progress;
        rates = flat.rates();
    }

    boolean neverHelps(int source, int target) {
        if (source == target || closed && (set.get(target) || isOnEveryWay(source, target))) {
            return true;
        }
        return rates.rows() <= SIMULATED_STATES && simulation()[source][target];
    }

    private boolean isOnEveryWay(int source, int target) {
        progress.checkCanceled();
        return (long) flat.reduced().size() * rates.rows() <= SEARCHED_STATES
                && !flat.absorbing(TransitionGraph.setOf(target))
                        .reachableFrom(TransitionGraph.setOf(source))
                        .intersects(set);
    }

    private boolean[][] simulation() {
        if (noBetter == null) {
            int size = rates.rows();
            boolean sharp = flat.hasSharpConstants();
            boolean[][] relation = new boolean[size][size];
            for (int pair = 0; pair < size * size; pair++) {
                relation[pair / size][pair % size] = sharp && (!set.get(pair / size) || set.get(pair % size));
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
                || canMatch(movesOf(better), movesOf(worse), worse, (a, b) -> relation[a][b])
                        && canMatch(movesOf(worse), movesOf(better), better, (a, b) -> relation[b][a]);
    }

    /** Hall's condition: every choice of such moves has partners of at least the same total rate. */
    private static boolean canMatch(
            List<Move> own, List<Move> partners, int stays, BiPredicate<Integer, Integer> order) {
        List<Move> breaking =
                own.stream().filter(move -> !order.test(move.target(), stays)).toList();
        if (breaking.size() > MATCHED_MOVES) {
            return false;
        }
        for (int choice = 1; choice < 1 << breaking.size(); choice++) {
            List<Move> chosen = BitSet.valueOf(new long[] {choice}).stream()
                    .mapToObj(breaking::get)
                    .toList();
            Stream<Move> matching = partners.stream()
                    .filter(partner -> chosen.stream().anyMatch(move -> order.test(move.target(), partner.target())));
            if (SignedSum.exceeds(total(chosen.stream()), total(matching))) {
                return false;
            }
        }
        return true;
    }

    private List<Move> movesOf(int state) {
        return moves.computeIfAbsent(
                state,
                source -> IntStream.range(rates.start(source), rates.start(source + 1))
                        .mapToObj(entry -> new Move(
                                rates.target(entry), rates.weight(entry).upper()))
                        .toList());
    }

    private static Real total(Stream<Move> moves) {
        return moves.map(Move::rate).reduce(Real.ZERO, Real::add);
    }
}
