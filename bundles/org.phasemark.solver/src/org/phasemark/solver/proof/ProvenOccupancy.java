package org.phasemark.solver.proof;

import static org.phasemark.solver.sparse.curve.CurveRewards.ENTRIES;
import static org.phasemark.solver.sparse.curve.CurveRewards.INSIDE;
import static org.phasemark.solver.sparse.curve.CurveRewards.OUTSIDE;

import java.util.Optional;
import java.util.function.IntFunction;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.Estimate;
import org.phasemark.solver.EventProbability;
import org.phasemark.solver.Occupancy;
import org.phasemark.solver.number.ExactTimes;
import org.phasemark.solver.number.Interval;

/** The probability of a set of states in a large chain. */
final class ProvenOccupancy extends ProvenCurve implements Occupancy {
    ProvenOccupancy(RewardBounds bounds) {
        super(bounds);
    }

    private static EventProbability chance(IntFunction<Interval> side) {
        return EventProbability.of(side.apply(INSIDE), side.apply(OUTSIDE));
    }

    private Interval initially(int side) {
        return chain.initially(state -> bounds.rewards.get(side)[state] > 0);
    }

    @Override
    public EventProbability at(BigFraction time, BoundarySide side) {
        return chance(reward -> ExactTimes.signum(time) == 0 ? initially(reward) : value(reward, time));
    }

    @Override
    public EventProbability over(BigFraction from, BigFraction to) {
        return chance(reward -> joined(
                from,
                to,
                (first, last) -> earlyRange(reward, first, last).all(),
                (first, last) -> bounds.late().range(reward, first, last)));
    }

    @Override
    public Interval entryRate(BigFraction time) {
        return value(ENTRIES, time);
    }

    @Override
    public Estimate timeSpent(BigFraction horizon) {
        return Estimate.proven(integral(INSIDE, horizon, false));
    }

    @Override
    public Estimate entries(BigFraction horizon) {
        return Estimate.proven(initially(INSIDE).add(integral(ENTRIES, horizon, false)));
    }

    @Override
    public EventProbability longRun() {
        return chance(reward -> bounds.longRun.limit(bounds.rewards.get(reward)));
    }

    @Override
    public Interval longRunFrequency() {
        return bounds.longRun.limit(bounds.rewards.get(ENTRIES));
    }

    @Override
    public boolean settles() {
        return true;
    }

    @Override
    public Optional<Cycles> cycles(BigFraction from, BigFraction to) {
        return Optional.empty();
    }
}
