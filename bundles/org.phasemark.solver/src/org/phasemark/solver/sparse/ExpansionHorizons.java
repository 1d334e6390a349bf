package org.phasemark.solver.sparse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;

/** The {@link LaguerreExpansion}s of one solution, with horizons chosen so that few serve all times that are asked for. */
final class ExpansionHorizons {
    /** Who asks past every horizon is going on to later times. Each factor of 8 costs only one more pole. */
    private static final double AHEAD = 4096;

    /** A time this far within a horizon may get the digits that it lacks from a nearer one. */
    private static final double FAR_WITHIN = 64;

    /** Iteration starts each equal step from a good guess, so an expansion pays only for more octaves than these. */
    private static final int OCTAVES_BY_ITERATED_STEPS = 2;

    /** Below this work for a solve, the solves that an expansion saves cost less than its functions of time. */
    private static final double DEAR_SOLVE = 2e6;

    private final SparseGenerator chain;
    private final Set<Integer> askedOctaves = new HashSet<>();
    private final DoubleFunction<Optional<LaguerreExpansion>> expansion;

    /** In the order of their horizons. */
    private final List<LaguerreExpansion> made = new ArrayList<>();

    /** No expansion is tried from this time on, since one has failed to give even the time that it was made for. */
    private double hopelessFrom = Double.POSITIVE_INFINITY;

    private boolean manyTimes;

    ExpansionHorizons(SparseGenerator chain, DoubleFunction<Optional<LaguerreExpansion>> expansion) {
        this.chain = chain;
        this.expansion = expansion;
    }

    void expectManyTimes() {
        manyTimes = true;
    }

    /** The reading, if it can be had without any more solves. */
    Optional<ExpectedRewards> known(double time) {
        for (LaguerreExpansion candidate : made) {
            Optional<ExpectedRewards> reading = candidate.readingAt(time);
            if (reading.isPresent()) {
                return reading;
            }
        }
        return Optional.empty();
    }

    /** The reading from a new expansion, if that promises more than those so far. */
    Optional<ExpectedRewards> expand(double time) {
        askedOctaves.add(Math.getExponent(time));
        manyTimes |= askedOctaves.size() > OCTAVES_BY_ITERATED_STEPS;
        if (time >= hopelessFrom || !manyTimes && !paysForOneTime(time)) {
            return Optional.empty();
        }
        Optional<ExpectedRewards> reading = Optional.empty();
        if (!made.isEmpty() && made.get(made.size() - 1).horizon() < time) {
            reading = add(AHEAD * time, time);
        }
        if (reading.isEmpty()
                && made.stream().noneMatch(other -> other.horizon() >= time && other.horizon() < FAR_WITHIN * time)) {
            int before = made.size();
            reading = add(2 * time, time);
            if (reading.isEmpty()) {
                // One that does not converge has met an oscillation, which earlier times have too.
                hopelessFrom = made.size() > before ? time : 0;
            }
        }
        return reading;
    }

    private boolean paysForOneTime(double time) {
        return chain.isFactorised() && chain.jumpsPerSolve(time) * (chain.arcs.count() + chain.size()) > DEAR_SOLVE;
    }

    /** Makes an expansion, and gives its reading at a time. */
    Optional<ExpectedRewards> add(double horizon, double time) {
        Optional<LaguerreExpansion> added = expansion.apply(horizon);
        added.ifPresent(made::add);
        made.sort(Comparator.comparingDouble(LaguerreExpansion::horizon));
        return added.flatMap(found -> found.readingAt(time));
    }
}
