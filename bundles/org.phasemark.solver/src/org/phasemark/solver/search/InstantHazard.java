package org.phasemark.solver.search;

import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.Lifetime;
import org.phasemark.solver.Side;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/** The instantaneous failure rate h(t). */
record InstantHazard(Lifetime curve) implements Objective {
    @Override
    public Interval at(BigFraction time, Side side, Real slack) {
        return Objective.plus(curve.hazardAt(time, side), slack);
    }

    @Override
    public Real ceiling(BigFraction from, BigFraction to, Real slack) {
        return Objective.plus(curve.hazardOver(from, to), slack).upper();
    }

    @Override
    public Optional<Proxies> proxies(BigFraction from, BigFraction to, Real level) {
        return curve.cycles(from, to).map(cycles -> {
            Interval relative = Interval.of(level).multiply(Interval.of(cycles.relativeExcess()));
            Real slack = Objective.plus(relative, cycles.hazardExcess()).upper();
            return new Proxies(cycles.period(), slack, slack);
        });
    }
}
