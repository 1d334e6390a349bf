package org.phasemark.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.Options;

/** The models that ship. */
public final class Examples {
    public static final Path FOLDER = Path.of(System.getProperty("phasemark.root"), "examples");

    private Examples() {}

    public static List<String> all() throws IOException {
        try (Stream<Path> files = Files.walk(FOLDER)) {
            return files.map(file -> FOLDER.relativize(file).toString())
                    .filter(name -> name.endsWith(".markov"))
                    .sorted()
                    .toList();
        }
    }

    public static Analysis load(String name) {
        return Analysis.load(FOLDER.resolve(name), Options.DEFAULT);
    }
}
