package org.phasemark.diagram;

/** A {@link Drawing} would leave out or hide a part of a diagram. The message is a clause that says which. */
public final class UnusableDrawingException extends Exception {
    private static final long serialVersionUID = 1L;

    UnusableDrawingException(String reason) {
        super(reason);
    }
}
