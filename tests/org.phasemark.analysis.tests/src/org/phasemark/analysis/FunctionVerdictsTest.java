package org.phasemark.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasemark.analysis.AnalysisAssertions.assertContains;
import static org.phasemark.analysis.AnalysisAssertions.assertFault;
import static org.phasemark.analysis.AnalysisAssertions.assertFound;
import static org.phasemark.analysis.AnalysisAssertions.assertValue;
import static org.phasemark.analysis.AnalysisAssertions.assertVerdict;
import static org.phasemark.analysis.AnalysisAssertions.failed;
import static org.phasemark.analysis.FunctionNotation.function;
import static org.phasemark.analysis.FunctionNotation.voted;
import static org.phasemark.analysis.ModelNotation.analysis;
import static org.phasemark.analysis.ModelNotation.blocks;
import static org.phasemark.analysis.ModelNotation.chain;
import static org.phasemark.analysis.ModelNotation.group;
import static org.phasemark.analysis.ModelNotation.limit;
import static org.phasemark.analysis.ModelNotation.parameters;
import static org.phasemark.analysis.ModelNotation.sil;

import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** When a safety function passes, and what keeps it from passing. */
class FunctionVerdictsTest {
    private static final String YEARLY = "beta='0.02' betaD='0.02' mttr='8 h' proofTestInterval='1 y'";

    /** The rows are those of IEC 61508-2, tables 2 and 3, on both sides of each limit of the safe failure fraction. */
    @ParameterizedTest
    @CsvSource({
        "A, 59.9, 1, 2, 3", "A, 60, 2, 3, 4", "A, 89.9, 2, 3, 4", "A, 90, 3, 4, 4", "A, 99, 3, 4, 4",
        "B, 59.9, 0, 1, 2", "B, 60, 1, 2, 3", "B, 90, 2, 3, 4", "B, 98.9, 2, 3, 4", "B, 99, 3, 4, 4"
    })
    void route1H(String type, String fraction, int alone, int withOneSpare, int withTwo) {
        String device = "type='" + type + "' lambdaDU='(100 - " + fraction + ")*1e-8' lambdaDD='9e-8' lambdaS='("
                + fraction + " - 9)*1e-8'";
        Analysis analysis = analysis(function(
                "F",
                voted("A", "2oo2", YEARLY, device),
                voted("B", "2oo3", YEARLY, device),
                voted("C", "1oo3", YEARLY, device),
                voted("D", "1oo4", YEARLY, device)));
        assertValue(alone, analysis, "architectureSil(F)");
        assertValue(withOneSpare, analysis, "architectureSil(F.B)");
        assertValue(withTwo, analysis, "architectureSil(F.C)");
        assertValue(withTwo, analysis, "architectureSil(F.D)");
    }

    private static Analysis judged(int level, String first, String second) {
        return analysis(
                function("F", voted("A", "1oo1", YEARLY, first), voted("B", "1oo2", YEARLY, second)),
                sil("F", level, "low", "20 y"));
    }

    @Test
    void theArchitectureMustAllowTheSil() {
        Judgement judgement =
                assertVerdict(Verdict.VIOLATED, judged(2, "lambdaDU='1e-7' type='A'", "lambdaDU='1e-7' type='A'"));
        assertContains(
                "the architecture limits it, as the subsystem A allows SIL 1 by Route 1H, while the PFDavg reaches SIL 3",
                judgement.message());
        assertEquals(OptionalInt.of(1), judgement.sil());
        assertTrue(
                judgement.decidedMargin().isEmpty() && judgement.longestLife().isEmpty());
    }

    @Test
    void soMustTheProbability() {
        String device = "lambdaDU='1e-6' lambdaS='1e-4' type='A'";
        assertContains(
                "the PFDavg limits it, while the subsystem A allows SIL 3 by Route 1H",
                assertVerdict(Verdict.VIOLATED, judged(3, device, device)).message());
        assertVerdict(Verdict.MET, judged(2, device, device));
    }

    @Test
    void aDeviceWithoutATypeIsNotPassedOver() {
        Analysis partly = judged(1, "lambdaDU='1e-7'", "lambdaDU='1e-7' type='A'");
        assertContains(
                "of subsystem A in F has a type",
                assertVerdict(Verdict.UNDECIDED, partly).message());
        assertFault(Rule.MISSING_VALUE, "has no type", partly, "architectureSil(F)");
        assertContains(
                "since no device has a type",
                assertVerdict(Verdict.MET, judged(3, "lambdaDU='1e-7'", "lambdaDU='1e-7'"))
                        .assumptions()
                        .get(0));
    }

