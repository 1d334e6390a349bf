package org.phasemark.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasemark.analysis.AgeingTest.assertEncloses;
import static org.phasemark.analysis.AgeingTest.unit;
import static org.phasemark.analysis.AnalysisAssertions.assertContains;
import static org.phasemark.analysis.AnalysisAssertions.assertFault;
import static org.phasemark.analysis.AnalysisAssertions.assertNoWarning;
import static org.phasemark.analysis.AnalysisAssertions.assertValue;
import static org.phasemark.analysis.AnalysisAssertions.assertWarning;
import static org.phasemark.analysis.AnalysisAssertions.failed;
import static org.phasemark.analysis.AnalysisAssertions.messages;
import static org.phasemark.analysis.ModelNotation.analysis;
import static org.phasemark.analysis.ModelNotation.blocks;
import static org.phasemark.analysis.ModelNotation.chain;
import static org.phasemark.analysis.ModelNotation.group;
import static org.phasemark.analysis.ModelNotation.model;
import static org.phasemark.analysis.ModelNotation.parameters;
import static org.phasemark.analysis.ModelNotation.phase;
import static org.phasemark.analysis.ModelNotation.phased;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the age may stand, and what is refused or doubted because it needs constant rates. */
class AgeingRefusalsTest {

    @Test
    void aParameterNamedTimeKeepsItsMeaning() {
        Analysis analysis = analysis(
                parameters("time = 100"),
                unit("1e-5*time"),
                chain("V", "Up Down:hazard", "Up -> Down @ 1e-9*time*time()"));
        assertValue(failed(0.1), analysis, "unreliability(U, time)");
        assertEncloses(failed(5e-4), analysis, "unreliability(V, time)");
        assertEquals(List.of(), messages(analysis.run().problems()));
    }

    @Test
    void parametersAndOverridesMayAgeAndTheCacheTellsThemApart() {
        Analysis analysis = Analysis.of(
                model(parameters("wear = weibullRate(2, 1e4)", "lambda = 2*wear + 1e-11*time()"), unit("lambda")),
                ModelNotation.settings().withCache(new ResultCache()));
        assertEquals(List.of(), messages(analysis.run().problems()));
        assertEncloses(failed(0.020005), analysis, "unreliability(U, 1000)");
        assertEncloses(failed(0.001), analysis, "unreliability(U(lambda = weibullRate(3, 1e4)), 1000)");
        assertEncloses(failed(0.0001), analysis, "unreliability(U(lambda = weibullRate(4, 1e4)), 1000)");
        assertValue(failed(0.001), analysis, "unreliability(U(lambda = 1e-6), 1000)");
        assertFalse(analysis.evaluate("unreliability(U, 1000)").quantity().proven());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time()",
                "2*wear",
                "exp(wear*1 h)",
                "unreliability(U, time())",
                "weibullRate(2, time())",
                "pfd(P, 1)",
                "pfd(Replaced, 1)",
                "expected(U, Up*wear, 1)",
                "probability(U[time() > 1], 1)"
            })
    void onlyTheRateOfATransitionMayAge(String expression) {
        Analysis analysis = analysis(
                parameters("wear = weibullRate(2, 1e4)"),
                unit("1e-3"),
                phased("P", "2", phase("U", "time()")),
                group("Replaced", "needed='1' replacementRate='wear'", blocks("U", 2)));
        assertFault(Rule.WRONG_TYPE, "depends on the age", analysis, expression);
    }

    @Test
    void badRatesAreRefusedFromTheAgeAtWhichTheyAreBad() {
        Analysis falling = analysis(unit("1e-6 - 1e-10*time()"));
        assertEncloses(failed(0.005), falling, "unreliability(U, 1e4)");
        assertFault(Rule.UNSOLVABLE, "negative", falling, "unreliability(U, 10001)");
        assertFault(Rule.BAD_RATE, "negative", analysis(unit("-weibullRate(2, 1e4)")), "pfd(U, 1)");
        assertFault(Rule.UNSOLVABLE, "integral", analysis(unit("1e-3/time()")), "pfd(U, 1)");
        assertFault(Rule.UNSOLVABLE, "age of 50", analysis(unit("1e-9/abs(time() - 50)")), "pfd(U, 99)");
        assertFault(Rule.UNSOLVABLE, "age of 50", analysis(unit("1e-9*sqrt(50 - time())")), "pfd(U, 99)");
        assertFault(Rule.BAD_VALUE, "shape", analysis(unit("weibullRate(0, 1e4)")), "pfd(U, 1)");
    }

    @Test
    void whatNeedsConstantRatesIsRefused() {
        Analysis analysis = analysis(
                chain("U", "Up Down:dangerous", "Up -> Down @ weibullRate(2, 1e4)", "Down -> Up @ 0.1"),
                chain("Fading", "Up Down:hazard", "Up -> Down @ 1e-3*exp(-time()/100)"),
                group("Replaced", "needed='1' replacementRate='0.1'", blocks("U", 2)),
                group("Shocked", "needed='1' beta='0.1'", blocks("U", 2)));
        assertFault(Rule.UNSOLVABLE, "changing state for ever", analysis, "pfd(U)");
        assertFault(Rule.UNSOLVABLE, "changing state for ever", analysis, "mttf(Fading)");
        assertFault(Rule.UNSOLVABLE, "all time", analysis, "hazardRate(U)");
        assertFault(Rule.BAD_VALUE, "younger", analysis, "pfd(Replaced, 1)");
        assertFault(Rule.MISSING_VALUE, "enter the common-cause rate", analysis, "pfd(Shocked, 1)");
        assertContains(
                "depend on the age",
                assertThrows(AnalysisException.class, () -> analysis.unfold("U"))
                        .getMessage());
    }

    @Test
    void aReducedRateIsAcceptedOnlyInSeries() {
        String rate = "hazardRate(Ageing, 1e4)";
        Analysis analysis = analysis(
                ModelNotation.AGEING,
                unit(rate + " + weibullRate(2, 1e5)"),
                chain("Times", "Up Down:hazard", "Up -> Down @ " + rate + "*time()/1e4 h"),
                chain("Later", "Two One Lost:hazard", "Two -> One @ " + rate, "One -> Lost @ weibullRate(2, 1e5)"));
        assertNoWarning(analysis, "unreliability(U, 1e4)");
        assertEncloses(1 - 1.1 * Math.exp(-0.11), analysis, "unreliability(U, 1e4)");
        assertFault(Rule.BEYOND_LIMIT, "", analysis, "unreliability(U, 2e4)");
        assertFault(Rule.BEYOND_LIMIT, "", analysis, "unreliability(Times, 2e4)");
        assertWarning(Rule.UNPROVEN_REDUCTION, "", analysis, "unreliability(Times, 1e4)");
        assertWarning(Rule.UNPROVEN_REDUCTION, "depend on the age", analysis, "unreliability(Later, 1e4)");
    }

    @Test
    void theExampleMeetsItsSilOnlyWithEnoughOverhauls() {
        assertTrue(ModelNotation.example("process/wear-out.markov")
                .run()
                .problems()
                .isEmpty());
        assertEquals(
                Verdict.VIOLATED,
                ModelNotation.example("process/wear-out.markov", "years=10")
                        .run()
                        .requirements()
                        .get(0)
                        .verdict());
    }
}
