package org.phasemark.model.scope;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.phasemark.model.Chain;
import org.phasemark.model.Counter;
import org.phasemark.model.ParameterOverride;
import org.phasemark.model.State;
import org.phasemark.model.Transition;

/** The content of a chain together with what it inherits. Inherited elements come first. */
public final class Chains {
    private Chains() {}

    /**
     * The chain and its bases, the root base first. The walk stops before a base that is unresolved or already
     * listed, so the lineage is complete exactly if its first chain has no base.
     */
    public static List<Chain> lineage(Chain chain) {
        Set<Chain> seen = new LinkedHashSet<>();
        Chain next = chain;
        while (next != null && !next.eIsProxy() && seen.add(next)) {
            next = next.getBase();
        }
        List<Chain> lineage = new ArrayList<>(seen);
        Collections.reverse(lineage);
        return List.copyOf(lineage);
    }

    public static List<State> states(Chain chain) {
        return inherited(chain, Chain::getStates);
    }

    public static List<Transition> transitions(Chain chain) {
        return inherited(chain, Chain::getTransitions);
    }

    public static List<Counter> counters(Chain chain) {
        return inherited(chain, Chain::getCounters);
    }

    public static List<ParameterOverride> overrides(Chain chain) {
        return inherited(chain, Chain::getOverrides);
    }

    private static <T> List<T> inherited(Chain chain, Function<Chain, List<T>> own) {
        return lineage(chain).stream().map(own).flatMap(List::stream).toList();
    }
}
