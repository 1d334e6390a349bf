package org.phasemark.analysis.internal.unfolding;

import java.util.BitSet;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.value.ProblemLocation;
import org.phasemark.model.ExternalChain;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.State;
import org.phasemark.model.StateKind;
import org.phasemark.model.expression.Names;
import org.phasemark.solver.chain.TransitionGraph;

/** The rules for states that retire a system: each is safe, and is never left. */
final class RetiredStates {
    private RetiredStates() {}

    static void requireSafe(State state) {
        boolean safe = state.getKind() == StateKind.SAFE
                || state.getKindRules().stream().anyMatch(rule -> rule.getKind() == StateKind.SAFE);
        if (state.isRetired() && !safe) {
            throw ProblemLocation.of(state)
                    .fault(
                            Rule.BAD_VALUE,
                            "only a safe state can be marked as retired; make it safe, or do not mark it as retired");
        }
    }

    /** The states that an external chain names as retired. */
    static BitSet of(ExternalChain external, NumberedStates states) {
        ProblemLocation place = ProblemLocation.of(external, Literals.EXTERNAL_CHAIN__RETIRED);
        BitSet retired = new BitSet();
        for (String entry : external.getRetired()) {
            String name = Names.normalize(entry);
            boolean complement = name.startsWith("!") && states.members(name).isEmpty();
            BitSet named = StateConditions.named(complement ? name.substring(1) : name, states, place);
            retired.or(complement ? TransitionGraph.complement(named, states.size()) : named);
        }
        retired.stream()
                .filter(state -> states.kind(state) != StateKind.SAFE)
                .findFirst()
                .ifPresent(state -> {
                    throw place.fault(
                            Rule.BAD_VALUE,
                            "only a safe state can be marked as retired; list " + states.name(state)
                                    + " as safe, or not as retired");
                });
        return retired;
    }

    /** Refuses a move that brings a retired system back. */
    static void requireKept(NumberedStates from, int source, NumberedStates to, int target, ProblemLocation cause) {
        if (from.isRetired(source) && !to.isRetired(target)) {
            throw cause.fault(
                    Rule.BAD_VALUE,
                    "it leads from " + from.name(source) + ", in which the system is retired for good, to "
                            + to.name(target) + "; remove it, or do not mark that state as retired");
        }
    }
}
