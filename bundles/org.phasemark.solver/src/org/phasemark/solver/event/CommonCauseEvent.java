package org.phasemark.solver.event;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.Estimate;
import org.phasemark.solver.EventProbability;
import org.phasemark.solver.Lifetime;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.bdd.StateChange;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/** One cause in a common-cause group, with a share of a member. Nothing is said of all time unless that is repaired. */
public final class CommonCauseEvent extends DerivedCurve implements TreeEvent {
    private final TreeEvent member;
    private final CauseShare share;

    public CommonCauseEvent(TreeEvent member, CauseShare share) {
        this.member = member;
        this.share = share;
    }

    private static SolverException forAllTime() {
        return new SolverException(
                "a fault tree with this common-cause group has results only up to a given time, because"
                        + " the group's factors divide a probability and not a rate; give a mission time");
    }

    private Interval shared(Interval rate, Supplier<EventProbability> whole) {
        return rate.isZero() ? rate : share.slope(whole).multiply(rate);
    }

    @Override
    protected List<TreeEvent> sources() {
        return List.of(member);
    }

    @Override
    public EventProbability at(BigFraction time, BoundarySide side) {
        return share.of(member.at(time, side));
    }

    @Override
    public EventProbability over(BigFraction from, BigFraction to) {
        return share.of(member.over(from, to));
    }

    @Override
    public Interval entryRate(BigFraction time) {
        return shared(member.entryRate(time), () -> member.at(time, BoundarySide.AFTER));
    }

    @Override
    public Interval exitRate(BigFraction time) {
        return shared(member.exitRate(time), () -> member.at(time, BoundarySide.AFTER));
    }

    @Override
    public StateChange changeAt(BigFraction time) {
        return share.of(member.changeAt(time));
    }

    @Override
    public EventProbability longRun() {
        if (!member.recovers() && !member.isConstant()) {
            throw forAllTime();
        }
        return share.of(member.longRun());
    }

    @Override
    public Interval longRunFrequency() {
        return shared(member.longRunFrequency(), member::longRun);
    }

    @Override
    public boolean settles() {
        return member.settles();
    }

    @Override
    public boolean recovers() {
        return member.recovers();
    }

    @Override
    public boolean isConstant() {
        return member.isConstant();
    }

    /** Each of a repaired member's many failures may be this one, so only its first failure is known to come no later. */
    @Override
    public Lifetime lifetime() {
        if (member.isConstant()) {
            return WeibullLifetime.exponential(at(BigFraction.ZERO, BoundarySide.AFTER), Interval.ZERO);
        }
        return member.recovers() ? member.lifetime() : new SharedLifetime(member.lifetime());
    }

    @Override
    public boolean hasExactLifetime() {
        return !member.recovers() && member.hasExactLifetime();
    }

    /** The lifetime of a cause whose member is not repaired. */
    private final class SharedLifetime extends DerivedCurve implements Lifetime {
        private final Lifetime whole;

        SharedLifetime(Lifetime whole) {
            this.whole = whole;
        }

        @Override
        protected List<Lifetime> sources() {
            return List.of(whole);
        }

        @Override
        public EventProbability at(BigFraction time, BoundarySide side) {
            return share.of(whole.at(time, side));
        }

        private Interval exposed(BigFraction time, BoundarySide side) {
            return share.hazardFactor(whole.at(time, side));
        }

        @Override
        public Interval hazardAt(BigFraction time, BoundarySide side) {
            return whole.hazardAt(time, side).multiply(exposed(time, side));
        }

        @Override
        public Interval hazardOver(BigFraction from, BigFraction to) {
            return whole.hazardOver(from, to)
                    .multiply(exposed(from, BoundarySide.AFTER).hull(exposed(to, BoundarySide.BEFORE)));
        }

        @Override
        public boolean risesUntil(BigFraction time) {
            return whole.risesUntil(time);
        }

        @Override
        public Estimate mean() {
            throw forAllTime();
        }

        @Override
        public EventProbability eventually() {
            throw forAllTime();
        }

        @Override
        public Real leastDecayRate() {
            throw forAllTime();
        }

        @Override
        public Real averageHazardFrom(BigFraction time) {
            return Real.INFINITY;
        }

        @Override
        public boolean foreseeable() {
            return false;
        }

        @Override
        public Optional<Cycles> cycles(BigFraction from, BigFraction to) {
            return Optional.empty();
        }
    }
}