    @ParameterizedTest
    @CsvSource({
        "iec61508Pfh(F), below, 1e-10, UNDECIDED",
        "pfh(F; 5 y), below, 1e-10, VIOLATED",
        "iec61508Pfd(F), below, 1e-6, MET",
        "iec61508Pfd(F), above, 9e-8, UNDECIDED",
        "riskReduction(F; 5 y), atLeast, 1e7, MET",
        "riskReduction(F; 5 y)*riskReduction(F; 5 y), atLeast, 1e7, UNDECIDED",
        "pfdAvg(F; 5 y)^2, below, 1e-7, UNDECIDED",
        "pfdAvg(F; 5 y)*pfdAvg(F; 5 y), below, 1e-7, UNDECIDED",
        "pfdAvg(F; 5 y)*maxPfd(F; 5 y), below, 1e-7, MET",
        "1 - (1 - pfdAvg(F; 5 y))^2, below, 1e-6, MET",
        "riskReduction(F; 5 y), atLeast, 1e8, VIOLATED",
        "spuriousTripRate(F; 5 y), below, 1e-5, UNDECIDED"
    })
    void noPassRestsOnAFormulaOrAProductOfAverages(String measure, String comparison, String bound, Verdict verdict) {
        String function = function(
                "F",
                voted(
                        "S",
                        "2oo3",
                        "beta='0' betaD='0' mttr='8' proofTestInterval='4380'",
                        "lambdaDU='5e-8' lambdaDD='4.95e-6'"));
        assertVerdict(verdict, analysis(function, limit(measure.replace(';', ','), comparison, bound)));
    }

    @ParameterizedTest
    @CsvSource({"pfdAvg(F; 20 y), below, 1e-3", "riskReduction(F; 20 y), above, 1000"})
    void aProcessThatIsMostlyStoppedEarnsNoPass(String measure, String comparison, String bound) {
        String function = function(
                "F",
                voted(
                        "S",
                        "1oo1",
                        "mttr='1e6' proofTestInterval='1 y' reaction='trip'",
                        "lambdaDU='1e-6' lambdaDD='1e-3'"));
        assertContains(
                "for the time in service",
                assertVerdict(
                                Verdict.UNDECIDED,
                                analysis(function, limit(measure.replace(';', ','), comparison, bound)))
                        .message());
    }

    @Test
    void aGroupSaysThatItAssumesTheArchitecture() {
        Analysis analysis = analysis(
                function("F", voted("S", "1oo1", YEARLY, "lambdaDU='1e-9' type='B'")),
                group("G", "needed='1'", blocks("F", 1)),
                sil("G", 3, "low", "20 y"));
        assertContains(
                "the architecture of the safety functions in it is not judged",
                assertVerdict(Verdict.MET, analysis).message());
    }

    @Test
    void anOverhaulInTheWrongUnitEarnsNoPass() {
        Analysis analysis = analysis(
                function("F", voted("S", "1oo1", YEARLY + " overhaulInterval='120'", "lambdaDU='1e-6'")),
                sil("F", 3, "low", "20 y"));
        assertContains(
                "shorter than the proof-test interval",
                assertVerdict(Verdict.UNDECIDED, analysis).message());
    }

    @Test
    void whatNoTestFindsEndsTheLife() {
        String function = function("F", voted("S", "1oo1", YEARLY + " proofTestCoverage='0'", "lambdaDU='5e-8'"));
        double life = assertVerdict(Verdict.MET, analysis(function, sil("F", 2, "low", "20 y")))
                .longestLife()
                .orElseThrow()
                .lower();
        AnalysisAssertions.assertClose(1e-2, 1 - failed(5e-8 * life) / (5e-8 * life), 1e-4, "the PFDavg over the life");
        assertTrue(assertVerdict(Verdict.MET, judged(2, "lambdaDU='1e-7'", "lambdaDU='1e-7'"))
                .longestLife()
                .isEmpty());
    }

    @Test
    void aFunctionThatCannotFailEarnsNoPass() {
        assertVerdict(Verdict.UNDECIDED, judged(1, "lambdaDU='0'", "lambdaDU='0'"));
    }

