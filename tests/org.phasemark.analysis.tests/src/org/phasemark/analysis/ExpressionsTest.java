package org.phasemark.analysis;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasemark.analysis.AnalysisAssertions.assertFault;
import static org.phasemark.analysis.AnalysisAssertions.assertFound;
import static org.phasemark.analysis.AnalysisAssertions.assertQuantity;
import static org.phasemark.analysis.AnalysisAssertions.assertValue;
import static org.phasemark.analysis.AnalysisAssertions.messages;
import static org.phasemark.analysis.ModelNotation.analysis;
import static org.phasemark.analysis.ModelNotation.example;
import static org.phasemark.analysis.ModelNotation.measure;
import static org.phasemark.analysis.ModelNotation.parameters;
import static org.phasemark.analysis.ModelNotation.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The language without systems: arithmetic, units, names and settings. */
class ExpressionsTest {
    private final Analysis analysis =
            analysis(parameters("λ = 1e-5", "twice = 2*λ", "a = b", "b = a"), ModelNotation.UNIT);

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "1 + 2*3 - 4/8; 6.5",
                "-2^2; -4",
                "2^3^2; 512",
                "2^-2; 0.25",
                "0^0; 1",
                "(-2)^3; -8",
                "4^0.5; 2",
                "sqrt(2); 1.4142135623730951",
                "exp(1); 2.718281828459045",
                "ln(10); 2.302585092994046",
                "1 - exp(-1e-200); 1e-200",
                "ln(1 + 1e-200); 1e-200",
                "floor(-2.5); -3",
                "ceil(2.1); 3",
                "abs(-3); 3",
                "min(3, 1, 2); 1",
                "max(3, 1, 2); 3",
                "floor(0.3/0.1); 3",
                "0.1 + 0.2 == 0.3; 1",
                "1 < 2 and not 2 <= 1; 1",
                "1 > 2 or 1 != 1; 0",
                "if(λ > 0, 1, 1/0); 1",
                "if false then 1 else 2; 2",
                "true or 1/0 > 1; 1",
                "twice; 2e-5",
                "90 s; 0.025",
                "30 min; 0.5",
                "2 d; 48",
                "20 y; 175200",
                "500 FIT; 5e-7",
                "2 %; 0.02",
                "1/8 h; 0.125",
                "876/y; 0.1",
                "(8 h)^-1; 0.125",
                "1/10^3 d; 4.1666666666666665e-5",
                "2*10^3 FIT; 2e-6",
                "10^-3 d; 0.024",
                "-10^+2 min; -1.6666666666666667",
                "876*10^-6/y; 1e-7",
                "10^-(λ/1e-5)/d; 0.004166666666666667",
                "2^3^2 d; 12288",
                "λ^2 d; 2.4e-9",
                "10^(3) d; 24000",
                "10^floor(twice/λ) FIT; 1e-7",
                "10^2 %; 1",
                "(1+1)^3 y; 70080",
                "50 %^2; 0.25",
                "1e-300 * 1e-300 / 1e-300; 1e-300"
            })
    void evaluates(String expression, double expected) {
        assertValue(expected, analysis, expression);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "1/0; BAD_VALUE; division by zero",
                "ln(0); BAD_VALUE; logarithm",
                "sqrt(-1); BAD_VALUE; negative",
                "0^-1; BAD_VALUE; negative power",
                "1 +; SYNTAX; column 4",
                "0.125 h^-1; SYNTAX; 0.125/h",
                "10^-6 h^-1; SYNTAX; 0.125/h",
                "2 * twise; UNKNOWN_NAME; column 5: unknown name twise",
                "exp(-1)/h; UNKNOWN_NAME; a unit needs a number before it, so write 1 h",
                "mtff(Unit); UNKNOWN_NAME; did you mean mttf?",
                "pfd(Unit.Lust, 1); UNKNOWN_NAME; did you mean Lost?",
                "Unit + 1; WRONG_TYPE; not a number",
                "mttf(λ); WRONG_TYPE; not a system",
                "exp(1, 2); WRONG_TYPE; write exp(x)",
                "if(2, 1, 0); WRONG_TYPE; neither true nor false",
                "probability(Unit, 1); WRONG_TYPE; name a state or label",
                "atEnd(Lost); WRONG_TYPE; only in a boundary rule",
                "unreliability(Unit, 10^3 FIT); WRONG_TYPE; is a rate, but a time is needed",
                "unreliability(Unit, 10^-6/h); WRONG_TYPE; is a rate, but a time is needed",
                "unreliability(Unit, 1/10^3 d); WRONG_TYPE; is a rate, but a time is needed",
                "en50129(10^-9 d, 1 h); WRONG_TYPE; is a time, but a rate is needed",
                "unreliability(Unit, 5 FIT); WRONG_TYPE; is a rate, but a time is needed",
                "en50129(1 h, 1e-6); WRONG_TYPE; is a time, but a rate is needed",
                "unreliability(Unit, -1); BAD_VALUE; not negative",
                "pfdAvg(Unit, 0); BAD_VALUE; above zero",
                "a; CYCLE; a → b → a",
                "if(true, 1, a); CYCLE; a → b → a"
            })
    void refuses(String expression, Rule rule, String words) {
        assertFault(rule, words, analysis, expression);
    }

    @Test
    void aMeasureThatIsDividedByAPowerWithAUnitIsNotConvertedAgain() {
        Results results =
                analysis(ModelNotation.measure("life", "17520 h/10^0 y", "y")).run();
        Quantity years = results.measures().get(0).evaluation().orElseThrow().quantity();
        AnalysisAssertions.assertQuantity(2, years, "life");
    }

    @Test
    void nothingSmallBecomesZero() {
        Quantity tiny = analysis.evaluate("exp(-1e4)").quantity();
        assertTrue(tiny.value() > 0 && tiny.upper() > 0);
    }

    @Test
    void aComparisonThatBoundsLeaveOpenHoldsBothBranches() {
        Quantity either = analysis.evaluate("if(sqrt(2)^2 < 2, 10, 20)").quantity();
        assertEquals(10, either.lower());
        assertEquals(20, either.upper());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "mttf(Unit); d; 41.666666666666667",
                "mttf(Unit)*8.76; y; 1",
                "mttf(Unit)/(1 d); d; 41.666666666666667",
                "hazardRate(Unit); FIT; 1e6",
                "2*hazardRate(Unit); FIT; 2e6",
                "λ; /y; 0.0876",
                "λ; %; 1e-3",
                "λ; per demand; 1e-5"
            })
    void aMeasureIsConvertedToItsUnit(String expression, String unit, double expected) {
        Evaluation shown = analysis(parameters("λ = 1e-5"), ModelNotation.UNIT, measure("M", expression, unit))
                .run()
                .measures()
                .get(0)
                .evaluation()
                .orElseThrow();
        assertQuantity(expected, shown.quantity(), expression);
        assertEquals(unit, shown.unit());
    }

    @Test
    void aUnitOfAnotherDimensionIsRefused() {
        assertFound(
                Rule.WRONG_TYPE,
                "a time cannot be shown in FIT",
                analysis(ModelNotation.UNIT, measure("M", "mttf(Unit)", "FIT"))
                        .run()
                        .problems());
    }

    @Test
    void settingsStackAndReachWhatDependsOnThem() {
        assertValue(1.2e-4, Analysis.of(analysis.model(), settings("λ = 2*λ", "λ = 3*λ")), "twice");
        assertFault(
                Rule.UNKNOWN_NAME, "did you mean twice?", Analysis.of(analysis.model(), settings("twise = 1")), "1");
        assertFault(Rule.CYCLE, "λ → twice → λ", Analysis.of(analysis.model(), settings("λ = twice")), "λ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR"})
    void theLocaleChangesNothing(String tag) {
        List<String> expected = printed();
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertEquals(expected, printed());
        } finally {
            Locale.setDefault(before);
        }
    }

    private static List<String> printed() {
        List<String> lines = new ArrayList<>();
        RuleCases.cases()
                .forEach(each ->
                        lines.addAll(messages(Analysis.of(each.model()).run().problems())));
        example("railway/level-crossing.markov")
                .run()
                .requirements()
                .forEach(judgement ->
                        lines.add(judgement.message() + judgement.measured().orElseThrow()));
        return lines;
    }

    @Test
    void mutatedExpressionsYieldValuesOrCleanErrors() {
        List<String> seeds = List.of(
                "unreliability(Unit, 20 y) / (1 - exp(-λ*1e3))",
                "if(λ >= 1e-5/h and not twice == 0, mttf(Unit(λ = 2)), 3 %)",
                "probability(Unit.Lost[Ok or Lost], floor(2.5)^2)",
                "testCascade(λ, 40 y, 1 s, 0.9, 0) + correction(Unit, 0.1, 1e4)",
                "timeToProbability(Unit, min(0.5, sqrt(ln(2))))",
                "silShare(Unit, 2, 10) * hazardRate(Unit, 5 d) - pfh(Unit, 1e3)");
        List<String> pieces = List.of(
                "0",
                "-",
                "1e300",
                "1e-300",
                "9",
                "^",
                "/",
                "(",
                ")",
                "[",
                "]",
                ".",
                ",",
                "'",
                "=",
                " h",
                "a",
                "Unit",
                "mttf(Unit.Ok)",
                " ");
        Random random = new Random(1);
        int values = 0;
        for (int trial = 0; trial < 4000; trial++) {
            StringBuilder text = new StringBuilder(seeds.get(random.nextInt(seeds.size())));
            for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(3), pieces.get(random.nextInt(pieces.size())));
            }
            values += assertDoesNotThrow(() -> hasValue(text.toString()), text::toString) ? 1 : 0;
        }
        assertTrue(values > 100, values + " mutations had a value");
    }

    private boolean hasValue(String expression) {
        try {
            Quantity found = analysis.evaluate(expression).quantity();
            assertTrue(found.lower() <= found.value() && found.value() <= found.upper(), found::toString);
            return true;
        } catch (AnalysisException fault) {
            assertFalse(fault.getMessage().contains("null"), fault::getMessage);
            return false;
        }
    }
}
