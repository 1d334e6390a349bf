package org.phasemark.analysis.internal.system;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasemark.analysis.internal.unfolding.Flat;
import org.phasemark.analysis.internal.value.Place;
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
    private final Map<Integer, List<Move>> moves = new HashMap<>();
    private final Map<Integer, List<Flat.ReducedRate>> failures;
    private boolean[][] noBetter;

    /** A transition to any one of some states. */
    private record Move(List<Integer> targets, Interval rate) {
        int target() {
            return targets.get(0);
        }

        boolean precedes(List<Integer> others, BiPredicate<Integer, Integer> order) {
            for (Integer own : targets) {
                for (Integer other : others) {
                    if (!order.test(own, other)) {
                        return false;
                    }
                }
            }
            return true;
        }
    }

    /** @param closed whether the set is never left, or only its first entry matters */
    Monotony(Flat flat, BitSet set, boolean closed, Progress progress) {
        this.flat = flat;
        this.set = set;
        this.closed = closed;
        this.progress = progress;
        rates = flat.rates();
        failures = flat.reduced().stream().collect(Collectors.groupingBy(Flat.ReducedRate::source));
    }

    boolean neverHelps(int source, int target) {
        if (source == target || closed && (set.get(target) || isOnEveryWay(source, target))) {
            return true;
        }
        return rates.rows() <= SIMULATED_STATES && simulation()[source][target];
    }

    /**
     * Whether a block's failure is the worse for a closed set the sooner it comes, which a bound on its F needs. It is,
     * if moving on and then losing the block is no worse than losing it and then moving on. It is not where a spare
     * takes over only while a switch works, or where a failure that is found shuts the system down in time.
     */
    boolean isWorseEarlier(Flat.ReducedRate failure) {
        int after = failure.target();
        if (set.get(after)) {
            return true;
        }
        List<Move> late = new ArrayList<>();
        for (Move move : movesOf(failure.source())) {
            if (move.target() != after) {
                late.add(new Move(failingIn(move.target(), failure), move.rate()));
            }
        }
        if (targets(failure.source(), failure).size() == 1) {
            // One transition may stand for several equal blocks, of which another could have failed first.
            Set<Place> seen = new HashSet<>();
            alike(after, failure)
                    .filter(other -> seen.add(other.place()))
                    .forEach(other -> late.add(new Move(List.of(other.target()), other.share())));
        }
        return tally(late).equals(tally(movesOf(after)))
                || late.stream().allMatch(move -> move.precedes(List.of(after), this::neverHelps))
                || canCouple(after, late, after, this::neverHelps);
    }

    private static Map<Move, Long> tally(List<Move> moves) {
        return moves.stream().collect(Collectors.groupingBy(move -> move, Collectors.counting()));
    }

    /** The failures of blocks of the same system in a state. */
    private Stream<Flat.ReducedRate> alike(int source, Flat.ReducedRate failure) {
        return failures.getOrDefault(source, List.of()).stream()
                .filter(other -> other.reliance().block() == failure.reliance().block());
    }

    private List<Integer> targets(int source, Flat.ReducedRate failure) {
        return alike(source, failure).map(Flat.ReducedRate::target).distinct().toList();
    }

    /** The states to which the same failure may lead from another state. One that closes a square of moves is it. */
    private List<Integer> failingIn(int state, Flat.ReducedRate failure) {
        List<Integer> all = set.get(state) ? List.of() : targets(state, failure);
        Interval own = rate(failure.source(), failure.target());
        return all.stream()
                .filter(target -> rate(state, target).equals(own)
                        && !rate(failure.target(), target).isZero())
                .findFirst()
                .map(List::of)
                .orElse(all.isEmpty() ? List.of(state) : all);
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
                || canCouple(better, movesOf(better), worse, (a, b) -> relation[a][b]);
    }

    private boolean canCouple(int better, List<Move> moves, int worse, BiPredicate<Integer, Integer> order) {
        return canMatch(moves, movesOf(worse), worse, order)
                && canMatch(movesOf(worse), moves, better, (a, b) -> order.test(b, a));
    }

    /** Hall's condition: every choice of such moves has partners of at least the same total rate. */
    private static boolean canMatch(
            List<Move> own, List<Move> partners, int stays, BiPredicate<Integer, Integer> order) {
        List<Move> breaking = own.stream()
                .filter(move -> !move.precedes(List.of(stays), order))
                .toList();
        if (breaking.size() > MATCHED_MOVES) {
            return false;
        }
        for (int choice = 1; choice < 1 << breaking.size(); choice++) {
            List<Move> chosen = BitSet.valueOf(new long[] {choice}).stream()
                    .mapToObj(breaking::get)
                    .toList();
            Stream<Move> matching = partners.stream()
                    .filter(partner -> chosen.stream().anyMatch(move -> move.precedes(partner.targets(), order)));
            if (total(chosen.stream()).lower().isAbove(total(matching).upper())) {
                return false;
            }
        }
        return true;
    }

    private List<Move> movesOf(int state) {
        return moves.computeIfAbsent(
                state,
                source -> IntStream.range(rates.start(source), rates.start(source + 1))
                        .mapToObj(entry -> new Move(List.of(rates.target(entry)), rates.weight(entry)))
                        .toList());
    }

    private Interval rate(int source, int target) {
        return total(movesOf(source).stream().filter(move -> move.target() == target));
    }

    private static Interval total(Stream<Move> moves) {
        return moves.map(Move::rate).reduce(Interval.ZERO, Interval::add);
    }
}
