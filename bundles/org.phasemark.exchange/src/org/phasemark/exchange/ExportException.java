package org.phasemark.exchange;

import java.io.IOException;

/** A model holds something that a format cannot say. The message names it, and nothing has been written. */
public final class ExportException extends IOException {
    private static final long serialVersionUID = 1L;

    public ExportException(String message) {
        super(message);
    }
}
