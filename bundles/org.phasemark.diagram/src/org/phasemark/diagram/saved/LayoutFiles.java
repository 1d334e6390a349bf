package org.phasemark.diagram.saved;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.URIConverter;
import org.phasemark.diagram.Drawing;
import org.phasemark.model.resource.ModelFiles;

/** Finds and reads the files in which Sirius keeps its diagrams. */
public final class LayoutFiles {
    /** The extension of layout files, without the dot. */
    public static final String EXTENSION = "aird";

    /** The greatest size of a file. */
    public static final int MAX_BYTES = 32 << 20;

    static final int MAX_ELEMENTS = 250_000;
    static final int MAX_NESTING = 64;
    static final int MAX_BENDS = 100;
    static final int MAX_COORDINATE = 1_000_000;

    private static final String OF_PROJECT = "representations." + EXTENSION;

    private LayoutFiles() {}

    /** A model's own layout, which has its name. It need not exist. */
    public static URI beside(URI model) {
        return model.trimFileExtension().appendFileExtension(EXTENSION);
    }

    /** The layout that a Modeling Project has for all its models, if the model lies in one. */
    public static Optional<URI> ofProject(URI model, URIConverter files) {
        for (int up = 0; up < model.segmentCount(); up++) {
            String folder = "../".repeat(up);
            if (ModelFiles.locate(model, folder + ".project")
                    .filter(file -> files.exists(file, null))
                    .isPresent()) {
                return ModelFiles.locate(model, folder + OF_PROJECT).filter(file -> files.exists(file, null));
            }
        }
        return Optional.empty();
    }

    /**
     * The diagrams in a file. No other file is opened.
     *
     * @throws IOException with a clause that says what is wrong, such as {@code it is larger than 32 MiB}
     */
    public static List<Drawing> read(URI file, URIConverter files) throws IOException {
        // Reading a pipe would never end.
        if (file.isFile() && !Files.isRegularFile(Path.of(file.toFileString()))) {
            throw new IOException("it is not a file");
        }
        byte[] content;
        try (InputStream input = files.createInputStream(file)) {
            content = input.readNBytes(MAX_BYTES + 1);
        } catch (IOException refused) {
            throw new IOException("it cannot be opened", refused);
        }
        return read(file, content);
    }

    static List<Drawing> read(URI file, byte[] content) throws IOException {
        List<Drawing> drawings = new ArrayList<>();
        for (LayoutTag diagram :
                LayoutXml.parse(content).all("DSemanticDiagram").toList()) {
            new DrawingReader(file).read(diagram).ifPresent(drawings::add);
        }
        return drawings;
    }
}
