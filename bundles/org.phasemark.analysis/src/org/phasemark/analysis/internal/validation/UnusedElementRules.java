package org.phasemark.analysis.internal.validation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.phasemark.analysis.Cure;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.language.ExpressionAttributes;
import org.phasemark.analysis.internal.value.ElementNames;
import org.phasemark.analysis.internal.value.ProblemLocation;
import org.phasemark.model.Chain;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.MatrixEntry;
import org.phasemark.model.Model;
import org.phasemark.model.Move;
import org.phasemark.model.NamedElement;
import org.phasemark.model.State;
import org.phasemark.model.expression.Names;
import org.phasemark.model.scope.Chains;
import org.phasemark.model.scope.SystemStructure;

/** Finds the states and parameters that play no part in a model. */
final class UnusedElementRules {
    private UnusedElementRules() {}

    /**
     * The states that no arrow leads to from a start, in any chain or phase of the file that has them. Rates and guards
     * are left aside, so switching a failure off does not raise this.
     */
    static List<Problem> unreachableStates(Model model) {
        Set<State> reached = new HashSet<>();
        for (MarkovSystem system : model.getSystems()) {
            reach(system, reached);
        }
        return ExpressionAttributes.within(model).stream()
                .filter(element -> element instanceof State && !reached.contains(element))
                .map(state -> ProblemLocation.of(state)
                        .problem(
                                Rule.UNREACHABLE_STATE,
                                "nothing leads to it from an initial state; add a transition to it, or remove it",
                                List.of(new Cure.Remove(
                                        "Remove the state " + ElementNames.name((State) state), state))))
                .toList();
    }

    private static void reach(MarkovSystem system, Set<State> reached) {
        List<Chain> chains = SystemStructure.of(system).chains();
        if (chains.isEmpty()) {
            return;
        }
        List<Move> moves = new ArrayList<>();
        chains.forEach(chain -> moves.addAll(Chains.transitions(chain)));
        ExpressionAttributes.within(system).stream()
                .filter(MatrixEntry.class::isInstance)
                .map(Move.class::cast)
                .forEach(moves::add);
        Map<String, List<String>> targets = moves.stream()
                .filter(move -> move.getSource() != null && move.getTarget() != null)
                .collect(Collectors.groupingBy(
                        move -> name(move.getSource()),
                        Collectors.mapping(move -> name(move.getTarget()), Collectors.toList())));
        List<State> first = Chains.states(chains.get(0));
        List<State> initial = first.stream()
                .filter(state -> ExpressionAttributes.isSet(state, Literals.STATE__INITIAL))
                .toList();
        Set<String> names = new HashSet<>();
        Deque<String> pending = new ArrayDeque<>();
        (initial.isEmpty() ? first.stream().limit(1) : initial.stream())
                .map(UnusedElementRules::name)
                .forEach(pending::add);
        while (!pending.isEmpty()) {
            String next = pending.remove();
            if (names.add(next)) {
                pending.addAll(targets.getOrDefault(next, List.of()));
            }
        }
        chains.stream()
                .flatMap(chain -> Chains.states(chain).stream())
                .filter(state -> names.contains(name(state)))
                .forEach(reached::add);
    }

    private static String name(State state) {
        return Names.normalize(state.getName());
    }

    /** A file of parameters alone is there to be imported, so none of its parameters counts as unused. */
    static List<Problem> unusedParameters(Model model, Set<NamedElement> read) {
        boolean library = model.getSystems().isEmpty()
                && model.getMeasures().isEmpty()
                && model.getRequirements().isEmpty();
        return model.getParameters().stream()
                .filter(parameter -> !library && !read.contains(parameter))
                .map(parameter -> ProblemLocation.of(parameter)
                        .problem(
                                Rule.UNUSED_PARAMETER,
                                "no expression in this file reads it; use it, or remove it",
                                List.of(new Cure.Remove(
                                        "Remove the parameter " + ElementNames.name(parameter), parameter))))
                .toList();
    }
}
