package org.phasemark.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;

/** Assertions on what an analysis finds. Tolerances are relative. */
final class AnalysisAssertions {
    /** What a closed form in plain doubles is good for. */
    private static final double ROUNDING = 1e-12;

    private AnalysisAssertions() {}

    static double value(Analysis analysis, String expression) {
        return analysis.evaluate(expression).quantity().value();
    }

    /** The value is right to 1e-9, and its bounds hold the expected one. */
    static void assertValue(double expected, Analysis analysis, String expression) {
        assertQuantity(expected, analysis.evaluate(expression).quantity(), expression);
    }

    static void assertQuantity(double expected, Quantity found, String what) {
        assertClose(expected, found.value(), 1e-9, what);
        double slack = Double.isFinite(expected) ? Math.abs(expected) * ROUNDING : 0;
        assertTrue(
                found.lower() <= expected + slack && expected - slack <= found.upper(),
                () -> what + ": " + expected + " is outside " + found);
    }

    static void assertClose(double expected, double found, double tolerance, String what) {
        assertEquals(expected, found, Double.isFinite(expected) ? Math.abs(expected) * tolerance : 0, what);
    }

    static Problem assertFault(Rule rule, String words, Analysis analysis, String expression) {
        Problem problem = assertThrows(AnalysisException.class, () -> analysis.evaluate(expression), expression)
                .problem();
        assertEquals(rule, problem.rule(), problem.message());
        assertContains(words, problem.message());
        return problem;
    }

    static Problem assertWarning(Rule rule, String words, Analysis analysis, String expression) {
        return assertFound(rule, words, analysis.evaluate(expression).warnings());
    }

    static Problem assertFound(Rule rule, String words, List<Problem> problems) {
        return problems.stream()
                .filter(problem -> problem.rule() == rule && problem.message().contains(words))
                .findFirst()
                .orElseGet(() -> fail("no " + rule.id() + " with \"" + words + "\" in " + messages(problems)));
    }

    static void assertNoWarning(Analysis analysis, String expression) {
        assertEquals(List.of(), messages(analysis.evaluate(expression).warnings()), expression);
    }

    static void assertContains(String words, String text) {
        assertTrue(text.contains(words), () -> "\"" + words + "\" is not in: " + text);
    }

    /** The judgement of the model's first requirement. */
    static Judgement assertVerdict(Verdict verdict, Analysis analysis) {
        Judgement judgement = analysis.run().requirements().get(0);
        assertEquals(verdict, judgement.verdict(), judgement.message());
        return judgement;
    }

    static List<String> messages(List<Problem> problems) {
        return problems.stream()
                .map(problem -> problem.rule().id() + ": " + problem.message())
                .toList();
    }

    /** 1 − exp(−x). */
    static double failed(double x) {
        return -Math.expm1(-x);
    }
}
