package org.phasemark.exchange;

import java.nio.charset.Charset;
import java.util.Optional;

/** How a file is imported. Immutable: each {@code with} method returns a changed copy. */
public final class ImportOptions {
    /** Detects format and encoding, leaves the states' roles to the file, and copies only a small chain. */
    public static final ImportOptions DEFAULT =
            new ImportOptions(StateRoles.NONE, Storage.AUTOMATIC, Optional.empty(), Optional.empty());

    /** Where the states and transitions of the chain are kept. */
    public enum Storage {
        /** In the model if the chain is small enough to draw, or cannot be read without the model. */
        AUTOMATIC,
        /** In the model. */
        COPY,
        /** In the imported file, to which the model refers. */
        LINK
    }

    private final StateRoles roles;
    private final Storage storage;
    private final Optional<ImportFormat> format;
    private final Optional<Charset> encoding;

    private ImportOptions(
            StateRoles roles, Storage storage, Optional<ImportFormat> format, Optional<Charset> encoding) {
        this.roles = roles;
        this.storage = storage;
        this.format = format;
        this.encoding = encoding;
    }

    public ImportOptions withRoles(StateRoles other) {
        return new ImportOptions(other, storage, format, encoding);
    }

    public ImportOptions withStorage(Storage other) {
        return new ImportOptions(roles, other, format, encoding);
    }

    public ImportOptions withFormat(ImportFormat other) {
        return new ImportOptions(roles, storage, Optional.of(other), encoding);
    }

    /** The encoding of a text file that has no byte-order mark. A model cannot record it, so the chain is copied. */
    public ImportOptions withEncoding(Charset other) {
        return new ImportOptions(roles, storage, format, Optional.of(other));
    }

    public StateRoles roles() {
        return roles;
    }

    public Storage storage() {
        return storage;
    }

    public Optional<ImportFormat> format() {
        return format;
    }

    public Optional<Charset> encoding() {
        return encoding;
    }
}
