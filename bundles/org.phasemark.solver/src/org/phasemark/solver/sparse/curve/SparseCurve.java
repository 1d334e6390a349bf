package org.phasemark.solver.sparse.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.cache.LazyValue;
import org.phasemark.solver.cache.SoftLruCache;
import org.phasemark.solver.number.ExactTimes;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;
import org.phasemark.solver.schedule.PhaseSegment;
import org.phasemark.solver.schedule.ScheduledCurve;
import org.phasemark.solver.schedule.ScheduledSegment;
import org.phasemark.solver.sparse.ExpectedRewards;
import org.phasemark.solver.sparse.SparseAbsorption;
import org.phasemark.solver.sparse.SparseGenerator;

/** What the curves of a sparse solution share. */
abstract class SparseCurve extends ScheduledCurve {
    private static final int FEWEST_SAMPLES = 4;
    private static final int MOST_SAMPLES = 4096;

    final SparseSolution solution;
    final RewardTrajectory trajectory;
    private final LazyValue<SparseAbsorption> fate;
    private final SoftLruCache<Moment, ExpectedRewards> readings = new SoftLruCache<>(4 * MOST_SAMPLES);

    private record Moment(BigFraction time, BoundarySide side, int level) {}

    SparseCurve(SparseSolution solution, RewardTrajectory trajectory) {
        super(solution);
        this.solution = solution;
        this.trajectory = trajectory;
        fate = new LazyValue<>(() -> new SparseAbsorption(trajectory.firstView().chain(), trajectory.initial()));
    }

    /** The long run of a chain without phases. */
    SparseAbsorption fate() {
        return fate.get();
    }

    ExpectedRewards compute(BigFraction time, BoundarySide side, int level) {
        return trajectory.series(level).at(time, side);
    }

    private ExpectedRewards read(BigFraction time, BoundarySide side, int level) {
        return readings.computeIfAbsent(
                new Moment(time, solution.isChain() ? BoundarySide.AFTER : side, level),
                moment -> compute(time, side, level));
    }

    /** Bounds on some numbers that follow from the reading at a time. */
    StepRefinement.Outcome measure(
            BigFraction time, BoundarySide side, Real indifferent, Function<ExpectedRewards, List<Real>> numbers) {
        if (ExactTimes.signum(time) == 0) {
            ExpectedRewards first = read(time, side, 0);
            return new StepRefinement.Outcome(
                    numbers.apply(first).stream()
                            .map(number -> number.isZero() ? Interval.ZERO : around(number))
                            .toList(),
                    first,
                    1);
        }
        return StepRefinement.of(
                level -> trajectory.trial(
                        read(time, side, level), Interval.of(time).upper(), numbers),
                trajectory::doubt,
                indifferent);
    }

    Interval measure(BigFraction time, BoundarySide side, Function<ExpectedRewards, Real> number) {
        return measure(time, side, Real.ZERO, reading -> List.of(number.apply(reading)))
                .bounds()
                .get(0);
    }

    Interval around(Real value) {
        return StepRefinement.around(value, trajectory.doubt());
    }

    void requireEndless() {
        requireLongRun();
    }

    /** What one of the rewards comes to per hour, on average in the limit. */
    Interval longRunOf(int reward) {
        requireLongRun();
        if (solution.isChain()) {
            return around(fate().limit(trajectory.firstView().columns().get(reward)));
        }
        return ofLastCycles(last -> {
                    Real period = Interval.of(last.period()).middle();
                    return trajectory.trial(
                            last.limitCycle(),
                            period,
                            cycle -> List.of(cycle.integrals().get(reward).divide(period)));
                })
                .bounds()
                .get(0);
    }

    /** Bounds on numbers that follow from the cycles that go on for ever. */
    StepRefinement.Outcome ofLastCycles(Function<SegmentTransient.EndlessCycles, StepRefinement.Trial> trial) {
        return StepRefinement.of(
                level -> trial.apply(trajectory.series(level).lastCycles()), trajectory::doubt, Real.ZERO);
    }

