package org.phasemark.analysis.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasemark.analysis.study.StudySamples.UNIT;
import static org.phasemark.analysis.study.StudySamples.limit;
import static org.phasemark.analysis.study.StudySamples.target;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.AnalysisException;

class GoalSeekTest {
    @TempDir
    Path folder;

    private GoalSeek seek(String parameter, String requirement) {
        Analysis analysis = new StudySamples(folder).of(UNIT + requirement);
        return GoalSeek.run(analysis, parameter, target(analysis));
    }

    /** The exact answers are 2512.583…, 0.9999899999… and, as 0.0392^5 is 9.3e-8, 5. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "life   | unreliability(Unit, life)  | below   | 0.01 | 2512.58  | 2512.59",
                "life   | reliability(Unit, life)    | atLeast | 0.5  | 173286   | 173287",
                "c      | unreliability(Unit, life)  | below   | 1e-6 | 0.99999  | 0.999989",
                "N      | unreliability(Group, life) | below   | 1e-7 | 5        | 4",
                "lambda | lambda                     | below   | 1e-6 | 9.99999e-7 | 1e-6"
            })
    void theAnswerIsTheLastValueThatMeets(
            String parameter, String measure, String comparison, String limit, double met, double missed) {
        GoalSeek seek = seek(parameter, limit(measure, comparison, limit));
        assertEquals(List.of(met), seek.met().orElseThrow().values());
        assertTrue(seek.met().orElseThrow().outcomes().get(0).isMet());
        assertEquals(List.of(missed), seek.missed().orElseThrow().values());
        assertEquals(parameter.equals("N"), seek.whole());
    }

    @Test
    void everyWholeNumberOnTheWayIsJudged() {
        GoalSeek seek = seek("N", limit("if(N == 13 or N > 20, 1, unreliability(Group, life))", "below", "0.5"));
        assertEquals(List.of(12.0), seek.met().orElseThrow().values());
    }

    @Test
    void theEndOfWhatCanBeComputedIsNoAnswer() {
        GoalSeek seek = seek("c", limit("mttf(Unit)", "above", "1"));
        assertEquals(Optional.empty(), seek.met());
        assertTrue(seek.trials().stream()
                .anyMatch(trial -> trial.outcomes().get(0).value().isEmpty()));
    }

    @Test
    void aRangeIsKeptAndMayEndAtZero() {
        Analysis analysis = new StudySamples(folder).of(UNIT + limit("life", "atMost", "0"));
        assertEquals(
                Optional.empty(),
                GoalSeek.run(analysis, "life", target(analysis), 1, 100).met());
        assertEquals(
                List.of(0.0),
                GoalSeek.run(analysis, "life", target(analysis), 100, 0)
                        .met()
                        .orElseThrow()
                        .values());
    }

    @Test
    void aParameterThatDoesNotMatterIsRefused() {
        assertThrows(AnalysisException.class, () -> seek("N", limit("mttf(Unit)", "above", "1")));
    }
}
