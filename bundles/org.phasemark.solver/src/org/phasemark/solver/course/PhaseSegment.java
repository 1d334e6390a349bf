package org.phasemark.solver.course;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.dense.BallVector;
import org.phasemark.solver.dense.Distribution;
import org.phasemark.solver.dense.Exponential;
import org.phasemark.solver.dense.Transfer;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Times;

/** A chain that runs for a time. */
final class PhaseSegment implements Segment {
    private final SparseMatrix rates;
    private final Optional<BigFraction> duration;
    private final Supplier<Exponential> exponential;
    private final Map<Integer, Interval> hazardRanges = new HashMap<>();
    private BallVector lossRates;

    PhaseSegment(SparseMatrix rates, Optional<BigFraction> duration, Supplier<Exponential> exponential) {
        this.rates = rates;
        this.duration = duration;
        this.exponential = exponential;
    }

    SparseMatrix rates() {
        return rates;
    }

    Exponential exponential() {
        return exponential.get();
    }

    BallVector lossRates() {
        if (lossRates == null) {
            lossRates = BallVector.of(rates.rows(), rates::loss);
        }
        return lossRates;
    }

    /**
     * Bounds on the rate of loss at every time from an offset on, whatever the start. That rate is a weighted mean of
     * the rates that each state alone would have reached after any shorter time.
     */
    Interval hazardFrom(BigFraction offset) {
        return hazardRanges.computeIfAbsent(exponential().wholeSteps(offset).bitLength() - 1, this::hazardAfter);
    }

    private Interval hazardAfter(int level) {
        Interval range = null;
        for (int state = 0; state < rates.rows(); state++) {
            Interval hazard = rates.loss(state);
            if (level >= 0) {
                Transfer transfer = exponential().powers().level(level);
                BallVector reached = transfer.row(state).states();
                hazard = reached.dot(lossRates()).divide(reached.sum());
            }
            range = range == null ? hazard : range.hull(hazard);
        }
        if (range == null) {
            return Interval.ZERO;
        }
        return level < 0 ? range : range.within(hazardAfter(-1));
    }

    @Override
    public Optional<BigFraction> duration() {
        return duration;
    }

    @Override
    public int entries() {
        return rates.rows();
    }

    @Override
    public Distribution pass(Distribution entering) {
        return at(entering, duration.orElseThrow());
    }

    Distribution at(Distribution entering, BigFraction offset) {
        return Times.signum(offset) == 0 ? entering : exponential().push(entering, offset);
    }

    @Override
    public BallVector gain(Reward reward, BallVector then) {
        return gain(reward, duration.orElseThrow(), then);
    }

    @Override
    public BallVector gainUntil(Reward reward, BigFraction offset) {
        return gain(reward, offset, BallVector.zero(entries()));
    }

    private BallVector gain(Reward reward, BigFraction time, BallVector then) {
        BallVector perHour = reward.perHour().apply(this);
        return perHour.isZero() && then.isZero() ? then : exponential().gain(perHour, time, then);
    }

    @Override
    public BallVector ceiling(Function<PhaseSegment, BallVector> column) {
        return exponential().ceiling(column.apply(this), duration.orElseThrow());
    }
}
