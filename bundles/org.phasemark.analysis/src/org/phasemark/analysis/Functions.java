package org.phasemark.analysis;

import java.util.List;
import org.phasemark.analysis.internal.function.BuiltinFunctions;

/** The functions of the expression language, for content assist and the manual. */
public final class Functions {
    /**
     * One way to call a function.
     *
     * @param parameters their names, such as {@code S, T}
     */
    public record Signature(String name, String parameters, String description) {}

    private Functions() {}

    public static List<Signature> all() {
        return BuiltinFunctions.SIGNATURES.stream()
                .map(form -> new Signature(form.name(), form.parameterList(), form.description()))
                .toList();
    }
}
