package org.phasemark.solver.sparse.curve;

import java.lang.ref.SoftReference;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.cache.LazyValue;
import org.phasemark.solver.cache.SoftLruCache;
import org.phasemark.solver.plan.PlanSection;
import org.phasemark.solver.sparse.ExpectedRewards;
import org.phasemark.solver.sparse.ScaledDistribution;

/**
 * Walks one after another. Their distributions are kept only as long as memory allows. The cycles of a repetition are
 * followed until they are a mixture of their {@link SlowModes}, and {@linkplain ReducedCycles reduced} from there on.
 */
final class CompositeTransient implements SegmentTransient {
    /** How closely, relatively, a cycle must be a mixture of the slow modes. */
    private static final double FITTING = 1e-10;

    /** So few cycles cost less than the search for their slow modes. */
    private static final int FEW_CYCLES = 16;

    private final Parts parts;
    private final ScaledDistribution first;
    private final CurveRewards rewards;
    private final List<Stage> stages = new ArrayList<>();
    private final SoftLruCache<BigInteger, SegmentTransient> lateWalks = new SoftLruCache<>(4);
    private final LazyValue<SubspaceIteration> search = new LazyValue<>(this::startSearch);
    private List<SegmentTransient> modeWalks;
    private double lastMisfit = Double.POSITIVE_INFINITY;

    /** The cycles from the last stage on, once they are reduced. */
    private ReducedCycles reduced;

    /** What a series is made of. */
    interface Parts {
        BigInteger indexAt(BigFraction offset, BoundarySide side);

        BigFraction offsetOf(BigInteger index);

        /** Empty if there is no last. */
        Optional<BigInteger> lastIndex();

        boolean repeat();

        SegmentTransient walk(int index, ScaledDistribution entering, ExpectedRewards before);

        /** A cycle whose readings are not checked for oscillations, which is cheaper. */
        SegmentTransient uncheckedCycle(ScaledDistribution entering);
    }

    private static final class Stage {
        private final ExpectedRewards before;
        private SoftReference<ScaledDistribution> entering;
        private SoftReference<SegmentTransient> walk = new SoftReference<>(null);

        Stage(ExpectedRewards before, ScaledDistribution entering) {
            this.before = before;
            this.entering = new SoftReference<>(entering);
        }
    }

    CompositeTransient(Parts parts, ScaledDistribution first, ExpectedRewards before, CurveRewards rewards) {
        this.parts = parts;
        this.first = first;
        this.rewards = rewards;
        stages.add(new Stage(before, first));
    }

    private ScaledDistribution entering(int index) {
        int known = index;
        ScaledDistribution mass = stages.get(known).entering.get();
        while (mass == null) {
            mass = known == 0 ? first : stages.get(--known).entering.get();
        }
        for (; known < index; known++) {
            mass = parts.walk(known, mass, stages.get(known).before).end();
            stages.get(known + 1).entering = new SoftReference<>(mass);
        }
        return mass;
    }

    /** A part that has been reached. */
    private SegmentTransient walk(int index) {
        Stage stage = stages.get(index);
        SegmentTransient walk = stage.walk.get();
        if (walk == null) {
            walk = parts.walk(index, entering(index), stage.before);
            stage.walk = new SoftReference<>(walk);
        }
        return walk;
    }

    /** A part of a series that does not repeat. */
    SegmentTransient part(int index) {
        reach(Optional.of(BigInteger.valueOf(index)));
        return walk(index);
    }

    ExpectedRewards before(int index) {
        part(index);
        return stages.get(index).before;
    }

    /** Follows the parts up to one, or without end, unless they are reduced first; gives the last that was followed. */
    private int reach(Optional<BigInteger> index) {
        int goal = index.map(known ->
                        known.min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue())
                .orElse(Integer.MAX_VALUE);
        while (reduced == null && stages.size() <= goal) {
            int last = stages.size() - 1;
            SegmentTransient walk = walk(last);
            if (parts.repeat() && last > 0 && goal > FEW_CYCLES) {
                search.get().within(goal).ifPresent(found -> reduce(last, walk, found));
                if (goal > PlanSection.LIMIT
                        && (last > PlanSection.LIMIT || search.get().hasFailed())) {
                    throw new SolverException(String.format(
                            Locale.ROOT,
                            "the cycles of this large chain do not settle, and at most %,d are followed one by one; ask"
                                    + " for an earlier time, or, if units take turns, write one whole round of turns as the cycle",
                            PlanSection.LIMIT));
                }
            }
            if (reduced == null) {
                stages.add(new Stage(walk.total().after(stages.get(last).before), walk.end()));
            }
        }
        return Math.min(goal, stages.size() - 1);
    }

