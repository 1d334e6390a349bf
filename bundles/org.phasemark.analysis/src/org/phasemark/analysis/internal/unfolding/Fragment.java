package org.phasemark.analysis.internal.unfolding;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phasemark.analysis.internal.language.EvaluationFrame;
import org.phasemark.model.expression.Names;

/** The values of a chain's counters. */
record Fragment(List<String> names, List<Integer> values) implements EvaluationFrame.Locals {
    @Override
    public OptionalInt counter(String name) {
        int index = names.indexOf(name);
        return index < 0 ? OptionalInt.empty() : OptionalInt.of(values.get(index));
    }

    /** The condition that selects it. */
    @Override
    public String toString() {
        return IntStream.range(0, names.size())
                .mapToObj(i -> Names.quote(names.get(i)) + " == " + values.get(i))
                .collect(Collectors.joining(" and "));
    }
}
