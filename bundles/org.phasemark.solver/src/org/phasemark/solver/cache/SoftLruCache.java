package org.phasemark.solver.cache;

import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The values that were used last, up to a number and as memory allows. Each must be safe to compute again. */
public final class SoftLruCache<K, V> {
    private final int capacity;
    private final Map<K, Reference<V>> values = new LinkedHashMap<>(16, 0.75f, true);

    public SoftLruCache(int capacity) {
        this.capacity = capacity;
    }

    public V computeIfAbsent(K key, Function<K, V> compute) {
        Reference<V> kept = values.get(key);
        V value = kept == null ? null : kept.get();
        if (value == null) {
            value = compute.apply(key);
            put(key, value);
        }
        return value;
    }

    public void put(K key, V value) {
        values.put(key, new SoftReference<>(value));
        if (values.size() > capacity) {
            values.remove(values.keySet().iterator().next());
        }
    }

    /** A copy of all that is kept. */
    public Map<K, V> kept() {
        Map<K, V> copy = new LinkedHashMap<>();
        values.forEach(
                (key, reference) -> Optional.ofNullable(reference.get()).ifPresent(value -> copy.put(key, value)));
        return copy;
    }
}
