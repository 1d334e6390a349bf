package org.phasemark.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasemark.analysis.AnalysisAssertions.assertFault;
import static org.phasemark.analysis.AnalysisAssertions.assertQuantity;
import static org.phasemark.analysis.AnalysisAssertions.assertValue;
import static org.phasemark.analysis.AnalysisAssertions.failed;
import static org.phasemark.analysis.AnalysisAssertions.value;
import static org.phasemark.analysis.ModelNotation.analysis;
import static org.phasemark.analysis.ModelNotation.chain;
import static org.phasemark.analysis.ModelNotation.parameters;
import static org.phasemark.analysis.ModelNotation.phase;
import static org.phasemark.analysis.ModelNotation.phased;
import static org.phasemark.analysis.ModelNotation.repeat;
import static org.phasemark.analysis.TreeNotation.commonCauses;
import static org.phasemark.analysis.TreeNotation.constant;
import static org.phasemark.analysis.TreeNotation.exponential;
import static org.phasemark.analysis.TreeNotation.member;
import static org.phasemark.analysis.TreeNotation.repairable;
import static org.phasemark.analysis.TreeNotation.tree;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The laws and measures of fault trees, against closed forms. */
class TreeMeasuresTest {
    private static Analysis alone(String event) {
        return analysis(tree("T", "Top = or E", "E: " + event));
    }

    @Test
    void aTinyProbabilityAndATinyComplementKeepTheirDigits() {
        Analysis analysis = analysis(
                tree("T", "Top = and A B", exponential("A", "1e-12"), exponential("B", "2e-12")),
                tree("U", "Top = or A B", exponential("A", 1), exponential("B", 2)));
        assertValue(failed(1e-12) * failed(2e-12), analysis, "pfd(T, 1 h)");
        assertValue(Math.exp(-300), analysis, "availability(U, 100 h)");
        assertValue(-3e4, analysis, "ln(reliability(U, 1e4 h))");
        assertValue(1.5e12 - 1 / 3e-12, analysis, "mttf(T)");
        assertValue(1e-12, analysis, "hazardRate(T)");
        assertValue(3, analysis, "hazardRate(U, 1 y)");
        assertTrue(analysis.evaluate("pfd(T, 1 h)").quantity().proven());
    }

    @Test
    void aRepairableUnitMayStartFailed() {
        Analysis analysis = alone("repairable rate='1e-3' repairRate='0.1' probability='0.2'");
        double limit = 1e-3 / 0.101;
        double mean = limit + (0.2 - limit) * failed(101) / 101;
        assertValue(limit + (0.2 - limit) * Math.exp(-1.01), analysis, "pfd(T, 10 h)");
        assertValue(limit, analysis, "pfd(T)");
        assertValue(mean, analysis, "pfdAvg(T, 1000 h)");
        assertValue(0.2 / 1000 + 1e-3 * (1 - mean), analysis, "pfh(T, 1000 h)");
        assertValue(0.8 * Math.exp(-1), analysis, "reliability(T, 1000 h)");
        assertValue(0.2, analysis, "maxPfd(T, 1000 h)");
    }

    @ParameterizedTest
    @CsvSource({"0.5, 2", "1, 1", "2, 0.886226925452758", "50, 0.9888442032639133"})
    void aWeibullUnitWaitsForItsShift(double shape, double gamma) {
        Analysis analysis = alone("weibull scale='1000 h' shift='100 h' shape='" + shape + "'");
        assertValue(0, analysis, "pfd(T, 100 h)");
        assertValue(failed(Math.pow(0.9, shape)), analysis, "pfd(T, 1000 h)");
        assertValue(100 + 1000 * gamma, analysis, "mttf(T)");
    }

    /** The repairable event keeps the tree from being seen to last, so the density, infinite at first, is integrated. */
    @Test
    void theFailuresOfAnInfantWeibullUnitAreIntegrated() {
        Analysis analysis = analysis(
                tree("T", "Top = or E Never", "E: weibull scale='1000 h' shape='0.3'", repairable("Never", 0, 1)));
        assertValue(failed(Math.pow(0.5, 0.3)) / 500, analysis, "pfh(T, 500 h)");
    }

    @Test
    void aTestedUnitIsNewAtTheInstantOfItsTest() {
        Analysis analysis = alone("tested rate='1e-4' testInterval='1000 h' firstTest='300 h'");
        assertValue(0, analysis, "pfd(T, 1300 h)");
        assertValue(failed(0.02), analysis, "pfd(T, 1500 h)");
        assertValue(failed(0.1), analysis, "maxPfd(T, 2400 h)");
        double failures = failed(0.03) + 2 * failed(0.1) + failed(0.01);
        assertValue(failures / 2400, analysis, "pfh(T, 2400 h)");
        assertValue(1 - failures / 0.24, analysis, "pfdAvg(T, 2400 h)");
        assertFault(Rule.UNSOLVABLE, "no long-run value; give a time", analysis, "pfd(T)");
    }

