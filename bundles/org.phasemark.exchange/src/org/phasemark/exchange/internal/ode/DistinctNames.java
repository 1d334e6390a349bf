package org.phasemark.exchange.internal.ode;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.phasemark.model.expression.Names;

/** Gives out the names of one namespace. In ODE a name may be missing or repeated, and in a model it may not. */
final class DistinctNames {
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> repeats = new HashMap<>();

    /** The name itself if it is free, and otherwise the name with the next free number. */
    String claim(String wanted) {
        String name = wanted;
        while (!taken.add(Names.normalize(name))) {
            name = wanted + "_" + (repeats.merge(wanted, 1, Integer::sum) + 1);
        }
        return name;
    }

    /** A name for an element, which is that of its class if it has none. */
    String claim(OdeElement element) {
        return claim(element.name().isEmpty() ? element.type() : element.name());
    }
}
