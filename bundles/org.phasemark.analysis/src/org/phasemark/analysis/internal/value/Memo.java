package org.phasemark.analysis.internal.value;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.phasemark.analysis.AnalysisException;

/** Remembers results, and faults too: finding that a chain is too large takes as long each time. */
public final class Memo<K, V> {
    private final Map<K, Supplier<V>> outcomes = new HashMap<>();

    /** The known outcome for the key, or else that of the computation, which may itself use this memo. */
    public V get(K key, Supplier<V> computation) {
        Supplier<V> outcome = outcomes.get(key);
        if (outcome == null) {
            try {
                V value = computation.get();
                outcome = () -> value;
            } catch (AnalysisException fault) {
                outcome = () -> {
                    throw fault;
                };
            }
            outcomes.put(key, outcome);
        }
        return outcome.get();
    }
}
