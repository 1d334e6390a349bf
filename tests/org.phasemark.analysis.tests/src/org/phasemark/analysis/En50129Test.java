package org.phasemark.analysis;

import static org.phasemark.analysis.AnalysisAssertions.assertFault;
import static org.phasemark.analysis.AnalysisAssertions.assertNoWarning;
import static org.phasemark.analysis.AnalysisAssertions.assertValue;
import static org.phasemark.analysis.AnalysisAssertions.assertWarning;
import static org.phasemark.analysis.AnalysisAssertions.failed;
import static org.phasemark.analysis.AnalysisAssertions.value;
import static org.phasemark.analysis.ModelNotation.analysis;
import static org.phasemark.analysis.ModelNotation.blocks;
import static org.phasemark.analysis.ModelNotation.group;

import org.junit.jupiter.api.Test;

/** The formulas for two compared channels. */
class En50129Test {
    private final Analysis analysis = analysis(ModelNotation.UNIT, group("Pair", "needed='1'", blocks("Unit", 2)));

    private static double rate(double l, double t) {
        return 2 * l * failed(l * t) / (1 + failed(l * t));
    }

    @Test
    void formulaA1() {
        assertValue(1e-6 * 2 * 3e-6 * 5 * (1 / 2.0 + 1 / 5.0), analysis, "en50129(1e-6, 2, 3e-6, 5)");
        assertValue(2e-8, analysis, "en50129(1e-6, 1e4)");
        assertNoWarning(analysis, "en50129(1e-6, 1e4)");
        assertWarning(Rule.LINEAR_APPROXIMATION, "MTTF/100", analysis, "en50129(1e-6, 1, 1e-3, 11)");
    }

    @Test
    void theBlockDiagramIsThatOfAGroup() {
        assertValue(value(analysis, "unreliability(Pair, 700)"), analysis, "dualProbability(1e-3, 700)");
        assertValue(value(analysis, "peakHazardRate(Pair, 700)"), analysis, "dualHazardRate(1e-3, 700)");
    }

    @Test
    void noDigitsAreLostAtTinyRates() {
        assertValue(2e-250, analysis, "dualHazardRate(1e-100, 1e-50)");
        assertValue(1e-300, analysis, "dualProbability(1e-100, 1e-50)");
        assertValue(1e-150, analysis, "testMalfunction(1e-100, 1e-50)");
    }

    @Test
    void aCascadeOfAnyLength() {
        assertValue(rate(1e-6, 1e5), analysis, "testCascade(1e-6, 1e5)");
        assertValue(rate(1e-6, 1), analysis, "testCascade(1e-6, 1e5, 1, 1, 0)");
        assertValue(
                rate(1e-6, 1) + rate(0.3e-6, 10) + rate(0.2e-6, 100) + rate(0.11e-6, 1e5),
                analysis,
                "testCascade(1e-6, 1e5, 1, 0.7, 0, 10, 0.2, 0.5, 100, 0.1, 0.1)");
        assertFault(Rule.COVERAGE_SUM, "at most 1", analysis, "testCascade(1e-6, 1e5, 1, 1, 0.5, 2, 1e-30, 0)");
    }
}
