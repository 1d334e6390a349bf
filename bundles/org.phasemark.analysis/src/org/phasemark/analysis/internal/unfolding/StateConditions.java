package org.phasemark.analysis.internal.unfolding;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.language.EvaluationFrame;
import org.phasemark.analysis.internal.language.Term;
import org.phasemark.analysis.internal.language.TermEvaluator;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.ProblemLocation;
import org.phasemark.analysis.internal.value.ValueBasis;
import org.phasemark.model.expression.Names;
import org.phasemark.solver.number.Interval;

/** Finds the states in which a condition on names, labels and counters holds. */
public final class StateConditions {
    private static final int SUGGESTED_FROM = 10_000;

    private StateConditions() {}

    /** @param outer gives the bindings, and the counters that these states lack */
    public static BitSet where(Term condition, NumberedStates states, EvaluationFrame outer, TermEvaluator evaluator) {
        IntFunction<EvaluationFrame> frames = frames(states, outer);
        BitSet chosen = new BitSet();
        for (int state = 0; state < states.size(); state++) {
            chosen.set(state, !evaluator.decided(condition, frames.apply(state)).isZero());
        }
        return chosen;
    }

    /** The frame in which each state is the one at hand. */
    public static IntFunction<EvaluationFrame> frames(NumberedStates states, EvaluationFrame outer) {
        Map<String, BitSet> members = new HashMap<>();
        Map<String, Optional<IntFunction<Interval>>> rewards = new HashMap<>();
        return state -> new EvaluationFrame(outer.bindings(), new EvaluationFrame.Locals() {
            @Override
            public OptionalInt counter(String name) {
                OptionalInt own = states.counter(state, name);
                return own.isPresent() ? own : outer.locals().counter(name);
            }

            @Override
            public Optional<BoundedValue> reward(String name) {
                return rewards.computeIfAbsent(name, states::reward)
                        .map(amounts -> BoundedValue.of(amounts.apply(state), ValueBasis.PLAIN));
            }

            @Override
            public boolean isIn(Term.Membership member) {
                return members.computeIfAbsent(member.name(), name -> named(name, states, member.place()))
                        .get(state);
            }
        });
    }

    /** What a condition rests on, through those of its parts that are the same in every state. */
    public static ValueBasis basisOf(Term condition, EvaluationFrame outer, TermEvaluator evaluator) {
        return basisOf(
                condition, outer, evaluator, (value, place) -> value.basis().asInput(place));
    }

    /** @param admit gives what is left of the basis of such a part */
    public static ValueBasis basisOf(
            Term condition,
            EvaluationFrame outer,
            TermEvaluator evaluator,
            BiFunction<BoundedValue, ProblemLocation, ValueBasis> admit) {
        if (condition.readsState()) {
            ValueBasis own =
                    condition instanceof Term.Call call && call.function().takesSystem()
                            ? ValueBasis.unproven(
                                    condition.place(),
                                    "this condition uses a measure that differs from state to state, so it is not"
                                            + " known to select the right states; replace the measure by a number")
                            : ValueBasis.PLAIN;
            return condition.parts().stream()
                    .filter(part -> !(part instanceof Term.SystemUse))
                    .map(part -> basisOf(part, outer, evaluator, admit))
                    .reduce(own, ValueBasis::and);
        }
        try {
            return admit.apply(evaluator.value(condition, outer), condition.place());
        } catch (AnalysisException inBranchNotTaken) {
            return ValueBasis.PLAIN;
        }
    }

    /** The states with a name or label. */
    public static BitSet named(String name, NumberedStates states, ProblemLocation place) {
        return states.members(name).orElseThrow(() -> {
            List<String> candidates = new ArrayList<>(states.labels());
            IntStream.range(0, Math.min(states.size(), SUGGESTED_FROM))
                    .mapToObj(states::name)
                    .forEach(candidates::add);
            return place.fault(
                    Rule.UNKNOWN_NAME,
                    "unknown state or label " + Names.quote(name) + "; "
                            + Names.nearest(name, candidates)
                                    .map(near -> "did you mean " + Names.quote(near) + "?")
                                    .orElse("correct it"));
        });
    }
}