    @Test
    void aReducedRateOfADeviceEarnsNoPass() {
        String function = function("F", voted("S", "1oo1", YEARLY, "lambdaDU='hazardRate(Ageing, 20 y)/100'"));
        assertVerdict(Verdict.UNDECIDED, analysis(ModelNotation.AGEING, function, sil("F", 1, "low", "20 y")));
    }

    @Test
    void aFunctionIsABlockOrGivesItsRate() {
        String function = function(
                "F", voted("S", "1oo2", "beta='0' mttr='8' mrt='0' proofTestInterval='1000'", "lambdaDU='1e-5'"));
        Analysis grouped = analysis(function, group("G", "needed='1'", blocks("F", 2)));
        assertValue(Math.pow(failed(5e-3), 4), grouped, "pfd(G, 2500)");
        String parent = chain("P", "Up Lost:hazard", "Up -> Lost @ RATE");
        assertVerdict(
                Verdict.MET,
                analysis(function, parent.replace("RATE", "hazardRate(F, 20 y)"), sil("P", 2, "continuous", "20 y")));
        assertVerdict(
                Verdict.UNDECIDED,
                analysis(function, parent.replace("RATE", "pfh(F, 20 y)"), sil("P", 2, "continuous", "20 y")));
        assertVerdict(
                Verdict.UNDECIDED,
                analysis(function, parent.replace("RATE", "iec61508Pfh(F)"), sil("P", 2, "continuous", "20 y")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "3oo2 | | lambdaDU='1e-6' | give a whole number from 1 to 2",
                "1oo2 | proofTestCoverage='90' | lambdaDU='1e-6' | a probability must be from 0 to 1",
                "1oo2 | partialTestInterval='730' | lambdaDU='1e-6' | needs both an interval and a coverage",
                "1oo2 | partialTestCoverage='0.5' | lambdaDU='1e-6' | needs both an interval and a coverage",
                "1oo2 | partialTestInterval='730' partialTestCoverage='0.9' proofTestCoverage='0.8' | lambdaDU='1e-6' | cannot find more than the proof test",
                "1oo2 | | lambdaDD='1e-6' | enter λDU, which may be 0",
                "1oo2 | | lambdaDU='1e-6' diagnosticCoverage='0.9' | gives the dangerous rates twice",
                "1oo2 | | lambdaDU='-1e-6' | Rate λDU of device",
                "1oo2 | mrt='-1' | lambdaDU='1e-6' | MRT of subsystem S",
                "1oo17 | | lambdaDU='1e-6' | from 0 to 16"
            })
    void badValuesAreNamed(String vote, String attributes, String device, String words) {
        Analysis analysis = analysis(
                function("F", voted("S", vote, YEARLY + " " + (attributes == null ? "" : attributes), device)),
                sil("F", 1, "low", "1 y"));
        assertContains(words, assertVerdict(Verdict.UNDECIDED, analysis).message());
    }

    private static String library(String rate) {
        return parameters("scale = 1e-6") + "<dataSheets id='Valve' name='Valve' lambdaDU='" + rate
                + "*scale' lambdaS='1e-6' type='A' source='Certificate'/>";
    }

    private static String user(String imported, String device) {
        return "<imports location='" + imported + "'/>" + parameters("scale = 1")
                + function("F", voted("S", "1oo1", YEARLY, "dataSheet='library.markov#Valve' " + device));
    }

    @Test
    void aDeviceFollowsItsDataSheetInALibrary(@TempDir Path folder) throws IOException {
        Options cached = Options.DEFAULT.withCache(new ResultCache());
        Path file = ModelNotation.write(folder.resolve("user.markov"), user("library.markov", ""));
        for (int rate : new int[] {2, 3}) {
            ModelNotation.write(folder.resolve("library.markov"), library("" + rate));
            assertValue(failed(rate * 1e-3), Analysis.load(file, cached), "pfd(F, 1000)");
        }
        ModelNotation.write(file, user("library.markov", "lambdaD='1e-6'"));
        DeviceRates device = Analysis.load(file, cached)
                .design("F")
                .subsystems()
                .get(0)
                .devices()
                .get(0);
        assertEquals(1e-6, device.lambdaDU().value());
        assertEquals(0.5, device.safeFailureFraction().value());
        assertEquals("Certificate", device.source());

        ModelNotation.write(folder.resolve("newer.markov"), library("9"));
        ModelNotation.write(file, user("newer.markov", ""));
        assertFound(
                Rule.BROKEN_REFERENCE,
                "not a file that this model imports",
                Analysis.load(file, cached).run().problems());
    }
}
