package org.phasemark.editor.document;

/** An edit that cannot be made. The message tells the user why. */
public final class EditRefusedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public EditRefusedException(String message) {
        super(message);
    }
}
