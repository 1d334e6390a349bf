package org.phasemark.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasemark.analysis.AnalysisAssertions.assertClose;
import static org.phasemark.analysis.AnalysisAssertions.messages;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Files of format version 1 keep their results in every release. Never edit what is under data/format-1. */
class FormatVersion1Test {
    private static final Path FROZEN = ModelNotation.DATA.resolve("format-1");

    static List<Path> modelsIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".markov"))
                    .map(folder::relativize)
                    .sorted()
                    .toList();
        }
    }

    static List<Path> files() throws IOException {
        return modelsIn(FROZEN);
    }

    @ParameterizedTest
    @MethodSource("files")
    void keepsItsResults(Path file) throws IOException {
        Results results = Analysis.load(FROZEN.resolve(file), Options.DEFAULT).run();
        assertTrue(results.isValid(), () -> messages(results.problems()).toString());
        Map<String, Evaluation> values = new HashMap<>();
        Map<String, Verdict> verdicts = new HashMap<>();
        results.measures()
                .forEach(measure -> values.put(
                        measure.element().getName(), measure.evaluation().orElseThrow()));
        for (Judgement judgement : results.requirements()) {
            values.put(judgement.requirement().getName(), judgement.measured().orElseThrow());
            verdicts.put(judgement.requirement().getName(), judgement.verdict());
        }
        List<String[]> rows = Files.readAllLines(FROZEN.resolve("results.tsv")).stream()
                .map(line -> line.split("\t", -1))
                .filter(row -> Path.of(row[0]).equals(file))
                .toList();
        assertEquals(values.size(), rows.size());
        for (String[] row : rows) {
            assertClose(
                    Double.parseDouble(row[2]), values.get(row[1]).quantity().value(), 1e-9, row[1]);
            assertEquals(row[3], values.get(row[1]).unit(), row[1]);
            assertEquals(row[4], Objects.toString(verdicts.get(row[1]), ""), row[1]);
        }
    }
}
