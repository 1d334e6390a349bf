package org.phasemark.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasemark.analysis.AnalysisAssertions.assertFound;
import static org.phasemark.analysis.AnalysisAssertions.assertNoWarning;
import static org.phasemark.analysis.AnalysisAssertions.assertVerdict;
import static org.phasemark.analysis.AnalysisAssertions.assertWarning;
import static org.phasemark.analysis.AnalysisAssertions.value;
import static org.phasemark.analysis.ModelNotation.analysis;
import static org.phasemark.analysis.ModelNotation.blocks;
import static org.phasemark.analysis.ModelNotation.chain;
import static org.phasemark.analysis.ModelNotation.counter;
import static org.phasemark.analysis.ModelNotation.example;
import static org.phasemark.analysis.ModelNotation.group;
import static org.phasemark.analysis.ModelNotation.hazardWhere;
import static org.phasemark.analysis.ModelNotation.limit;
import static org.phasemark.analysis.ModelNotation.parameters;
import static org.phasemark.analysis.ModelNotation.phase;
import static org.phasemark.analysis.ModelNotation.phased;
import static org.phasemark.analysis.ModelNotation.settings;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where a reduced rate is optimistic, or is not known not to be, nothing that rests on it is met. */
class SoundnessTest {
    private static final String RATE =
            parameters("r = hazardRate(Ageing, 1e5)", "s = hazardRate(Other, 1e5)", "x = 1e-5")
                    + ModelNotation.AGEING
                    + chain("Other", "New Worn Lost:hazard", "New -> Worn @ 1e-5", "Worn -> Lost @ 3e-5");

    private static final String RISK = "unreliability(Parent, 1e5)";

    private static Analysis parent(String... parts) {
        return analysis(RATE, chain("Parent", parts), limit(RISK, "below", "1"));
    }

    private static void assertUnproven(String reason, Analysis analysis) {
        assertFound(
                Rule.UNPROVEN_REDUCTION,
                reason,
                assertVerdict(Verdict.UNDECIDED, analysis)
                        .measured()
                        .orElseThrow()
                        .warnings());
    }

    private static void assertOptimistic(double exact, String reason, Analysis analysis) {
        assertTrue(value(analysis, RISK) < 0.99 * exact, value(analysis, RISK) + " against " + exact);
        assertUnproven(reason, analysis);
    }

    private static void assertOptimisticUntilCured(double exact, String reason, Analysis analysis) {
        assertOptimistic(exact, reason, analysis);
        CuresTest.apply(assertWarning(Rule.UNPROVEN_REDUCTION, "use peakHazardRate", analysis, RISK)
                .cures()
                .get(0));
        Analysis cured = Analysis.of(analysis.model());
        assertTrue(value(cured, RISK) > exact);
        assertVerdict(Verdict.MET, cured);
    }

    /** The three figures were computed independently. */
    @Test
    void twoRailwayBlocksWithReplacement() {
        String block = chain(
                "Block",
                "Ok Latent Missed Safe:safe Lost:hazard",
                "Ok -> Latent @ 2e-5",
                "Latent -> Missed @ 0.04",
                "Latent -> Safe @ 0.06",
                "Safe -> Ok @ 1/24",
                "Latent -> Lost @ 1e-5",
                "Missed -> Lost @ 1e-5",
                "Safe -> Lost @ 1e-3");
        Analysis analysis = analysis(
                parameters("r = hazardRate(Block, 2e4)"),
                block,
                group("Exact", "needed='1' replacementRate='1/24'", blocks("Block", 2)),
                chain("Parent", "Both One Lost:hazard", "Both -> One @ 2*r", "One -> Both @ 1/24", "One -> Lost @ r"),
                limit("unreliability(Parent, 2e4)", "below", "1e-6"));
        assertEquals("1.04513525e-6", Figures.of(value(analysis, "unreliability(Exact, 2e4)"), 9));
        assertEquals("9.1686757e-7", Figures.of(value(analysis, "unreliability(Parent, 2e4)"), 8));
        assertUnproven("this system has repair", analysis);
        Analysis peak = Analysis.of(analysis.model(), settings("r = peakHazardRate(Block, 2e4)"));
        assertEquals("2.4623045e-6", Figures.of(value(peak, "unreliability(Parent, 2e4)"), 8));
        assertNoWarning(peak, "unreliability(Parent, 2e4)");
        assertVerdict(Verdict.VIOLATED, peak);
    }

