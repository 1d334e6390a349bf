package org.phasemark.solver.event;

import java.math.BigInteger;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.EventProbability;
import org.phasemark.solver.Lifetime;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.bdd.StateChange;
import org.phasemark.solver.number.ExactTimes;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/** A unit that fails at a constant rate, and is as good as new at once after each of its periodic tests. */
final class RenewedEvent implements TreeEvent, SmoothCurve {
    private final Interval rate;
    private final BigFraction first;
    private final BigFraction interval;

    /** The stretch between tests that was last asked about, less a margin in which only fractions can tell. */
    private Interval start = Interval.ZERO;

    private Interval surelyWithin = Interval.ZERO;

    RenewedEvent(Interval rate, BigFraction first, BigFraction interval) {
        this.rate = rate;
        this.first = first;
        this.interval = interval;
    }

    /** The number of the last test, counted from 0; −1 before the first. */
    private BigInteger lastTest(BigFraction time, BoundarySide side) {
        BigFraction cycles = time.subtract(first).divide(interval);
        return (side == BoundarySide.AFTER
                        ? ExactTimes.floor(cycles)
                        : ExactTimes.ceiling(cycles).subtract(BigInteger.ONE))
                .max(BigInteger.ONE.negate());
    }

    private BigFraction timeOf(BigInteger test) {
        return test.signum() < 0 ? BigFraction.ZERO : first.add(interval.multiply(test));
    }

    @Override
    public EventProbability at(BigFraction time, BoundarySide side) {
        Interval hours = Interval.of(time);
        if (hours.lower().isAbove(surelyWithin.lower()) && surelyWithin.upper().isAbove(hours.upper())) {
            return Decay.after(rate.multiply(hours.subtract(start)));
        }
        BigInteger test = lastTest(time, side);
        start = Interval.of(timeOf(test));
        surelyWithin = new Interval(
                start.upper().multiply(Real.of(1 + 1e-12)),
                Interval.of(timeOf(test.add(BigInteger.ONE))).lower());
        return Decay.after(rate.multiply(Interval.of(time.subtract(timeOf(test)))));
    }

    @Override
    public Optional<BigFraction> boundaryWithin(BigFraction from, BigFraction to) {
        if (Interval.of(from).lower().isAbove(surelyWithin.lower())
                && surelyWithin.upper().isAbove(Interval.of(to).upper())) {
            return Optional.empty();
        }
        BigInteger earliest = lastTest(from, BoundarySide.AFTER).add(BigInteger.ONE);
        BigInteger latest = lastTest(to, BoundarySide.BEFORE);
        return earliest.compareTo(latest) > 0
                ? Optional.empty()
                : Optional.of(timeOf(earliest.add(latest).shiftRight(1)));
    }

    @Override
    public EventProbability over(BigFraction from, BigFraction to) {
        return at(from, BoundarySide.AFTER).hull(at(to, BoundarySide.BEFORE));
    }

    @Override
    public Interval entryRate(BigFraction time) {
        return rate.multiply(at(time, BoundarySide.AFTER).no());
    }

    @Override
    public Interval exitRate(BigFraction time) {
        return Interval.ZERO;
    }

    @Override
    public StateChange changeAt(BigFraction time) {
        EventProbability before = at(time, BoundarySide.BEFORE);
        return at(time, BoundarySide.AFTER).yes().isZero()
                ? new StateChange(before.no(), Interval.ZERO, before.yes(), Interval.ZERO)
                : StateChange.none(before);
    }

    @Override
    public BigFraction timeScale(BigFraction time) {
        return SmoothCurve.scaleOf(rate);
    }

    @Override
    public EventProbability longRun() {
        throw new SolverException(
                "the probability of a tested event rises and falls with each test, so it has no long-run"
                        + " value; ask for the average up to a time");
    }

    @Override
    public Interval longRunFrequency() {
        return rate.multiply(longRun().no());
    }

    @Override
    public boolean settles() {
        return false;
    }

    @Override
    public boolean recovers() {
        return true;
    }

    @Override
    public boolean isConstant() {
        return false;
    }

    @Override
    public Lifetime lifetime() {
        return WeibullLifetime.exponential(LastingEvent.WORKING, rate);
    }

    @Override
    public boolean hasExactLifetime() {
        return true;
    }
}
