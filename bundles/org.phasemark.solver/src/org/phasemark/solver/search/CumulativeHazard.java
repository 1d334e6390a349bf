package org.phasemark.solver.search;

import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.Lifetime;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/** H(t), which stands for F(t) without losing its digits near 1. It rises, except at an observation. */
record CumulativeHazard(Lifetime curve) implements SearchObjective {
    @Override
    public Interval at(BigFraction time, BoundarySide side, Real slack) {
        return SearchObjective.plus(curve.at(time, side).cumulativeHazard(), slack);
    }

    @Override
    public Real ceiling(BigFraction from, BigFraction to, Real slack) {
        return at(to, BoundarySide.BEFORE, slack).upper();
    }

    @Override
    public Real roughCeiling(BigFraction from, BigFraction to, Real slack) {
        return curve.risesUntil(to) || curve.periodOver(from, to).isPresent()
                ? ceiling(from, to, slack)
                : Real.INFINITY;
    }

    @Override
    public Optional<Proxies> proxies(BigFraction from, BigFraction to, Real level) {
        return Optional.empty();
    }
}
