package org.phasemark.solver.course;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.Chance;
import org.phasemark.solver.Estimate;
import org.phasemark.solver.Lifetime;
import org.phasemark.solver.Side;
import org.phasemark.solver.cache.Lazy;
import org.phasemark.solver.cache.Recent;
import org.phasemark.solver.number.Elementary;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;
import org.phasemark.solver.number.Times;
import org.phasemark.solver.sparse.Fate;
import org.phasemark.solver.sparse.Generator;
import org.phasemark.solver.sparse.Mass;
import org.phasemark.solver.sparse.Reading;

/** The time to the first failure of a large chain or phased system. */
final class SparseLifetime extends SparseCurve implements Lifetime {
    /** Below this R, steps have to be many, and it pays to look for a settled shape. */
    private static final Real DECAYED = Real.of(1e-2);

    /** A shape that has not settled by the time R is this small is given up on. */
    private static final Real UNSETTLED = Real.of(1e-30);

    private final Lazy<Optional<Tail>> tail = new Lazy<>(this::findTail);
    private final Lazy<Refinement.Outcome> finalRate = new Lazy<>(this::findFinalRate);
    private final Recent<Generator, Interval> lossRanges = new Recent<>(64);

    /** From a time on, the survivors of a chain only shrink. */
    private record Tail(BigFraction start, Reading reading, Fate.Decay decay) {
        Reading at(BigFraction time) {
            Real rate = Real.of(decay.rate());
            Interval exponent = Interval.of(time.subtract(start))
                    .multiply(Interval.of(rate))
                    .negate();
            Real first = reading.values().get(Gauges.OUTSIDE);
            Real left = first.multiply(Elementary.exp(exponent).middle());
            Real lost = first.multiply(Elementary.expm1(exponent).middle().negate());
            Reading since = new Reading(
                    List.of(left, left.multiply(rate)),
                    List.of(lost.divide(rate), lost),
                    true,
                    decay.doubt() * (1 + exponent.magnitude().doubleValue()),
                    Double.POSITIVE_INFINITY,
                    Real.ZERO);
            return since.plus(Gauges.OUTSIDE, reading.integrals().get(Gauges.OUTSIDE))
                    .plus(Gauges.ENTRIES, reading.integrals().get(Gauges.ENTRIES));
        }
    }

    /** The survivors at a time that is a power of two, at the level at which R has converged. */
    private record Snapshot(Reading reading, Mass mass) {}

    SparseLifetime(SparseCourse course, Track track) {
        super(course, track);
    }

    private static Real survival(Reading reading) {
        return reading.values().get(Gauges.OUTSIDE);
    }

    private static Real failure(Reading reading) {
        return reading.integrals().get(Gauges.ENTRIES);
    }

    private static Real hazard(Reading reading) {
        return reading.values().get(Gauges.ENTRIES).divide(survival(reading));
    }

    @Override
    Reading compute(BigFraction time, Side side, int level) {
        Supplier<Optional<Reading>> late = () ->
                tail.get().filter(found -> found.start().compareTo(time) < 0).map(found -> found.at(time));
        Optional<Reading> known = tail.isComputed() ? late.get() : Optional.empty();
        if (known.isPresent()) {
            return known.get();
        }
        Reading stepped = super.compute(time, side, level);
        boolean decayed = level > 1
                && course.isChain()
                && DECAYED.isAbove(survival(stepped))
                && fate().leastDecayRate() * Times.plain(time) > 4;
        return decayed ? late.get().orElse(stepped) : stepped;
    }

    private Snapshot snapshot(int power) {
        Refinement.Outcome outcome = Refinement.of(
                level -> track.trial(
                        super.compute(Times.twoTo(power), Side.AFTER, level),
                        Real.ONE.scale(power),
                        reading -> List.of(survival(reading), reading.values().get(Gauges.ENTRIES))),
                track::doubt,
                Real.ZERO);
        return new Snapshot(outcome.reading(), track.passage().massAt(power, outcome.level()));
    }

