package org.phasemark.analysis;

import static org.phasemark.analysis.AnalysisAssertions.assertFault;
import static org.phasemark.analysis.AnalysisAssertions.assertValue;
import static org.phasemark.analysis.AnalysisAssertions.assertVerdict;
import static org.phasemark.analysis.AnalysisAssertions.failed;
import static org.phasemark.analysis.AnalysisAssertions.value;
import static org.phasemark.analysis.ModelNotation.analysis;
import static org.phasemark.analysis.ModelNotation.blocks;
import static org.phasemark.analysis.ModelNotation.chain;
import static org.phasemark.analysis.ModelNotation.group;
import static org.phasemark.analysis.ModelNotation.limit;
import static org.phasemark.analysis.ModelNotation.parameters;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rewards of voting groups, safety functions and fault trees, against closed forms. */
class ConditionRewardsTest {
    private static final double Q = 1e-3 / 0.101;
    private static final String MODEL = String.join(
            "",
            parameters("price = 500/h"),
            chain("R", "Ok Bad:dangerous", "Ok -> Bad @ 1e-3", "Bad -> Ok @ 0.1"),
            chain("S", "Ok Bad:dangerous Off:safe", "Ok -> Bad @ 1", "Bad -> Ok @ 7", "Ok -> Off @ 2", "Off -> Ok @ 7"),
            chain("Stops", "Ok Bad:dangerous Off:safe", "Ok -> Bad @ 1e-3", "Bad -> Ok @ 0.1", "Ok -> Off @ 1e-3"),
            chain("Lost", "Ok Bad:hazard", "Ok -> Bad @ 1e-3"),
            chain("Reduced", "Ok Bad:hazard", "Ok -> Bad @ hazardRate(Spent, 1 y)"),
            group("Pair", "needed='1'", blocks("R", 2)),
            group("Mixed", "needed='1'", blocks("S", 2)),
            group("Flat", "needed='1' flattened='true'", blocks("S", 2)),
            group("Stopping", "needed='1'", blocks("Stops", 2)),
            group("Spent", "needed='1'", blocks("Lost", 2)),
            group("OfReduced", "needed='1'", blocks("Reduced", 2)),
            TreeNotation.tree(
                    "Both",
                    "Top = and A B",
                    TreeNotation.repairable("A", "1e-3", "0.1"),
                    TreeNotation.shared("B", "R")),
            TreeNotation.tree("Either", "Top = or A B", "A: exponential rate='1e-3'", "B: exponential rate='1e-3'"),
            FunctionNotation.function(
                    "F",
                    FunctionNotation.voted("A", "1oo1", "mttr='8' mrt='0' proofTestInterval='100'", "lambdaDU='1e-3'"),
                    FunctionNotation.voted(
                            "B",
                            "1oo1",
                            "mttr='8' mrt='0' proofTestInterval='100'",
                            "lambdaDU='3e-3' lambdaS='1e-2'")));

    @Test
    void groups() {
        Analysis model = analysis(MODEL);
        assertValue(500 * Q * Q, model, "expected(Pair, price*Down)");
        assertValue(Math.pow(Q * failed(0.707), 2), model, "expected(Pair, Failed, 7)");
        assertValue(100 * 0.91 - 20 * 0.08 - 500 * 0.01, model, "expected(Mixed, 100*Up - 20*Down - 480*Failed)");
        assertValue(0.09, model, "expected(Flat, Down)");
        assertValue(0.08, model, "expected(Flat, Down and not Failed)");
        assertValue(0.99, model, "expected(Mixed, not Failed)");
        assertValue(2000 * failed(1) - 500 * failed(2), model, "accumulated(Spent, Up, 1000)");
        assertValue(0, model, "accumulated(Spent, Up, 0)");
        assertValue(2 * Math.exp(-100), model, "expected(Spent, Up, 1e5)");
        assertValue(-3 * 1500, model, "accumulatedToFailure(Spent, Failed - 3*Up)");
        assertValue(0.103 / 2e-6, model, "accumulatedToFailure(Pair, Up)");
        assertFault(Rule.UNSOLVABLE, "stopped safely", model, "accumulatedToFailure(Mixed, Up)");
        assertFault(Rule.UNKNOWN_NAME, "Up, Down or Failed", model, "expected(Pair, Bad)");
        assertFault(Rule.BAD_VALUE, "division by zero", model, "expected(Pair, 1/Down)");
    }

    @Test
    void treesAndTheirEvents() {
        Analysis model = analysis(MODEL);
        assertValue(2 * (1 - Q * Q) + 9 * Q * Q, model, "expected(Both, 2*Up + 9*Down)");
        assertValue(9 * Q, model, "expected(Both.A, 9*Failed)");
        assertValue(Q * (50 - failed(5.05) / 0.101), model, "accumulated(Both.B, Failed, 50)");
        assertValue(3 * 500, model, "accumulatedToFailure(Either, 3*Up)");
    }

    @Test
    void safetyFunctionsAndTheirSubsystems() {
        Analysis model = analysis(MODEL);
        assertValue(1 - failed(0.1) / 0.1, model, "expected(F.A, Failed)");
        assertValue(3 * failed(0.03), model, "expected(F.A, 3*Down, 130)");
        assertValue(2 * 1000, model, "accumulatedToFailure(F.A, 2)");
        assertValue(
                value(model, "300*(20*meanUnavailability(F, 300) + 480*pfdAvg(F, 300))"),
                model,
                "accumulated(F, 20*Down + 480*Failed, 300)");
        assertFault(Rule.UNKNOWN_NAME, "Up, Down or Failed", model, "expected(F, A)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "accumulated(Pair, price*Down, 1 y); atMost; 500; MET",
                "accumulated(Pair, price*Down, 1 y); atMost; 400; VIOLATED",
                "expected(Mixed, 100*Up); atLeast; 90; MET",
                "expected(Both, 100*Up); atLeast; 99; MET",
                "expected(F, 500*Failed); atMost; 100; MET",
                "accumulatedToFailure(Spent, 2*Up); atLeast; 2900; MET",
                "accumulatedToFailure(Both, Up); atLeast; 1000; MET",
                "accumulatedToFailure(Both, Up); atMost; 1e9; UNDECIDED",
                "expected(Stopping, Failed); atMost; 1e-9; UNDECIDED",
                "accumulated(Stopping, Failed, 20 y); atMost; 1 h; UNDECIDED",
                "accumulatedToFailure(Stopping, 1); atLeast; 1e9; UNDECIDED",
                "expected(Pair, Down and not Failed); atMost; 1; UNDECIDED",
                "expected(OfReduced, Up, 1 h); atMost; 2; UNDECIDED",
                "accumulated(OfReduced, Failed, 1 h); atLeast; 0; UNDECIDED"
            })
    void aRequirementIsMetOnlyIfThatIsEarned(String measure, String comparison, String bound, Verdict verdict) {
        assertVerdict(verdict, analysis(MODEL, limit(measure, comparison, bound)));
    }
}
