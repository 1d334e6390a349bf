package org.phasemark.solver.sparse.curve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.phasemark.solver.sparse.ScaledDistribution;

/**
 * Finds the {@link SlowModes} of a cycle by subspace iteration.
 *
 * <p>That the modes no longer change does not show that they are all: a leak of 1e-13 a cycle looks like rounding. So a
 * probe is followed as well, which starts with the same probability in every state. It holds every slow set in other
 * proportions than the modes do, and becomes a mixture of them only if none is missing. Where it does not, its likeliest
 * unexplained state starts a new mode. A mode starts in that one state, so it never holds a state that it cannot reach,
 * and a set that is never left stays so exactly.
 *
 * <p>It finds nothing if more than {@value #MOST_MODES} modes are slow, or if the distribution goes round with a period
 * of several cycles.
 */
final class SubspaceIteration {
    private static final int MOST_MODES = 24;
    private static final int MOST_WALKS = 8000;

    /** A probe that loses less than three quarters of its residual in so many cycles holds another slow mode. */
    private static final int PATIENCE = 16;

    /** Changes that shrink as slowly as that allows add up to this many times the last one. */
    private static final double REMAINING = 12;

    private static final double EXPLAINED = 1e-10;
    private static final double CONVERGED = 1e-13;

    /** Rounding alone can change a mode by nearly this much in each cycle. */
    private static final double NOISE = 2e-11;

    private static final int SEED_CYCLES = 4;
    private static final int SEED_TRIALS = 4;

    private final Function<ScaledDistribution, SegmentTransient> cycle;
    private final CurveRewards rewards;
    private final BitSet probed = new BitSet();
    private final List<Double> residuals = new ArrayList<>();
    private SlowModes modes = SlowModes.NONE;
    private Optional<CycleMatrix> matrix = Optional.empty();
    private Optional<Result> result = Optional.empty();
    private ScaledDistribution probe;
    private double change = Double.POSITIVE_INFINITY;
    private int walks;

    /** @param doubt the relative error of the modes and of their matrix */
    record Result(SlowModes modes, double doubt) {}

    /** @param start holds the states that matter, with all that they lead to */
    SubspaceIteration(
            Function<ScaledDistribution, SegmentTransient> cycle, CurveRewards rewards, ScaledDistribution start) {
        this.cycle = cycle;
        this.rewards = rewards;
        probe = start;
        cover(start);
    }

    boolean hasFailed() {
        return result.isEmpty() && walks >= MOST_WALKS;
    }

    /** Goes on until there is a result, or so many cycles have been walked in all. */
    Optional<Result> within(int mostWalks) {
        while (result.isEmpty() && walks < Math.min(mostWalks, MOST_WALKS)) {
            double before = change;
            advanceModes();
            if (!isExplained()) {
                advanceProbe();
            } else if (change < CONVERGED || change < NOISE && change > 0.95 * before) {
                result = Optional.of(new Result(modes, REMAINING * change + Math.ulp(1.0)));
            }
        }
        return result;
    }

    private SegmentTransient walk(ScaledDistribution entering) {
        walks++;
        return cycle.apply(entering);
    }

    private boolean isExplained() {
        return !residuals.isEmpty() && residuals.get(residuals.size() - 1) < EXPLAINED;
    }

    /** Starts the probe anew if a row holds states that it did not start in. */
    private void cover(ScaledDistribution row) {
        int known = probed.cardinality();
        probed.or(row.support());
        if (probed.cardinality() > known) {
            double[] values = new double[row.values().length];
            probed.stream().forEach(state -> values[state] = 1);
            probe = ScaledDistribution.of(values, 0);
            residuals.clear();
        }
    }

    private void advanceModes() {
        List<SegmentTransient> cycles = modes.shapes().stream().map(this::walk).toList();
        List<ScaledDistribution> ends =
                cycles.stream().map(SegmentTransient::end).toList();
        CycleMatrix now = modes.matrix(ends, cycles, rewards);
        change = Math.max(
                ends.stream().mapToDouble(modes::misfit).max().orElse(0),
                matrix.map(now::distance).orElse(Double.POSITIVE_INFINITY));
        matrix = Optional.of(now);
        ends.forEach(this::cover);
        adopt(SlowModes.of(ends, modes.pivots()));
    }

    private void adopt(SlowModes next) {
        if (!next.pivots().equals(modes.pivots())) {
            matrix = Optional.empty();
            change = Double.POSITIVE_INFINITY;
            residuals.clear();
        }
        modes = next;
    }

    private void advanceProbe() {
        probe = walk(probe).end();
        ScaledDistribution rest = modes.residual(probe);
        double residual = rest.norm().divide(probe.norm()).doubleValue();
        residuals.add(residual);
        int count = residuals.size();
        boolean standing = count > 1 && Math.abs(residual / residuals.get(count - 2) - 1) < 0.01;
        boolean slow = count > PATIENCE && residual > residuals.get(count - 1 - PATIENCE) / 4;
        if (!isExplained() && (standing || slow)) {
            if (modes.count() == MOST_MODES) {
                walks = MOST_WALKS;
            } else {
                addMode(rest.heaviest());
                residuals.clear();
            }
        }
    }

    /** A state that is only passed through is no pivot; the likeliest that it leads to is tried instead. */
    private void addMode(int candidate) {
        int pivot = candidate;
        for (int trial = 0; trial < SEED_TRIALS; trial++) {
            double[] values = new double[probe.values().length];
            values[pivot] = 1;
            ScaledDistribution seed = ScaledDistribution.of(values, 0);
            for (int count = 0; count < SEED_CYCLES; count++) {
                seed = walk(seed).end();
            }
            ScaledDistribution rest = modes.residual(seed);
            if (!rest.norm().isAbove(seed.norm().scale(-10))) {
                return;
            }
            if (rest.get(pivot).abs().isAbove(rest.get(rest.heaviest()).abs().scale(-3))) {
                adopt(modes.with(rest, pivot));
                return;
            }
            pivot = rest.heaviest();
        }
    }
}