    @Test
    void replacementFromAStockOfSparesIsRepairWithoutACycle() {
        double exact = value(
                analysis(ModelNotation.AGEING, group("G", "needed='1' replacementRate='0.1'", blocks("Ageing", 2))),
                "unreliability(G, 2e4)");
        Analysis stock = analysis(
                ModelNotation.AGEING,
                parameters("r = hazardRate(Ageing, 2e4)"),
                chain(
                        "Parent",
                        counter("spares", "20", "20"),
                        "Both One Lost:hazard",
                        "Both -> One @ 2*r",
                        "One -> Both @ 0.1 | spares += -1 | if spares > 0",
                        "One -> Lost @ r"),
                limit("unreliability(Parent, 2e4)", "below", "1"));
        assertTrue(value(stock, "unreliability(Parent, 2e4)") < 0.9 * exact);
        assertUnproven("more in a later state", stock);
    }

    @Test
    void aFailureThatIsFoundAndShutsTheSystemDown() {
        double exact = value(
                analysis(chain(
                        "Full",
                        "NewNew NewWorn WornWorn LostNew LostWorn Off:safe Lost:hazard",
                        "NewNew -> NewWorn @ 2e-5",
                        "NewWorn -> WornWorn @ 1e-5",
                        "NewWorn -> LostNew @ 1e-5",
                        "WornWorn -> LostWorn @ 2e-5",
                        "LostNew -> LostWorn @ 1e-5",
                        "LostWorn -> Lost @ 1e-5",
                        "LostNew -> Off @ 0.1",
                        "LostWorn -> Off @ 0.1")),
                "unreliability(Full, 1e5)");
        assertOptimisticUntilCured(
                exact,
                "an early failure",
                parent("Both One Off:safe Lost:hazard", "Both -> One @ 2*r", "One -> Lost @ r", "One -> Off @ 0.1"));
    }

    @Test
    void aSpareBehindASwitchThatMayHaveFailed() {
        double exact = value(
                analysis(chain(
                        "Full",
                        "New Worn StuckNew StuckWorn Spare Lost:hazard",
                        "New -> Worn @ 1e-5",
                        "Worn -> Spare @ 1e-5",
                        "New -> StuckNew @ 2e-5",
                        "Worn -> StuckWorn @ 2e-5",
                        "StuckNew -> StuckWorn @ 1e-5",
                        "StuckWorn -> Lost @ 1e-5",
                        "Spare -> Lost @ 3.1e-6")),
                "unreliability(Full, 1e5)");
        assertOptimistic(
                exact,
                "an early failure",
                parent(
                        "Ok Stuck Spare Lost:hazard",
                        "Ok -> Spare @ r",
                        "Ok -> Stuck @ 2e-5",
                        "Stuck -> Lost @ r",
                        "Spare -> Lost @ 3.1e-6"));
    }

    @Test
    void aVoterWhoseFaultMattersOnlyBeforeTheFirstFailure() {
        assertUnproven(
                "an early failure",
                parent(
                        "Both Blind One Lost:hazard",
                        "Both -> One @ 2*r",
                        "Both -> Blind @ 1e-6",
                        "Blind -> Lost @ r",
                        "One -> Lost @ r"));
    }

    @Test
    void parentsWithoutRepairAreAccepted() {
        assertVerdict(Verdict.MET, parent("Ok Lost:hazard", "Ok -> Lost @ r + 0.5*s + x"));
        assertVerdict(Verdict.MET, parent("Main Spare Lost:hazard", "Main -> Spare @ r", "Spare -> Lost @ x"));
        assertVerdict(
                Verdict.MET,
                parent("Three Two Lost:hazard", "Three -> Two @ 3*r", "Two -> Lost @ 2*r + x", "Three -> Lost @ x"));
        assertVerdict(
                Verdict.MET,
                parent("Both A B Lost:hazard", "Both -> A @ r", "Both -> B @ s", "A -> Lost @ s", "B -> Lost @ r"));
        assertVerdict(
                Verdict.MET,
                parent("Both A B Lost:hazard", "Both -> A @ r", "Both -> B @ r", "A -> Lost @ r", "B -> Lost @ r"));
        assertVerdict(
                Verdict.MET,
                parent(
                        counter("a", "3", "3"),
                        counter("b", "2", "2"),
                        hazardWhere("Voting", "a + b < 3"),
                        "Voting -> Voting @ a*r | a += -1",
                        "Voting -> Voting @ b*s | b += -1"));
        assertNoWarning(example("railway/nmr.markov", "N = 1001"), "probability(NmrReduced[failed > 500], 1)");
    }

