package org.phasemark.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.phasemark.analysis.ExplicitChain;
import org.phasemark.analysis.Figures;
import org.phasemark.analysis.Unfolding;
import org.phasemark.diagram.text.ModelWords;
import org.phasemark.model.Chain;
import org.phasemark.model.State;
import org.phasemark.model.Transition;
import org.phasemark.model.scope.Chains;

/** The diagrams whose nodes are states. */
final class ChainDiagrams {
    private static final int DIGITS = 4;

    private ChainDiagrams() {}

    /** A transition that lacks an end in this chain is left out. */
    static Diagram drawn(Chain chain) {
        List<State> states = Chains.states(chain);
        List<Transition> transitions = Chains.transitions(chain);
        String summary = summary(states.size(), transitions.size());
        if (!DiagramBuilder.fits(states.size(), transitions.size())) {
            return DiagramBuilder.tooLarge(ModelWords.name(chain), summary);
        }
        DiagramBuilder sketch = new DiagramBuilder();
        Map<State, Integer> nodes = new HashMap<>();
        for (State state : states) {
            List<String> lines = new ArrayList<>(List.of(ModelWords.name(state)));
            state.getKindRules()
                    .forEach(rule -> lines.add(
                            rule.getKind().getLiteral() + " if " + ModelWords.orElse(rule.getCondition(), "?")));
            nodes.put(state, sketch.node(state, NodeShape.of(state.getKind()), lines, state.eContainer() != chain));
        }
        List<State> initial = states.stream()
                .filter(state -> !ModelWords.orElse(state.getInitial(), "").isEmpty())
                .toList();
        if (initial.isEmpty() && !states.isEmpty()) {
            sketch.start(0, "1");
        }
        initial.stream()
                .filter(state -> !state.getInitial().strip().equals("0"))
                .forEach(state -> sketch.start(nodes.get(state), state.getInitial()));
        for (Transition transition : transitions) {
            Integer source = nodes.get(transition.getSource());
            Integer target = nodes.get(transition.getTarget());
            if (source != null && target != null) {
                List<String> lines = List.of(
                        ModelWords.orElse(transition.getRate(), "?"),
                        ModelWords.optional("[", transition.getGuard(), "]"),
                        ModelWords.steps(transition));
                sketch.edge(transition, source, target, line(transition), lines, transition.eContainer() != chain);
            }
        }
        // The labels of many loops stack better above than beside each other.
        long loops = transitions.stream()
                .filter(move -> move.getSource() == move.getTarget())
                .count();
        return sketch.finish(
                ModelWords.name(chain), summary, loops > states.size() ? Diagram.Flow.RIGHT : Diagram.Flow.DOWN);
    }

    static Diagram unfolded(String title, Unfolding unfolding) {
        ExplicitChain chain = unfolding.chain();
        String summary = summary(chain.size(), chain.transitionCount());
        if (!DiagramBuilder.fits(chain.size(), chain.transitionCount())) {
            return DiagramBuilder.tooLarge(title, summary);
        }
        DiagramBuilder sketch = new DiagramBuilder();
        for (int i = 0; i < chain.size(); i++) {
            State state = unfolding.origins().isEmpty()
                    ? null
                    : unfolding.origins().get(i).state();
            sketch.node(state, NodeShape.of(chain.kind(i)), List.of(chain.name(i)), false);
        }
        for (int i = 0; i < chain.size(); i++) {
            if (chain.initial(i) > 0) {
                sketch.start(i, Figures.value(chain.initial(i), DIGITS));
            }
        }
        for (int i = 0; i < chain.transitionCount(); i++) {
            Transition origin = unfolding.transitions().isEmpty()
                    ? null
                    : unfolding.transitions().get(i);
            List<String> lines = List.of(Figures.of(chain.rate(i), DIGITS));
            sketch.edge(origin, chain.source(i), chain.target(i), line(origin), lines, false);
        }
        return sketch.finish(title, summary, Diagram.Flow.DOWN);
    }

    static String summary(int states, int transitions) {
        return ModelWords.count(states, "state") + ", " + ModelWords.count(transitions, "transition");
    }

    private static EdgeStyle line(Transition transition) {
        return transition == null || transition.getSteps().isEmpty() ? EdgeStyle.SOLID : EdgeStyle.DASHED;
    }
}