    @Test
    void aTestWithAllItsFaultsIsTheMultiPhaseChainOfTheFormat() {
        Analysis analysis = analysis(
                tree(
                        "T",
                        "Top = or E",
                        "E: tested rate='1e-3' rateDuringTest='5e-3' repairRate='0.02' testInterval='100 h' testDuration='10 h' unavailableDuringTest='true' testFailure='0.1' detection='0.8' restartFailure='0.05'"),
                chain(
                        "C",
                        "Ok Hidden:dangerous Repair:dangerous Test:dangerous Bad:dangerous",
                        "Ok -> Hidden @ 1e-3",
                        "Test -> Bad @ 5e-3",
                        "Repair -> Ok @ 0.019",
                        "Repair -> Hidden @ 0.001"),
                phased(
                        "P",
                        "1",
                        phase("C", "100 h", "Ok -> Test @ 0.9", "Ok -> Bad @ 0.1", "Hidden -> Bad @ 1"),
                        repeat(
                                "forever",
                                phase("C", "10 h", "Test -> Ok @ 1", "Bad -> Repair @ 0.8", "Bad -> Hidden @ 0.2"),
                                phase("C", "90 h", "Ok -> Test @ 0.9", "Ok -> Bad @ 0.1", "Hidden -> Bad @ 1"))));
        for (String measure : List.of(
                "pfd(%s, 305 h)", "pfd(%s, 350 h)", "pfdAvg(%s, 350 h)", "pfh(%s, 400 h)", "unreliability(%s, 99 h)")) {
            assertValue(value(analysis, measure.formatted("P")), analysis, measure.formatted("T"));
        }
    }

    @Test
    void aTestAtTimeZeroMayFailTheUnit() {
        Analysis analysis =
                alone("tested rate='1e-3' repairRate='0.1' testInterval='100 h' firstTest='0' testFailure='0.25'");
        assertValue(0.25, analysis, "pfd(T, 0)");
        assertValue(
                0.75 * Math.exp(-0.01) + 0.25 * 0.1 / 0.099 * (Math.exp(-0.01) - Math.exp(-1)),
                analysis,
                "availability(T, 10 h)");
    }

    /** The top event comes about at the start, and then at each test that finds the unit failed. */
    @Test
    void underANegationARepairCountsAsAFailure() {
        Analysis analysis = analysis(tree("T", "Top = not E", "E: tested rate='1e-3' testInterval='100 h'"));
        assertValue((1 + 3 * failed(0.1)) / 300, analysis, "pfh(T, 300 h)");
    }

    @Test
    void aHouseEventSwitchesABranch() {
        Analysis analysis = analysis(
                parameters("bypass = 0"),
                tree(
                        "T",
                        "Top = and A G",
                        "G = or B H",
                        constant("A", 0.1),
                        constant("B", 0.2),
                        "H: house condition='bypass'"));
        assertValue(0.02, analysis, "pfd(T, 1 h)");
        assertValue(0.1, analysis, "pfd(T(bypass = 1), 1 h)");
        assertValue(0.2, analysis, "probability(T.G, 1 h)");
        assertValue(0.8, analysis, "availability(T.G, 1 h)");
        assertValue(1, analysis, "singlePoints(T(bypass = 1))");
    }

    /** All three fail by the triple cause, by two double ones, by a double one and the third's own, or each by its own. */
    @ParameterizedTest
    @CsvSource({"beta, 0.1, 0.9, 0, 0.1", "mgl, 0.1 0.3, 0.9, 0.035, 0.03", "alpha, 0.8 0.15 0.05, 0.64, 0.12, 0.12"})
    void aCommonCauseGroupSharesOutAProbability(
            String model, String factors, double single, double pair, double triple) {
        Analysis analysis = analysis(tree(
                "T",
                "Top = and A B C",
                member(exponential("A", 0.1)),
                member(exponential("B", 0.1)),
                member(exponential("C", "1/10")),
                commonCauses(model, factors.split(" "))));
        double q1 = single * failed(0.2);
        double q2 = pair * failed(0.2);
        double q3 = triple * failed(0.2);
        double others = q2 * q2 * (3 - 2 * q2) + 3 * q2 * (1 - q2) * (1 - q2) * q1 + Math.pow((1 - q2) * q1, 3);
        assertValue(q3 + (1 - q3) * others, analysis, "pfd(T, 2 h)");
        assertValue(q3 + (1 - q3) * others, analysis, "unreliability(T, 2 h)");
        assertEquals(
                "Causes (A, B, C)",
                analysis.tree("T", "2 h").singlePoints().get(0).name());
        assertFault(Rule.UNSOLVABLE, "has results only up to a given time", analysis, "mttf(T)");
    }

