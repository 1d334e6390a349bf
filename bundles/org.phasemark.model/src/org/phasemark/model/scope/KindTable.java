package org.phasemark.model.scope;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.phasemark.model.MarkovSystem;

/**
 * What one layer does with each kind of system. It is immutable, and has no default: a kind that is not listed is an
 * error, even if it extends one that is. Each table has a test that {@link #missingKinds} is empty.
 *
 * <pre>{@code
 * KindTable<Diagram> pictures = KindTable.<Diagram>of("picture")
 *         .with(Chain.class, ChainDiagrams::drawn)
 *         .with(PhasedSystem.class, PhaseDiagram::of);
 * }</pre>
 *
 * @param <R> what the layer makes of a system; a function, if that takes more than the system
 */
public final class KindTable<R> {
    private final String content;
    private final Map<Class<?>, Function<MarkovSystem, R>> rows;

    private KindTable(String content, Map<Class<?>, Function<MarkovSystem, R>> rows) {
        this.content = content;
        this.rows = rows;
    }

    /**
     * A table without rows.
     *
     * @param content what it gives, such as {@code report section}, for the message about a missing kind
     */
    public static <R> KindTable<R> of(String content) {
        return new KindTable<>(content, Map.of());
    }

    /**
     * This table and one more row.
     *
     * @param kind the Java interface of a concrete class of the metamodel
     * @throws IllegalArgumentException if the kind is listed already
     */
    public <S extends MarkovSystem> KindTable<R> with(Class<S> kind, Function<? super S, ? extends R> row) {
        Map<Class<?>, Function<MarkovSystem, R>> more = new HashMap<>(rows);
        if (more.put(kind, system -> row.apply(kind.cast(system))) != null) {
            throw new IllegalArgumentException("The kind " + kind.getSimpleName() + " has a second " + content);
        }
        return new KindTable<>(content, more);
    }

    /**
     * Applies the row of the system's kind to it.
     *
     * @throws IllegalStateException if the kind is not listed
     */
    public R apply(MarkovSystem system) {
        if (!has(system.eClass())) {
            throw new IllegalStateException("No " + content + " is listed for the kind of system "
                    + system.eClass().getName());
        }
        return rows.get(system.eClass().getInstanceClass()).apply(system);
    }

    /** The names of the {@linkplain SystemKinds#all kinds} that have no row. */
    public List<String> missingKinds() {
        return SystemKinds.all().stream()
                .filter(kind -> !has(kind))
                .map(EClass::getName)
                .toList();
    }

    private boolean has(EClass kind) {
        return kind.getInstanceClass() != null && rows.containsKey(kind.getInstanceClass());
    }
}
