package org.phasemark.solver.ageing;

import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.Estimate;
import org.phasemark.solver.EventProbability;
import org.phasemark.solver.Occupancy;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;
import org.phasemark.solver.plan.StateSelection;

/** The probability of a set of states in an ageing system. */
final class AgeingOccupancy extends AgeingCurve implements Occupancy {

    AgeingOccupancy(Trajectories trajectories, StateSelection chosen) {
        super(trajectories, chosen);
    }

    @Override
    public EventProbability over(BigFraction from, BigFraction to) {
        return EventProbability.of(range(SetQuantity.INSIDE, from, to), range(SetQuantity.OUTSIDE, from, to));
    }

    @Override
    public Interval entryRate(BigFraction time) {
        return value(SetQuantity.INFLOW, time, BoundarySide.AFTER);
    }

    @Override
    public Estimate timeSpent(BigFraction horizon) {
        return new Estimate(integral(SetQuantity.INSIDE, horizon), false);
    }

    @Override
    public Estimate entries(BigFraction horizon) {
        return new Estimate(integral(SetQuantity.INFLOW, horizon), false);
    }

    @Override
    public EventProbability longRun() {
        requireLongRun();
        return limit().share();
    }

    @Override
    public Interval longRunFrequency() {
        requireLongRun();
        if (!settles() && limit() instanceof RenewedCycles cycles) {
            return cycles.frequency();
        }
        throw new SolverException(
                "the rates depend on the age, so the long-run frequency cannot be computed; give a time");
    }

    @Override
    public boolean skipsCycles() {
        return settles();
    }

    @Override
    public Real cheapUntil() {
        return Real.ZERO;
    }

    @Override
    public Optional<Cycles> cycles(BigFraction from, BigFraction to) {
        return Optional.empty();
    }
}
