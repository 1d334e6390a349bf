package org.phasemark.exchange;

import java.io.IOException;

/** A file that cannot be read, or not without guessing. The message names the file, the line and the cause. */
public final class ImportException extends IOException {
    private static final long serialVersionUID = 1L;

    private final transient Remark remark;

    public ImportException(Remark remark) {
        super(remark.toString());
        this.remark = remark;
    }

    public Remark remark() {
        return remark;
    }
}
