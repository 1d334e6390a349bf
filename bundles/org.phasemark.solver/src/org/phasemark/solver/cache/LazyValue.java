package org.phasemark.solver.cache;

import java.util.function.Supplier;

/** A value that is computed when first asked for, and then kept. */
public final class LazyValue<T> implements Supplier<T> {
    private Supplier<T> source;
    private T value;

    public LazyValue(Supplier<T> source) {
        this.source = source;
    }

    public boolean isComputed() {
        return source == null;
    }

    @Override
    public T get() {
        if (source != null) {
            value = source.get();
            source = null;
        }
        return value;
    }
}
