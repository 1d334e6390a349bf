package org.phasemark.analysis.internal.language;

import java.util.OptionalInt;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.value.Num;

/** All that a term is evaluated in. */
public record Frame(Bindings bindings, Locals locals) {
    public static final Frame TOP = of(Bindings.NONE);

    /** The same, with every measure taken for the time in service. */
    public static final Frame IN_SERVICE = of(Bindings.NONE.withInService(true));

    /** The state at hand. The compiler lets a term ask only for what its place provides. */
    public interface Locals {
        /** Outside any chain. */
        Locals NONE = new Locals() {};

        default OptionalInt counter(String name) {
            return OptionalInt.empty();
        }

        default boolean isIn(Term.Membership member) {
            throw new IllegalStateException("no state is at hand");
        }

        default Num atEnd(Term.AtEnd term, Bindings bindings) {
            throw term.place().fault(Rule.WRONG_TYPE, "atEnd has a value only while the phases run");
        }
    }

    public static Frame of(Bindings bindings) {
        return new Frame(bindings, Locals.NONE);
    }
}
