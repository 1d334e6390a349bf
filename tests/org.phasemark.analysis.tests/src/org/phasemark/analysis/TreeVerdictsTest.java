package org.phasemark.analysis;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.phasemark.analysis.AnalysisAssertions.assertContains;
import static org.phasemark.analysis.AnalysisAssertions.assertFault;
import static org.phasemark.analysis.AnalysisAssertions.assertFound;
import static org.phasemark.analysis.AnalysisAssertions.assertValue;
import static org.phasemark.analysis.AnalysisAssertions.assertVerdict;
import static org.phasemark.analysis.AnalysisAssertions.failed;
import static org.phasemark.analysis.ModelNotation.analysis;
import static org.phasemark.analysis.ModelNotation.blocks;
import static org.phasemark.analysis.ModelNotation.chain;
import static org.phasemark.analysis.ModelNotation.group;
import static org.phasemark.analysis.ModelNotation.limit;
import static org.phasemark.analysis.ModelNotation.parameters;
import static org.phasemark.analysis.TreeNotation.commonCauses;
import static org.phasemark.analysis.TreeNotation.constant;
import static org.phasemark.analysis.TreeNotation.exponential;
import static org.phasemark.analysis.TreeNotation.member;
import static org.phasemark.analysis.TreeNotation.repairable;
import static org.phasemark.analysis.TreeNotation.shared;
import static org.phasemark.analysis.TreeNotation.tree;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Trees whose numbers keep a limit that the system they stand for may break. */
class TreeVerdictsTest {
    private static final String UNIT = ModelNotation.UNIT;
    private static final String NO_SINGLE_POINT = limit("singlePoints(T)", "atMost", "0");
    private static final String FAULT = exponential("A", "1e-6");

    private static String pair(String gate, String law) {
        return tree(
                "T", "Top = " + gate + " A B", member("A: " + law), member("B: " + law), commonCauses("beta", "0.5"));
    }

