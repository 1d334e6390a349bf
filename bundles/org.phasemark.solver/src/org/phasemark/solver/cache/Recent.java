package org.phasemark.solver.cache;

import java.util.LinkedHashMap;
import java.util.Map;

/** A cache that keeps the entries used last. */
public final class Recent<K, V> extends LinkedHashMap<K, V> {
    private static final long serialVersionUID = 1L;

    private final int capacity;

    public Recent(int capacity) {
        super(4, 0.75f, true);
        this.capacity = capacity;
    }

    @Override
    protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
        return size() > capacity;
    }
}
