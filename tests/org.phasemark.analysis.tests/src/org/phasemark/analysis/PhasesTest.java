package org.phasemark.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.phasemark.analysis.AnalysisAssertions.assertClose;
import static org.phasemark.analysis.AnalysisAssertions.assertContains;
import static org.phasemark.analysis.AnalysisAssertions.assertFault;
import static org.phasemark.analysis.AnalysisAssertions.assertNoWarning;
import static org.phasemark.analysis.AnalysisAssertions.assertValue;
import static org.phasemark.analysis.AnalysisAssertions.assertVerdict;
import static org.phasemark.analysis.AnalysisAssertions.failed;
import static org.phasemark.analysis.AnalysisAssertions.value;
import static org.phasemark.analysis.ModelNotation.analysis;
import static org.phasemark.analysis.ModelNotation.blocks;
import static org.phasemark.analysis.ModelNotation.chain;
import static org.phasemark.analysis.ModelNotation.counter;
import static org.phasemark.analysis.ModelNotation.group;
import static org.phasemark.analysis.ModelNotation.limit;
import static org.phasemark.analysis.ModelNotation.observe;
import static org.phasemark.analysis.ModelNotation.override;
import static org.phasemark.analysis.ModelNotation.parameters;
import static org.phasemark.analysis.ModelNotation.phase;
import static org.phasemark.analysis.ModelNotation.phased;
import static org.phasemark.analysis.ModelNotation.repeat;
import static org.phasemark.analysis.ModelNotation.rule;
import static org.phasemark.analysis.ModelNotation.sil;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Phased systems against closed forms. */
class PhasesTest {
    private static final String CHANNEL =
            parameters("lambda = 1e-4", "tau = 1000") + chain("Channel", "Up Down:dangerous", "Up -> Down @ lambda");
    private static final String TESTED = phased("Tested", "forever", phase("Channel", "tau", "Down -> Up"));
    private static final String LEARNING = phased(
            "Learning", "forever", phase("Channel", "tau", rule("lambda", "lambda*(1 - atEnd(Down))"), "Down -> Up"));

    private final Analysis analysis = analysis(CHANNEL, TESTED, LEARNING);

    /** The average of 1 − exp(−s) over [0, x], by its series. */
    private static double average(double x) {
        double sum = 0;
        double term = -1;
        for (int n = 2; n < 30; n++) {
            term *= -x / n;
            sum += term;
        }
        return sum;
    }

    @Test
    void everyMeasureOfASawTooth() {
        assertValue(failed(0.025), analysis, "pfd(Tested, 3250)");
        assertValue(0, analysis, "pfd(Tested, 3*tau)");
        assertValue(average(0.1), analysis, "pfdAvg(Tested, 7*tau)");
        assertValue((2 * average(0.1) + 0.5 * average(0.05)) / 2.5, analysis, "meanUnavailability(Tested, 2.5*tau)");
        assertValue(average(0.1), analysis, "pfdAvg(Tested)");
        assertValue(failed(0.1), analysis, "maxPfd(Tested, 7*tau)");
        assertValue(Math.exp(-0.1), analysis, "minAvailability(Tested, 7*tau)");
        assertValue(failed(0.1) / 1000, analysis, "pfh(Tested, 7*tau)");
        assertValue(failed(0.325), analysis, "unreliability(Tested, 3250)");
        assertValue(1e4, analysis, "mttf(Tested)");
        assertValue(1e-4, analysis, "hazardRate(Tested)");
        assertValue(1e-4, analysis, "peakHazardRate(Tested, 7*tau)");
        assertValue(1e4 * Math.log(2), analysis, "timeToProbability(Tested, 0.5)");
    }

    @Test
    void theSharesOfTheSilBands() {
        double[] reached = {1000, 1000, -1e4 * Math.log1p(-1e-2), -1e4 * Math.log1p(-1e-3), -1e4 * Math.log1p(-1e-4), 0
        };
        for (int sil = 0; sil <= 4; sil++) {
            assertEquals(
                    (reached[sil] - reached[sil + 1]) / 1000,
                    value(analysis, "silShare(Tested, " + sil + ", 5*tau)"),
                    1e-10);
        }
    }

    @Test
    void aBandThatIsNeverEnteredHasNoShareAtAll() {
        assertValue(0, analysis, "silShare(Tested(tau = 5), 1, 70)");
        assertNoWarning(analysis, "silShare(Tested(tau = 5), 1, 70)");
    }

