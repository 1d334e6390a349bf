package org.phasemark.model.expression;

import java.util.Arrays;
import java.util.Optional;
import org.phasemark.model.Chain;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.PhasedSystem;

/** What a reward may name in place of states, in a system that has none: a voting group, a safety function or a fault tree. */
public enum SystemCondition {
    /** It works. */
    UP("Up"),
    /** It does not work, whether it is safe or has failed. */
    DOWN("Down"),
    /** It is dangerous, or its top event holds. */
    FAILED("Failed");

    private final String word;

    SystemCondition(String word) {
        this.word = word;
    }

    /** Its name in an expression. */
    public String word() {
        return word;
    }

    public static Optional<SystemCondition> named(String name) {
        return Arrays.stream(values()).filter(each -> each.word.equals(name)).findFirst();
    }

    /** Whether the rewards of a system name these, and not its states. */
    public static boolean applyTo(MarkovSystem system) {
        return !(system instanceof Chain || system instanceof PhasedSystem);
    }
}
