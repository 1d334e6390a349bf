package org.phasemark.solver.course;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.Side;
import org.phasemark.solver.cache.Lazy;
import org.phasemark.solver.cache.Recent;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;
import org.phasemark.solver.number.Times;
import org.phasemark.solver.sparse.Fate;
import org.phasemark.solver.sparse.Generator;
import org.phasemark.solver.sparse.Reading;

/** What the curves of a sparse course share. */
abstract class SparseCurve extends CalendarCurve {
    private static final int FEWEST_SAMPLES = 4;
    private static final int MOST_SAMPLES = 4096;

    final SparseCourse course;
    final Track track;
    private final Lazy<Fate> fate;
    private final Recent<Moment, Reading> readings = new Recent<>(4 * MOST_SAMPLES);

    private record Moment(BigFraction time, Side side, int level) {}

    SparseCurve(SparseCourse course, Track track) {
        super(course);
        this.course = course;
        this.track = track;
        fate = new Lazy<>(() -> new Fate(track.firstView().chain(), track.initial()));
    }

    /** The long run of a chain without phases. */
    Fate fate() {
        return fate.get();
    }

    Reading compute(BigFraction time, Side side, int level) {
        return track.series(level).at(time, side);
    }

    private Reading read(BigFraction time, Side side, int level) {
        return readings.computeIfAbsent(
                new Moment(time, course.isChain() ? Side.AFTER : side, level), moment -> compute(time, side, level));
    }

    /** Bounds on some numbers that follow from the reading at a time. */
    Refinement.Outcome measure(BigFraction time, Side side, Real indifferent, Function<Reading, List<Real>> numbers) {
        if (Times.signum(time) == 0) {
            Reading first = read(time, side, 0);
            return new Refinement.Outcome(
                    numbers.apply(first).stream()
                            .map(number -> number.isZero() ? Interval.ZERO : around(number))
                            .toList(),
                    first,
                    1);
        }
        return Refinement.of(
                level -> track.trial(read(time, side, level), Interval.of(time).upper(), numbers),
                track::doubt,
                indifferent);
    }

    Interval measure(BigFraction time, Side side, Function<Reading, Real> number) {
        return measure(time, side, Real.ZERO, reading -> List.of(number.apply(reading)))
                .bounds()
                .get(0);
    }

    Interval around(Real value) {
        return Refinement.around(value, track.doubt());
    }

    /** Bounds on numbers that follow from the cycles that go on for ever. */
    Refinement.Outcome ofLastCycles(Function<Walk.EndlessCycles, Refinement.Trial> trial) {
        return Refinement.of(level -> trial.apply(track.series(level).lastCycles()), track::doubt, Real.ZERO);
    }

    /** The run of cycles that a stretch is, at the level that some numbers need at its start and at its end. */
    Optional<CycleRun> runOver(
            BigFraction from, BigFraction to, Real indifferent, Function<Reading, List<Real>> numbers) {
        return periodOver(from, to).flatMap(period -> {
            int level = Math.max(
                    measure(from.add(period), Side.BEFORE, indifferent, numbers).level(),
                    measure(to, Side.BEFORE, indifferent, numbers).level());
            return track.series(level).runOver(from, to);
        });
    }

    private Slot phaseAt(BigFraction time) {
        return course.slot(course.indexAt(time, Side.AFTER)).phaseAt(time, Side.AFTER);
    }

    Generator chainAt(BigFraction time, Side side) {
        Slot slot = course.slot(course.indexAt(time, side)).phaseAt(time, side);
        return track.view(((PhaseSegment) slot.segment()).rates()).chain();
    }

    /**
     * The range of some numbers over a stretch within a phase, from samples no further apart than the solution's
     * grain. Between samples a curve strays from its chord by an eighth of its second difference; twice that is
     * allowed. Empty if the stretch spans more than an octave of the time in the phase, over which the grain varies.
     */
    Optional<List<Interval>> range(
            BigFraction from, BigFraction to, Real indifferent, Function<Reading, List<Real>> numbers) {
        BigFraction length = to.subtract(from);
        if (length.compareTo(from.subtract(phaseAt(from).start())) > 0 && length.compareTo(timeScale(from)) > 0) {
            return Optional.empty();
        }
        for (int count = FEWEST_SAMPLES; count <= MOST_SAMPLES; count *= 2) {
            List<Refinement.Outcome> samples = new ArrayList<>();
            for (int i = 0; i <= count; i++) {
                course.progress().checkCanceled();
                samples.add(measure(
                        from.add(length.multiply(i).divide(count)),
                        i == count ? Side.BEFORE : Side.AFTER,
                        indifferent,
                        numbers));
            }
            double spacing = Times.plain(length) / count;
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
    public boolean proven() {
        return false;
    }

    @Override
    public BigFraction timeScale(BigFraction time) {
        return Times.twoTo(-1 - Math.getExponent(chainAt(time, Side.AFTER).fastest()));
    }

    @Override
    public boolean jumpsBy(BigFraction time) {
        return !course.isChain() && MatrixEntries.occurBy(course, track.gauges(), time);
    }
}
