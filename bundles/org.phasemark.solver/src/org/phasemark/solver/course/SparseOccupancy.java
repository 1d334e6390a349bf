package org.phasemark.solver.course;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.Chance;
import org.phasemark.solver.Estimate;
import org.phasemark.solver.Occupancy;
import org.phasemark.solver.Side;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/** The probability of a set of states in a large chain or phased system. */
final class SparseOccupancy extends SparseCurve implements Occupancy {
    /** In a range, which serves to find extremes, probabilities below this are not told apart. */
    private static final Real SLIGHT = Real.of(1e-40);

    SparseOccupancy(SparseCourse course, Track track) {
        super(course, track);
    }

    private static List<Real> sides(List<Real> gauges) {
        return List.of(gauges.get(Gauges.INSIDE), gauges.get(Gauges.OUTSIDE));
    }

    private static Chance chance(List<Interval> sides) {
        return Chance.of(sides.get(0), sides.get(1));
    }

    @Override
    public Chance at(BigFraction time, Side side) {
        return chance(measure(time, side, Real.ZERO, reading -> sides(reading.values()))
                .bounds());
    }

    @Override
    public Interval at(BigFraction time, Side side, boolean event) {
        Interval own = measure(time, side, reading -> reading.values().get(event ? Gauges.INSIDE : Gauges.OUTSIDE));
        if (Real.of(0.5).isAbove(own.upper())) {
            return own;
        }
        Real enough = Real.of(Refinement.TOLERANCE).scale(-20);
        Interval other = measure(
                        time,
                        side,
                        enough,
                        reading -> List.of(reading.values().get(event ? Gauges.OUTSIDE : Gauges.INSIDE)))
                .bounds()
                .get(0);
        return Chance.of(own, other).yes();
    }

    @Override
    public Chance over(BigFraction from, BigFraction to) {
        return chance(range(from, to, SLIGHT, reading -> sides(reading.values()))
                .orElse(List.of(Interval.UNIT, Interval.UNIT)));
    }

    @Override
    public Interval entryRate(BigFraction time) {
        return measure(time, Side.AFTER, reading -> reading.values().get(Gauges.ENTRIES));
    }

    @Override
    public Estimate timeSpent(BigFraction horizon) {
        return new Estimate(
                measure(horizon, Side.AFTER, reading -> reading.integrals().get(Gauges.INSIDE)), false);
    }

    @Override
    public Estimate entries(BigFraction horizon) {
        return new Estimate(
                measure(horizon, Side.AFTER, reading -> reading.integrals().get(Gauges.ENTRIES)), false);
    }

    @Override
    public Chance longRun() {
        requireLongRun();
        if (course.isChain()) {
            return chance(sides(track.firstView().columns().stream()
                            .map(fate()::limit)
                            .toList())
                    .stream()
                    .map(this::around)
                    .toList());
        }
        return chance(ofLastCycles(last -> {
                    Real period = Interval.of(last.period()).middle();
                    return track.trial(
                            last.limitCycle(),
                            period,
                            cycle -> sides(cycle.times(Real.ONE.divide(period)).integrals()));
                })
                .bounds());
    }

    @Override
    public Optional<Cycles> cycles(BigFraction from, BigFraction to) {
        return runOver(from, to, SLIGHT, reading -> sides(reading.values()))
                .map(run -> run.ofOccupancy(periodOver(from, to).orElseThrow()));
    }
}
