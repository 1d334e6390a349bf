package org.phasemark.design.services;

/** An edit that is not made, with a sentence for the user. */
final class ToolRefusedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ToolRefusedException(String message) {
        super(message);
    }
}
