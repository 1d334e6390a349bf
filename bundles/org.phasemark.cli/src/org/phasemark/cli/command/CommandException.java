package org.phasemark.cli.command;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;

/** Ends a command with an error message and status 2. */
public final class CommandException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<ConsoleDiagnostic> diagnostics;

    /** A fault of the call. */
    public CommandException(String message) {
        this(List.of(ConsoleDiagnostic.error("phasemark", 0, message)));
    }

    public CommandException(List<ConsoleDiagnostic> diagnostics) {
        super(diagnostics.get(0).message());
        this.diagnostics = diagnostics;
    }

    /** A file that could not be written. */
    public static CommandException ofWriting(Object file, IOException failure) {
        String reason = failure.getMessage();
        if (failure instanceof FileSystemException refused) {
            String usual = failure instanceof AccessDeniedException
                    ? "permission denied"
                    : failure instanceof FileAlreadyExistsException
                            ? refused.getFile() + " is not a folder"
                            : failure instanceof NoSuchFileException ? "its folder cannot be made" : reason;
            reason = Objects.requireNonNullElse(refused.getReason(), usual);
        }
        return new CommandException(
                List.of(ConsoleDiagnostic.error(file.toString(), 0, "The file cannot be written: " + reason)));
    }

    public List<ConsoleDiagnostic> diagnostics() {
        return diagnostics;
    }

    public void print(ConsoleOutput console) {
        diagnostics.forEach(console::print);
    }
}
