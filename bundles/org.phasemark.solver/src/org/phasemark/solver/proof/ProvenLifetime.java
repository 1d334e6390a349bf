package org.phasemark.solver.proof;

import static org.phasemark.solver.sparse.curve.CurveRewards.ENTRIES;
import static org.phasemark.solver.sparse.curve.CurveRewards.OUTSIDE;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.Estimate;
import org.phasemark.solver.EventProbability;
import org.phasemark.solver.Lifetime;
import org.phasemark.solver.cache.LazyValue;
import org.phasemark.solver.number.ExactTimes;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/** The time to the first failure of a large chain, whose failed states are taken out. */
final class ProvenLifetime extends ProvenCurve implements Lifetime {
    private final Interval failedAtStart;

    /** The hazard is a mean of the states' rates of loss. */
    private final LazyValue<Interval> lossRange = new LazyValue<>(this::findLossRange);

    ProvenLifetime(RewardBounds bounds) {
        super(bounds);
        failedAtStart = chain.initially(state -> state < 0);
    }

    private Interval findLossRange() {
        DoubleSummaryStatistics losses = Arrays.stream(chain.generator.losses()).summaryStatistics();
        return Interval.of(losses.getMin(), losses.getMax()).multiply(Roundoff.factor(chain.rateError));
    }

    @Override
    public EventProbability at(BigFraction time, BoundarySide side) {
        return EventProbability.of(failedAtStart.add(integral(ENTRIES, time, true)), survival(time));
    }

    private Interval survival(BigFraction time) {
        return ExactTimes.signum(time) == 0 ? chain.initially(state -> state >= 0) : value(OUTSIDE, time);
    }

    @Override
    public Interval hazardAt(BigFraction time, BoundarySide side) {
        return value(ENTRIES, time).divide(survival(time)).within(lossRange.get());
    }

    @Override
    public Interval hazardOver(BigFraction from, BigFraction to) {
        return joined(
                        from,
                        to,
                        (first, last) -> earlyRange(ENTRIES, first, last).divide(earlyRange(OUTSIDE, first, last)),
                        (first, last) -> bounds.late().ratio(ENTRIES, OUTSIDE, first, last))
                .within(lossRange.get());
    }

    @Override
    public boolean risesUntil(BigFraction time) {
        return true;
    }

    @Override
    public Estimate mean() {
        return Estimate.proven(chain.closed().isEmpty() ? bounds.longRun.integral(chain.ones()) : Interval.INFINITY);
    }

    @Override
    public EventProbability eventually() {
        return chain.closed().isEmpty()
                ? new EventProbability(Interval.ONE, Interval.ZERO)
                : EventProbability.of(
                        failedAtStart.add(bounds.longRun.integral(chain.generator.losses())),
                        bounds.longRun.limit(chain.ones()));
    }

    @Override
    public Real leastDecayRate() {
        throw ofAllTime();
    }

    @Override
    public Real averageHazardFrom(BigFraction time) {
        throw ofAllTime();
    }

    private static NotProvenException ofAllTime() {
        return new NotProvenException("what does not fit the slowest mode might outlast it");
    }

    @Override
    public boolean foreseeable() {
        return true;
    }

    @Override
    public Optional<Cycles> cycles(BigFraction from, BigFraction to) {
        return Optional.empty();
    }
}
