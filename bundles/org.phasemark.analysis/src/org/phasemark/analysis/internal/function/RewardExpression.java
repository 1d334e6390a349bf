package org.phasemark.analysis.internal.function;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.language.EvaluationFrame;
import org.phasemark.analysis.internal.language.Term;
import org.phasemark.analysis.internal.language.TermEvaluator;
import org.phasemark.analysis.internal.system.CountedStates;
import org.phasemark.analysis.internal.system.SolvedStates;
import org.phasemark.analysis.internal.unfolding.NumberedStates;
import org.phasemark.analysis.internal.unfolding.StateConditions;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.Dimension;
import org.phasemark.analysis.internal.value.MeasurementKind;
import org.phasemark.analysis.internal.value.ValueBasis;
import org.phasemark.solver.Estimate;
import org.phasemark.solver.RewardCurve;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;
import org.phasemark.solver.plan.Reward;

/**
 * A reward, with its value in each state of a system. Its gains and its losses are solved apart, so that each keeps its
 * relative accuracy.
 */
final class RewardExpression {
    /** A number without a unit in a reward may be an amount per hour, as a small parameter may be a rate. */
    private static final Dimension PERHAPS_PER_HOUR = Dimension.BARE.ofParameter(Double.MIN_NORMAL);

    private final Term term;
    private final MeasuredSystem subject;
    private final SolvedStates states;
    private final CountedStates counted;
    private final TermEvaluator evaluator;
    private final EvaluationFrame frame;
    private final Map<NumberedStates, Interval[]> values = new IdentityHashMap<>();
    private final Map<Reward, RewardCurve> curves = new IdentityHashMap<>();
    private final Reward positive = part(UnaryOperator.identity());
    private final Reward negative = part(Interval::negate);
    private Optional<Dimension> dimension = Optional.empty();
    private boolean gains;
    private boolean losses;

    /** @param counted the states in which it is earned */
    RewardExpression(Term term, MeasuredSystem subject, CountedStates counted) {
        this.term = term;
        this.subject = subject;
        this.counted = counted;
        states = subject.states("ask for its pfdAvg, meanUnavailability or entries, and multiply that by the cost");
        evaluator = subject.evaluator();
        frame = subject.inside();
        List.copyOf(states.flats().values()).forEach(flat -> values(flat.states()));
    }

    SolvedStates states() {
        return states;
    }

    /** The same for two rewards of a system only if they are the same. */
    String key() {
        return subject.keyOf(term, frame) + " " + counted.key();
    }

    Interval[] values(NumberedStates chain) {
        Interval[] known = values.get(chain);
        if (known != null && known.length == chain.size()) {
            return known;
        }
        Interval[] column = new Interval[chain.size()];
        Arrays.fill(column, Interval.ZERO);
        IntFunction<EvaluationFrame> frames = StateConditions.frames(chain, frame);
        counted.selection().apply(chain).stream().forEach(state -> {
            subject.progress().checkCanceled();
            BoundedValue value = evaluator.value(term, frames.apply(state));
            if (!value.bounds().isFinite()) {
                throw term.place()
                        .fault(
                                Rule.BAD_VALUE,
                                "it is " + value + " in " + chain.name(state) + "; give a finite reward");
            }
            column[state] = value.bounds();
            dimension = Optional.of(
                    dimension.map(others -> others.plus(value.dimension())).orElse(value.dimension()));
            gains |= value.bounds().upper().signum() > 0;
            losses |= value.bounds().lower().signum() < 0;
        });
        values.put(chain, column);
        return column;
    }

    private Reward part(UnaryOperator<Interval> sign) {
        return new Reward.InStates(rates -> {
            Interval[] column = values(states.flats().get(rates).states());
            return state -> sign.apply(column[state]).max(Interval.ZERO);
        });
    }

    /** Solving the gains reaches all the chains that matter, so it is known by then whether there are losses. */
    Estimate net(Function<Reward, Estimate> solver) {
        Estimate gained = solver.apply(positive);
        if (!losses) {
            return gained;
        }
        Estimate lost = solver.apply(negative);
        if (!gained.bounds().isFinite() && !lost.bounds().isFinite()) {
            throw new SolverException(
                    "the reward has both gains and losses without end, so it has no total; ask up to a time");
        }
        return new Estimate(gained.bounds().subtract(lost.bounds()), gained.proven() && lost.proven());
    }

    /** The integral up to any time. Later times reuse what was solved for earlier ones. */
    Function<BigFraction, Estimate> accumulation() {
        return horizon -> net(part -> curve(part).upTo(horizon));
    }

    RewardCurve curve(Reward part) {
        return curves.computeIfAbsent(part, states.solution()::reward);
    }

    /** The states in service, and those others in which something is earned or lost. */
    CountedStates busy() {
        return new CountedStates("in service or earning " + key(), CountedStates.ANY.kinds(), chain -> {
            BitSet chosen = CountedStates.IN_SERVICE.selection().apply(chain);
            Interval[] column = values(chain);
            IntStream.range(0, column.length)
                    .filter(state -> !column[state].isZero())
                    .forEach(chosen::set);
            return chosen;
        });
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
                || part instanceof Term.Membership member
                        && values.keySet().stream()
                                .anyMatch(chain -> chain.reward(member.name()).isPresent())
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
