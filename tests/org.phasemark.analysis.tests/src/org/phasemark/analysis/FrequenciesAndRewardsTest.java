package org.phasemark.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasemark.analysis.AnalysisAssertions.assertClose;
import static org.phasemark.analysis.AnalysisAssertions.assertFault;
import static org.phasemark.analysis.AnalysisAssertions.assertQuantity;
import static org.phasemark.analysis.AnalysisAssertions.assertValue;
import static org.phasemark.analysis.AnalysisAssertions.assertVerdict;
import static org.phasemark.analysis.AnalysisAssertions.assertWarning;
import static org.phasemark.analysis.AnalysisAssertions.failed;
import static org.phasemark.analysis.AnalysisAssertions.value;
import static org.phasemark.analysis.ModelNotation.AGEING;
import static org.phasemark.analysis.ModelNotation.UNIT;
import static org.phasemark.analysis.ModelNotation.analysis;
import static org.phasemark.analysis.ModelNotation.blocks;
import static org.phasemark.analysis.ModelNotation.chain;
import static org.phasemark.analysis.ModelNotation.counter;
import static org.phasemark.analysis.ModelNotation.group;
import static org.phasemark.analysis.ModelNotation.limit;
import static org.phasemark.analysis.ModelNotation.observe;
import static org.phasemark.analysis.ModelNotation.parameters;
import static org.phasemark.analysis.ModelNotation.phase;
import static org.phasemark.analysis.ModelNotation.phased;
import static org.phasemark.analysis.ModelNotation.repeat;
import static org.phasemark.analysis.ModelNotation.rule;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Frequencies, first causes and rewards of chains, phases and groups, against closed forms. */
class FrequenciesAndRewardsTest {
    private static final double L = 1e-3;
    private static final double M = 0.1;
    private static final double Q = L / (L + M);
    private static final String REPAIRED = chain("R", "Up Down:dangerous:Bad", "Up -> Down @ 1e-3", "Down -> Up @ 0.1");
    private static final String HIDDEN = chain("H", "Up A:dangerous B:dangerous", "Up -> A @ 1e-3", "Up -> B @ 3e-3");
    private static final String TESTED = phased("T", "forever", phase("H", "100", "A -> Up @ 1", "B -> Up @ 1"));

    /** The expected time in Down up to t. */
    private static double down(double t) {
        return Q * (t - failed((L + M) * t) / (L + M));
    }

    @Test
    void aRepairedUnit() {
        Analysis model = analysis(REPAIRED);
        assertValue(L * (1 - Q), model, "frequency(R)");
        assertValue(L * (1 - Q * failed((L + M) * 7)), model, "frequency(R, 7)");
        assertValue(1 / L + 1 / M, model, "mtbf(R)");
        assertValue(1 / M, model, "meanDownTime(R)");
        assertValue(1 / L, model, "meanUpTime(R)");
        assertValue(L * (50 - down(50)), model, "entries(R.Down, 50)");
        assertValue(L * (50 - down(50)), model, "entries(R, 50)");
        assertValue(M * down(50), model, "entries(R.Up, 50)");
        assertValue(M * down(50), model, "transitions(R, Bad, Up, 50)");
        assertValue(2 * (1 - Q) - 500 * Q, model, "expected(R, 2*Up - 500*Bad)");
        assertValue(500 * Q * failed((L + M) * 7), model, "expected(R, 500*Down, 7)");
        assertValue(3 * down(50), model, "accumulated(R.Down, 3, 50)");
        assertValue(-2 / L, model, "accumulatedToFailure(R, 9*Down - 2*Up)");
        assertEquals("h", model.evaluate("accumulated(R, Down, 50)").unit());
        assertEquals("/h", model.evaluate("expected(R, 500/h*Down)").unit());
        assertEquals("", model.evaluate("accumulated(R, 500*Down, 50)").unit());
    }

    @Test
    void tinyValuesKeepTheirDigits() {
        Analysis model = analysis(chain(
                "S", "Up A:dangerous B:dangerous", "Up -> A @ 1e-40", "Up -> B @ 1", "A -> Up @ 1", "B -> Up @ 1"));
        assertValue(1e-40, model, "firstFailure(S.A)");
        assertValue(1e-40 * failed(2), model, "firstFailure(S.A, 2)");
        assertValue(0.5e-40, model, "frequency(S.A)");
        assertValue(3.5e-40, model, "expected(S, 7*A)");
    }