    @Test
    void aBillionCycles() {
        assertValue(average(1e-4 / 3600), analysis, "pfdAvg(Tested(tau = 1 s), 1e9 s)");
        assertValue(Math.exp(-1e5 / 3600), analysis, "reliability(Tested(tau = 1 s), 1e9 s)");
        assertValue(
                average(0.1),
                analysis(CHANNEL, phased("P", "1e9", phase("Channel", "tau", "Down -> Up"))),
                "pfdAvg(P, 1e9*tau)");
    }

    @Test
    void aTraceHasBothSidesOfEachBoundary() {
        List<Double> atTest = analysis.trace(Trace.PFD, "Tested", 2500, 20, false).stream()
                .filter(point -> point.time() == 1000)
                .map(point -> point.value().value())
                .toList();
        assertEquals(2, atTest.size());
        assertClose(failed(0.1), atTest.get(0), 1e-9, "before");
        assertEquals(0, atTest.get(1));
    }

    @Test
    void partialTestsWithinAFullOne() {
        Analysis nested = analysis(
                chain(
                        "Valve",
                        "Up Seen:dangerous Hidden:dangerous Both:dangerous",
                        "Up -> Seen @ 3e-5",
                        "Up -> Hidden @ 1e-5",
                        "Seen -> Both @ 1e-5",
                        "Hidden -> Both @ 3e-5"),
                phased(
                        "P",
                        "forever",
                        repeat("11", phase("Valve", "730", "Seen -> Up", "Both -> Hidden")),
                        phase("Valve", "730", "Seen -> Up", "Both -> Up", "Hidden -> Up")));
        assertValue(failed(3e-5 * 100 + 1e-5 * (5 * 730 + 100)), nested, "pfd(P, 1e6 y + 5*730 + 100)");
        double up = IntStream.range(0, 12)
                .mapToDouble(month -> Math.exp(-1e-5 * 730 * month) * (1 - average(4e-5 * 730)))
                .average()
                .orElseThrow();
        assertValue(1 - up, nested, "pfdAvg(P)");
    }

    @Test
    void staggeredTests() {
        Analysis staggered = analysis(
                CHANNEL,
                TESTED,
                chain(
                        "Pair",
                        "Up A B Both:dangerous",
                        "Up -> A @ lambda",
                        "Up -> B @ lambda",
                        "A -> Both @ lambda",
                        "B -> Both @ lambda"),
                phased(
                        "P",
                        "forever",
                        phase("Pair", "tau/2", "A -> Up", "Both -> B"),
                        phase("Pair", "tau/2", "B -> Up", "Both -> A")),
                phased(
                        "Early",
                        "1",
                        phase("Channel", "tau/2", "Down -> Up"),
                        repeat("forever", phase("Channel", "tau", "Down -> Up"))),
                group("G", "needed='1'", blocks("Tested", 1), blocks("Early", 1)));
        assertValue(failed(0.01) * failed(0.06), staggered, "pfd(P, 4100)");
        assertValue(failed(0.01) * failed(0.06), staggered, "pfd(G, 4100)");
        assertValue(value(staggered, "pfdAvg(P, 5*tau)"), staggered, "pfdAvg(G, 5*tau)");
        assertValue(value(staggered, "pfh(P, 5*tau)"), staggered, "pfh(G, 5*tau)");
    }

    @Test
    void aRectangularMatrixAndOverridesPerPhase() {
        Analysis mission = analysis(
                CHANNEL,
                ModelNotation.AGEING,
                phased(
                        "P",
                        "1",
                        phase(
                                "Channel",
                                "100",
                                override("lambda", "10*lambda"),
                                "Up -> Ageing.New @ 0.75",
                                "Up -> Ageing.Worn @ 0.25",
                                "Down -> Ageing.Lost"),
                        phase("Ageing", "1e5")));
        assertValue(Math.exp(-0.1) * (0.75 * 2 + 0.25) * Math.exp(-1), mission, "reliability(P, 100 + 1e5)");
        assertValue(0.25 * Math.exp(-0.1), mission, "probability(P.Worn, 100)");
    }

