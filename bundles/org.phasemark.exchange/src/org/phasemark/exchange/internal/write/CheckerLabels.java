package org.phasemark.exchange.internal.write;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.phasemark.exchange.internal.explicit.ReservedLabels;
import org.phasemark.model.StateKind;
import org.phasemark.model.expression.Names;

/** The labels of a chain for a model checker, which knows states only by those: kinds, names, and the user's. */
public final class CheckerLabels {
    /** A larger chain's states get no label each; their names are rarely the user's. */
    private static final int NAMED_STATES = 1_000;

    private static final int LISTED = 10;

    private final Map<String, BitSet> sets = new LinkedHashMap<>();
    private final Map<String, String> identifiers = new LinkedHashMap<>();

    public CheckerLabels(ExportRequest request, ExportedChain chain, int initial) {
        CheckerIdentifiers free = new CheckerIdentifiers();
        BitSet start = chain.where(state -> state == initial);
        sets.put(ReservedLabels.INITIAL, start);
        sets.put(
                ReservedLabels.DEADLOCK, chain.where(state -> chain.exits(state).isEmpty()));
        for (StateKind kind : ReservedLabels.KINDS) {
            sets.put(free.claim(ReservedLabels.of(kind)), chain.ofKind(kind));
        }
        Map<String, BitSet> wanted = new LinkedHashMap<>();
        if (chain.chain().size() <= NAMED_STATES) {
            chain.states()
                    .forEach(state -> wanted.computeIfAbsent(chain.chain().name(state), name -> new BitSet())
                            .set(state));
        }
        chain.labels()
                .forEach((label, states) ->
                        wanted.computeIfAbsent(label, name -> new BitSet()).or(states));
        // A chain that came from a model checker still has that tool's own labels.
        wanted.remove(ReservedLabels.INITIAL, start);
        wanted.remove(ReservedLabels.DEADLOCK, sets.get(ReservedLabels.DEADLOCK));
        wanted.remove(ReservedLabels.DEADLOCK, new BitSet());

        // Names that can stay as they are come first, so that no other takes their place.
        wanted.keySet().stream()
                .filter(name -> name.matches("\\w+"))
                .forEach(name -> identifiers.put(name, free.claim(name)));
        List<String> renamed = new ArrayList<>();
        wanted.forEach((name, states) -> {
            String identifier = identifiers.computeIfAbsent(name, free::claim);
            sets.put(identifier, states);
            if (!identifier.equals(name) && (chain.labels().containsKey(name) || isDrawn(chain))) {
                renamed.add(Names.quote(name) + " is " + identifier);
            }
        });
        if (!renamed.isEmpty()) {
            request.warn("The format does not allow some names, so "
                    + String.join(", ", renamed.subList(0, Math.min(LISTED, renamed.size())))
                    + (renamed.size() > LISTED ? ", …" : ""));
        }
    }

    private static boolean isDrawn(ExportedChain chain) {
        return !chain.unfolding().origins().isEmpty()
                && chain.unfolding().counters().isEmpty();
    }

    /** The states of each label, by its identifier. */
    public Map<String, BitSet> sets() {
        return sets;
    }

    /** The same without the labels that a model checker gives itself. */
    public Map<String, BitSet> declared() {
        Map<String, BitSet> declared = new LinkedHashMap<>(sets);
        declared.keySet().removeAll(List.of(ReservedLabels.INITIAL, ReservedLabels.DEADLOCK));
        return declared;
    }

    /** The identifier of each state and label, by the user's name. */
    public Map<String, String> identifiers() {
        return identifiers;
    }
}
