package org.phasemark.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.phasemark.analysis.AnalysisAssertions.assertClose;
import static org.phasemark.analysis.AnalysisAssertions.assertContains;
import static org.phasemark.analysis.AnalysisAssertions.assertFault;
import static org.phasemark.analysis.AnalysisAssertions.assertVerdict;
import static org.phasemark.analysis.AnalysisAssertions.value;
import static org.phasemark.analysis.ModelNotation.analysis;
import static org.phasemark.analysis.ModelNotation.blocks;
import static org.phasemark.analysis.ModelNotation.chain;
import static org.phasemark.analysis.ModelNotation.group;
import static org.phasemark.analysis.ModelNotation.limit;
import static org.phasemark.analysis.ModelNotation.parameters;
import static org.phasemark.analysis.ModelNotation.phase;
import static org.phasemark.analysis.ModelNotation.phased;
import static org.phasemark.analysis.ModelNotation.sil;

import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasemark.model.StateKind;

/** A measure that looks good only because its system has failed, or is shut down, meets nothing. */
class TimeInServiceTest {
    private static final String[] MOVES = {
        "Up -> Off @ 1e-3", "Up -> Down @ 1e-6", "Down -> Up @ 1/4380", "Off -> Up @ restart"
    };
    private static final String RETIRED = "<states id='$.Off' name='Off' kind='safe' retired='true'/>";

