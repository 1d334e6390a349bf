package org.phasemark.exchange.internal.ode;

import java.util.Arrays;

/** The keys of the key-value maps that have a meaning here. */
enum OdeKey {
    /** The unit of time of a model's numbers, which ODE leaves open. */
    TIME_UNIT("timeUnit"),
    /** How many inputs of a VOTE gate must hold. */
    AT_LEAST("atLeast"),
    /** Tells safe states from operational ones, and hazards from dangerous ones. */
    KIND("phasemark.kind"),
    LABELS("phasemark.labels"),
    /** Marks a probability of 0 or 1 as a house event, which is in no cut set. */
    HOUSE("phasemark.house"),
    SOURCE("phasemark.source");

    private final String text;

    OdeKey(String text) {
        this.text = text;
    }

    String text() {
        return text;
    }

    static boolean isOne(String key) {
        return Arrays.stream(values()).anyMatch(known -> known.text.equals(key));
    }
}
