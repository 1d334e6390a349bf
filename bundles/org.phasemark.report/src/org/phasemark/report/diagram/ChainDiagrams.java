package org.phasemark.report.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.phasemark.analysis.ExplicitChain;
import org.phasemark.analysis.Figures;
import org.phasemark.analysis.Unfolding;
import org.phasemark.model.Chain;
import org.phasemark.model.State;
import org.phasemark.model.Transition;
import org.phasemark.model.scope.Chains;
import org.phasemark.report.markup.Words;

/** The diagrams whose nodes are states. */
final class ChainDiagrams {
    private static final int DIGITS = 4;

    private ChainDiagrams() {}

    /** A transition that lacks an end in this chain is left out. */
    static Diagram drawn(Chain chain) {
        List<State> states = Chains.states(chain);
        List<Transition> transitions = Chains.transitions(chain);
        String summary = summary(states.size(), transitions.size());
        if (!Sketch.fits(states.size(), transitions.size())) {
            return Sketch.tooLarge(Words.name(chain), summary);
        }
        Sketch sketch = new Sketch();
        Map<State, Integer> nodes = new HashMap<>();
        for (State state : states) {
            List<String> lines = new ArrayList<>(List.of(Words.name(state)));
            state.getKindRules()
                    .forEach(rule ->
                            lines.add(rule.getKind().getLiteral() + " if " + Words.orElse(rule.getCondition(), "?")));
            nodes.put(state, sketch.node(state, Shape.of(state.getKind()), lines, state.eContainer() != chain));
        }
        List<State> initial = states.stream()
                .filter(state -> !Words.orElse(state.getInitial(), "").isEmpty())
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
                        Words.orElse(transition.getRate(), "?"),
                        Words.optional("[", transition.getGuard(), "]"),
                        Words.steps(transition));
                sketch.edge(transition, source, target, line(transition), lines, transition.eContainer() != chain);
            }
        }
        // The labels of many loops stack better above than beside each other.
        long loops = transitions.stream()
                .filter(move -> move.getSource() == move.getTarget())
                .count();
        return sketch.finish(
                Words.name(chain), summary, loops > states.size() ? Diagram.Flow.RIGHT : Diagram.Flow.DOWN);
    }

    static Diagram unfolded(String title, Unfolding unfolding) {
        ExplicitChain chain = unfolding.chain();
        String summary = summary(chain.size(), chain.transitionCount());
        if (!Sketch.fits(chain.size(), chain.transitionCount())) {
            return Sketch.tooLarge(title, summary);
        }
        Sketch sketch = new Sketch();
        for (int i = 0; i < chain.size(); i++) {
            State state = unfolding.origins().isEmpty()
                    ? null
                    : unfolding.origins().get(i).state();
            sketch.node(state, Shape.of(chain.kind(i)), List.of(chain.name(i)), false);
        }
        for (int i = 0; i < chain.size(); i++) {
            if (chain.initial(i) > 0) {
                sketch.start(i, Figures.of(chain.initial(i), DIGITS));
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
        return Words.count(states, "state") + ", " + Words.count(transitions, "transition");
    }

    private static Line line(Transition transition) {
        return transition == null || transition.getSteps().isEmpty() ? Line.SOLID : Line.DASHED;
    }
}
