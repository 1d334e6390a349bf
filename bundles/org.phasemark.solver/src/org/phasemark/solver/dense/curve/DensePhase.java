package org.phasemark.solver.dense.curve;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.dense.BallVector;
import org.phasemark.solver.dense.DenseDistribution;
import org.phasemark.solver.dense.MatrixExponential;
import org.phasemark.solver.dense.StochasticMatrix;
import org.phasemark.solver.number.ExactTimes;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.schedule.PhaseSegment;

/** A chain that runs for a time. */
final class DensePhase implements DenseSegment {
    private final PhaseSegment timing;
    private final SparseMatrix rates;
    private final Supplier<MatrixExponential> exponential;
    private final Map<Integer, Interval> hazardRanges = new HashMap<>();
    private BallVector lossRates;

    DensePhase(PhaseSegment timing, Supplier<MatrixExponential> exponential) {
        this.timing = timing;
        rates = timing.rates();
        this.exponential = exponential;
    }

    SparseMatrix rates() {
        return rates;
    }

    MatrixExponential exponential() {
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
                StochasticMatrix transfer = exponential().powers().level(level);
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
    public PhaseSegment timing() {
        return timing;
    }

    @Override
    public int entries() {
        return rates.rows();
    }

    @Override
    public DenseDistribution pass(DenseDistribution entering) {
        return at(entering, timing.duration().orElseThrow());
    }

    DenseDistribution at(DenseDistribution entering, BigFraction offset) {
        return ExactTimes.signum(offset) == 0 ? entering : exponential().push(entering, offset);
    }

    @Override
    public BallVector gain(StateReward reward, BallVector then) {
        return gain(reward, timing.duration().orElseThrow(), then);
    }

    @Override
    public BallVector gainUntil(StateReward reward, BigFraction offset) {
        return gain(reward, offset, BallVector.zero(entries()));
    }

    private BallVector gain(StateReward reward, BigFraction time, BallVector then) {
        BallVector perHour = reward.perHour().apply(this);
        return perHour.isZero() && then.isZero() ? then : exponential().gain(perHour, time, then);
    }

    @Override
    public BallVector ceiling(Function<DensePhase, BallVector> column) {
        return exponential().ceiling(column.apply(this), timing.duration().orElseThrow());
    }
}
