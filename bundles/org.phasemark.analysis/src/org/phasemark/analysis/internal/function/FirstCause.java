package org.phasemark.analysis.internal.function;

import java.util.BitSet;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.analysis.internal.system.ChainInstance;
import org.phasemark.analysis.internal.system.CountedStates;
import org.phasemark.analysis.internal.system.FunctionInstance;
import org.phasemark.analysis.internal.system.SolvedStates;
import org.phasemark.analysis.internal.system.SystemInstance;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.Estimate;
import org.phasemark.solver.Lifetime;
import org.phasemark.solver.RewardToFailure;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.event.CurveIntegral;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.plan.Reward;

/** The probability that a system enters some states before any other dangerous or hazard state. */
record FirstCause(MeasuredSystem subject, CountedStates cause) {

    private SystemInstance system() {
        return subject.instance();
    }

    private CountedStates failures() {
        return new CountedStates("failed or " + cause.key(), CountedStates.ANY.kinds(), states -> {
            BitSet all = cause.selection().apply(states);
            all.or(CountedStates.FAILED.selection().apply(states));
            return all;
        });
    }

    /** If no other failure is ever left, the cause can only come first. */
    private boolean comesFirstOrNever() {
        CountedStates others = cause.complement().and(CountedStates.FAILED.key(), CountedStates.FAILED.selection());
        return system() instanceof ChainInstance && !system().recovers(others);
    }

    Estimate by(BigFraction time) {
        if (comesFirstOrNever()) {
            Lifetime own = system().lifetime(cause);
            return new Estimate(own.at(time, BoundarySide.AFTER, true), own.proven());
        }
        if (system() instanceof FunctionInstance) {
            return amongSubsystems(time);
        }
        RewardToFailure moves = moves();
        requireUnobserved(time);
        return withStart(moves.upTo(time));
    }

    Estimate ever() {
        if (comesFirstOrNever()) {
            Lifetime own = system().lifetime(cause);
            return new Estimate(own.eventually().yes(), own.proven());
        }
        if (system() instanceof FunctionInstance) {
            throw new SolverException(
                    "which subsystem of a safety function fails first cannot be computed for all time; give a"
                            + " mission time");
        }
        Estimate total = moves().total();
        requireUnobserved(MeasuredSystem.LATEST.exact().orElseThrow());
        return withStart(total);
    }

    private RewardToFailure moves() {
        SolvedStates states = SolvedStates.of(system())
                .orElseThrow(() -> new SolverException("the first failure of a fault tree has no one cause; ask for the"
                        + " criticality of an event, or the unreliability of a gate"));
        return states.solution()
                .rewardToFailure(new Reward.Entries(states.selection(cause)), states.selection(failures()));
    }

    private void requireUnobserved(BigFraction time) {
        if (!system().isComplete() && !system().lifetime(failures()).risesUntil(time)) {
            throw new SolverException(
                    "the cause of the first failure cannot be computed past an observation; ask for a time"
                            + " before the observation");
        }
    }

    private Estimate withStart(Estimate later) {
        Interval start = system().occupancy(cause).at(BigFraction.ZERO, BoundarySide.AFTER, true);
        return new Estimate(later.bounds().add(start).within(Interval.UNIT), later.proven());
    }

    /** Subsystems are independent, so some fail first at their own rate, for as long as none has failed. */
    private Estimate amongSubsystems(BigFraction time) {
        Lifetime own = system().lifetime(cause);
        Lifetime all = system().lifetime(CountedStates.FAILED);
        CurveIntegral integral = new CurveIntegral(
                all,
                t -> own.hazardAt(t, BoundarySide.AFTER).multiply(all.at(t, BoundarySide.AFTER, false)),
                t -> Interval.ZERO,
                subject.progress());
        return new Estimate(integral.upTo(time).within(Interval.UNIT), false);
    }
}
