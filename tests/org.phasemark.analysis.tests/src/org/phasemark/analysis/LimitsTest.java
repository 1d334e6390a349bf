package org.phasemark.analysis;

import static org.phasemark.analysis.AnalysisAssertions.assertFault;
import static org.phasemark.analysis.AnalysisAssertions.assertValue;
import static org.phasemark.analysis.AnalysisAssertions.failed;
import static org.phasemark.analysis.ModelNotation.analysis;
import static org.phasemark.analysis.ModelNotation.blocks;
import static org.phasemark.analysis.ModelNotation.chain;
import static org.phasemark.analysis.ModelNotation.counter;
import static org.phasemark.analysis.ModelNotation.group;
import static org.phasemark.analysis.ModelNotation.parameters;
import static org.phasemark.analysis.ModelNotation.phase;
import static org.phasemark.analysis.ModelNotation.phased;
import static org.phasemark.analysis.ModelNotation.repeat;
import static org.phasemark.analysis.ModelNotation.rule;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What is within a stated limit works, and what is past it is refused. */
class LimitsTest {
    private static String line(int length, IntFunction<String> link) {
        return IntStream.rangeClosed(1, length).mapToObj(link).collect(Collectors.joining("\n"));
    }

    @Test
    void states() {
        Analysis endless = analysis(chain("C", counter("k", "0", ""), "Ok", "Ok -> Ok @ 1 | k += 1"));
        assertFault(Rule.TOO_LARGE, "it unfolds to at least", endless, "availability(C, 1)");
    }

    @Test
    void cyclesFollowedOneByOne() {
        Analysis analysis = analysis(
                parameters("lambda = 1e-9"),
                chain("C", "Ok Lost:hazard", "Ok -> Lost @ lambda"),
                phased("P", "forever", phase("C", "1", rule("lambda", "lambda"))));
        assertFault(Rule.UNSOLVABLE, "20", analysis, "unreliability(P, 1e9)");
    }

    @Test
    void nestedRepetitions() {
        String stage = phase("Unit", "1");
        for (int depth = 0; depth < 10; depth++) {
            stage = repeat("2", stage);
        }
        assertValue(
                1 - failed(1.024) / 1.024, analysis(ModelNotation.UNIT, phased("P", "1", stage)), "pfdAvg(P, 1024)");
        assertFault(
                Rule.TOO_LARGE,
                "more than 10 deep",
                analysis(ModelNotation.UNIT, phased("P", "1", repeat("2", stage))),
                "pfd(P, 1)");
    }

    @Test
    void blocks2000() {
        assertValue(
                Math.exp(-2),
                analysis(ModelNotation.UNIT, group("G", "needed='2000'", blocks("Unit", 2000))),
                "reliability(G, 1)");
    }

    @Test
    void groupsThatShareTheirBlocks() {
        Analysis analysis = analysis(
                ModelNotation.UNIT.replace("Unit", "A0"),
                ModelNotation.UNIT.replace("Unit", "B0"),
                line(
                        40,
                        i -> group("A" + i, "needed='1'", blocks("A" + (i - 1), 1), blocks("B" + (i - 1), 1))
                                + group("B" + i, "needed='2'", blocks("A" + (i - 1), 1), blocks("B" + (i - 1), 1))));
        assertFault(Rule.TOO_LARGE, "10,000 different blocks", analysis, "pfd(A40, 1)");
    }

    @Test
    void aLineOfParameters() {
        Analysis analysis =
                analysis(parameters("p0 = 0"), line(5000, i -> parameters("p" + i + " = p" + (i - 1) + " + 1")));
        assertValue(220, analysis, "p220" + " + 0".repeat(190));
        assertFault(Rule.TOO_LARGE, "too many definitions", analysis, "p5000");
    }

    @Test
    void nestedCallsAreRefusedBeforeTheyFillTheStack() {
        Analysis analysis = analysis(
                parameters("p0 = 1"),
                line(30, i -> parameters("p" + i + " = " + "min(".repeat(60) + "p" + (i - 1) + ", 2)".repeat(60))));
        assertValue(1, analysis, "p3");
        assertFault(Rule.TOO_LARGE, "too many definitions", analysis, "p25");
    }

    @Test
    void aLineOfSystems() {
        Analysis analysis = analysis(
                ModelNotation.UNIT.replace("Unit", "C0"),
                ModelNotation.UNIT.replace("Unit", "G0"),
                line(
                        200,
                        i -> chain("C" + i, "Ok Lost:hazard", "Ok -> Lost @ hazardRate(C" + (i - 1) + ")")
                                + group("G" + i, "needed='1'", blocks("G" + (i - 1), 1))));
        assertValue(1e-3, analysis, "hazardRate(C60)");
        assertValue(failed(1), analysis, "unreliability(G60, 1000)");
        assertFault(Rule.TOO_LARGE, "too many definitions", analysis, "hazardRate(C200)");
    }
}
