package org.phasemark.analysis;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasemark.analysis.AnalysisAssertions.assertContains;
import static org.phasemark.analysis.AnalysisAssertions.assertVerdict;
import static org.phasemark.analysis.ModelNotation.analysis;
import static org.phasemark.analysis.ModelNotation.chain;
import static org.phasemark.analysis.ModelNotation.counter;
import static org.phasemark.analysis.ModelNotation.limit;
import static org.phasemark.analysis.ModelNotation.sil;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A chain of more than 400 states has proven results, and verdicts that rest on them. */
class ProvenLargeModelsTest {
    private static final String MODEL = unit("Small", 0) + unit("Large", 250);

    /** A counter that nothing depends on makes the same system large. */
    private static String unit(String name, int top) {
        return chain(
                name,
                counter("k", "0", "" + top),
                "Up Weak Tripped:safe Lost:dangerous",
                "Up -> Weak @ 1e-4",
                "Weak -> Up @ 1/8",
                "Weak -> Lost @ 1e-4",
                "Lost -> Up @ 1/4",
                "Up -> Tripped @ 1e-5",
                "Tripped -> Up @ 1/2",
                "Up -> Up @ 0.1 | k += 1 | if k < " + top,
                "Up -> Up @ 1 | k += -k | if k > 0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mttf(#)",
                "pfd(#)",
                "pfd(#, 10 h)",
                "pfd(#, 20 y)",
                "availability(#, 20 y)",
                "pfdAvg(#, 20 y)",
                "maxPfd(#, 20 y)",
                "pfh(#, 20 y)",
                "unreliability(#, 10 h)",
                "unreliability(#, 20 y)",
                "reliability(#, 20 y)",
                "hazardRate(#, 10 h)",
                "hazardRate(#, 20 y)",
                "peakHazardRate(#, 20 y)"
            })
    void theBoundsAreProvenAndHoldTheSmallChainsValue(String measure) {
        Analysis model = analysis(MODEL);
        Quantity small = model.evaluate(measure.replace("#", "Small")).quantity();
        Quantity large = model.evaluate(measure.replace("#", "Large")).quantity();
        assertTrue(large.proven(), large::toString);
        assertTrue(large.lower() <= small.upper() && small.lower() <= large.upper(), () -> large + " against " + small);
        assertTrue(large.upper() - large.lower() <= 1e-7 * large.upper(), large::toString);
    }

    @Test
    void aVerdictSaysEstimatedOnlyWhereThereIsNoProof() {
        for (String requirement : new String[] {
            limit("hazardRate(Large, 20 y)", "below", "1e-7"),
            sil("Large", 3, "low", "20 y"),
            sil("Large", 3, "high", "20 y")
        }) {
            String message =
                    assertVerdict(Verdict.MET, analysis(MODEL, requirement)).message();
            assertFalse(message.contains("estimated"), message);
        }
        assertContains(
                "estimated, not proven",
                assertVerdict(Verdict.MET, analysis(MODEL, limit("hazardRate(Large)", "below", "1e-7")))
                        .message());
    }
}
