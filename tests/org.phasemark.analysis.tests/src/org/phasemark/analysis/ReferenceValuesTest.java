package org.phasemark.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasemark.analysis.AnalysisAssertions.assertClose;
import static org.phasemark.analysis.AnalysisAssertions.messages;
import static org.phasemark.analysis.AnalysisAssertions.value;
import static org.phasemark.analysis.ModelNotation.example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The shipped examples against independent results. */
class ReferenceValuesTest {
    static Stream<Arguments> rows() throws IOException {
        Map<String, Analysis> loaded = new HashMap<>();
        return Files.readAllLines(ModelNotation.DATA.resolve("reference-values.tsv")).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("\t"))
                .map(row -> {
                    Analysis analysis = loaded.computeIfAbsent(
                            row[0] + row[1], key -> row[1].isEmpty() ? example(row[0]) : example(row[0], row[1]));
                    return Arguments.of(Named.of(row[0] + " " + row[1], analysis), row[2], Double.parseDouble(row[3]));
                });
    }

    @ParameterizedTest
    @MethodSource("rows")
    void agreesWithinProvenBounds(Analysis analysis, String expression, double expected) {
        Evaluation found = analysis.evaluate(expression);
        assertClose(expected, found.quantity().value(), 1e-9, expression);
        // The references have 12 or 13 digits.
        assertTrue(found.quantity().lower() <= expected * (1 + 5e-12), found::toString);
        assertTrue(found.quantity().upper() >= expected * (1 - 5e-12), found::toString);
        assertTrue(found.quantity().proven());
        assertEquals(List.of(), messages(found.warnings()));
    }

    /** The table's figures are those of IEC 61508-6, Table B.3; the others are of an independent Markov solution. */
    @ParameterizedTest
    @CsvSource({
        "1, 1, 0, 4.4e-3, 4.38703e-3",
        "2, 2, 0, 8.8e-3, 8.74851e-3",
        "1, 2, 0.1, 4.6e-4, 4.59251e-4",
        "2, 3, 0.1, 5.1e-4, 5.00899e-4"
    })
    void pfdOfIec61508(int k, int n, String beta, double table, double markov) {
        Analysis voted = example("process/voting.markov", "k = " + k, "n = " + n, "beta = " + beta, "betaD = beta/2");
        double found = value(voted, "21*pfdAvg(Voted, 21*T1) - 20*pfdAvg(Voted, 20*T1)");
        assertEquals(Figures.of(markov, 6), Figures.of(found, 6));
        assertClose(table, found, 0.02, "the table's approximation");
    }

    /** The published figures are those of Omeiri, Innal and Liu (2021). */
    @ParameterizedTest
    @CsvSource({"2, 1.299e-7, 1.29958e-7", "1, 3.818e-10, 3.82175e-10"})
    void pfhOfThreeChannels(int k, double published, double markov) {
        Analysis voted = example(
                "process/voting.markov",
                "k = " + k,
                "lambdaD = 5e-6",
                "T1 = 4380",
                "beta = 0",
                "betaD = 0",
                "shutdown = true");
        double found = value(voted, "21*pfh(Voted, 21*T1) - 20*pfh(Voted, 20*T1)");
        assertEquals(Figures.of(markov, 6), Figures.of(found, 6));
        assertClose(published, found, 1e-3, "the published figure");
    }

    @Test
    void onlyTheExampleThatMissesOnPurposeHasAProblem() throws IOException {
        Path examples = ModelNotation.ROOT.resolve("examples");
        List<String> problems = new ArrayList<>();
        for (Path file : FormatVersion1Test.modelsIn(examples)) {
            Results results =
                    Analysis.load(examples.resolve(file), Options.DEFAULT).run();
            assertFalse(results.measures().isEmpty() || results.requirements().isEmpty(), file::toString);
            problems.addAll(messages(results.problems()));
        }
        assertEquals(
                List.of(
                        "requirement-violated: TwoOutOfTwo misses SIL 4: hazard rate 3.75e-6/h over 20 y, limit 1e-8/h (reaches SIL 1)"),
                problems);
    }
}
