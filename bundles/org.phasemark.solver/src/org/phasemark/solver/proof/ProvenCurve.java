package org.phasemark.solver.proof;

import java.util.Optional;
import java.util.function.BiFunction;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.ProbabilityCurve;
import org.phasemark.solver.number.ExactTimes;
import org.phasemark.solver.number.Interval;

/**
 * A curve that gives proven bounds, however wide, or throws a {@link NotProvenException}. It serves one result, so that
 * neither its budget nor its choice of theorem depends on what was asked before.
 */
abstract class ProvenCurve implements ProbabilityCurve {
    final RewardBounds bounds;
    final RoundedChain chain;
    private final ProofBudget budget = new ProofBudget();

    /** Whether a time has been asked for that the series alone cannot reach. */
    private boolean settled;

    ProvenCurve(RewardBounds bounds) {
        this.bounds = bounds;
        chain = bounds.chain;
    }

    private boolean isLate(BigFraction time) {
        settled = settled || !bounds.isEarly(time);
        boolean late = settled && time.compareTo(bounds.late().start) >= 0;
        if (late) {
            budget.spend(0);
        }
        return late;
    }

    private EarlyBounds early() {
        return settled ? bounds.late().early : bounds.early();
    }

    Interval value(int reward, BigFraction time) {
        return isLate(time) ? bounds.late().range(reward, time, time) : early().value(reward, time, budget);
    }

    /** @param once whether the reward is the rate of loss */
    Interval integral(int reward, BigFraction time, boolean once) {
        if (ExactTimes.signum(time) == 0) {
            return Interval.ZERO;
        }
        return isLate(time) ? bounds.late().integral(reward, time, once) : early().integral(reward, time, budget);
    }

    StretchBounds earlyRange(int reward, BigFraction from, BigFraction to) {
        return early().range(reward, from, to, budget);
    }

    /** Bounds over a stretch, from those over its early and its late part. */
    Interval joined(
            BigFraction from,
            BigFraction to,
            BiFunction<BigFraction, BigFraction, Interval> early,
            BiFunction<BigFraction, BigFraction, Interval> late) {
        if (!isLate(to)) {
            return early.apply(from, to);
        }
        BigFraction start = bounds.late().start;
        return isLate(from) ? late.apply(from, to) : early.apply(from, start).hull(late.apply(start, to));
    }

    @Override
    public boolean proven() {
        return true;
    }

    @Override
    public Optional<BigFraction> endBy(BigFraction time) {
        return Optional.empty();
    }

    @Override
    public Optional<BigFraction> boundaryWithin(BigFraction from, BigFraction to) {
        return Optional.empty();
    }

    @Override
    public Optional<BigFraction> periodOver(BigFraction from, BigFraction to) {
        return Optional.empty();
    }

    @Override
    public BigFraction timeScale(BigFraction time) {
        return ExactTimes.twoTo(-1 - Math.getExponent(chain.generator.fastest()));
    }

    @Override
    public boolean jumpsBy(BigFraction time) {
        return false;
    }
}