    private SubspaceIteration startSearch() {
        return new SubspaceIteration(parts::uncheckedCycle, rewards, entering(stages.size() - 1));
    }

    /** Reduces the cycles from this one on, if it fits the modes and waiting would not make it fit much better. */
    private void reduce(int index, SegmentTransient walk, SubspaceIteration.Result found) {
        SlowModes modes = found.modes();
        ScaledDistribution entering = entering(index);
        double misfit = modes.misfit(entering);
        boolean improving = misfit < lastMisfit / 4 && misfit > found.doubt();
        lastMisfit = misfit;
        if (improving || !(misfit < FITTING)) {
            return;
        }
        if (modeWalks == null) {
            modeWalks = modes.shapes().stream()
                    .map(shape -> parts.walk(index, shape, ExpectedRewards.zero(rewards.count())))
                    .toList();
        }
        ReducedCycles cycles = new ReducedCycles(
                modes, modeWalks, rewards, entering, stages.get(index).before, found.doubt() + misfit);
        if (cycles.misfit(walk) < FITTING) {
            reduced = cycles;
        }
    }

    private ExpectedRewards read(BigInteger index, Function<SegmentTransient, ExpectedRewards> reading) {
        int followed = reach(Optional.of(index));
        BigInteger beyond = index.subtract(BigInteger.valueOf(followed));
        return beyond.signum() == 0
                ? reading.apply(walk(followed)).after(stages.get(followed).before)
                : reduced.read(beyond, reading);
    }

    @Override
    public ExpectedRewards at(BigFraction offset, BoundarySide side) {
        BigInteger index = parts.indexAt(offset, side);
        return read(index, walk -> walk.at(offset.subtract(parts.offsetOf(index)), side));
    }

    @Override
    public ExpectedRewards total() {
        return read(parts.lastIndex().orElseThrow(), SegmentTransient::total);
    }

    /** Any part, also one that is not followed. */
    private SegmentTransient walk(BigInteger index) {
        int followed = reach(Optional.of(index));
        BigInteger beyond = index.subtract(BigInteger.valueOf(followed));
        return beyond.signum() == 0
                ? walk(followed)
                : lateWalks.computeIfAbsent(
                        beyond,
                        cycle -> parts.walk(
                                followed, reduced.entering(cycle, first.values().length), stages.get(followed).before));
    }

    @Override
    public ScaledDistribution end() {
        return walk(parts.lastIndex().orElseThrow()).end();
    }

    @Override
    public EndlessCycles lastCycles() {
        int followed = reach(parts.lastIndex());
        BigFraction start = parts.offsetOf(BigInteger.valueOf(followed));
        return parts.repeat()
                ? new EndlessCycles(
                        start, parts.offsetOf(BigInteger.ONE), ExpectedRewards.zero(rewards.count()), reduced)
                : walk(followed).lastCycles().within(start, stages.get(followed).before);
    }

    @Override
    public Optional<CycleRun> runOver(BigFraction from, BigFraction to) {
        BigInteger index = parts.indexAt(from, BoundarySide.AFTER);
        BigInteger last = parts.indexAt(to, BoundarySide.BEFORE);
        if (index.equals(last)) {
            return walk(index).runOver(from.subtract(parts.offsetOf(index)), to.subtract(parts.offsetOf(index)));
        }
        reach(Optional.of(last));
        BigInteger firstReduced = BigInteger.valueOf(stages.size() - 1L);
        return Optional.ofNullable(reduced)
                .filter(cycles -> index.compareTo(firstReduced) >= 0)
                .map(cycles -> cycles.run(index.subtract(firstReduced), last.subtract(firstReduced)));
    }
}
