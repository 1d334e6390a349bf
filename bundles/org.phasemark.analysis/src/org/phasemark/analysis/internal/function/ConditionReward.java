package org.phasemark.analysis.internal.function;

import java.util.EnumSet;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.language.EvaluationFrame;
import org.phasemark.analysis.internal.language.Term;
import org.phasemark.analysis.internal.system.CountedStates;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.Direction;
import org.phasemark.model.expression.Names;
import org.phasemark.model.expression.SystemCondition;
import org.phasemark.model.scope.SystemStructure;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.Estimate;
import org.phasemark.solver.EventProbability;
import org.phasemark.solver.Occupancy;
import org.phasemark.solver.number.ExactTimes;
import org.phasemark.solver.number.Interval;

/**
 * The reward of a system without named states. It has one value while the system works, one while it is stopped safely
 * and one while it has failed, so it follows from the curves of being down and of having failed.
 */
final class ConditionReward extends SystemReward {
    private final Interval working;
    private final Interval stopped;
    private final Interval failed;

    /** @param afterFailure whether anything is earned while the system has failed */
    ConditionReward(Term term, MeasuredSystem subject, boolean afterFailure) {
        super(term, subject, subject.event(CountedStates.FAILED));
        working = valueWhile(EnumSet.of(SystemCondition.UP), "a system that works");
        failed = afterFailure
                ? valueWhile(EnumSet.of(SystemCondition.DOWN, SystemCondition.FAILED), "a system that has failed")
                : Interval.ZERO;
        stopped = subject.mayStopSafely()
                ? valueWhile(EnumSet.of(SystemCondition.DOWN), "a system that is stopped safely")
                : working;
    }

    private Interval valueWhile(Set<SystemCondition> holding, String name) {
        EvaluationFrame.Locals locals = new EvaluationFrame.Locals() {
            @Override
            public OptionalInt counter(String counter) {
                return frame.locals().counter(counter);
            }

            @Override
            public boolean isIn(Term.Membership member) {
                return holding.contains(SystemCondition.named(member.name()).orElseThrow(() -> unknown(member)));
            }
        };
        return valueIn(new EvaluationFrame(frame.bindings(), locals), () -> name);
    }

    private AnalysisException unknown(Term.Membership member) {
        return member.place()
                .fault(
                        Rule.UNKNOWN_NAME,
                        "unknown name " + Names.quote(member.name()) + "; a "
                                + SystemStructure.of(subject.use().system()).noun()
                                + " has no states of its own, so write Up, Down or Failed, or define it as a parameter");
    }

    /** What is measured of a curve, outside its event and inside it: two probabilities, or two times. */
    private record Parts(Interval outside, Interval inside, boolean proven) {
        static Parts of(EventProbability chance, boolean proven) {
            return new Parts(chance.no(), chance.yes(), proven);
        }

        Estimate weighted(Interval whenOutside, Interval whenInside) {
            return new Estimate(outside.multiply(whenOutside).add(inside.multiply(whenInside)), proven);
        }
    }

    /** Only three different values need both curves, and with them a subtraction. */
    private Estimate weighted(Function<Occupancy, Parts> measure) {
        Function<CountedStates, Parts> parts =
                event -> measure.apply(subject.instance().occupancy(subject.event(event)));
        if (stopped.equals(working)) {
            return parts.apply(CountedStates.FAILED).weighted(working, failed);
        }
        Parts down = parts.apply(CountedStates.DOWN);
        if (stopped.equals(failed)) {
            return down.weighted(working, failed);
        }
        Parts failure = parts.apply(CountedStates.FAILED);
        Interval safe = down.inside().subtract(failure.inside()).max(Interval.ZERO);
        return new Estimate(
                down.outside()
                        .multiply(working)
                        .add(safe.multiply(stopped))
                        .add(failure.inside().multiply(failed)),
                down.proven() && failure.proven());
    }

    @Override
    Estimate at(BigFraction time) {
        return weighted(curve -> Parts.of(curve.at(time, BoundarySide.AFTER), curve.proven()));
    }

    @Override
    Estimate longRun() {
        return weighted(curve -> Parts.of(curve.longRun(), curve.longRunProven()));
    }

    @Override
    Function<BigFraction, Estimate> accumulation() {
        return horizon -> ExactTimes.signum(horizon) == 0
                ? Estimate.proven(Interval.ZERO)
                : weighted(curve -> {
                    Estimate inside = curve.timeSpent(horizon);
                    Interval outside =
                            Interval.of(horizon).subtract(inside.bounds()).max(Interval.ZERO);
                    return new Parts(outside, inside.bounds(), inside.proven());
                });
    }

    @Override
    BoundedValue toFailure() {
        if (!stopped.equals(working)) {
            throw subject.call()
                    .fault(
                            Rule.UNSOLVABLE,
                            subject.name()
                                    + " may be stopped safely, and the time that it spends so before its first failure is not solved;"
                                    + " give the reward one value for all that time, or ask for it accumulated up to a time");
        }
        BoundedValue life = LifetimeFunctions.mttf(subject);
        return BoundedValue.of(
                life.bounds().multiply(working),
                life.basis().through(working.upper().signum() < 0 ? Direction.DOWN : Direction.UP));
    }

    /** The time in a safe stop counts as service only together with that after a failure, which is the stricter choice. */
    @Override
    CountedStates busy() {
        if (failed.isZero()) {
            return CountedStates.IN_SERVICE;
        }
        return subject.event(subject.mayStopSafely() && !stopped.isZero() ? CountedStates.DOWN : CountedStates.FAILED)
                .orInService();
    }

    @Override
    CountedStates event() {
        return subject.event(stopped.equals(working) ? CountedStates.FAILED : CountedStates.DOWN);
    }

    @Override
    boolean isAmount(String name) {
        return false;
    }
}
