package org.phasemark.solver.search;

import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.EventProbability;
import org.phasemark.solver.Occupancy;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/** The probability of a set of states or of its complement; negated, so that its supremum gives the least. */
record ProbabilityObjective(Occupancy curve, boolean complement, boolean negated) implements SearchObjective {
    private Interval side(EventProbability chance) {
        return complement ? chance.no() : chance.yes();
    }

    private Interval signed(Interval probability, Real slack) {
        return SearchObjective.plus(negated ? probability.negate() : probability, slack);
    }

    @Override
    public Interval at(BigFraction time, BoundarySide side, Real slack) {
        return signed(
                complement || negated ? curve.at(time, side, !complement) : curve.towardsGreatestAt(time, side), slack);
    }

    @Override
    public Real reachedBy(BigFraction time) {
        return complement || negated ? SearchObjective.super.reachedBy(time) : curve.reachedBy(time);
    }

    @Override
    public Real ceiling(BigFraction from, BigFraction to, Real slack) {
        return signed(complement || negated ? side(curve.over(from, to)) : curve.towardsGreatestOver(from, to), slack)
                .upper();
    }

    @Override
    public Real roughCeiling(BigFraction from, BigFraction to, Real slack) {
        return signed(Interval.UNIT, slack).upper();
    }

    @Override
    public Optional<Proxies> proxies(BigFraction from, BigFraction to, Real level) {
        return curve.cycles(from, to).map(cycles -> new Proxies(cycles.period(), cycles.excess(), cycles.excess()));
    }
}
