package org.phasemark.analysis.internal.unfolding;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.language.EvaluationFrame;
import org.phasemark.analysis.internal.language.Term;
import org.phasemark.analysis.internal.language.TermEvaluator;
import org.phasemark.analysis.internal.value.ProblemLocation;
import org.phasemark.analysis.internal.value.ValueBasis;
import org.phasemark.model.expression.Names;

/** Finds the states in which a condition on names, labels and counters holds. */
public final class StateConditions {
    private static final int SUGGESTED_FROM = 10_000;

    private StateConditions() {}

    /** @param outer gives the bindings, and the counters that these states lack */
    public static BitSet where(Term condition, NumberedStates states, EvaluationFrame outer, TermEvaluator evaluator) {
        Map<String, BitSet> members = new HashMap<>();
        BitSet chosen = new BitSet();
        for (int i = 0; i < states.size(); i++) {
            int state = i;
            EvaluationFrame.Locals locals = new EvaluationFrame.Locals() {
                @Override
                public OptionalInt counter(String name) {
                    OptionalInt own = states.counter(state, name);
                    return own.isPresent() ? own : outer.locals().counter(name);
                }

                @Override
                public boolean isIn(Term.Membership member) {
                    return members.computeIfAbsent(member.name(), name -> named(name, states, member.place()))
                            .get(state);
                }
            };
            chosen.set(
                    state,
                    !evaluator
                            .decided(condition, new EvaluationFrame(outer.bindings(), locals))
                            .isZero());
        }
        return chosen;
    }

    /** What a condition rests on, through those of its parts that are the same in every state. */
    public static ValueBasis basisOf(Term condition, EvaluationFrame outer, TermEvaluator evaluator) {
        if (condition.readsState()) {
            ValueBasis own =
                    condition instanceof Term.Call call && call.function().takesSystem()
                            ? ValueBasis.unproven(
                                    condition.place(),
                                    "a measure that differs from state to state decides which states count; give the condition in numbers")
                            : ValueBasis.PLAIN;
            return condition.parts().stream()
                    .filter(part -> !(part instanceof Term.SystemUse))
                    .map(part -> basisOf(part, outer, evaluator))
                    .reduce(own, ValueBasis::and);
        }
        try {
            return evaluator.value(condition, outer).basis().asInput(condition.place());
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