    @Test
    void aTestedUnit() {
        Analysis model = analysis(HIDDEN, TESTED);
        double q = failed(0.4);
        double up = q / 4e-3;
        assertValue(q / 100, model, "frequency(T)");
        assertValue((100 - up) / q, model, "meanDownTime(T)");
        assertValue(4e-3 * Math.exp(-0.2), model, "frequency(T, 250)");
        assertValue(10 * q, model, "entries(T.Up, 1000)");
        assertValue(10 * q / 4, model, "transitions(T, A, Up, 1050)");
        assertValue(0.25, model, "firstFailure(T.A)");
        assertValue(0.75 * failed(1), model, "firstFailure(T.B, 250)");
        assertValue((100 - up) * (8 * 0.25 + 4 * 0.75) / 100, model, "expected(T, 8*A + 4*B)");
        assertValue(10 * up * 3, model, "accumulated(T, 3*Up, 1000)");
        assertValue(750, model, "accumulatedToFailure(T, 3*Up)");
        assertValue(10, model, "phaseEnds(T, Run, 1000)");
        assertValue(9, model, "phaseEnds(T, Run, 999)");
        assertFault(Rule.UNKNOWN_NAME, "did you mean Run", model, "phaseEnds(T, Ran, 999)");
    }

    @Test
    void cyclesThatMayEndInASafeState() {
        Analysis model = analysis(
                chain("C", "Up Off:safe A:dangerous", "Up -> A @ 1e-3", "Up -> Off @ 3e-3"),
                phased("P", "forever", phase("C", "100", "A -> Up @ 1")));
        assertValue(0.25, model, "firstFailure(P.A)");
        assertValue(250, model, "accumulatedToFailure(P, Up)");
        assertValue(250, model, "accumulatedToFailure(C, Up)");
        assertValue(Double.POSITIVE_INFINITY, model, "accumulatedToFailure(P, Off)");
        assertWarning(Rule.CANNOT_FAIL, "for ever", model, "accumulatedToFailure(C, 1)");
    }

    @Test
    void phasesThatEndOrFollowRules() {
        Analysis model = analysis(
                parameters("tau = 100"),
                HIDDEN,
                phased("Halving", "4", phase("H", "tau", rule("tau", "tau/2"), "A -> Up @ 1", "B -> Up @ 1")),
                phased(
                        "Nested",
                        "3",
                        repeat("4", phase("H", "10")),
                        phase("H", "5").replace("'Run'", "'Overhaul'")),
                phased("Seen", "2", phase("H", "100", observe("A or Up"))));
        assertValue(3, model, "phaseEnds(Halving, Run, 180)");
        assertValue(4, model, "phaseEnds(Halving, Run, 187.5)");
        assertValue(0.25 * failed(4e-3 * 187.5), model, "firstFailure(Halving.A)");
        assertValue((failed(0.4) + failed(0.2)) / 2e-3, model, "accumulated(Halving, 2*Up, 150)");
        assertValue(10, model, "phaseEnds(Nested, Run, 110)");
        assertValue(3, model, "phaseEnds(Nested, Overhaul, 135)");
        assertFault(Rule.UNSOLVABLE, "no long-run value", model, "frequency(Nested)");
        assertFault(Rule.UNSOLVABLE, "no long-run value", model, "expected(Nested, A)");
        assertFault(Rule.UNSOLVABLE, "observation", model, "firstFailure(Seen.A, 150)");
        assertFault(Rule.UNSOLVABLE, "observation", model, "firstFailure(Seen.A)");
    }

    /** In a queue with a server for each arrival, the mean number is λ/μ·(1 − exp(−μt)). */
    @Test
    void aRewardReadsTheCountersOfALargeChain() {
        Analysis model = analysis(chain(
                "Queue",
                counter("k", "0", "450"),
                "Ok",
                "Ok -> Ok @ 3 | k += 1 | if k < 450",
                "Ok -> Ok @ k/2 | k += -1 | if k > 0"));
        assertFalse(model.evaluate("expected(Queue, k)").quantity().proven());
        assertValue(6, model, "expected(Queue, k)");
        assertValue(6 * failed(1), model, "expected(Queue, k, 2)");
        assertValue(6 * (2 - 2 * failed(1)), model, "accumulated(Queue, k, 2)");
    }