    private static final String BRIDGE = tree(
            "T",
            "Top = or G H",
            "G = and A B",
            "H = and A C",
            constant("A", 0.1),
            constant("B", 0.2),
            constant("C", 0.3));

    @Test
    void theImportancesFollowFromTheConditionalProbabilities() {
        Analysis analysis = analysis(BRIDGE);
        assertValue(0.07, analysis, "birnbaum(T.B, 0)");
        assertValue(0.014 / 0.044, analysis, "criticality(T.B, 0)");
        assertValue(0.02 / 0.044, analysis, "fussellVesely(T.B, 0)");
        assertValue(0.1 / 0.044, analysis, "riskAchievementWorth(T.B, 0)");
        assertValue(0.044 / 0.03, analysis, "riskReductionWorth(T.B, 0)");
        assertValue(Double.POSITIVE_INFINITY, analysis, "riskReductionWorth(T.A, 0)");
        assertValue(1 - 0.024 / 0.98, analysis, "birnbaum(T.G, 0)");
        assertFault(Rule.WRONG_TYPE, "name an event of the tree", analysis, "birnbaum(T, 0)");
        assertFault(Rule.UNKNOWN_NAME, "unknown gate or event", analysis, "birnbaum(T.X, 0)");
        assertFault(Rule.WRONG_TYPE, "is not a fault tree", analysis(ModelNotation.UNIT), "cutSetCount(Unit)");
    }

    @Test
    void aTinyImportanceBesideALargeProbabilityKeepsItsDigits() {
        Analysis analysis = analysis(tree(
                "T",
                "Top = 2 A B C D",
                constant("A", 0.5),
                constant("B", "1 - 1e-30"),
                constant("C", "1 - 1e-30"),
                constant("D", 0.5)));
        assertValue(1e-30, analysis, "birnbaum(T.A, 0)");
        assertValue(
                -0.25,
                analysis(tree("T", "Top = and A N", "N = not B", constant("A", 0.25), constant("B", 0.5))),
                "birnbaum(T.B, 0)");
    }

    @Test
    void theResultsHoldEveryNodeAndTheRankedCutSets() {
        TreeResults results = analysis(BRIDGE).tree("T", "1 y");
        Map<String, Double> expected = Map.of("Top", 0.044, "G", 0.02, "H", 0.03, "A", 0.1, "B", 0.2, "C", 0.3);
        assertEquals(expected.size(), results.probabilities().size());
        results.probabilities()
                .forEach((node, found) -> assertQuantity(expected.get(node.getName()), found, node.getName()));
        assertEquals(
                List.of(List.of("A", "C"), List.of("A", "B")),
                results.cutSets(5).stream()
                        .map(set -> set.causes().stream().map(TreeCause::name).toList())
                        .toList());
        assertQuantity(0.03 / 0.044, results.cutSets(1).get(0).share().orElseThrow(), "the share");
        assertEquals(
                List.of("A", "C", "B"),
                results.importances().stream().map(each -> each.cause().name()).toList());
        assertQuantity(
                0.03 / 0.044, results.importances().get(1).fussellVesely().orElseThrow(), "Fussell–Vesely");
        assertEquals(BigInteger.TWO, results.cutSetCount());
        assertEquals(
                List.of("probability 0.1", "or"),
                List.of(
                        TreeText.law(results.tree().getEvents().get(0)),
                        TreeText.gate(results.tree().getGates().get(0))));
    }

    @Test
    void aFunctionCapturesNoNameOfTheModel() {
        Analysis analysis =
                analysis(parameters("birnbaum = 0.5"), tree("criticality", "Top = or E", constant("E", "birnbaum")));
        assertValue(0.25, analysis, "pfd(criticality(birnbaum = 0.25), 0)");
        assertValue(0.5, analysis, "birnbaum * criticality(criticality.E, 0)");
    }

    @Test
    void aTreeOfThousandsOfLevelsIsSolved() {
        int levels = 2000;
        List<String> parts = new ArrayList<>(List.of(constant("G" + levels, 0.5)));
        double expected = 0.5;
        for (int level = levels - 1; level >= 0; level--) {
            parts.add("G" + level + " = " + (level % 2 == 0 ? "or" : "and") + " E" + level + " G" + (level + 1));
            parts.add(constant("E" + level, 0.25));
            expected = level % 2 == 0 ? 0.25 + 0.75 * expected : 0.25 * expected;
        }
        Analysis analysis = analysis(tree("T", parts.toArray(String[]::new)));
        assertValue(expected, analysis, "pfd(T, 0)");
        assertValue(levels / 2 + 1, analysis, "cutSetCount(T)");
    }
}
