package org.phasemark.analysis.internal.function;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.language.EvaluationFrame;
import org.phasemark.analysis.internal.language.Term;
import org.phasemark.analysis.internal.language.TermEvaluator;
import org.phasemark.analysis.internal.system.CountedStates;
import org.phasemark.analysis.internal.unfolding.StateConditions;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.Dimension;
import org.phasemark.analysis.internal.value.MeasurementKind;
import org.phasemark.analysis.internal.value.ValueBasis;
import org.phasemark.model.expression.SystemCondition;
import org.phasemark.solver.Estimate;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/** An expression that a system earns over time, with what follows from the expression alone. */
abstract sealed class SystemReward permits RewardExpression, ConditionReward {
    /** A number without a unit in a reward may be an amount per hour, as a small parameter may be a rate. */
    private static final Dimension PERHAPS_PER_HOUR = Dimension.BARE.ofParameter(Double.MIN_NORMAL);

    final MeasuredSystem subject;
    final EvaluationFrame frame;
    private final Term term;
    private final TermEvaluator evaluator;
    private final CountedStates counted;
    private Optional<Dimension> dimension = Optional.empty();
    private boolean gains;
    private boolean losses;

    SystemReward(Term term, MeasuredSystem subject, CountedStates counted) {
        this.term = term;
        this.subject = subject;
        this.counted = counted;
        evaluator = subject.evaluator();
        frame = subject.inside();
    }

    /** A reward that is earned at all times. */
    static SystemReward of(Term term, MeasuredSystem subject) {
        return SystemCondition.applyTo(subject.use().system())
                ? new ConditionReward(term, subject, true)
                : new RewardExpression(term, subject, subject.event(CountedStates.ANY));
    }

    /** A reward that is earned only outside the failed states. */
    static SystemReward beforeFailure(Term term, MeasuredSystem subject) {
        return SystemCondition.applyTo(subject.use().system())
                ? new ConditionReward(term, subject, false)
                : new RewardExpression(
                        term, subject, subject.event(CountedStates.FAILED).complement());
    }

    /** The expected value at a time. */
    abstract Estimate at(BigFraction time);

    abstract Estimate longRun();

    /** The integral up to any time. Later times reuse what was solved for earlier ones. */
    abstract Function<BigFraction, Estimate> accumulation();

    /** The integral up to the first failure, of a reward that was made by {@link #beforeFailure}. */
    abstract BoundedValue toFailure();

    /** The states in service, and those others in which something is earned or lost. */
    abstract CountedStates busy();

    /** The event on which its solution rests. */
    abstract CountedStates event();

    /** Whether a name stands for an amount that the system's file gives each state. */
    abstract boolean isAmount(String name);

    /** The same for two rewards of a system only if they are the same. */
    String key() {
        return subject.keyOf(term, frame) + " " + counted.key();
    }

    /** Its value in the state of a frame, which from then on counts for its dimension and its signs. */
    Interval valueIn(EvaluationFrame state, Supplier<String> name) {
        BoundedValue value = evaluator.value(term, state);
        if (!value.bounds().isFinite()) {
            throw term.place().fault(Rule.BAD_VALUE, "it is " + value + " in " + name.get() + "; give a finite reward");
        }
        dimension = Optional.of(
                dimension.map(others -> others.plus(value.dimension())).orElse(value.dimension()));
        gains |= value.bounds().upper().signum() > 0;
        losses |= value.bounds().lower().signum() < 0;
        return value.bounds();
    }

    /** Whether it may be negative in a state that has been reached so far. */
    boolean hasLosses() {
        return losses;
    }

    /** Whether it is zero in every state of a system whose states are all known. */
    boolean isNothing() {
        return !gains && !losses && subject.instance().isComplete();
    }

    /** States and counters alone make a pure number. */
    Dimension dimension() {
        Dimension own = dimension.orElse(Dimension.BARE);
        if (!own.bare()) {
            return own;
        }
        return (holdsNumbers(term) ? PERHAPS_PER_HOUR.times(Dimension.PURE) : Dimension.PURE).after(own);
    }

    private boolean holdsNumbers(Term part) {
        return part instanceof Term.Constant
                || part instanceof Term.Reference
                || part instanceof Term.Membership member && isAmount(member.name())
                || part.parts().stream().anyMatch(this::holdsNumbers);
    }

    /** What it rests on when it is used up to a time, through those of its parts that are the same in every state. */
    ValueBasis basis(Real reach) {
        return StateConditions.basisOf(
                term,
                frame,
                evaluator,
                (value, place) -> value.basis().contributions().stream()
                        .filter(each -> each.nature().isReduction()
                                || each.nature().isAverage()
                                || each.nature() == MeasurementKind.AMOUNT
                                || reach.isAbove(each.measurement().horizon()))
                        .findFirst()
                        .map(
                                each -> ValueBasis.unproven(
                                        place,
                                        each.measurement().call().excerpt()
                                                + " is not known to hold at every time at which the reward is earned; give the reward in numbers, or use a probability that is taken over the same time"))
                        .orElse(ValueBasis.PLAIN)
                        .and(value.basis().asInput(place)));
    }
}
