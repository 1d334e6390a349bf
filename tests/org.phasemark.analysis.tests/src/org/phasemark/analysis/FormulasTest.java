package org.phasemark.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.phasemark.analysis.AnalysisAssertions.assertContains;
import static org.phasemark.analysis.AnalysisAssertions.assertVerdict;
import static org.phasemark.analysis.ModelNotation.analysis;
import static org.phasemark.analysis.ModelNotation.blocks;
import static org.phasemark.analysis.ModelNotation.chain;
import static org.phasemark.analysis.ModelNotation.group;
import static org.phasemark.analysis.ModelNotation.limit;
import static org.phasemark.analysis.ModelNotation.override;
import static org.phasemark.analysis.ModelNotation.parameters;
import static org.phasemark.analysis.ModelNotation.phase;
import static org.phasemark.analysis.ModelNotation.phased;
import static org.phasemark.analysis.ModelNotation.sil;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What may be done with a measure in a formula or a rate depends on what it is. */
class FormulasTest {
    private static final String MODEL = ModelNotation.AGEING
            + ModelNotation.UNIT
            + chain("Two", "New Worn X:hazard Y:hazard", "New -> Worn @ 4e-6", "Worn -> X @ 2e-6", "Worn -> Y @ 2e-6")
            + ModelNotation.extension("Same", "Two")
            + chain("OfX", "Ok Lost:hazard", "Ok -> Lost @ hazardRate(Two.X, 20 y)")
            + chain("OfY", "Ok Lost:hazard", "Ok -> Lost @ hazardRate(Two.Y, 20 y)")
            + chain("Valve", "Up Down:dangerous", "Up -> Down @ 1e-6", "Down -> Up @ 1e-3")
            + parameters(
                    "r = hazardRate(Ageing, 1 y)",
                    "p = peakHazardRate(Ageing, 1 y)",
                    "life = 175200",
                    "tau = 1 y",
                    "demand = 1/y");

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "r*20 y; holds only up to 8760 h",
                "20 y*p; holds only up to 8760 h",
                "r*life; holds only up to 8760 h",
                "r*20*8760; holds only up to 8760 h",
                "r*20*tau; holds only up to 8760 h",
                "r*life/0.5; holds only up to 8760 h",
                "1 - exp(-life*r); holds only up to 8760 h",
                "1 - exp(-r/(0.05/y)); holds only up to 8760 h",
                "max(r, 1 FIT)*20 y; holds only up to 8760 h",
                "hazardRate(OfX, 1 y)*2 y; holds only up to 8760 h",
                "r/(0.5/20 y)*0.1; holds only up to 8760 h",
                "r - 0.5/20 y; holds only up to 8760 h",
                "(r*1 y)*(20 y/tau); holds only up to 8760 h",
                "1 - reliability(Ageing, 1 y)^(20 y/tau); take the measure at that time",
                "unreliability(Ageing, 1 y)*20 y/1 y; take the measure at that time",
                "1 y/mttf(Ageing); is an average",
                "-ln(reliability(Two.X, 20 y)) - ln(reliability(Two.Y, 20 y)); different hazards of Two",
                "hazardRate(Two.X, 20 y)*1 h + hazardRate(Two.Y, 20 y)*1 h; different hazards of Two",
                "hazardRate(Same.X, 20 y) + hazardRate(Two.Y, 20 y); different hazards of Two",
                "pfh(Ageing, 1 y)*20 y; is an average",
                "1 - exp(-pfh(Ageing, 1 y)*1 y); is an average",
                "1 - exp(-2 y/mttf(Ageing)); is an average",
                "2 y/mttf(Ageing); is an average",
                "1/mttf(Ageing)*2 y; is an average",
                "unreliability(Ageing, 1 y)/1 y*20 y; take the measure at that time",
                "demand*pfdAvg(Valve, 1 y)*20 y; is an average",
                "2*r^2*8 h; use peakHazardRate",
                "2*r*(r*8 h); use peakHazardRate",
                "r*pfdAvg(Valve, 1 y); use peakHazardRate",
                "dualProbability(r, 8 h)/8 h; use peakHazardRate",
                "hazardRate(OfX, 20 y) + hazardRate(OfY, 20 y); different hazards of Two",
                "peakHazardRate(Two.X, 20 y) + peakHazardRate(Two.Y, 20 y); different hazards of Two",
                "hazardRate(Two.X, 20 y) + 1 FIT + 2*hazardRate(Two[Y], 20 y); different hazards of Two",
                "1 - reliability(Two.X, 20 y)*reliability(Two.Y, 20 y); different hazards of Two",
                "1 - exp(-hazardRate(Two.X, 20 y)*20 y - hazardRate(Two.Y, 20 y)*20 y); different hazards of Two",
                "abs(unreliability(OfX, 1 y) - 0.001); towards meeting the limit",
                "exp(-r*1 y) - 0.5; towards meeting the limit",
                "unreliability(Ageing, timeToProbability(OfX, 0.01)); known to be pessimistic only when it is used as a rate"
            })
    void aFormulaThatMayBeOptimisticMeetsNothing(String formula, String reason) {
        assertContains(
                reason,
                assertVerdict(Verdict.UNDECIDED, analysis(MODEL, limit(formula, "below", "0.9")))
                        .message());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "r*1 y",
                "2*r*tau",
                "r*8760",
                "10000*r*1 y/1e4",
                "r/(0.1/y)",
                "r/(1/5 y)",
                "2/mttf(Ageing)",
                "1 - exp(-3*r*1 y)",
                "(r*1 y)^2",
                "(1 - exp(-r*1 y))*(1 - exp(-p*1 y))",
                "r/(1e-5/h)",
                "2*p^2*8 h",
                "p*pfdAvg(Valve, 1 y)",
                "pfh(Ageing, 20 y)*20 y",
                "1 - exp(-1 h/mttf(Unit))",
                "unreliability(OfX, 20 y) + unreliability(OfY, 20 y)",
                "max(hazardRate(Two.X, 20 y), hazardRate(Two.Y, 20 y))",
                "unreliability(Two.X, 20 y)/unreliability(Two, 20 y)",
                "(1 - reliability(OfX, 20 y))^2",
                "unreliability(Ageing, timeToProbability(Ageing, 0.01))"
            })
    void aFormulaThatIsExactOrPessimisticIsJudged(String formula) {
        assertVerdict(Verdict.MET, analysis(MODEL, limit(formula, "below", "0.9")));
    }

    private static Analysis parent(String... parts) {
        return analysis(MODEL, chain("Parent", parts), limit("unreliability(Parent, 1 y)", "below", "1"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "demand*maxPfd(Valve, 1 y); MET",
                "p*maxPfd(Valve, 1 y)*maxUnavailability(Valve, 1 y); MET",
                "max(r, 1 FIT); MET",
                "r*8 h/24 h; MET",
                "2*correction(Ageing, 0.1, 1 y)*(1/mttf(Ageing)); MET",
                "demand*pfdAvg(Valve, 1 y); UNDECIDED",
                "demand*pfd(Valve, 1 h); UNDECIDED",
                "maxPfd(Ageing, 1 y)/1 y; UNDECIDED",
                "unreliability(Ageing, 1 y)/8760; UNDECIDED",
                "-ln(reliability(Ageing, 1 y))/1 y; UNDECIDED",
                "1/timeToProbability(Ageing, 0.5); UNDECIDED",
                "(1 - exp(-p*1 y))/1 y; UNDECIDED",
                "min(p, 1 FIT); UNDECIDED",
                "r - 1 FIT; UNDECIDED",
                "sqrt(r)*1e-3; UNDECIDED",
                "if(pfh(Ageing, 1 y) < 1e-6, 1e-6, 1e-5); UNDECIDED",
                "correction(Ageing, 0.1, 1 y)/(mttf(Ageing) + 1 y); UNDECIDED"
            })
    void aRateHoldsOnlyBounds(String rate, Verdict verdict) {
        assertVerdict(verdict, parent("Ok Lost:hazard", "Ok -> Lost @ " + rate));
    }

    @ParameterizedTest
    @CsvSource({
        "0.01*r, r, UNDECIDED",
        "0, r, UNDECIDED",
        "r, 0.01*r, MET",
        "r, r, MET",
        "0.01*p, p, MET",
        "0.01*r, p, MET"
    })
    void theFactorOfAReducedRateMustNotRise(String monitored, String unmonitored, Verdict verdict) {
        assertVerdict(
                verdict,
                parent(
                        "On Off Lost:hazard",
                        "On -> Off @ 1e-6",
                        "On -> Lost @ " + monitored,
                        "Off -> Lost @ " + unmonitored));
    }

    @ParameterizedTest
    @CsvSource({
        "2*r, r, MET",
        "r, 0.5*r, MET",
        "2*r, 1.5*r, UNDECIDED",
        "r, r, UNDECIDED",
        "0.02*r, r, UNDECIDED",
        "2*p, 1.5*p, MET",
        "demand*maxPfd(Valve; 1 y), 1e-6, UNDECIDED"
    })
    void theFactorsOfVotedBlocksCountThem(String first, String second, Verdict verdict) {
        assertVerdict(
                verdict,
                parent("Two One Lost:hazard", "Two -> One @ " + first.replace(';', ','), "One -> Lost @ " + second));
    }

    /** The block wears in the first phase and fails in the second, though neither variant can fail by itself. */
    @Test
    void aBlockDoesNotStartAnewWhenItsParametersChange() {
        String block = parameters("wear = 1e-3", "loss = 1e-12")
                + chain("Block", "New Worn Lost:hazard", "New -> Worn @ wear", "Worn -> Lost @ loss")
                + chain("C", "Ok Lost:hazard", "Ok -> Lost @ peakHazardRate(Block, 2 y)");
        Analysis analysis = analysis(
                block,
                phased(
                        "Parent",
                        "1",
                        phase("C", "1 y"),
                        phase("C", "1 y", override("wear", "1e-12"), override("loss", "1e-3"))),
                limit("unreliability(Parent, 2 y)", "below", "1e-6"));
        assertContains(
                "also reduced with other parameter values",
                assertVerdict(Verdict.UNDECIDED, analysis).message());
    }

    @Test
    void aCommonCauseIsCheckedLikeAnyRate() {
        String groups = group("Thinned", "needed='2' beta='0.5' commonCauseRate='r'", blocks("Unit", 2))
                + group("Shocked", "needed='2' beta='0.5' commonCauseRate='r'", blocks("Ageing", 2));
        assertVerdict(Verdict.UNDECIDED, analysis(MODEL, groups, limit("unreliability(Thinned, 1 h)", "below", "1")));
        assertVerdict(Verdict.UNDECIDED, analysis(MODEL, groups, limit("peakHazardRate(Shocked, 1 y)", "below", "1")));
        assertVerdict(Verdict.MET, analysis(MODEL, groups, limit("hazardRate(Shocked, 1 y)", "below", "1")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hazardRate", "unreliability", "pfdAvg"})
    void aLifeThatOnlyATimeLimitEndsSaysSo(String function) {
        Judgement judgement =
                assertVerdict(Verdict.MET, analysis(MODEL, limit(function + "(OfX, 1 y)", "below", "0.5")));
        assertEquals(175200, judgement.longestLife().orElseThrow().value());
        assertEquals(
                "20 y (only the time limit of hazardRate(Two.X, 20 y) ends it)",
                new JudgementText(judgement).longestLife().orElseThrow());
    }

    @Test
    void aLifeFromARateEndsAtItsTimeLimit() {
        assertVerdict(Verdict.UNDECIDED, analysis(MODEL, limit("0.1/r", "above", "20 y")));
        assertVerdict(Verdict.MET, analysis(MODEL, limit("1/r", "above", "20 y")));
    }

    @Test
    void aVerdictOnEstimatedBoundsSaysSo() {
        String pair = MODEL + group("Pair", "needed='1'", blocks("Valve", 2));
        assertContains(
                "estimated, not proven",
                assertVerdict(Verdict.MET, analysis(pair, sil("Pair", 1, "low", "1 y")))
                        .message());
        assertContains(
                "estimated, not proven",
                assertVerdict(Verdict.MET, analysis(pair, limit("1e-9", "below", "pfdAvg(Pair, 1 y)")))
                        .message());
        assertFalse(assertVerdict(Verdict.MET, analysis(pair, sil("Valve", 1, "low", "1 y")))
                .message()
                .contains("estimated"));
    }
}
