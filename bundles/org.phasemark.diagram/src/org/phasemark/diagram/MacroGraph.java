package org.phasemark.diagram;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phasemark.analysis.ExplicitChain;
import org.phasemark.analysis.Figures;
import org.phasemark.analysis.Unfolding;
import org.phasemark.diagram.text.ModelWords;
import org.phasemark.model.Transition;

/** The diagram whose nodes are fragments. A fragment of one state has that state's shape. */
final class MacroGraph {
    /** Of more counters only the values are written, and a key names them. */
    private static final int MOST_NAMED = 2;

    /** More arrows have no labels, which would make the picture too large to read. */
    private static final int MOST_LABELLED = 8;

    private record Step(int from, int to) {}

    private MacroGraph() {}

    static Diagram of(String title, Unfolding unfolding) {
        ExplicitChain chain = unfolding.chain();
        Map<List<Integer>, Integer> numbers = new LinkedHashMap<>();
        int[] fragment = new int[chain.size()];
        for (int state = 0; state < chain.size(); state++) {
            List<Integer> counters = unfolding.origins().isEmpty()
                    ? List.of()
                    : unfolding.origins().get(state).counters();
            fragment[state] = numbers.computeIfAbsent(counters, key -> numbers.size());
        }
        String summary = ModelWords.count(numbers.size(), "fragment") + ", "
                + ChainDiagrams.summary(chain.size(), chain.transitionCount());
        if (!DiagramBuilder.fits(numbers.size(), 0)) {
            return DiagramBuilder.tooLarge(title, summary);
        }
        int[] sizes = new int[numbers.size()];
        double[] initial = new double[numbers.size()];
        NodeShape[] shapes = new NodeShape[numbers.size()];
        for (int state = 0; state < chain.size(); state++) {
            shapes[fragment[state]] =
                    sizes[fragment[state]] == 0 ? NodeShape.of(chain.kind(state)) : NodeShape.FRAGMENT;
            sizes[fragment[state]]++;
            initial[fragment[state]] += chain.initial(state);
        }
        DiagramBuilder sketch = new DiagramBuilder();
        numbers.forEach((values, number) -> {
            String size = sizes[number] > 1 || values.isEmpty() ? ModelWords.count(sizes[number], "state") : "";
            sketch.node(null, shapes[number], List.of(names(unfolding.counters(), values), size), false);
        });
        if (unfolding.counters().size() > MOST_NAMED) {
            sketch.node(null, NodeShape.CHAIN, List.of("Key", String.join(", ", unfolding.counters())), false);
        }
        for (int i = 0; i < initial.length; i++) {
            if (initial[i] > 0) {
                sketch.start(i, Figures.value(initial[i], 4));
            }
        }
        Map<Step, Set<Transition>> steps = new LinkedHashMap<>();
        for (int i = 0; i < chain.transitionCount(); i++) {
            Step step = new Step(fragment[chain.source(i)], fragment[chain.target(i)]);
            if (step.from() != step.to()) {
                steps.computeIfAbsent(step, key -> new LinkedHashSet<>())
                        .add(unfolding.transitions().get(i));
            }
        }
        steps.forEach((step, origins) -> {
            Transition only = origins.size() == 1 ? origins.iterator().next() : null;
            List<String> lines = steps.size() > MOST_LABELLED ? List.of() : List.of(rates(origins));
            sketch.edge(only, step.from(), step.to(), EdgeStyle.DASHED, lines, false);
        });
        return sketch.finish(title, summary, Diagram.Flow.DOWN);
    }

    private static String rates(Set<Transition> transitions) {
        return transitions.stream()
                .map(transition -> ModelWords.orElse(transition.getRate(), "?"))
                .distinct()
                .collect(Collectors.joining(", "));
    }

    private static String names(List<String> counters, List<Integer> values) {
        return IntStream.range(0, values.size())
                .mapToObj(i -> (counters.size() > MOST_NAMED ? "" : counters.get(i) + " = ") + values.get(i))
                .collect(Collectors.joining(", "));
    }
}
