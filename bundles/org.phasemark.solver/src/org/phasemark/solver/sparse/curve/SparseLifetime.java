package org.phasemark.solver.sparse.curve;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.Estimate;
import org.phasemark.solver.EventProbability;
import org.phasemark.solver.Lifetime;
import org.phasemark.solver.cache.LazyValue;
import org.phasemark.solver.cache.SoftLruCache;
import org.phasemark.solver.number.ElementaryFunctions;
import org.phasemark.solver.number.ExactTimes;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;
import org.phasemark.solver.sparse.ExpectedRewards;
import org.phasemark.solver.sparse.ScaledDistribution;
import org.phasemark.solver.sparse.SparseAbsorption;
import org.phasemark.solver.sparse.SparseGenerator;

/**
 * The time to the first failure of a large chain or phased system.
 *
 * <p>The failed states are taken out, and the survivors are followed by the sparse transient solution. Once their
 * shape has settled, R is extrapolated at its final rate of decay. All bounds are estimated, so the dense solver is to
 * be preferred wherever it is affordable. R below 1e-300 is not resolved.
 */
final class SparseLifetime extends SparseCurve implements Lifetime {
    /** Below this R, steps have to be many, and it pays to look for a settled shape. */
    private static final Real DECAYED = Real.of(1e-2);

    /** A shape that has not settled by the time R is this small is given up on. */
    private static final Real UNSETTLED = Real.of(1e-30);

    /** A decay this much slower than the fastest rate is so many octaves away that it pays not to wait for it. */
    private static final double REMOTE = 1e-15;

    /** The shape is then looked at once in so many octaves. */
    private static final int OCTAVES_BETWEEN_LOOKS = 4;

    private final LazyValue<Optional<Tail>> tail = new LazyValue<>(this::findTail);
    private final LazyValue<StepRefinement.Outcome> finalRate = new LazyValue<>(this::findFinalRate);
    private final SoftLruCache<SparseGenerator, Interval> lossRanges = new SoftLruCache<>(64);

    /** From a time on, the survivors of a chain only shrink. */
    private record Tail(BigFraction start, ExpectedRewards reading, SparseAbsorption.Decay decay) {
        ExpectedRewards at(BigFraction time) {
            Real rate = Real.of(decay.rate());
            Interval exponent = Interval.of(time.subtract(start))
                    .multiply(Interval.of(rate))
                    .negate();
            Real first = reading.values().get(CurveRewards.OUTSIDE);
            Real left = first.multiply(ElementaryFunctions.exp(exponent).middle());
            Real lost =
                    first.multiply(ElementaryFunctions.expm1(exponent).middle().negate());
            ExpectedRewards since = new ExpectedRewards(
                    List.of(left, left.multiply(rate)),
                    List.of(lost.divide(rate), lost),
                    true,
                    decay.doubt() * (1 + exponent.magnitude().doubleValue()),
                    Double.POSITIVE_INFINITY,
                    Real.ZERO);
            return since.plus(CurveRewards.OUTSIDE, reading.integrals().get(CurveRewards.OUTSIDE))
                    .plus(CurveRewards.ENTRIES, reading.integrals().get(CurveRewards.ENTRIES));
        }
    }

    /** The survivors at a time that is a power of two, at the level at which R has converged. */
    private record Snapshot(ExpectedRewards reading, ScaledDistribution mass) {}

    SparseLifetime(SparseSolution solution, RewardTrajectory trajectory) {
        super(solution, trajectory);
    }

    private static Real survival(ExpectedRewards reading) {
        return reading.values().get(CurveRewards.OUTSIDE);
    }

    private static Real failure(ExpectedRewards reading) {
        return reading.integrals().get(CurveRewards.ENTRIES);
    }

    private static Real hazard(ExpectedRewards reading) {
        return reading.values().get(CurveRewards.ENTRIES).divide(survival(reading));
    }

    @Override
    ExpectedRewards compute(BigFraction time, BoundarySide side, int level) {
        Supplier<Optional<ExpectedRewards>> late = () ->
                tail.get().filter(found -> found.start().compareTo(time) < 0).map(found -> found.at(time));
        Optional<ExpectedRewards> known = tail.isComputed() ? late.get() : Optional.empty();
        if (known.isPresent()) {
            return known.get();
        }
        ExpectedRewards stepped = super.compute(time, side, level);
        boolean decayed = level > 1
                && solution.isChain()
                && DECAYED.isAbove(survival(stepped))
                && fate().leastDecayRate() * ExactTimes.plain(time) > 4;
        return decayed ? late.get().orElse(stepped) : stepped;
    }