    /** Either of two fails at 1.5·λ, so the limits lie closely on both sides of 1 − exp(−1.5·λt), or of that rate. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "exponential rate='1e-3'|pfd(T, 1000 h)|0.7768|0.7769",
                "exponential rate='1e-3'|pfd(Outer, 1000 h)|0.7768|0.7769",
                "exponential rate='1e-3'|pfd(Voted, 1000 h)|0.7768|0.7769",
                "exponential rate='1e-3'|unreliability(T, 1000 h)|0.7768|0.7769",
                "exponential rate='1e-3'|pfh(T, 20 y)|1.499e-3/h|1.501e-3/h",
                "constant probability='0.75'|pfd(T, 1 h)|0.874|0.876",
                "tested rate='1e-3' testInterval='2000 h'|pfd(T, 3000 h)|0.7768|0.7769",
                "tested rate='1e-3' testInterval='2000 h'|pfh(T, 5000 h)|1.499e-3/h|1.501e-3/h",
                "repairable rate='1e-3' repairRate='1e-3'|pfd(T)|0.646|0.647"
            })
    void aLimitMustAlsoBeKeptWithTheRateSharedOut(String law, String measure, String tooLow, String enough) {
        String systems = pair("or", law)
                + tree("Outer", "Top = or E", shared("E", "T"))
                + group("Voted", "needed='1'", blocks("T", 1));
        assertContains(
                "with the failure rates split",
                assertVerdict(Verdict.UNDECIDED, analysis(systems, limit(measure, "atMost", tooLow)))
                        .message());
        assertVerdict(Verdict.MET, analysis(systems, limit(measure, "atMost", enough)));
    }

    @Test
    void theValueStaysThatOfOpenPsa() {
        Analysis analysis = Analysis.of(
                ModelNotation.model(pair("or", "exponential rate='1e-3'"), limit("pfd(T, 1000 h)", "atMost", "0.7")),
                Options.DEFAULT.withCache(new ResultCache()));
        assertVerdict(Verdict.UNDECIDED, analysis);
        assertValue(1 - Math.pow(1 - failed(1) / 2, 3), analysis, "pfd(T, 1000 h)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "repairable rate='1e-6' repairRate='0.1' probability='1'|VIOLATED",
                "system system='Mended'|VIOLATED",
                "system system='Started.Starting'|UNDECIDED",
                "system system='Unit.Ok'|MET"
            })
    void theEndOfAnEventIsASecondFaultOnlyIfItIsAFailure(String law, Verdict verdict) {
        assertVerdict(
                verdict,
                analysis(
                        UNIT,
                        chain("Mended", "Down:dangerous Up", "Down -> Up @ 0.1"),
                        chain("Started", "Starting Running", "Starting -> Running @ 0.1"),
                        tree("T", "Top = and A N", "N = not B", FAULT, "B: " + law),
                        NO_SINGLE_POINT));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "system system='Started.Running'|UNDECIDED",
                "system system='Started.Off'|MET",
                "tested rate='1e-6' testInterval='1 y' testDuration='2 h' unavailableDuringTest='true'|UNDECIDED",
                "tested rate='1e-6' testInterval='1 y' testDuration='2 h'|MET"
            })
    void whatMayComeWithoutAFaultIsNoSecondOne(String law, Verdict verdict) {
        assertVerdict(
                verdict,
                analysis(
                        chain(
                                "Started",
                                "Starting Running Off:safe",
                                "Starting -> Running @ 1",
                                "Running -> Off @ 1e-6"),
                        tree("T", "Top = and A B", FAULT, "B: " + law),
                        NO_SINGLE_POINT));
    }

    @Test
    void aDoubtfulCountGivesNoEmptyList() {
        TreeResults results = analysis(
                        chain("Started", "Starting Running", "Starting -> Running @ 1"),
                        tree("T", "Top = and A B", FAULT, shared("B", "Started.Running")))
                .tree("T", "1 h");
        assertThrows(AnalysisException.class, results::singlePoints);
    }

    @Test
    void anOverrideHidesNoProbabilityAtOneTime() {
        assertVerdict(
                Verdict.UNDECIDED,
                analysis(
                        UNIT,
                        parameters("p = 0.1"),
                        tree("T", "Top = or A", constant("A", "p")),
                        limit("pfd(T(p = pfd(Unit, 100 h)), 10 h)", "below", "0.95")));
    }

    @Test
    void aFaultIsTriedBeforeAndAfterARepair() {
        assertValue(
                2,
                analysis(tree(
                        "T",
                        "Top = or G H",
                        "G = and A B",
                        "H = and C N",
                        "N = not B",
                        FAULT,
                        repairable("B", "1e-6", 1) + " probability='1'",
                        exponential("C", "1e-6"))),
                "singlePoints(T)");
    }

    @Test
    void aGroupHidesNoSharedSystemFromTheCount() {
        assertVerdict(
                Verdict.UNDECIDED,
                analysis(
                        UNIT,
                        tree("Inner", "Top = or E", shared("E", "Unit")),
                        group("G", "needed='1'", blocks("Inner", 1)),
                        tree("T", "Top = and A B", shared("A", "Inner"), shared("B", "G")),
                        NO_SINGLE_POINT));
    }

    @Test
    void aTopEventThatNeedsNoEventHasNoListOfSinglePoints() {
        TreeResults results = analysis(tree("T", "Top = not A", FAULT)).tree("T", "1 h");
        assertThrows(AnalysisException.class, results::singlePoints);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "system system='Phased'|B in T has parts of its own",
                "exponential rate='hazardRate(Unit, 1 y)'|that come from Unit stand for other units"
            })
    void aHiddenCopyOfASharedSystemIsAnAssumption(String law, String sentence) {
        String phased =
                "<systems xsi:type='markov:PhasedSystem' id='Phased' name='Phased'><stages xsi:type='markov:Phase' name='Run' chain='Unit' duration='1 y'/></systems>";
        assertContains(
                sentence,
                String.join(
                        " ",
                        assertVerdict(
                                        Verdict.MET,
                                        analysis(
                                                UNIT,
                                                phased,
                                                tree("T", "Top = and A B", shared("A", "Unit"), "B: " + law),
                                                limit("pfd(T, 1 h)", "below", "0.5")))
                                .assumptions()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "or|unreliability(Unit, 100 h)|MET",
                "or|maxPfd(Unit, 100 h)|MET",
                "or|pfd(Unit, 100 h)|UNDECIDED",
                "or|reliability(Unit, 100 h)|UNDECIDED",
                "not|unreliability(Unit, 100 h)|UNDECIDED"
            })
    void aMeasureAsAConstantHoldsOnlyUpToItsTime(String gate, String measure, Verdict verdict) {
        Analysis analysis = analysis(
                UNIT,
                parameters("p = " + measure),
                tree("T", "Top = " + gate + " A", constant("A", "p")),
                limit("pfd(T, 10 h)", "below", "0.95"));
        assertVerdict(verdict, analysis);
        assertFault(Rule.BEYOND_LIMIT, "holds only up to 100 h", analysis, "pfd(T, 101 h)");
    }

    /** The integral of R for a scale s is s·Γ(1.01), and the product of two such laws is one too. */
    @Test
    void aShortPulseInALongTimeIsIntegrated() {
        double both = 1000 * Math.pow(1 + Math.pow(1.1, -100), -0.01);
        assertValue(
                (1100 - both) * 0.994325851191506 / 1e5,
                analysis(tree(
                        "T",
                        "Top = and A N",
                        "N = not B",
                        "A: weibull scale='1000' shape='100'",
                        "B: weibull scale='1100' shape='100'")),
                "pfdAvg(T, 1e5 h)");
    }

    @Test
    void aFailureThatIsMendedAtOnceIsMarked() {
        assertFound(
                Rule.IGNORED_VALUE,
                "the test takes no time",
                analysis(tree("T", "Top = or A", "A: tested rate='1e-6' testInterval='1 y' testFailure='0.01'"))
                        .run()
                        .problems());
    }
}
