package org.phasemark.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.eclipse.emf.common.util.URI;

/** Converts between the file names that the user types and URIs. */
public final class FileNames {
    private FileNames() {}

    public static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException invalid) {
            throw new CommandException("\"" + name + "\" is not a file name: " + invalid.getReason());
        }
    }

    /** Where {@code ..} follows a symbolic link, the URI is that of the file which the system would open. */
    public static URI uri(String name) {
        Path absolute = path(name).toAbsolutePath();
        Path plain = absolute.normalize();
        try {
            if (!plain.equals(absolute)
                    && Files.exists(absolute)
                    && !(Files.exists(plain) && Files.isSameFile(plain, absolute))) {
                plain = absolute.toRealPath();
            }
        } catch (IOException failure) {
            throw new CommandException(name + " cannot be opened: " + failure.getMessage());
        }
        return URI.createFileURI(plain.toString());
    }

    /** A file as a message names it: the way in which the user named another, such as the one that imports it. */
    static String shown(URI file, String other) {
        if (file.equals(uri(other))) {
            return other;
        }
        if (!file.isFile()) {
            return file.toString();
        }
        Path path = path(file.toFileString());
        Path here = Path.of("").toAbsolutePath();
        return path(other).isAbsolute() || !here.getRoot().equals(path.getRoot())
                ? path.toString()
                : here.relativize(path).toString();
    }
}
