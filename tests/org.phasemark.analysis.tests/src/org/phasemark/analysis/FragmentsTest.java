package org.phasemark.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.phasemark.analysis.AnalysisAssertions.assertFault;
import static org.phasemark.analysis.AnalysisAssertions.assertValue;
import static org.phasemark.analysis.AnalysisAssertions.assertVerdict;
import static org.phasemark.analysis.AnalysisAssertions.failed;
import static org.phasemark.analysis.AnalysisAssertions.value;
import static org.phasemark.analysis.ModelNotation.analysis;
import static org.phasemark.analysis.ModelNotation.chain;
import static org.phasemark.analysis.ModelNotation.counter;
import static org.phasemark.analysis.ModelNotation.example;
import static org.phasemark.analysis.ModelNotation.extension;
import static org.phasemark.analysis.ModelNotation.hazardWhere;
import static org.phasemark.analysis.ModelNotation.override;
import static org.phasemark.analysis.ModelNotation.parameters;
import static org.phasemark.analysis.ModelNotation.sil;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Counters, guards, kind rules and extension. */
class FragmentsTest {
    /** Three defects show themselves independently; the hazard needs one that is left. */
    private static final String DEFECTS = parameters("N = 3", "each = 1e-3", "rate = 0", "danger = 0")
            + chain(
                    "Defects",
                    override("rate", "k*each"),
                    counter("k", "N", "N"),
                    "Up Lost:hazard",
                    "Up -> Up @ rate | k += -1",
                    "Up -> Lost @ danger | if k > 0");

    private final Analysis analysis = analysis(DEFECTS);

    @Test
    void resultsPerFragmentAndSummed() {
        double gone = failed(0.7);
        assertValue(3 * gone * gone * (1 - gone), analysis, "probability(Defects[k == 1], 700)");
        assertValue(1 - Math.pow(gone, 3), analysis, "probability(Defects.Up[k > 0], 700)");
        assertValue(1, analysis, "probability(Defects.Up, 700)");
    }

    @Test
    void aFilterSeesTheOverridesOfItsSystem() {
        assertValue(Math.exp(-3.5), analysis, "probability(Defects(N = 5)[k == N], 700)");
    }

    @Test
    void aGuardChangesTheStructureOfAFragment() {
        assertValue(1 - 0.75 * (2.0 / 3) * 0.5, analysis, "probability(Defects(danger = 1e-3).Lost)");
    }

    @Test
    void onlyWhatIsReachableIsUnfolded() {
        Unfolding unfolding = analysis.unfold("Defects");
        assertEquals(
                List.of("Up[k == 3]", "Up[k == 2]", "Up[k == 1]", "Up[k == 0]"),
                IntStream.range(0, unfolding.chain().size())
                        .mapToObj(unfolding.chain()::name)
                        .toList());
        assertEquals(3e-3, unfolding.chain().rate(0));
        assertEquals(List.of(2), unfolding.origins().get(1).counters());
        assertEquals(7, analysis.unfold("Defects(danger = 1)").chain().size());
    }

    @Test
    void aRateOfZeroSwitchesAFailureOff() {
        assertValue(0, analysis, "hazardRate(Defects, 1 y)");
        assertVerdict(Verdict.MET, analysis(DEFECTS, sil("Defects", 4, "low", "1 y")));
    }

    @Test
    void aRateThatIsZeroOnlyInTheLastFragmentExcusesNoMissingFailure() {
        String offByOne = chain(
                "C",
                counter("down", "0", "3"),
                hazardWhere("Voting", "down > 3"),
                "Voting -> Voting @ (3 - down)*1e-3 | down += 1");
        assertFault(Rule.NO_FAILURE, "cannot reach", analysis(offByOne), "hazardRate(C, 1 y)");
        assertVerdict(Verdict.UNDECIDED, analysis(offByOne, sil("C", 4, "low", "1 y")));
    }

    @Test
    void aRateOfZeroExcusesNoForgottenKind() {
        assertVerdict(
                Verdict.UNDECIDED,
                analysis(chain("C", "Ok Lost", "Ok -> Lost @ 1e-3", "Lost -> Ok @ 0"), sil("C", 4, "low", "1 y")));
    }

    @Test
    void kindRulesMakeAVoterOfOneState() {
        Analysis voter = analysis(chain(
                "C",
                counter("down", "0", "3"),
                hazardWhere("Voting", "down >= 2"),
                "Voting -> Voting @ (3 - down)*1e-3 | down += 1"));
        assertValue(3 * Math.exp(-1) - 2 * Math.exp(-1.5), voter, "reliability(C, 500)");
    }

    @Test
    void anExtensionAddsToItsBaseAndLeavesItAlone() {
        Analysis variants = analysis(
                parameters("lambda = 1e-3"),
                chain("Base", "Up Down:dangerous", "Up -> Down @ lambda"),
                extension("Repaired", "Base", override("lambda", "2*lambda"), "Base.Down -> Base.Up @ 0.1"),
                extension("Harsh", "Repaired", override("lambda", "5*lambda")));
        assertValue(1, variants, "pfd(Base)");
        assertValue(2e-3 / 0.102, variants, "pfd(Repaired)");
        assertValue(1e-2 / 0.11, variants, "pfd(Harsh)");
        assertValue(0.5, variants, "pfd(Harsh(lambda = 0.01))");
    }

    @Test
    void anOverrideThatAnInheritedOneWouldMissIsRefused() {
        Analysis late = analysis(
                DEFECTS,
                extension("Worse", "Defects", override("each", "1")),
                extension("Mended", "Defects", override("each", "1"), override("rate", "k")));
        assertFault(Rule.BAD_VALUE, "override rate here too", late, "probability(Worse[k == 3], 1)");
        assertValue(Math.exp(-3), late, "probability(Mended[k == 3], 1)");
    }

    @Test
    void theMacroModelIsGluedToHalfItsFragments() {
        Analysis macro = example("reactor/macro-model.markov");
        assertEquals(
                36,
                macro.unfold("Defects").origins().stream()
                        .map(Unfolding.Origin::counters)
                        .distinct()
                        .count());
        assertValue(0, macro, "probability(Glued[vulnerability == 1], seen)");
        assertValue(
                value(
                        macro,
                        "probability(Defects[design == 1 and vulnerability == 0], seen) / probability(Defects[vulnerability == 0], seen)"),
                macro,
                "probability(Glued[design == 1], seen)");
    }
}
