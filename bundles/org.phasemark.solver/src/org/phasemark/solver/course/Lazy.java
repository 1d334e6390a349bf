package org.phasemark.solver.course;

import java.util.function.Supplier;

/** A value that is computed when first asked for, and then kept. */
final class Lazy<T> implements Supplier<T> {
    private Supplier<T> source;
    private T value;

    Lazy(Supplier<T> source) {
        this.source = source;
    }

    boolean isComputed() {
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
