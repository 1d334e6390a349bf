package org.phasemark.exchange.internal.explicit;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.phasemark.exchange.internal.read.StateAttributes;
import org.phasemark.model.StateKind;

/** The labels by which the files of model checkers give the initial state and, in our exports, kinds and names. */
public final class ReservedLabels {
    public static final String INITIAL = "init";
    public static final String DEADLOCK = "deadlock";

    /** The kinds that have a label. */
    public static final List<StateKind> KINDS = List.of(StateKind.SAFE, StateKind.DANGEROUS, StateKind.HAZARD);

    private ReservedLabels() {}

    /** Not plain {@code safe}: in another tool's file that usually means that all is well. */
    public static String of(StateKind kind) {
        return "kind_" + kind.getLiteral();
    }

    /** Settles the initial state, kinds and names of so many states, from their labels. */
    static void interpret(StateAttributes states, int size) {
        Map<String, BitSet> labels = states.labels();
        BitSet initial = labels.getOrDefault(INITIAL, new BitSet());
        if (initial.cardinality() == 1) {
            states.initial().put(initial.nextSetBit(0), 1.0);
        } else if (!initial.isEmpty()) {
            states.explainNoInitial(initial.cardinality() + " states are labelled init, with no probabilities");
        }
        for (StateKind kind : KINDS) {
            if (labels.containsKey(of(kind))) {
                states.ofKind(kind).or(labels.remove(of(kind)));
            }
        }
        if (!nameByLabels(states, size)) {
            String prefix = freePrefix(labels.keySet());
            states.number(size, state -> prefix + state);
        }
    }

    /** If each state has a label that no other has, its first such label becomes its name. */
    private static boolean nameByLabels(StateAttributes states, int size) {
        if (states.labels().size() < size) {
            return false;
        }
        String[] names = new String[size];
        states.labels().forEach((label, carriers) -> {
            int state = carriers.nextSetBit(0);
            if (carriers.cardinality() == 1
                    && names[state] == null
                    && !label.equals(INITIAL)
                    && !label.equals(DEADLOCK)) {
                names[state] = label;
            }
        });
        for (String name : names) {
            if (name == null) {
                return false;
            }
        }
        List.of(names).forEach(states.labels()::remove);
        states.number(size, state -> names[state]);
        return true;
    }

    private static String freePrefix(Set<String> labels) {
        String prefix = "s";
        while (labels.stream().anyMatch(Pattern.compile(prefix + "\\d+").asMatchPredicate())) {
            prefix += "_";
        }
        return prefix;
    }
}
