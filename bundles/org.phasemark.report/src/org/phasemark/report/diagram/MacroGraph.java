package org.phasemark.report.diagram;

import java.util.ArrayList;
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
import org.phasemark.model.Transition;
import org.phasemark.report.markup.Words;

/** The diagram whose nodes are fragments. A chain without counters is one fragment. */
final class MacroGraph {
    private static final int COUNTERS_PER_LINE = 2;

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
        String summary = Words.count(numbers.size(), "fragment") + ", "
                + ChainDiagrams.summary(chain.size(), chain.transitionCount());
        if (!Sketch.fits(numbers.size(), 0)) {
            return Sketch.tooLarge(title, summary);
        }
        int[] sizes = new int[numbers.size()];
        double[] initial = new double[numbers.size()];
        for (int state = 0; state < chain.size(); state++) {
            sizes[fragment[state]]++;
            initial[fragment[state]] += chain.initial(state);
        }
        Sketch sketch = new Sketch();
        numbers.forEach((values, number) ->
                sketch.node(null, Shape.FRAGMENT, lines(unfolding.counters(), values, sizes[number]), false));
        for (int i = 0; i < initial.length; i++) {
            if (initial[i] > 0) {
                sketch.start(i, Figures.of(initial[i], 4));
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
            sketch.edge(only, step.from(), step.to(), Line.DASHED, List.of(rates(origins)), false);
        });
        return sketch.finish(title, summary, Diagram.Flow.DOWN);
    }

    private static String rates(Set<Transition> transitions) {
        return transitions.stream()
                .map(transition -> Words.orElse(transition.getRate(), "?"))
                .distinct()
                .collect(Collectors.joining(", "));
    }

    private static List<String> lines(List<String> counters, List<Integer> values, int states) {
        List<String> lines = new ArrayList<>();
        for (int first = 0; first < values.size(); first += COUNTERS_PER_LINE) {
            lines.add(IntStream.range(first, Math.min(values.size(), first + COUNTERS_PER_LINE))
                    .mapToObj(i -> counters.get(i) + " = " + values.get(i))
                    .collect(Collectors.joining(", ")));
        }
        lines.add(Words.count(states, "state"));
        return lines;
    }
}