    private Snapshot snapshot(int power) {
        StepRefinement.Outcome outcome = StepRefinement.of(
                level -> trajectory.trial(
                        trajectory
                                .passage()
                                .checkedReadingAt(Math.scalb(1.0, power), level)
                                .after(trajectory.opening()),
                        Real.ONE.scale(power),
                        reading -> List.of(survival(reading), reading.values().get(CurveRewards.ENTRIES))),
                trajectory::doubt,
                Real.ZERO);
        return new Snapshot(outcome.reading(), trajectory.passage().massAt(power, outcome.level()));
    }

    private Optional<Tail> findTail() {
        for (int power = -Math.getExponent(fate().leastDecayRate()) - 1; ; power++) {
            if (UNSETTLED.isAbove(survival(super.compute(ExactTimes.twoTo(power), BoundarySide.AFTER, 1)))) {
                return Optional.empty();
            }
            Snapshot snapshot = snapshot(power);
            Optional<SparseAbsorption.Decay> decay = fate().settled(snapshot.mass());
            if (decay.isPresent() || Real.of(1e-6).isAbove(survival(snapshot.reading()))) {
                BigFraction start = ExactTimes.twoTo(power);
                return decay.map(found -> new Tail(start, snapshot.reading(), found));
            }
        }
    }

    @Override
    public EventProbability at(BigFraction time, BoundarySide side) {
        return EventProbability.of(at(time, side, true), measure(time, side, SparseLifetime::survival));
    }

    @Override
    public Interval at(BigFraction time, BoundarySide side, boolean event) {
        Real enough = Real.of(StepRefinement.TOLERANCE).scale(-20);
        Interval own = measure(time, side, event ? SparseLifetime::failure : SparseLifetime::survival);
        if (event || Real.of(0.5).isAbove(own.upper())) {
            return own.within(Interval.UNIT);
        }
        return EventProbability.of(
                        own,
                        measure(time, side, enough, reading -> List.of(failure(reading)))
                                .bounds()
                                .get(0))
                .yes();
    }

    private Interval lossRange(BigFraction time, BoundarySide side) {
        return lossRanges.computeIfAbsent(chainAt(time, side), chain -> {
            DoubleSummaryStatistics losses = Arrays.stream(chain.losses()).summaryStatistics();
            return losses.getCount() == 0
                    ? Interval.ZERO
                    : Interval.of(losses.getMin(), losses.getMax())
                            .multiply(Interval.ONE.widen(Real.of(1e-14 + chain.doubt())));
        });
    }

    private boolean hasSurvivors(BigFraction time, BoundarySide side) {
        return measure(time, side, SparseLifetime::survival).isPositive();
    }

    @Override
    public Interval hazardAt(BigFraction time, BoundarySide side) {
        return hazardAt(time, side, Real.ZERO);
    }

    @Override
    public Interval hazardOver(BigFraction from, BigFraction to) {
        return hazardOver(from, to, Real.ZERO);
    }

    @Override
    public Interval towardsPeakAt(BigFraction time, BoundarySide side) {
        return hazardAt(time, side, unnoticedBy(time, side));
    }

    @Override
    public Interval towardsPeakOver(BigFraction from, BigFraction to) {
        return hazardOver(from, to, unnoticedBy(from, BoundarySide.AFTER));
    }

    /** The peak is at least the average, unless an observation has moved H. */
    @Override
    public Real peakReachedBy(BigFraction time) {
        return risesUntil(time) ? leastAverage(time, BoundarySide.AFTER) : Real.ZERO;
    }

    /** A difference in h that shows in neither its peak nor its greatest average. */
    private Real unnoticedBy(BigFraction time, BoundarySide side) {
        return risesUntil(time) ? leastAverage(time, side).multiply(Real.of(StepRefinement.TOLERANCE / 4)) : Real.ZERO;
    }

    private Real leastAverage(BigFraction time, BoundarySide side) {
        if (ExactTimes.signum(time) == 0) {
            return Real.ZERO;
        }
        Real average =
                at(time, side).cumulativeHazard().divide(Interval.of(time)).lower();
        return average.isFinite() ? average : Real.ZERO;
    }

