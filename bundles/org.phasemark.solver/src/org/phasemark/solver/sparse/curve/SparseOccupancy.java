package org.phasemark.solver.sparse.curve;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.Estimate;
import org.phasemark.solver.EventProbability;
import org.phasemark.solver.Occupancy;
import org.phasemark.solver.number.ExactTimes;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;
import org.phasemark.solver.sparse.ExpectedRewards;

/** The probability of a set of states in a large chain or phased system. */
final class SparseOccupancy extends SparseCurve implements Occupancy {
    /** In a range, which serves to find extremes, probabilities below this are not told apart. */
    private static final Real SLIGHT = Real.of(1e-40);

    SparseOccupancy(SparseSolution solution, RewardTrajectory trajectory) {
        super(solution, trajectory);
    }

    private static List<Real> sides(List<Real> rewards) {
        return List.of(rewards.get(CurveRewards.INSIDE), rewards.get(CurveRewards.OUTSIDE));
    }

    private static EventProbability chance(List<Interval> sides) {
        return EventProbability.of(sides.get(0), sides.get(1));
    }

    @Override
    public EventProbability at(BigFraction time, BoundarySide side) {
        return chance(measure(time, side, Real.ZERO, reading -> sides(reading.values()))
                .bounds());
    }

    @Override
    public Interval at(BigFraction time, BoundarySide side, boolean event) {
        Interval own = measure(
                time, side, reading -> reading.values().get(event ? CurveRewards.INSIDE : CurveRewards.OUTSIDE));
        if (isUnlikely(own)) {
            return own;
        }
        Real enough = Real.of(StepRefinement.TOLERANCE).scale(-20);
        Interval other = measure(
                        time,
                        side,
                        enough,
                        reading -> List.of(reading.values().get(event ? CurveRewards.OUTSIDE : CurveRewards.INSIDE)))
                .bounds()
                .get(0);
        return EventProbability.of(own, other).yes();
    }

    @Override
    public EventProbability over(BigFraction from, BigFraction to) {
        return chance(range(from, to, SLIGHT, reading -> sides(reading.values()))
                .orElse(List.of(Interval.UNIT, Interval.UNIT)));
    }

    /** The greatest value up to a time is at least the average. */
    @Override
    public Real reachedBy(BigFraction time) {
        return leastAverage(time, BoundarySide.AFTER);
    }

    /** A difference at a time that does not show in the greatest value up to then. */
    private Real unnoticedBy(BigFraction time, BoundarySide side) {
        return leastAverage(time, side).multiply(Real.of(StepRefinement.TOLERANCE / 4));
    }

    private Real leastAverage(BigFraction time, BoundarySide side) {
        if (ExactTimes.signum(time) == 0) {
            return Real.ZERO;
        }
        Real hours = Interval.of(time).upper();
        Interval spent = measure(
                        time,
                        side,
                        SLIGHT.multiply(hours),
                        reading -> List.of(reading.integrals().get(CurveRewards.INSIDE)))
                .bounds()
                .get(0);
        return spent.lower().divide(hours);
    }

    private static List<Real> inside(ExpectedRewards reading) {
        return List.of(reading.values().get(CurveRewards.INSIDE));
    }

    /** Near 1 the digits come from the complement. */
    private static boolean isUnlikely(Interval probability) {
        return Real.of(0.5).isAbove(probability.upper());
    }

    @Override
    public Interval towardsGreatestAt(BigFraction time, BoundarySide side) {
        Interval own = measure(time, side, unnoticedBy(time, side), SparseOccupancy::inside)
                .bounds()
                .get(0);
        return isUnlikely(own) ? own : at(time, side, true);
    }

    @Override
    public Interval towardsGreatestOver(BigFraction from, BigFraction to) {
        return range(from, to, SLIGHT.max(unnoticedBy(from, BoundarySide.AFTER)), SparseOccupancy::inside)
                .map(found ->
                        isUnlikely(found.get(0)) ? found.get(0) : over(from, to).yes())
                .orElse(Interval.UNIT);
    }

    @Override
    public Interval entryRate(BigFraction time) {
        return measure(time, BoundarySide.AFTER, reading -> reading.values().get(CurveRewards.ENTRIES));
    }

    @Override
    public Estimate timeSpent(BigFraction horizon) {
        return new Estimate(
                measure(
                        horizon,
                        BoundarySide.AFTER,
                        reading -> reading.integrals().get(CurveRewards.INSIDE)),
                false);
    }

    @Override
    public Estimate entries(BigFraction horizon) {
        return new Estimate(
                measure(
                        horizon,
                        BoundarySide.AFTER,
                        reading -> reading.integrals().get(CurveRewards.ENTRIES)),
                false);
    }

    @Override
    public EventProbability longRun() {
        requireLongRun();
        if (solution.isChain()) {
            return chance(sides(trajectory.firstView().columns().stream()
                            .map(fate()::limit)
                            .toList())
                    .stream()
                    .map(this::around)
                    .toList());
        }
        return chance(ofLastCycles(last -> {
                    Real period = Interval.of(last.period()).middle();
                    return trajectory.trial(
                            last.limitCycle(),
                            period,
                            cycle -> sides(cycle.times(Real.ONE.divide(period)).integrals()));
                })
                .bounds());
    }

    @Override
    public Interval longRunFrequency() {
        return longRunOf(CurveRewards.ENTRIES);
    }

    @Override
    public Optional<Cycles> cycles(BigFraction from, BigFraction to) {
        return runOver(from, to, SLIGHT, reading -> sides(reading.values()))
                .map(run -> run.ofOccupancy(periodOver(from, to).orElseThrow()));
    }
}
