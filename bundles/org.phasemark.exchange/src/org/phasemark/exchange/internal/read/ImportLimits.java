package org.phasemark.exchange.internal.read;

import java.util.Locale;

/** The limits on imported files. docs/formats.md states them. */
public final class ImportLimits {
    public static final long EXPLICIT_BYTES = 2L << 30;
    public static final int STATES = 5_000_000;
    public static final int TRANSITIONS = 20_000_000;
    public static final int LINE_LENGTH = 1_000_000;

    /** Labels times states, which bounds the memory of the label sets. */
    public static final long LABEL_BITS = 500_000_000;

    public static final int LABELS = 10_000;

    public static final long TABLE_BYTES = 64L << 20;
    public static final long INFLATED_BYTES = 256L << 20;
    public static final int TABLE_ROWS = 1_000_000;
    public static final int TABLE_COLUMNS = 16_384;
    public static final int TABLE_STATES = 500_000;
    public static final int PARAMETERS = 10_000;

    public static final int SUBSYSTEMS = 20_000;

    public static final long TREE_BYTES = 32L << 20;
    public static final int TREE_TAGS = 500_000;
    public static final int TREE_NESTING = 64;
    public static final long ODE_BYTES = 64L << 20;
    public static final int FAILURE_MODELS = 1_000;

    /** The most gates, inputs, events and other parts of systems, so that the model can be saved and loaded again. */
    public static final int SYSTEM_ELEMENTS = 150_000;

    /** A chain up to this size is copied into the model unless the user says otherwise. */
    public static final int SMALL_STATES = 100;

    public static final int SMALL_TRANSITIONS = 1_000;

    /** The most states, labels of states and transitions that are written into a model, which must load again. */
    public static final int COPIED_ELEMENTS = 100_000;

    public static final String TOO_LARGE_TO_COPY = exceeded(COPIED_ELEMENTS, "states, labels and transitions")
            + " for a copy in a model; a chain in UTF-8 whose rates are numbers can stay in its file";

    private ImportLimits() {}

    /** The message for something past a limit. */
    public static String exceeded(long limit, String things) {
        return String.format(Locale.ROOT, "The file has more than %,d %s, which is the limit", limit, things);
    }
}