    private Optional<Tail> findTail() {
        for (int power = -Math.getExponent(fate().leastDecayRate()) - 1; ; power++) {
            if (UNSETTLED.isAbove(survival(super.compute(Times.twoTo(power), Side.AFTER, 1)))) {
                return Optional.empty();
            }
            Snapshot snapshot = snapshot(power);
            Optional<Fate.Decay> decay = fate().settled(snapshot.mass());
            if (decay.isPresent() || Real.of(1e-6).isAbove(survival(snapshot.reading()))) {
                BigFraction start = Times.twoTo(power);
                return decay.map(found -> new Tail(start, snapshot.reading(), found));
            }
        }
    }

    @Override
    public Chance at(BigFraction time, Side side) {
        return Chance.of(at(time, side, true), measure(time, side, SparseLifetime::survival));
    }

    @Override
    public Interval at(BigFraction time, Side side, boolean event) {
        Real enough = Real.of(Refinement.TOLERANCE).scale(-20);
        Interval own = measure(time, side, event ? SparseLifetime::failure : SparseLifetime::survival);
        if (event || Real.of(0.5).isAbove(own.upper())) {
            return own.within(Interval.UNIT);
        }
        return Chance.of(
                        own,
                        measure(time, side, enough, reading -> List.of(failure(reading)))
                                .bounds()
                                .get(0))
                .yes();
    }

    private Interval lossRange(BigFraction time, Side side) {
        return lossRanges.computeIfAbsent(chainAt(time, side), chain -> {
            DoubleSummaryStatistics losses = Arrays.stream(chain.losses()).summaryStatistics();
            return losses.getCount() == 0
                    ? Interval.ZERO
                    : Interval.of(losses.getMin(), losses.getMax())
                            .multiply(Interval.ONE.widen(Real.of(1e-14 + chain.doubt())));
        });
    }

    private boolean hasSurvivors(BigFraction time, Side side) {
        return measure(time, side, SparseLifetime::survival).isPositive();
    }

    @Override
    public Interval hazardAt(BigFraction time, Side side) {
        return hasSurvivors(time, side)
                ? measure(time, side, SparseLifetime::hazard).within(lossRange(time, side))
                : lossRange(time, side);
    }

    @Override
    public Interval hazardOver(BigFraction from, BigFraction to) {
        Interval known = lossRange(from, Side.AFTER);
        if (known.relativeWidth() < Refinement.TOLERANCE || !hasSurvivors(to, Side.BEFORE)) {
            return known;
        }
        return range(from, to, Real.ZERO, reading -> List.of(hazard(reading)))
                .map(found -> found.get(0).within(known))
                .orElse(known);
    }

    @Override
    public boolean risesUntil(BigFraction time) {
        return IntStream.range(0, course.indexUpTo(time, Side.AFTER))
                .noneMatch(index -> course.leg(index).observed().isPresent());
    }

    @Override
    public Estimate mean() {
        Interval mean;
        if (course.isChain()) {
            mean = fate().keepsSome()
                    ? Interval.INFINITY
                    : around(fate().integral(track.firstView().columns().get(Gauges.OUTSIDE)));
        } else if (ends()) {
            mean = measure(
                            course.finalSlot().start(),
                            Side.AFTER,
                            reading -> reading.integrals().get(Gauges.OUTSIDE))
                    .add(LongRun.forEverIf(eventually().no()));
        } else if (keepsSomeInCycles()) {
            mean = Interval.INFINITY;
        } else {
            mean = ofLastCycles(last -> track.trial(
                            last.overAllTime(),
                            last.overAllTime().integrals().get(Gauges.OUTSIDE),
                            all -> List.of(all.integrals().get(Gauges.OUTSIDE))))
                    .bounds()
                    .get(0);
        }
        return new Estimate(mean, false);
    }

    /** This depends on which states lead to which, and so not on the level. */
    private boolean keepsSomeInCycles() {
        return track.series(1).lastCycles().cycles().keepsSome();
    }

