package org.phasemark.exchange;

import org.eclipse.emf.common.util.URI;

/**
 * A fault or a doubt in a file of another format.
 *
 * @param line the line, or the row of a sheet; 0 if the remark is on the whole file
 */
public record Remark(URI file, int line, String message) {
    /** The file's name, the line and the message: {@code pump.csv:3: …}. */
    @Override
    public String toString() {
        return URI.decode(file.lastSegment()) + (line > 0 ? ":" + line : "") + ": " + message;
    }
}
