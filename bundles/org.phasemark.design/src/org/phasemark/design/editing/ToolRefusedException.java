package org.phasemark.design.editing;

/** An edit that is not made, with a sentence for the user. */
public final class ToolRefusedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ToolRefusedException(String message) {
        super(message);
    }
}