    private Interval hazardAt(BigFraction time, BoundarySide side, Real indifferent) {
        return hasSurvivors(time, side)
                ? measure(time, side, indifferent, reading -> List.of(hazard(reading)))
                        .bounds()
                        .get(0)
                        .within(lossRange(time, side))
                : lossRange(time, side);
    }

    private Interval hazardOver(BigFraction from, BigFraction to, Real indifferent) {
        Interval known = lossRange(from, BoundarySide.AFTER);
        if (known.relativeWidth() < StepRefinement.TOLERANCE || !hasSurvivors(to, BoundarySide.BEFORE)) {
            return known;
        }
        return range(from, to, indifferent, reading -> List.of(hazard(reading)))
                .map(found -> found.get(0).within(known))
                .orElse(known);
    }

    @Override
    public boolean risesUntil(BigFraction time) {
        return IntStream.range(0, solution.indexUpTo(time, BoundarySide.AFTER))
                .noneMatch(index -> solution.section(index).observed().isPresent());
    }

    @Override
    public Estimate mean() {
        Interval mean;
        if (solution.isChain()) {
            mean = fate().keepsSome()
                    ? Interval.INFINITY
                    : around(fate().integral(trajectory.firstView().columns().get(CurveRewards.OUTSIDE)));
        } else if (ends()) {
            mean = measure(
                            solution.finalSlot().start(),
                            BoundarySide.AFTER,
                            reading -> reading.integrals().get(CurveRewards.OUTSIDE))
                    .add(eventually().no().multiply(Interval.INFINITY));
        } else if (keepsSomeInCycles()) {
            mean = Interval.INFINITY;
        } else {
            mean = ofLastCycles(last -> trajectory.trial(
                            last.overAllTime(),
                            last.overAllTime().integrals().get(CurveRewards.OUTSIDE),
                            all -> List.of(all.integrals().get(CurveRewards.OUTSIDE))))
                    .bounds()
                    .get(0);
        }
        return new Estimate(mean, false);
    }

    /** This depends on which states lead to which, and so not on the level. */
    private boolean keepsSomeInCycles() {
        return trajectory.series(1).lastCycles().cycles().keepsSome();
    }

    @Override
    public EventProbability eventually() {
        if (solution.isChain()) {
            List<double[]> columns = trajectory.firstView().columns();
            return fate().keepsSome()
                    ? EventProbability.of(
                            around(failure(trajectory.opening())
                                    .add(fate().integral(columns.get(CurveRewards.ENTRIES)))),
                            around(fate().limit(columns.get(CurveRewards.OUTSIDE))))
                    : new EventProbability(Interval.ONE, Interval.ZERO);
        }
        if (ends()) {
            return at(solution.finalSlot().start(), BoundarySide.AFTER);
        }
        if (!keepsSomeInCycles()) {
            return new EventProbability(Interval.ONE, Interval.ZERO);
        }
        List<Interval> sides = ofLastCycles(last -> {
                    ExpectedRewards all = last.overAllTime();
                    ExpectedRewards limit = all.with(List.of(last.cycles().kept(), Real.ZERO), all.integrals());
                    return trajectory.trial(limit, Real.ZERO, reading -> List.of(failure(reading), survival(reading)));
                })
                .bounds();
        return EventProbability.of(sides.get(0), sides.get(1));
    }

    /** The limit of H/t, for cycles that go on for ever. */
    private StepRefinement.Outcome findFinalRate() {
        return ofLastCycles(last -> {
            Real period = Interval.of(last.period()).middle();
            return trajectory.trial(
                    last.limitCycle(),
                    period,
                    cycle -> List.of(last.cycles().finalDrop(cycle).divide(period)));
        });
    }

    @Override
    public void expectAllTimes() {
        expectManyTimes();
        if (solution.isChain() && fate().leastDecayRate() > 0) {
            trajectory.passage().expectTimesUpTo(4 / fate().leastDecayRate());
        }
    }

    @Override
    public Real leastDecayRate() {
        if (solution.isChain()) {
            return around(Real.of(fate().leastDecayRate())).lower();
        }
        return ends() ? Real.ZERO : finalRate.get().bounds().get(0).lower();
    }