    @Override
    public Chance eventually() {
        if (course.isChain()) {
            List<double[]> columns = track.firstView().columns();
            return fate().keepsSome()
                    ? Chance.of(
                            around(failure(track.opening()).add(fate().integral(columns.get(Gauges.ENTRIES)))),
                            around(fate().limit(columns.get(Gauges.OUTSIDE))))
                    : new Chance(Interval.ONE, Interval.ZERO);
        }
        if (ends()) {
            return at(course.finalSlot().start(), Side.AFTER);
        }
        if (!keepsSomeInCycles()) {
            return new Chance(Interval.ONE, Interval.ZERO);
        }
        List<Interval> sides = ofLastCycles(last -> {
                    Reading all = last.overAllTime();
                    Reading limit = all.with(List.of(last.cycles().kept(), Real.ZERO), all.integrals());
                    return track.trial(limit, Real.ZERO, reading -> List.of(failure(reading), survival(reading)));
                })
                .bounds();
        return Chance.of(sides.get(0), sides.get(1));
    }

    /** The limit of H/t, for cycles that go on for ever. */
    private Refinement.Outcome findFinalRate() {
        return ofLastCycles(last -> {
            Real period = Interval.of(last.period()).middle();
            return track.trial(
                    last.limitCycle(),
                    period,
                    cycle -> List.of(last.cycles().finalDrop(cycle).divide(period)));
        });
    }

    @Override
    public Real leastDecayRate() {
        if (course.isChain()) {
            return around(Real.of(fate().leastDecayRate())).lower();
        }
        return ends() ? Real.ZERO : finalRate.get().bounds().get(0).lower();
    }

    @Override
    public Real averageHazardFrom(BigFraction time) {
        if (course.isChain() ? fate().keepsSome() : isInLastCycles(time) && keepsSomeInCycles()) {
            return eventually().cumulativeHazard().divide(Interval.of(time)).upper();
        }
        if (course.isChain()) {
            return afterDecay(time);
        }
        return isInLastCycles(time) ? inLastCycles(time) : Real.INFINITY;
    }

    private Walk.EndlessCycles lastCycles() {
        return track.series(finalRate.get().level()).lastCycles();
    }

    private boolean isInLastCycles(BigFraction time) {
        return !ends() && time.compareTo(lastCycles().start()) > 0;
    }

    /** Within a cycle H is at most what it is at the cycle's end. */
    private Real inLastCycles(BigFraction time) {
        Walk.EndlessCycles last = lastCycles();
        BigInteger cycle = Times.floor(time.subtract(last.start()).divide(last.period()));
        BigFraction start = last.start().add(last.period().multiply(cycle));
        Interval reached = at(start, Side.AFTER).cumulativeHazard();
        Interval error =
                Interval.ONE.widen(Real.of(2 * finalRate.get().reading().doubt()));
        return last.cycles().floors(cycle).stream()
                .filter(floor -> floor.drop().isFinite())
                .map(floor -> {
                    Interval drop = around(floor.drop()).multiply(error);
                    Interval leftOut = Elementary.ln(Interval.of(floor.share())).multiply(error);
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

    /** Nothing is known before the slowest decay has had time to show. */
    private Real afterDecay(BigFraction time) {
        if (fate().leastDecayRate() * Times.plain(time) < 1) {
            return Real.INFINITY;
        }
        if (tail.get().isPresent()) {
            Tail found = tail.get().get();
            Interval rate = Interval.of(found.decay().rate())
                    .multiply(Interval.ONE.widen(Real.of(found.decay().doubt() + Refinement.TOLERANCE)));
            return found.start().compareTo(time) > 0
                    ? Real.INFINITY
                    : alongLine(found.start(), at(found.start(), Side.AFTER).cumulativeHazard(), rate, time);
        }
        int power = Times.floorLog2(time);
        return fate().floors(snapshot(power).mass()).stream()
                .map(floor -> alongLine(
                        Times.twoTo(power),
                        Elementary.ln(around(floor.mass())).negate(),
                        around(Real.of(floor.decay())),
                        time))
                .reduce(Real.INFINITY, Real::min);
    }

    @Override
    public Optional<Cycles> cycles(BigFraction from, BigFraction to) {
        return runOver(from, to, Real.ZERO, reading -> List.of(survival(reading), failure(reading)))
                .flatMap(run -> run.ofLifetime(
                        periodOver(from, to).orElseThrow(), track.greatest(Gauges.ENTRIES), this::around));
    }
}