    private static String padded(String name, int top) {
        return chain(
                name,
                counter("k", "0", "" + top),
                "Up Weak A:dangerous B:dangerous",
                "Up -> Weak @ 1e-2",
                "Weak -> Up @ 2e-2",
                "Weak -> A @ 5e-3",
                "Up -> B @ 1e-3",
                "B -> Up @ 0.1",
                "A -> Weak @ 1e-2",
                "Up -> Up @ 0.1 | k += 1 | if k < " + top,
                "Up -> Up @ 1 | k += -k | if k > 0");
    }

    /** A counter that nothing depends on makes the same system large. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "frequency(#)",
                "meanDownTime(#)",
                "entries(#.Up, 130)",
                "transitions(#, A, Up or Weak, 130)",
                "firstFailure(#.A)",
                "firstFailure(#.B, 130)",
                "expected(#, 5*A + Weak)",
                "accumulated(#, 5*A + Weak, 130)",
                "accumulatedToFailure(#, 2*Weak + Up)"
            })
    void largeSystemsAgreeWithSmallOnes(String measure) {
        Analysis model = analysis(
                padded("Small", 0),
                padded("Large", 101),
                phased(
                        "SmallPhases",
                        "forever",
                        phase("Small", "50", "A -> Up @ 1", "Weak -> A @ 0.1", "Weak -> Weak @ 0.9")),
                phased(
                        "LargePhases",
                        "forever",
                        phase("Large", "50", "A -> Up @ 1", "Weak -> A @ 0.1", "Weak -> Weak @ 0.9")));
        for (String kind : List.of("", "Phases")) {
            String large = measure.replace("#", "Large" + kind);
            boolean provable =
                    List.of("frequency(Large)", "meanDownTime(Large)").contains(large);
            assertEquals(provable, model.evaluate(large).quantity().proven(), large);
            assertValue(value(model, measure.replace("#", "Small" + kind)), model, large);
        }
    }

    @Test
    void groups() {
        Analysis model = analysis(
                REPAIRED,
                HIDDEN,
                TESTED,
                group("Vote", "needed='2'", blocks("R", 3)),
                group("Pair", "needed='1'", blocks("T", 2)),
                group("Mixed", "needed='1'", blocks("T", 1), blocks("R", 1)));
        assertValue(6 * Q * (1 - Q) * L * (1 - Q), model, "frequency(Vote)");
        double q = failed(0.4);
        assertValue(q * q / 100, model, "frequency(Pair)");
        assertValue(Q * q / 100 + (1 - q / 0.4) * L * (1 - Q), model, "frequency(Mixed)");
        assertValue(3 * q * q, model, "entries(Pair, 300)");
        assertFault(Rule.WRONG_TYPE, "has no states", model, "transitions(Vote, Up, Down, 1)");
    }

    @Test
    void safetyFunctions() {
        Analysis model = analysis(
                FunctionNotation.function(
                        "F",
                        FunctionNotation.voted(
                                "A", "1oo1", "mttr='0.001' mrt='0' proofTestInterval='100'", "lambdaDU='1e-3'"),
                        FunctionNotation.voted(
                                "B", "1oo1", "mttr='0.001' mrt='0' proofTestInterval='50'", "lambdaDU='3e-3'")),
                FunctionNotation.function(
                        "G",
                        FunctionNotation.voted(
                                "C",
                                "1oo2",
                                "mttr='8' proofTestInterval='100' staggered='true' partialTestInterval='10' partialTestCoverage='0.5'",
                                "lambdaDU='1e-3'")));
        assertValue(failed(0.1) / 100, model, "frequency(F.A)");
        assertValue(4e-3 * Math.exp(-0.12), model, "frequency(F, 30)");
        assertValue(3 * failed(0.1), model, "entries(F.A, 300)");
        assertValue(0.25 * failed(1), model, "firstFailure(F.A, 250)");
        assertValue(2, model, "proofTests(F.A, 250)");
        assertValue(7, model, "proofTests(F, 250)");
        assertValue(2.5, model, "proofTests(G, 260)");
        assertValue(26, model, "partialTests(G, 260)");
    }

    @Test
    void faultTrees() {
        Analysis model = analysis(
                REPAIRED,
                TreeNotation.tree(
                        "Both",
                        "Top = and A B",
                        TreeNotation.repairable("A", "1e-3", "0.1"),
                        TreeNotation.shared("B", "R")),
                TreeNotation.tree("Checked", "Top = or A", "A: tested rate='1e-3' testInterval='100'"));
        assertValue(2 * Q * Q * M, model, "frequency(Both)");
        assertValue(1 / (2 * M), model, "meanDownTime(Both)");
        assertValue(1 / L, model, "meanUpTime(Both.A)");
        assertValue(L * (50 - down(50)), model, "entries(Both.B, 50)");
        assertFault(Rule.UNSOLVABLE, "no long-run value", model, "mtbf(Checked)");
        assertFault(Rule.UNSOLVABLE, "no one cause", model, "firstFailure(Both.A)");
    }

    @Test
    void aSystemThatEndsHasNoMeanStay() {
        Analysis model = analysis(UNIT);
        assertValue(0, model, "frequency(Unit)");
        assertValue(Double.POSITIVE_INFINITY, model, "meanDownTime(Unit)");
        assertFault(Rule.UNSOLVABLE, "failed for good", model, "meanUpTime(Unit)");
        assertFault(Rule.WRONG_TYPE, "name the failure", model, "firstFailure(Unit)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "frequency(R); atMost; 2e-3/h; MET",
                "frequency(R); atMost; 5e-4/h; VIOLATED",
                "mtbf(R); atLeast; 900 h; MET",
                "meanUpTime(R); atLeast; 900 h; MET",
                "meanDownTime(R); atMost; 11 h; MET",
                "expected(R, 100*Up); atLeast; 98; MET",
                "expected(R, -500*Down); atLeast; -6; MET",
                "accumulated(R, 500*Down, 1 y) + 20*entries(R.Down, 1 y); atMost; 50000; MET",
                "firstFailure(H.A); atMost; 0.3; MET",
                "frequency(Unit); atMost; 1e-9/h; UNDECIDED",
                "frequency(Unit, 20 y); atMost; 1e-9/h; UNDECIDED",
                "mtbf(Unit); atLeast; 1e6 h; UNDECIDED",
                "mtbf(Stops); atLeast; 1e6 h; UNDECIDED",
                "meanUpTime(Stops); atLeast; 1e6 h; UNDECIDED",
                "entries(Stops.Down, 20 y); atMost; 2; UNDECIDED",
                "transitions(Stops, Down, Up, 20 y); atMost; 2; UNDECIDED",
                "transitions(R, Up, Up, 20 y); atMost; 2; UNDECIDED",
                "firstFailure(Stops.Down, 20 y); atMost; 0.6; UNDECIDED",
                "firstFailure(Stops.Down); atMost; 0.6; UNDECIDED",
                "expected(Stops, 500*Down); atMost; 1; UNDECIDED",
                "expected(Stops, -500*Down); atLeast; -1; UNDECIDED",
                "accumulated(Stops, 500*Down, 20 y); atMost; 1e4; UNDECIDED",
                "accumulatedToFailure(Stops, 1); atLeast; 1e6; UNDECIDED",
                "expected(R, Up and Down); atMost; 1; UNDECIDED",
                "expected(R, Down); atMost; 1/h; UNDECIDED",
                "accumulated(R, hazardRate(Ageing, 1 y)*Up, 20 y); atMost; 1; UNDECIDED",
                "frequency(Reduced, 1 y); atMost; 1/h; UNDECIDED",
                "expected(Reduced, Lost, 1 y); atLeast; 1e-9; UNDECIDED",
                "firstFailure(Reduced.Lost, 1 y); atMost; 1; UNDECIDED",
                "entries(Reduced.Lost, 1 y); atMost; 1; MET",
                "unreliability(ByFrequency, 1 h); atMost; 1; UNDECIDED",
                "unreliability(ByMtbf, 1 h); atMost; 1; UNDECIDED",
                "unreliability(ByReward, 1 h); atMost; 1; UNDECIDED",
                "accumulated(R, Down, 1 y)*pfdAvg(H, 1 y); atMost; 1e4; UNDECIDED",
                "phaseEnds(Jumps, Run, 1 y)*expected(R, Down); atMost; 1; MET",
                "frequency(Jumps, 150); atMost; 1/h; UNDECIDED",
                "1 h/mtbf(R); atMost; 0.01; MET",
                "1/mtbf(R); atMost; 0.01/h; MET",
                "1 y/mtbf(R); atMost; 10; MET",
                "100 h/mtbf(R); atMost; 0.5; UNDECIDED",
                "100 h/meanUpTime(R); atMost; 0.5; UNDECIDED",
                "meanDownTime(T)/mtbf(T); atMost; 0.5; MET",
                "meanUpTime(T)/mtbf(T); atLeast; 0.5; MET",
                "(meanDownTime(T)/mtbf(T))^2; atMost; 0.035; UNDECIDED",
                "(1 - meanUpTime(T)/mtbf(T))^2; atMost; 0.035; UNDECIDED",
                "pfdAvg(T)/mtbf(T); atMost; 1/h; UNDECIDED",
                "mtbf(T)/pfdAvg(T); atLeast; 1 h; UNDECIDED",
                "pfdAvg(T)/riskReduction(T); atMost; 0.035; UNDECIDED",
                "pfd(T)^2; atMost; 0.035; UNDECIDED",
                "probability(T.A)*unavailability(T); atMost; 0.5; UNDECIDED",
                "pfd(R)^2; atMost; 0.035; MET",
                "availability(T)^2; atLeast; 0.5; MET",
                "pfdAvg(R)/pfdAvg(T); atMost; 1; MET",
                "accumulated(R, Down, 1 y)/entries(R, 1 y); atMost; 11 h; MET",
                "expected(T, pfdAvg(T)*(A or B)); atMost; 0.035; UNDECIDED",
                "expected(T, expected(T, A or B)*(A or B)); atMost; 0.035; UNDECIDED",
                "accumulated(R, Up/mttf(Ageing), 1 y); atMost; 0.5; UNDECIDED",
                "expected(T, pfd(R)*A); atMost; 0.035; MET"
            })
    void aRequirementIsMetOnlyIfThatIsEarned(String measure, String comparison, String bound, Verdict verdict) {
        assertVerdict(
                verdict,
                analysis(
                        REPAIRED,
                        HIDDEN,
                        TESTED,
                        UNIT,
                        AGEING,
                        chain(
                                "Stops",
                                "Up Down:dangerous Off:safe",
                                "Up -> Down @ 1e-3",
                                "Down -> Up @ 0.1",
                                "Up -> Off @ 1e-3"),
                        chain("Reduced", "Ok Lost:hazard", "Ok -> Lost @ hazardRate(Ageing, 20 y)"),
                        chain("ByFrequency", "Ok Lost:hazard", "Ok -> Lost @ frequency(R)"),
                        chain("ByMtbf", "Ok Lost:hazard", "Ok -> Lost @ 1/mtbf(R)"),
                        chain("ByReward", "Ok Lost:hazard", "Ok -> Lost @ expected(R, 1e-3/h*Up)"),
                        phased("Jumps", "forever", phase("R", "100", "Up -> Down @ 1")),
                        limit(measure, comparison, bound)));
    }

    @Test
    void aParameterMayHaveTheNameOfAFunction() {
        Analysis model = analysis(parameters("frequency = 2", "expected = 3", "entries = 5", "reward = 7"), REPAIRED);
        assertValue(30 * L * (1 - Q), model, "frequency*expected*entries*frequency(R)");
        assertValue(11 * Q, model, "expected(R(reward = 11), reward*Down)");
        assertValue(7 * Q, model, "expected(R, reward*Down)");
    }

    @Test
    void theTableOfStates() {
        List<StateFigures> rows = analysis(REPAIRED).states("R", "50 h");
        assertEquals(
                List.of("Up", "Down"), rows.stream().map(StateFigures::name).toList());
        assertQuantity(Q * failed((L + M) * 50), rows.get(1).probability(), "probability");
        assertQuantity(down(50), rows.get(1).hours(), "hours");
        assertQuantity(M * down(50), rows.get(0).entries(), "entries");
    }

    @Test
    void theCurves() {
        Analysis model = analysis(REPAIRED, AGEING, HIDDEN, TESTED);
        for (Trace.Point point : model.accumulated("R", "500*Down", 50, 5)) {
            assertQuantity(500 * down(point.time()), point.value(), "accumulated");
        }
        for (Trace.Point point : model.trace(Trace.FAILURE_RATE, "Ageing", 1e5, 5, false)) {
            double x = 1e-5 * point.time();
            assertQuantity(1e-5 * x / (1 + x), point.value(), "failure rate");
        }
        List<Trace.Point> atTest = model.trace(Trace.FREQUENCY, "T", 150, 5, false).stream()
                .filter(point -> point.time() == 100)
                .toList();
        assertClose(4e-3 * Math.exp(-0.4), atTest.get(0).value().value(), 1e-12, "before the test");
        assertClose(4e-3, atTest.get(1).value().value(), 1e-12, "after it");
        assertTrue(atTest.get(0).value().proven());
    }
}