    @Override
    public Real averageHazardFrom(BigFraction time) {
        if (solution.isChain() ? fate().keepsSome() : isInLastCycles(time) && keepsSomeInCycles()) {
            return eventually().cumulativeHazard().divide(Interval.of(time)).upper();
        }
        if (solution.isChain()) {
            return fate().leastDecayRate() * ExactTimes.plain(time) < 1 ? beforeDecay(time) : afterDecay(time);
        }
        return isInLastCycles(time) ? inLastCycles(time) : Real.INFINITY;
    }

    private SegmentTransient.EndlessCycles lastCycles() {
        return trajectory.series(finalRate.get().level()).lastCycles();
    }

    private boolean isInLastCycles(BigFraction time) {
        return !ends() && time.compareTo(lastCycles().start()) > 0;
    }

    /** Within a cycle H is at most what it is at the cycle's end. */
    private Real inLastCycles(BigFraction time) {
        SegmentTransient.EndlessCycles last = lastCycles();
        BigInteger cycle = ExactTimes.floor(time.subtract(last.start()).divide(last.period()));
        BigFraction start = last.start().add(last.period().multiply(cycle));
        Interval reached = at(start, BoundarySide.AFTER).cumulativeHazard();
        Interval error =
                Interval.ONE.widen(Real.of(2 * finalRate.get().reading().doubt()));
        return last.cycles().floors(cycle).stream()
                .filter(floor -> floor.drop().isFinite())
                .map(floor -> {
                    Interval drop = around(floor.drop()).multiply(error);
                    Interval leftOut =
                            ElementaryFunctions.ln(Interval.of(floor.share())).multiply(error);
                    return alongLine(
                            start, reached.subtract(leftOut).add(drop), drop.divide(Interval.of(last.period())), time);
                })
                .reduce(Real.INFINITY, Real::min);
    }

    /** The greatest H/t from a time on, if H keeps below the line through a point. */
    private static Real alongLine(BigFraction start, Interval first, Interval slope, BigFraction time) {
        Interval rate = Interval.of(slope.upper());
        return rate.max(first.add(rate.multiply(Interval.of(time.subtract(start))))
                        .divide(Interval.of(time)))
                .upper();
    }

    /** The greatest H/t from a time on, if the survivors had their final shape at a start that is no later. */
    private Real alongDecay(BigFraction start, SparseAbsorption.Decay decay, BigFraction time) {
        Interval rate = Interval.of(decay.rate())
                .multiply(Interval.ONE.widen(Real.of(decay.doubt() + StepRefinement.TOLERANCE)));
        return alongLine(start, at(start, BoundarySide.AFTER).cumulativeHazard(), rate, time);
    }

    /** A very reliable chain takes its final shape long before it decays. Its hazard must show that first. */
    private Real beforeDecay(BigFraction time) {
        double decay = fate().leastDecayRate();
        int power = ExactTimes.floorLog2(time);
        BigFraction start = ExactTimes.twoTo(power);
        if (power % OCTAVES_BETWEEN_LOOKS != 0
                || decay > REMOTE * trajectory.firstView().chain().fastest()
                || !hazardAt(start, BoundarySide.AFTER).contains(Real.of(decay))) {
            return Real.INFINITY;
        }
        return fate().settledEarly(snapshot(power).mass())
                .map(found -> alongDecay(start, found, time))
                .orElse(Real.INFINITY);
    }

    private Real afterDecay(BigFraction time) {
        if (tail.get().isPresent()) {
            Tail found = tail.get().get();
            return found.start().compareTo(time) > 0 ? Real.INFINITY : alongDecay(found.start(), found.decay(), time);
        }
        int power = ExactTimes.floorLog2(time);
        return fate().floors(snapshot(power).mass()).stream()
                .map(floor -> alongLine(
                        ExactTimes.twoTo(power),
                        ElementaryFunctions.ln(around(floor.mass())).negate(),
                        around(Real.of(floor.decay())),
                        time))
                .reduce(Real.INFINITY, Real::min);
    }

    @Override
    public Optional<Cycles> cycles(BigFraction from, BigFraction to) {
        return runOver(from, to, Real.ZERO, reading -> List.of(survival(reading), failure(reading)))
                .flatMap(run -> run.ofLifetime(
                        periodOver(from, to).orElseThrow(), trajectory.greatest(CurveRewards.ENTRIES), this::around));
    }
}
