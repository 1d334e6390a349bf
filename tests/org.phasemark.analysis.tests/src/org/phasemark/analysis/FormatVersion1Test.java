package org.phasemark.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasemark.analysis.AnalysisAssertions.assertClose;
import static org.phasemark.analysis.AnalysisAssertions.messages;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Files of format version 1 keep their results in every release. Never edit what is in the folders of the releases. */
class FormatVersion1Test {
    /** The folders of the releases, oldest first. Each holds only the examples that were new or changed in it. */
    private static final List<String> RELEASES = List.of("format-1", "release-1.1");

    static List<Path> modelsIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".markov"))
                    .map(folder::relativize)
                    .sorted()
                    .toList();
        }
    }

    static List<Arguments> files() throws IOException {
        List<Arguments> files = new ArrayList<>();
        for (String release : RELEASES) {
            modelsIn(ModelNotation.DATA.resolve(release)).forEach(file -> files.add(Arguments.of(release, file)));
        }
        return files;
    }

    /** An example may import one that an earlier release froze. */
    private static void copyExamplesAsOf(String release, Path examples) throws IOException {
        for (String earlier : RELEASES.subList(0, RELEASES.indexOf(release) + 1)) {
            Path frozen = ModelNotation.DATA.resolve(earlier);
            for (Path file : modelsIn(frozen)) {
                Files.createDirectories(examples.resolve(file).getParent());
                Files.copy(frozen.resolve(file), examples.resolve(file), StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void keepsItsResults(String release, Path file, @TempDir Path examples) throws IOException {
        copyExamplesAsOf(release, examples);
        Results results = Analysis.load(examples.resolve(file), Options.DEFAULT).run();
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
        List<String[]> rows = Files.readAllLines(
                        ModelNotation.DATA.resolve(release).resolve("results.tsv"))
                .stream()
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
