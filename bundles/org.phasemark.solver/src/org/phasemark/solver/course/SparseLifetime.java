package org.phasemark.solver.course;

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
                    Double.POSITIVE_INFINITY);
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
        int[] reached = {1};
        Reading reading = Refinement.of(
                        level -> {
                            reached[0] = Math.max(reached[0], level);
                            Reading stepped = super.compute(Times.twoTo(power), Side.AFTER, level);
                            return new Refinement.Trial(
                                    List.of(survival(stepped), stepped.values().get(Gauges.ENTRIES)), stepped);
                        },
                        track::doubt,
                        Real.ZERO)
                .reading();
        return new Snapshot(reading, track.passage().massAt(power, reached[0]));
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
        } else if (neverFailsAgain()) {
            mean = LongRun.forEverIf(eventually().no());
        } else {
            mean = ofLastCycles(
                            cycles -> List.of(cycles.cycle()
                                    .times(cycles.sum(Optional.empty()))
                                    .after(cycles.before())
                                    .integrals()
                                    .get(Gauges.OUTSIDE)),
                            cycles -> 1 / cycles.drop().doubleValue())
                    .get(0);
        }
        return new Estimate(mean, false);
    }

    private boolean neverFailsAgain() {
        return track.series(1).lastCycles().drop().isZero();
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
        if (ends() || neverFailsAgain()) {
            return at(
                    ends()
                            ? course.finalSlot().start()
                            : track.series(1).lastCycles().start(),
                    Side.AFTER);
        }
        return new Chance(Interval.ONE, Interval.ZERO);
    }

    /** What one settled cycle adds to H. */
    private Interval lastDrop() {
        return ofLastCycles(cycles -> List.of(cycles.drop()), cycles -> 0).get(0);
    }

    @Override
    public Real leastDecayRate() {
        if (course.isChain()) {
            return around(Real.of(fate().leastDecayRate())).lower();
        }
        return ends()
                ? Real.ZERO
                : lastDrop()
                        .divide(Interval.of(track.series(1).lastCycles().period()))
                        .lower();
    }

    @Override
    public Real averageHazardFrom(BigFraction time) {
        if (course.isChain()) {
            return fate().keepsSome()
                    ? eventually().cumulativeHazard().divide(Interval.of(time)).upper()
                    : afterDecay(time);
        }
        if (ends() || time.compareTo(track.series(1).lastCycles().start()) <= 0) {
            return Real.INFINITY;
        }
        Settled cycles = track.series(1).lastCycles();
        Interval first = at(cycles.start(), Side.AFTER).cumulativeHazard().add(lastDrop());
        return alongLine(cycles.start(), first, lastDrop().divide(Interval.of(cycles.period())), time);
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
        return settledOver(from, to)
                .map(cycles -> new Cycles(cycles.period(), around(cycles.drop()), Real.ZERO, Real.ZERO, Real.ZERO));
    }
}