    private static String model(String off, String restart) {
        return parameters("restart = " + restart)
                + chain("Trip", "Up Down:dangerous", off, MOVES[0], MOVES[1], MOVES[2], MOVES[3])
                + phased("Phased", "forever", phase("Trip", "1 y"))
                + group("Series", "needed='2'", blocks("Trip", 2))
                + group("Flat", "needed='2' flattened='true'", blocks("Trip", 2))
                + group("Parallel", "needed='1'", blocks("Trip", 2))
                + chain("Parent", "Ok Lost:hazard", "Ok -> Lost @ hazardRate(Late, 20 y)")
                + chain(
                        "Late",
                        "Up Worn Lost:hazard",
                        off,
                        MOVES[0],
                        MOVES[3],
                        "Up -> Worn @ 1e-5",
                        "Worn -> Lost @ 1e-5",
                        "Worn -> Off @ 1e-2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "pfh(Trip, 20 y); below; 1e-7/h",
                "pfdAvg(Trip, 20 y); below; 1e-4",
                "pfdAvg(Trip); below; 1e-4",
                "pfd(Trip, 20 y); below; 1e-4",
                "meanProbability(Trip.Down, 20 y); below; 1e-4",
                "probability(Trip[not Down], 20 y); above; 0.9999",
                "meanUnavailability(Trip.Down, 20 y); below; 1e-4",
                "maxPfd(Trip, 20 y); below; 1e-3",
                "silShare(Trip, 4, 20 y); above; 0.9",
                "mttf(Trip); above; 1e9 h",
                "unreliability(Trip, 20 y); below; 1 %",
                "reliability(Trip, 20 y); above; 99 %",
                "timeToProbability(Trip, 1 %); above; 20 y",
                "pfh(Phased, 20 y); below; 1e-7/h",
                "pfdAvg(Phased); below; 1e-4",
                "mttf(Phased); above; 1e9 h",
                "unreliability(Phased, 20 y); below; 1 %",
                "pfh(Series, 20 y); below; 1e-7/h",
                "pfdAvg(Flat, 20 y); below; 1e-4",
                "pfdAvg(Parallel, 20 y); below; 1e-7",
                "unreliability(Parallel, 20 y); below; 1e-5",
                "hazardRate(Late, 20 y); below; 8 FIT",
                "hazardRate(Parent, 20 y); below; 8 FIT"
            })
    void aTripThatIsNeverRestartedPassesOnlyIfItRetiresTheSystem(String measure, String comparison, String limit) {
        String requirement = limit(measure, comparison, limit);
        assertContains(
                "mark a safe state as retired",
                assertVerdict(Verdict.UNDECIDED, analysis(model("Off:safe", "0"), requirement))
                        .message());
        Judgement retired = assertVerdict(Verdict.MET, analysis(model(RETIRED, "0"), requirement));
        assertEquals(1, retired.assumptions().size());
        assertContains("taken out of use for good in the state Off", retired.message());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "pfh(Trip, 20 y); below; 1e-7/h",
                "pfdAvg(Trip); below; 1e-4",
                "mttf(Trip); above; 1e9 h",
                "unreliability(Trip, 20 y); below; 1 %",
                "hazardRate(Late, 20 y); below; 8 FIT",
                "timeToProbability(Trip, 1 %); above; 20 y"
            })
    void aRestartThatNeverComesInPracticeIsNoCure(String measure, String comparison, String limit) {
        assertVerdict(Verdict.UNDECIDED, analysis(model("Off:safe", "1e-10"), limit(measure, comparison, limit)));
    }

    /** In service the channel fails at 1e-6/h, and is down for 4380 h each time. Two in series serve for 500 h, and each can fail for 1000 h. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "pfh(Trip, 20 y); 1.001e-6; 0.999e-6",
                "pfh(Phased, 20 y); 1.001e-6; 0.999e-6",
                "1/mttf(Trip); 1.001e-6; 0.999e-6",
                "pfdAvg(Trip); 4.361e-3; 4.360e-3",
                "pfdAvg(Phased, 20 y); 4.361e-3; 4.360e-3",
                "pfh(Series, 20 y); 4.01e-6; 3.99e-6"
            })
    void aLimitThatIsKeptInServiceIsMet(String measure, String kept, String broken) {
        assertVerdict(Verdict.MET, analysis(model("Off:safe", "0"), limit(measure, "below", kept)));
        assertVerdict(Verdict.UNDECIDED, analysis(model("Off:safe", "0"), limit(measure, "below", broken)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "pfh(Two.X, 20 y); below; 1e-7/h",
                "pfdAvg(Two.X, 20 y); below; 1e-2",
                "mttf(Two.X); above; 1e9 h",
                "unreliability(Two, 20 y)*(1/20 y); below; 1e-5/h",
                "pfh(Shocked, 20 y); below; 1e-5/h",
                "(1 - reliability(Two, 20 y))/175200; below; 1e-5",
                "20 y/unreliability(Two, 20 y); above; 1e5 h"
            })
    void aSystemThatHasFailedFailsNoMore(String measure, String comparison, String limit) {
        Analysis analysis = analysis(
                chain("Two", "Up X:hazard Y:hazard", "Up -> X @ 1e-6", "Up -> Y @ 1e-4"),
                ModelNotation.AGEING,
                group("Shocked", "needed='1' beta='1' commonCauseRate='1e-3'", blocks("Ageing", 2)),
                limit(measure, comparison, limit));
        assertContains(
                "for the time in service",
                assertVerdict(Verdict.UNDECIDED, analysis).message());
    }

    @Test
    void aMatrixMayRestartTheSystem() {
        String tested = model("Off:safe", "0") + phased("Tested", "forever", phase("Trip", "100", "Off -> Up"));
        double risk = value(analysis(tested), "unreliability(Tested, 1 y)");
        assertVerdict(
                Verdict.MET, analysis(tested, limit("unreliability(Tested, 1 y)", "below", "" + risk * 1.000001)));
    }

    @Test
    void theSilThatIsReachedIsThatInService() {
        Judgement judgement =
                assertVerdict(Verdict.MET, analysis(model("Off:safe", "0"), sil("Trip", 2, "low", "20 y")));
        assertEquals(2, judgement.sil().orElseThrow());
        assertClose(1e-2 / (4380e-6 / (1 + 4380e-6)), judgement.margin().orElseThrow(), 1e-9, "margin");
    }

    @Test
    void aRetiredStateIsSafeAndIsNeverLeft() {
        assertFault(Rule.BAD_VALUE, "retired for good", analysis(model(RETIRED, "1")), "mttf(Trip)");
        assertFault(
                Rule.BAD_VALUE,
                "only a safe state",
                analysis(model(RETIRED.replace("safe", "dangerous"), "0")),
                "mttf(Trip)");
    }

    @Test
    void anExternalChainNamesItsRetiredStates() {
        Options reading = Options.DEFAULT.withReader((element, monitor) -> new ExplicitChain.Builder()
                .initial(0, 1)
                .kind(1, StateKind.SAFE)
                .kind(2, StateKind.HAZARD)
                .transition(0, 1, 1e-3)
                .transition(0, 2, 1e-6)
                .build(3, state -> "S" + state));
        Function<String, Analysis> retiring = states -> Analysis.of(
                ModelNotation.model(
                        chain("C", "<external location='c.tra'" + states + "/>"), sil("C", 3, "high", "20 y")),
                reading);
        assertVerdict(Verdict.UNDECIDED, retiring.apply(""));
        assertVerdict(Verdict.MET, retiring.apply(" retired='S1'"));
        assertFault(Rule.BAD_VALUE, "only a safe state", retiring.apply(" retired='!S1'"), "mttf(C)");
    }
}
