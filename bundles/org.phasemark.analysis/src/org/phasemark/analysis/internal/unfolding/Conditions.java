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
import org.phasemark.analysis.internal.language.Evaluator;
import org.phasemark.analysis.internal.language.Frame;
import org.phasemark.analysis.internal.language.Term;
import org.phasemark.analysis.internal.value.Basis;
import org.phasemark.analysis.internal.value.Place;
import org.phasemark.model.expression.Names;

/** Finds the states in which a condition on names, labels and counters holds. */
public final class Conditions {
    private static final int SUGGESTED_FROM = 10_000;

    private Conditions() {}

    /** @param outer gives the bindings, and the counters that these states lack */
    public static BitSet where(Term condition, States states, Frame outer, Evaluator evaluator) {
        Map<String, BitSet> members = new HashMap<>();
        BitSet chosen = new BitSet();
        for (int i = 0; i < states.size(); i++) {
            int state = i;
            Frame.Locals locals = new Frame.Locals() {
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
                            .decided(condition, new Frame(outer.bindings(), locals))
                            .isZero());
        }
        return chosen;
    }

    /** What a condition rests on, through those of its parts that are the same in every state. */
    public static Basis basisOf(Term condition, Frame outer, Evaluator evaluator) {
        if (condition.readsState()) {
            Basis own = condition instanceof Term.Call call && call.function().takesSystem()
                    ? Basis.unproven(
                            condition.place(),
                            "a measure that differs from state to state decides which states count; give the condition in numbers")
                    : Basis.PLAIN;
            return condition.parts().stream()
                    .filter(part -> !(part instanceof Term.SystemUse))
                    .map(part -> basisOf(part, outer, evaluator))
                    .reduce(own, Basis::and);
        }
        try {
            return evaluator.value(condition, outer).basis().asInput(condition.place());
        } catch (AnalysisException inBranchNotTaken) {
            return Basis.PLAIN;
        }
    }

    /** The states with a name or label. */
    public static BitSet named(String name, States states, Place place) {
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