    /** The run of cycles that a stretch is, at the level that some numbers need at its start and at its end. */
    Optional<CycleRun> runOver(
            BigFraction from, BigFraction to, Real indifferent, Function<ExpectedRewards, List<Real>> numbers) {
        return periodOver(from, to).flatMap(period -> {
            int level = Math.max(
                    measure(from.add(period), BoundarySide.BEFORE, indifferent, numbers)
                            .level(),
                    measure(to, BoundarySide.BEFORE, indifferent, numbers).level());
            return trajectory.series(level).runOver(from, to);
        });
    }

    private ScheduledSegment phaseAt(BigFraction time) {
        return solution.slot(solution.indexAt(time, BoundarySide.AFTER)).phaseAt(time, BoundarySide.AFTER);
    }

    SparseGenerator chainAt(BigFraction time, BoundarySide side) {
        ScheduledSegment slot = solution.slot(solution.indexAt(time, side)).phaseAt(time, side);
        return trajectory.view(((PhaseSegment) slot.segment()).rates()).chain();
    }

    /**
     * The range of some numbers over a stretch within a phase, from samples no further apart than the solution's
     * grain. Between samples a curve strays from its chord by an eighth of its second difference; twice that is
     * allowed. Empty if the stretch spans more than an octave of the time in the phase, over which the grain varies.
     */
    Optional<List<Interval>> range(
            BigFraction from, BigFraction to, Real indifferent, Function<ExpectedRewards, List<Real>> numbers) {
        BigFraction length = to.subtract(from);
        if (length.compareTo(from.subtract(phaseAt(from).start())) > 0 && length.compareTo(timeScale(from)) > 0) {
            return Optional.empty();
        }
        for (int count = FEWEST_SAMPLES; count <= MOST_SAMPLES; count *= 2) {
            List<StepRefinement.Outcome> samples = new ArrayList<>();
            for (int i = 0; i <= count; i++) {
                solution.progress().checkCanceled();
                samples.add(measure(
                        from.add(length.multiply(i).divide(count)),
                        i == count ? BoundarySide.BEFORE : BoundarySide.AFTER,
                        indifferent,
                        numbers));
            }
            double spacing = ExactTimes.plain(length) / count;
            if (samples.stream().allMatch(sample -> sample.reading().grain() >= spacing)) {
                return Optional.of(IntStream.range(0, samples.get(0).bounds().size())
                        .mapToObj(number -> hull(samples.stream()
                                .map(sample -> sample.bounds().get(number))
                                .toList()))
                        .toList());
            }
        }
        return Optional.empty();
    }

    /** Each gap is widened by the second differences at its two ends. */
    private static Interval hull(List<Interval> samples) {
        Interval range = samples.get(0);
        for (int i = 1; i + 1 < samples.size(); i++) {
            Interval three = samples.get(i - 1).hull(samples.get(i)).hull(samples.get(i + 1));
            if (!three.isFinite()) {
                return Interval.NON_NEGATIVE;
            }
            Real bend = samples.get(i - 1)
                    .middle()
                    .add(samples.get(i + 1).middle())
                    .subtract(samples.get(i).middle().scale(1));
            range = range.hull(three.widen(bend.abs().scale(-2)));
        }
        return range.within(Interval.NON_NEGATIVE);
    }

    @Override
    public void expectManyTimes() {
        if (solution.isChain()) {
            trajectory.passage().expectManyTimes();
        }
    }

    @Override
    public boolean proven() {
        return false;
    }

    @Override
    public BigFraction timeScale(BigFraction time) {
        return ExactTimes.twoTo(
                -1 - Math.getExponent(chainAt(time, BoundarySide.AFTER).fastest()));
    }

    @Override
    public boolean jumpsBy(BigFraction time) {
        return !solution.isChain() && MatrixFailureCheck.occurBy(solution, trajectory.rewards(), time);
    }
}
