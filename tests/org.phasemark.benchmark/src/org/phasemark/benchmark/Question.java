package org.phasemark.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * One measure of one chain in PRISM's explicit files.
 *
 * @param chain the name of its files, without an extension
 * @param dangerous the label of the failed states
 * @param property the same measure in PRISM's language; empty where PRISM lacks it, or would need many minutes
 */
record Question(String family, String chain, String dangerous, String expression, Optional<String> property) {
    /** Reads a table with a head and these five columns, separated by tabs. */
    static List<Question> read(Path table) throws IOException {
        return Files.readAllLines(table).stream()
                .skip(1)
                .map(line -> line.split("\t"))
                .map(cells -> new Question(
                        cells[0],
                        cells[1],
                        cells[2],
                        cells[3],
                        cells.length > 4 ? Optional.of(cells[4]) : Optional.empty()))
                .toList();
    }

    /** The file of transitions in a folder, packed or not. */
    Path transitions(Path folder) {
        Path plain = folder.resolve(chain + ".tra");
        return Files.exists(plain) ? plain : folder.resolve(chain + ".tra.gz");
    }

    /** Whether PRISM answers it by uniformisation, so that its method for linear equations plays no part. */
    boolean isTransient() {
        return expression.contains(",");
    }
}
