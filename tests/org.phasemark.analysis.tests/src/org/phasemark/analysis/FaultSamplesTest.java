package org.phasemark.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasemark.analysis.AnalysisAssertions.assertContains;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small models with requirements that their numbers keep, but that are not earned, beside some that are. */
class FaultSamplesTest {

    private static Results run(String file) {
        return Analysis.load(ModelNotation.DATA.resolve("faults/" + file + ".markov"), Options.DEFAULT)
                .run();
    }

    @ParameterizedTest
    @CsvSource({
        "units, ''",
        "pfh-sum, ''",
        "safe-sink, ''",
        "two-hazards, ''",
        "monitor-lost, ''",
        "average-as-rate, En",
        "life-sawtooth, B",
        "sound, Bare Named Voted Peak Sum Life High Low"
    })
    void onlyWhatIsEarnedIsMet(String file, String met) {
        assertEquals(
                met,
                run(file).requirements().stream()
                        .filter(judgement -> judgement.verdict() == Verdict.MET)
                        .map(judgement -> judgement.requirement().getName())
                        .collect(Collectors.joining(" ")));
    }

    /** Within the first year PFDavg is 1 − (1 − exp(−x))/x with x = 1.01e-6·T, which reaches 4.3e-3 at 8539.4 h. */
    @Test
    void theLongestLifeHoldsForEveryShorterOne() {
        for (Judgement judgement : run("life-sawtooth").requirements().subList(1, 3)) {
            Quantity life = judgement.longestLife().orElseThrow();
            assertTrue(average(life.lower()) < 4.3e-3 && average(life.upper()) >= 4.3e-3, life::toString);
            assertEquals(8539, Math.floor(life.value()));
        }
    }

    @Test
    void aLifeThatIsShorterThanAMissionThatIsMetSaysWhy() {
        assertContains(
                "the whole mission keeps it",
                run("life-sawtooth").requirements().get(1).longestLifeNote());
    }

    private static double average(double hours) {
        return 1 - AnalysisAssertions.failed(1.01e-6 * hours) / (1.01e-6 * hours);
    }
}
