package org.phasemark.solver.search;

import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.Lifetime;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/** The instantaneous failure rate h(t). */
record InstantHazard(Lifetime curve) implements SearchObjective {
    @Override
    public Interval at(BigFraction time, BoundarySide side, Real slack) {
        return SearchObjective.plus(curve.towardsPeakAt(time, side), slack);
    }

    @Override
    public Real reachedBy(BigFraction time) {
        return curve.peakReachedBy(time);
    }

    @Override
    public Real ceiling(BigFraction from, BigFraction to, Real slack) {
        return SearchObjective.plus(curve.towardsPeakOver(from, to), slack).upper();
    }

    @Override
    public Optional<Proxies> proxies(BigFraction from, BigFraction to, Real level) {
        return curve.cycles(from, to).map(cycles -> {
            Interval relative = Interval.of(level).multiply(Interval.of(cycles.relativeExcess()));
            Real slack = SearchObjective.plus(relative, cycles.hazardExcess()).upper();
            return new Proxies(cycles.period(), slack, slack);
        });
    }
}