    @Test
    void failuresThatTheMatrixCauses() {
        Analysis demands = analysis(
                chain("C", "Ok Lost:hazard"),
                phased("P", "forever", phase("C", "10", "Ok -> Lost @ 0.01", "Ok -> Ok @ 0.99")));
        assertValue(1 - Math.pow(0.99, 3), demands, "unreliability(P, 30)");
        assertValue(1 - Math.pow(0.99, 2), demands, "unreliability(P, 29.999)");
        assertValue((1 - Math.pow(0.99, 3)) / 30, demands, "pfh(P, 30)");
        assertValue(1000, demands, "mttf(P)");
        assertValue(-Math.log(0.99) / 10, demands, "hazardRate(P, 35)");
        assertValue(Double.POSITIVE_INFINITY, demands, "peakHazardRate(P, 35)");
    }

    @Test
    void aMatrixStepsCounters() {
        String wearing = chain("C", counter("age", "0", "3"), "Ok Lost:hazard", "Ok -> Lost @ (1 + age)*1e-3");
        assertValue(
                Math.exp(-0.6),
                analysis(wearing, phased("P", "3", phase("C", "100", "Ok -> Ok | age += 1"))),
                "reliability(P, 300)");
        assertValue(
                Math.exp(-1.4),
                analysis(wearing, phased("P", "forever", phase("C", "100", "Ok -> Ok | age += 1 | if age < 3"))),
                "reliability(P, 500)");
        assertFault(
                Rule.COUNTER_RANGE,
                "age would be 4",
                analysis(wearing, phased("P", "5", phase("C", "100", "Ok -> Ok | age += 1"))),
                "reliability(P, 500)");
    }

    @Test
    void anObservationConditions() {
        Analysis glued = analysis(
                ModelNotation.AGEING,
                phased("P", "1", phase("Ageing", "1e5", observe("not Lost")), phase("Ageing", "1e5")));
        assertValue(0.5, glued, "probability(P.Worn, 1e5)");
        assertValue(1 - 1.5 * Math.exp(-1), glued, "pfd(P, 2e5)");
        assertValue(1 - 1.5 * Math.exp(-1), glued, "unreliability(P, 2e5)");
        assertValue(1 - 1.5 * Math.exp(-0.5), glued, "pfd(P, 5e4)");
    }

    @Test
    void aBoundaryRuleFollowsTheProbabilities() {
        double lambda = 1e-4;
        double sum = 0;
        for (int phase = 0; phase < 50; phase++) {
            sum += average(lambda * 1000);
            lambda *= Math.exp(-lambda * 1000);
        }
        assertValue(sum / 50, analysis, "pfdAvg(Learning, 50*tau)");
        assertValue(failed(lambda * 10), analysis, "pfd(Learning, 50*tau + 10)");
        assertFault(Rule.UNSOLVABLE, "", analysis, "pfdAvg(Learning)");
    }

    @Test
    void phasesWithRulesThatNeverFailMeetNothing() {
        String never = CHANNEL
                + chain("C", "Up Off:safe Down:dangerous", "Up -> Off @ lambda")
                + phased("P", "forever", phase("C", "tau", rule("lambda", "lambda/2")));
        assertVerdict(Verdict.UNDECIDED, analysis(never, sil("P", 4, "low", "5*tau")));
    }

    @Test
    void outlivingTheLastPhaseIsNoLongLife() {
        String once = CHANNEL + phased("P", "2", phase("Channel", "tau"));
        assertVerdict(Verdict.UNDECIDED, analysis(once, limit("mttf(P)", "atLeast", "100 y")));
        assertVerdict(Verdict.UNDECIDED, analysis(once, limit("timeToProbability(P, 0.9)", "atLeast", "100 y")));
        assertContains(
                "over 2000 h",
                assertVerdict(Verdict.VIOLATED, analysis(once, sil("P", 1, "continuous", "")))
                        .message());
    }

    @Test
    void aCanceledAnalysisStopsAndCanBeAskedAgain() {
        AtomicInteger asked = new AtomicInteger();
        Analysis watched =
                Analysis.of(analysis.model(), Options.DEFAULT.withMonitor(() -> asked.incrementAndGet() == 300));
        assertThrows(CancellationException.class, () -> watched.evaluate("pfdAvg(Learning, 500*tau)"));
        assertValue(value(analysis, "pfdAvg(Learning, 500*tau)"), watched, "pfdAvg(Learning, 500*tau)");
    }
}
