package org.phasemark.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.phasemark.analysis.AnalysisAssertions.assertClose;
import static org.phasemark.analysis.AnalysisAssertions.assertContains;
import static org.phasemark.analysis.AnalysisAssertions.assertValue;
import static org.phasemark.analysis.AnalysisAssertions.messages;
import static org.phasemark.analysis.AnalysisAssertions.value;
import static org.phasemark.analysis.ModelNotation.example;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The reactor's macro model against the paper's counts, the trip system, and a product chain that merges no states. */
class TwoCascadeTest {
    private static Analysis macro(String settings) {
        return example("reactor/two-cascade.markov", settings.isEmpty() ? new String[0] : settings.split(" "));
    }

    private static long fragments(Analysis analysis, String chain) {
        return analysis.unfold(chain).origins().stream()
                .map(Unfolding.Origin::counters)
                .distinct()
                .count();
    }

    @Test
    void theManualGivesItsCounts() throws IOException {
        Analysis macro = macro("");
        String page = ManualTest.page("papers");
        assertContains("| Fragments | 24 | " + fragments(macro, "Macro") + " |", page);
        assertContains("| Fragments after the observation | 12 | " + fragments(macro, "Remaining") + " |", page);
        assertContains("| States | 619 | " + macro.unfold("Macro").chain().size() + " |", page);
    }

    /** With m ≥ n relative defects there are (n + 1)(m + 1) − n(n + 1)/2 unordered pairs. */
    @ParameterizedTest
    @CsvSource({
        "'', 24, 12",
        "nAlpha1=1 nAlpha2=3 nBeta1=2, 42, 28",
        "nAlpha1=3 nAlpha2=1 nBeta2=0, 14, 7",
        "nAlpha1=0 nAlpha2=0 nBeta1=0 nBeta2=0, 1, 1"
    })
    void theFragmentsFollowTheNumbersOfDefects(String settings, long before, long after) {
        Analysis macro = macro(settings);
        assertEquals(before, fragments(macro, "Macro"));
        assertEquals(after, fragments(macro, "Remaining"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"nBeta1=0", "nBeta1=0 nBeta2=0", "lambdaB=0", "lambdaP=0 lambdaG=0", "removed=false"})
    void anyKindOfFailureCanBeSwitchedOff(String settings) {
        assertEquals(
                List.of(),
                messages(macro("nAlpha1=0 nAlpha2=1 " + settings).run().problems()));
    }

    @ParameterizedTest
    @CsvSource({
        "lambdaA=0 muB=0, Absorbing",
        "lambdaA=0 removed=false, Restart",
        "lambdaA=0 nBeta1=2 nBeta2=2, Fragments",
        "nAlpha1=0 nAlpha2=0 nBeta1=1 nBeta2=3, Fragments",
        "lambdaA=0 lambdaP=1e-2, 'Fragments(NB = 2, lambdaP = 1e-2)'"
    })
    void withoutRelativeDefectsItIsTheTripSystem(String settings, String system) {
        Analysis macro = macro(settings);
        Analysis trip = example("reactor/trip-system.markov");
        for (String measure : List.of(
                "unavailability(%s, 1e5)",
                "unavailability(%s)",
                "meanUnavailability(%s, 86400)",
                "pfdAvg(%s, 86400)",
                "unreliability(%s, 86400)")) {
            assertValue(value(trip, measure.formatted(system)), macro, measure.formatted("Macro"));
        }
    }

    /**
     * The references were computed apart from Phasemark, by uniformisation in 80-bit floats. Their chains tell the two
     * versions apart in hardware, supervision and defects, and have 1572 and 2128 states.
     */
    @ParameterizedTest
    @CsvSource({
        "'', 2.104190370311e-4, 2.575656755576e-4, 2.723175532033e-11, 1.976166730633e-4, 2.171615469250e-11",
        "nAlpha1=1 nAlpha2=3 nBeta1=2 lambdaP=1e-2 lambdaA=1e-3 lambdaB=3e-4 lambdaG=1e-4 muA=0.5 seen=1000 life=4000,"
                + " 3.953661475554e-3, 5.101918740821e-3, 3.534300704751e-6, 3.069215970784e-3, 2.917833220155e-6"
    })
    void agreesWithTheProductOfTheTwoVersions(
            String settings, double down, double meanDown, double pfdAvg, double gluedDown, double gluedPfd) {
        Analysis macro = macro(settings);
        assertClose(down, value(macro, "unavailability(Macro, life)"), 1e-9, "unavailability");
        assertClose(meanDown, value(macro, "meanUnavailability(Macro, life)"), 1e-9, "its mean");
        assertClose(pfdAvg, value(macro, "pfdAvg(Macro, life)"), 1e-9, "PFDavg");
        assertClose(gluedDown, value(macro, "unavailability(Glued, life)"), 1e-9, "unavailability, glued");
        assertClose(gluedPfd, value(macro, "pfd(Glued, life)"), 1e-9, "PFD, glued");
        // The solver for large chains takes no probability for less than 1e-312.
        assertEquals(0, value(macro, "probability(Glued[beta1 == nBeta1], seen)"), 1e-300);
    }
}