    @Test
    void aFailureThatHelps() {
        assertUnproven("may prevent or delay", parent("Ok Off:safe Lost:hazard", "Ok -> Off @ r", "Ok -> Lost @ x"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "1e-4 - r; not simply a multiple",
                "48*r^2; not simply a multiple",
                "48*r*s; not simply a multiple",
                "1/mttf(Ageing); is an average",
                "pfh(Ageing, 1e5); is an average",
                "correction(Other, 0.1, 1e5)/mttf(Ageing); is an average",
                "en50129(r, 24); use peakHazardRate",
                "testCascade(r, 1e5); use peakHazardRate"
            })
    void ratesThatAreNoBounds(String rate, String reason) {
        assertUnproven(reason, parent("Ok Lost:hazard", "Ok -> Lost @ " + rate));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "correction(Ageing, 0.1, 1e5)/mttf(Ageing)",
                "en50129(peakHazardRate(Ageing, 1e5), 24)",
                "1/mttf(Unit)"
            })
    void ratesThatAreBounds(String rate) {
        assertVerdict(
                Verdict.MET,
                analysis(
                        ModelNotation.AGEING,
                        ModelNotation.UNIT,
                        chain("Parent", "Ok Lost:hazard", "Ok -> Lost @ " + rate),
                        limit("unreliability(Parent, 10)", "below", "1")));
    }

    @Test
    void twoHazardsOfOneBlockAreNotIndependent() {
        Analysis both = analysis(
                chain(
                        "Block",
                        "New Worn A:hazard B:hazard",
                        "New -> Worn @ 1e-5",
                        "Worn -> A @ 5e-6",
                        "Worn -> B @ 5e-6"),
                chain("Parent", "Ok Lost:hazard", "Ok -> Lost @ hazardRate(Block.A, 1e5) + hazardRate(Block.B, 1e5)"),
                limit(RISK, "below", "1"));
        assertTrue(value(both, RISK) < value(both, "unreliability(Block, 1e5)"));
        assertUnproven("exclude each other", both);
    }

    @Test
    void aReducedRateInAMatrix() {
        assertUnproven(
                "only as a rate",
                analysis(
                        RATE,
                        chain("C", "Ok Lost:hazard"),
                        phased("Parent", "forever", phase("C", "1e3", "Ok -> Lost @ 1e3*r", "Ok -> Ok @ 1 - 1e3*r")),
                        limit(RISK, "below", "1")));
    }

    @Test
    void phasesNeedThePeak() {
        Analysis phased = analysis(
                RATE,
                chain("C", "Ok Lost:hazard", "Ok -> Lost @ r"),
                phased("Parent", "forever", phase("C", "1e3")),
                limit(RISK, "below", "1"));
        assertUnproven("may be renewed", phased);
        assertVerdict(Verdict.MET, Analysis.of(phased.model(), settings("r = peakHazardRate(Ageing, 1e5)")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "reliability(Pair, 1e4); atLeast; 0; MET",
                "1 - unreliability(Pair, 1e4); atLeast; 0; MET",
                "availability(Pair.Both, 1e4); atLeast; 0; MET",
                "probability(Pair.Both, 1e4); atLeast; 0; MET",
                "probability(Pair.Lost, 1e4); below; 1; MET",
                "timeToProbability(Pair, 0.01); atLeast; 1; MET",
                "unreliability(Group, 1e4); below; 1; MET",
                "unreliability(Pair, 1e4); atLeast; 0; UNDECIDED",
                "probability(Pair.Both, 1e4); below; 1; UNDECIDED",
                "availability(Pair.One, 1e4); atLeast; 0; UNDECIDED",
                "unreliability(Ageing, 1e4)/unreliability(Pair, 1e4); below; 1e9; UNDECIDED",
                "0; below; unreliability(Pair, 1e4); UNDECIDED",
                "peakHazardRate(Pair, 1e4); below; 1; UNDECIDED",
                "pfh(Group, 1e4); below; 1; UNDECIDED",
                "unreliability(Top, 1e4); below; 1; UNDECIDED"
            })
    void aPessimisticValueCountsOnlyOnTheUnfavourableSide(
            String measure, String comparison, String limit, Verdict verdict) {
        assertVerdict(
                verdict,
                analysis(
                        RATE,
                        chain("Pair", "Both One Lost:hazard", "Both -> One @ 2*r", "One -> Lost @ r"),
                        chain("Repaired", "Up Down:dangerous", "Up -> Down @ 1e-3", "Down -> Up @ 0.1"),
                        group("Group", "needed='2'", blocks("Pair", 1), blocks("Repaired", 1)),
                        chain("Top", "Ok Lost:hazard", "Ok -> Lost @ x*reliability(Pair, 1e5)"),
                        limit(measure, comparison, limit)));
    }

    @Test
    void aDoubtRisesThroughTheLevels() {
        assertUnproven(
                "this system has repair",
                analysis(
                        RATE,
                        chain(
                                "Middle",
                                "Both One Lost:hazard",
                                "Both -> One @ 2*r",
                                "One -> Both @ 1",
                                "One -> Lost @ r"),
                        chain("Parent", "Ok Lost:hazard", "Ok -> Lost @ hazardRate(Middle, 1e5)"),
                        limit(RISK, "below", "1")));
    }
}
