package org.phasemark.analysis.internal.function;

import java.util.List;
import java.util.function.Function;
import org.phasemark.analysis.internal.language.Signature;
import org.phasemark.analysis.internal.value.Num;

/** A function of the expression language. */
record Builtin(Signature signature, Function<Arguments, Num> body) {
    /** @param form such as {@code min(a, b, …)} */
    static Builtin of(String form, String unit, String description, Function<Arguments, Num> body) {
        return repeating(form, 0, unit, description, body);
    }

    static Builtin repeating(
            String form, int repeated, String unit, String description, Function<Arguments, Num> body) {
        int open = form.indexOf('(');
        List<String> parameters =
                List.of(form.substring(open + 1, form.length() - 1).split(", "));
        return new Builtin(new Signature(form.substring(0, open), parameters, repeated, unit, description), body);
    }
}
