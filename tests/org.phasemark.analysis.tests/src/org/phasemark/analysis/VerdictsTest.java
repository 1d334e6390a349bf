package org.phasemark.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasemark.analysis.AnalysisAssertions.assertClose;
import static org.phasemark.analysis.AnalysisAssertions.assertContains;
import static org.phasemark.analysis.AnalysisAssertions.assertFound;
import static org.phasemark.analysis.AnalysisAssertions.assertQuantity;
import static org.phasemark.analysis.AnalysisAssertions.assertVerdict;
import static org.phasemark.analysis.ModelNotation.analysis;
import static org.phasemark.analysis.ModelNotation.chain;
import static org.phasemark.analysis.ModelNotation.limit;
import static org.phasemark.analysis.ModelNotation.measure;
import static org.phasemark.analysis.ModelNotation.sil;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Requirements, and what their judgements tell. */
class VerdictsTest {
    private static String failingAt(String rate) {
        return chain("C", "Ok Lost:hazard", "Ok -> Lost @ " + rate);
    }

    @ParameterizedTest
    @CsvSource({"9.99e-9, 4", "1e-8, 3", "1e-7, 2", "1e-6, 1", "1e-5, 0"})
    void aRateOnALimitIsInTheLowerSil(String rate, int reached) {
        Judgement judgement = assertVerdict(
                reached == 4 ? Verdict.MET : Verdict.VIOLATED,
                analysis(failingAt(rate), sil("C", 4, "continuous", "20 y")));
        assertEquals(reached, judgement.sil().orElseThrow());
        assertEquals(reached == 4, judgement.negligible());
        assertClose(1e-8 / Double.parseDouble(rate), judgement.margin().orElseThrow(), 1e-12, "margin");
    }

    @ParameterizedTest
    @CsvSource({"continuous, hazardRate, 1e-6", "high, pfh, 9.995001666250083e-7", "low, pfdAvg, 4.998333749916681e-4"})
    void theDemandModeChoosesTheMeasure(String demand, String function, double expected) {
        Judgement judgement = assertVerdict(Verdict.MET, analysis(failingAt("1e-6"), sil("C", 1, demand, "1000")));
        assertEquals(function + "(C, 1000)", judgement.expression());
        assertQuantity(expected, judgement.measured().orElseThrow().quantity(), function);
        assertContains("random-failure target", judgement.message());
    }

    @ParameterizedTest
    @CsvSource({
        "0.1 + 0.2, below, VIOLATED",
        "0.1 + 0.2, atMost, MET",
        "0.1 + 0.2, atLeast, MET",
        "0.1 + 0.2, above, VIOLATED",
        "0.3 + 1e-40, atMost, VIOLATED",
        "sqrt(0.3)^2, atMost, UNDECIDED",
        "sqrt(0.3)^2, atLeast, UNDECIDED",
        "0.2*floor(sqrt(2)^2), below, UNDECIDED",
        "1/0, below, UNDECIDED"
    })
    void onlyTheUnfavourableBoundCounts(String measure, String comparison, Verdict verdict) {
        Analysis analysis = analysis(limit(measure, comparison, "0.3"));
        assertVerdict(verdict, analysis);
        assertEquals(verdict == Verdict.MET, analysis.run().passes());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "pfd(C, 1); below",
                "1 - reliability(C, 1); below",
                "1/mttf(C); below",
                "availability(C, 1); above",
                "probability(C.Idle, 1); below",
                "pfh(C, 1); below"
            })
    void statesThatCannotBeReachedMeetNothing(String measure, String comparison) {
        Analysis analysis = analysis(chain("C", "Ok Lost Idle", "Ok -> Lost @ 1"), limit(measure, comparison, "0.5"));
        assertContains(
                "cannot reach", assertVerdict(Verdict.UNDECIDED, analysis).message());
    }

    @Test
    void aPfhIsNotMetByHavingFailedAlready() {
        assertVerdict(Verdict.UNDECIDED, analysis(failingAt("1"), sil("C", 1, "high", "20 y")));
        assertVerdict(Verdict.UNDECIDED, analysis(failingAt("1.05e-6"), limit("pfh(C, 20 y)", "below", "1e-6")));
        assertEquals(
                1,
                assertVerdict(Verdict.MET, analysis(failingAt("1.05e-6"), sil("C", 1, "high", "20 y")))
                        .sil()
                        .orElseThrow());
        assertVerdict(Verdict.MET, analysis(failingAt("0.99e-6"), sil("C", 2, "high", "20 y")));
    }

    @Test
    void aMessageRoundsNeitherToTheLimitNorToCertainty() {
        assertContains(
                "is 0.30001,",
                assertVerdict(Verdict.VIOLATED, analysis(limit("0.30001", "atMost", "0.3")))
                        .message());
        assertContains(
                "is 0.999968,",
                assertVerdict(Verdict.MET, analysis(limit("0.999968", "atLeast", "0.99")))
                        .message());
    }

    @Test
    void aLimitMustSayItsUnitWhereThatIsInDoubt() {
        String model = failingAt("50 FIT") + measure("Rate", "hazardRate(C)", "FIT");
        assertContains(
                "write the unit on the limit",
                assertVerdict(Verdict.UNDECIDED, analysis(model, limit("Rate", "below", "10")))
                        .message());
        assertContains(
                "is a time, but a rate is needed",
                assertVerdict(Verdict.UNDECIDED, analysis(model, limit("Rate", "below", "10 y")))
                        .message());
        assertVerdict(Verdict.VIOLATED, analysis(model, limit("Rate", "below", "10 FIT")));
        assertVerdict(Verdict.MET, analysis(model, limit("Rate", "below", "1e-7/h")));
    }

    @Test
    void eachHazardHasItsOwnTolerableRate() {
        String diode = chain("C", "Ok Open:hazard Short:hazard", "Ok -> Open @ 1e-6", "Ok -> Short @ 1e-9");
        assertTrue(assertVerdict(Verdict.MET, analysis(diode, sil("C.Short", 4, "continuous", "20 y")))
                .negligible());
        assertFalse(assertVerdict(Verdict.VIOLATED, analysis(diode, sil("C.Open", 4, "continuous", "20 y")))
                .negligible());
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e4", "1e6"})
    void theLongestLife(String mission) {
        Quantity proven = life(limit("hazardRate(Ageing, " + mission + ")", "below", "(1 - ln(2))/1e5"));
        assertQuantity(1e5, proven, "life");
        Quantity sought = life(limit("unreliability(Ageing, " + mission + ")", "below", "1 - 2/exp(1)"));
        assertTrue(sought.value() <= 1e5 && sought.value() > 0.999e5 && sought.upper() >= 1e5, sought::toString);
    }

    private static Quantity life(String requirement) {
        return analysis(ModelNotation.AGEING, requirement)
                .run()
                .requirements()
                .get(0)
                .longestLife()
                .orElseThrow();
    }

    @Test
    void aMissOffersTheLifeThatMeetsTheTarget() {
        Analysis analysis = analysis(ModelNotation.AGEING, sil("Ageing", 2, "continuous", "20 y"));
        Cure cure = assertFound(
                        Rule.REQUIREMENT_VIOLATED,
                        "misses SIL 2",
                        analysis.run().problems())
                .cures()
                .get(0);
        assertEquals("Limit the service life to 2.62 y", cure.label());
        CuresTest.apply(cure);
        assertVerdict(Verdict.MET, Analysis.of(analysis.model()));
    }
}
