package org.phasemark.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;

/** Ends a command with an error message and status 2. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Finding> findings;

    /** A fault of the call. */
    public Refusal(String message) {
        this(List.of(Finding.error("phasemark", 0, message)));
    }

    Refusal(List<Finding> findings) {
        super(findings.get(0).message());
        this.findings = findings;
    }

    /** A file that could not be written. */
    public static Refusal ofWriting(Object file, IOException failure) {
        String reason = failure.getMessage();
        if (failure instanceof FileSystemException refused) {
            String usual = failure instanceof AccessDeniedException
                    ? "permission denied"
                    : failure instanceof FileAlreadyExistsException
                            ? refused.getFile() + " is not a folder"
                            : failure instanceof NoSuchFileException ? "its folder cannot be made" : reason;
            reason = Objects.requireNonNullElse(refused.getReason(), usual);
        }
        return new Refusal(List.of(Finding.error(file.toString(), 0, "The file cannot be written: " + reason)));
    }

    List<Finding> findings() {
        return findings;
    }

    void print(Terminal terminal) {
        findings.forEach(terminal::print);
    }
}
