package org.phasemark.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.phasemark.analysis.AnalysisAssertions.assertFault;
import static org.phasemark.analysis.AnalysisAssertions.assertNoWarning;
import static org.phasemark.analysis.AnalysisAssertions.assertQuantity;
import static org.phasemark.analysis.AnalysisAssertions.assertValue;
import static org.phasemark.analysis.AnalysisAssertions.assertWarning;
import static org.phasemark.analysis.AnalysisAssertions.failed;
import static org.phasemark.analysis.ModelNotation.analysis;
import static org.phasemark.analysis.ModelNotation.chain;
import static org.phasemark.analysis.ModelNotation.model;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.phasemark.model.StateKind;

/** The measures of plain chains against closed forms. */
class ChainMeasuresTest {
    private static final double A = 2e-3;
    private static final double B = 5e-4;

    private final Analysis analysis = analysis(
            ModelNotation.UNIT,
            ModelNotation.AGEING,
            chain("Repaired", "Up Down:dangerous", "Up -> Down @ 1e-3", "Down -> Up @ 0.1"),
            chain("Diode", "Ok Open:hazard:Mild Short:hazard:Severe", "Ok -> Open @ 2e-3", "Ok -> Short @ 5e-4"),
            chain("Tripping", "Ok Off:safe Lost:hazard", "Ok -> Off @ 2e-3", "Off -> Ok @ 1", "Ok -> Lost @ 5e-4"),
            chain("Flawed", "Ok=0.99 Lost:hazard=0.01", "Ok -> Lost @ 1e-3", "Ok -> Lost @ 1e-3"));

    @Test
    void lifetime() {
        assertValue(1e-23, analysis, "unreliability(Unit, 1e-20)");
        assertValue(Math.exp(-600), analysis, "reliability(Unit, 6e5)");
        assertValue(2e5, analysis, "mttf(Ageing)");
        assertValue(failed(0.5), analysis, "unreliability(Repaired, 500)");
        assertValue(0.99 * Math.exp(-1), analysis, "reliability(Flawed, 500)");
        assertValue(0.99 / 2e-3, analysis, "mttf(Flawed)");
    }

    @Test
    void occupancy() {
        double limit = 1e-3 / 0.101;
        double mean = limit * (1 - failed(0.101 * 20) / (0.101 * 20));
        assertValue(limit * failed(0.101 * 20), analysis, "pfd(Repaired, 20)");
        assertValue(limit * failed(0.101 * 20), analysis, "maxUnavailability(Repaired, 20)");
        assertValue(1 - limit * failed(0.101 * 20), analysis, "minAvailability(Repaired, 20)");
        assertValue(1 - limit, analysis, "availability(Repaired)");
        assertValue(limit, analysis, "probability(Repaired.Down)");
        assertValue(mean, analysis, "pfdAvg(Repaired, 20)");
        assertValue(mean, analysis, "meanUnavailability(Repaired, 20)");
        assertValue(1 - mean, analysis, "meanProbability(Repaired.Up, 20)");
        assertValue(1e-3 * (1 - mean), analysis, "pfh(Repaired, 20)");
        assertValue(Math.exp(-600), analysis, "availability(Unit, 6e5)");
    }

    @Test
    void reductions() {
        double rate = (1 - Math.log(2)) / 1e5;
        assertValue(rate, analysis, "hazardRate(Ageing, 1e5)");
        assertValue(1e-5, analysis, "hazardRate(Ageing)");
        assertValue(0.5e-5, analysis, "peakHazardRate(Ageing, 1e5)");
        assertValue(1e5, analysis, "timeToHazardRate(Ageing, (1 - ln(2))/1e5)");
        assertValue(1e5, analysis, "timeToProbability(Ageing, 1 - 2/exp(1))");
        assertValue(Double.POSITIVE_INFINITY, analysis, "timeToHazardRate(Ageing, 2e-5)");
        // hazardRate · MTTF = 2·(1 − ln(11)/10) = 1.52
        assertValue(1.6, analysis, "correction(Ageing, 0.1, 1e6)");
        assertValue(1, analysis, "correction(Unit, 0.1)");
        assertValue(failed(rate * 5e4) / (1 - 1.5 * Math.exp(-0.5)), analysis, "pessimism(Ageing, 5e4, 1e5)");
    }

    @Test
    void aSystemThatMayStartFailedHasNoFiniteRate() {
        assertValue(Double.POSITIVE_INFINITY, analysis, "hazardRate(Flawed, 10)");
        assertValue(Double.POSITIVE_INFINITY, analysis, "peakHazardRate(Flawed, 10)");
    }

    @Test
    void eachHazardHasItsOwnProbabilityAndRate() {
        assertValue(B / (A + B) * failed((A + B) * 300), analysis, "unreliability(Diode.Severe, 300)");
        assertValue(A / (A + B), analysis, "probability(Diode.Mild)");
        assertValue(B, analysis, "hazardRate(Diode.Severe, 300)");
        assertValue(A, analysis, "hazardRate(Diode.Open)");
        assertValue(A + B, analysis, "hazardRate(Diode)");
        assertValue(Double.POSITIVE_INFINITY, analysis, "mttf(Diode.Severe)");
        assertNoWarning(analysis, "hazardRate(Diode.Severe, 300)");
    }

    @Test
    void aMeasureNarrowedToStatesThatItDoesNotCountTakesThemAll() {
        assertValue(A / (A + B) * failed((A + B) * 300), analysis, "unreliability(Tripping.Off, 300)");
    }

    @Test
    void anInfiniteMeanNamesTheStateThatNeverFails() {
        Analysis stuck = analysis(chain("C", "Ok Off:safe Lost:hazard", "Ok -> Off @ 1", "Ok -> Lost @ 1"));
        assertValue(Double.POSITIVE_INFINITY, stuck, "mttf(C)");
        assertWarning(Rule.NO_PATH_TO_FAILURE, "Off", stuck, "mttf(C)");
    }

    @Test
    void aTraceHoldsTheValuesOfItsFunction() {
        List<Trace.Point> points = analysis.trace(Trace.UNRELIABILITY, "Unit", 1000, 5, false);
        assertEquals(
                List.of(0.0, 250.0, 500.0, 750.0, 1000.0),
                points.stream().map(Trace.Point::time).toList());
        points.forEach(point -> assertQuantity(failed(point.time() / 1000), point.value(), "F"));
    }

    @Test
    void anExternalChainComesFromTheReader() {
        ExplicitChain chain = new ExplicitChain.Builder()
                .initial(0, 1)
                .transition(0, 1, 0.25)
                .transition(1, 2, 0.5)
                .kind(2, StateKind.HAZARD)
                .warning("c.tra:3: a row twice")
                .build(3, state -> "s" + state);
        Analysis external = Analysis.of(
                model(chain("C", "<external location='c.tra'/>")),
                Options.DEFAULT.withReader((element, monitor) -> chain));
        assertValue(6, external, "mttf(C)");
        assertWarning(Rule.DOUBTFUL_FILE, "a row twice", external, "mttf(C)");
        assertFault(Rule.UNREADABLE_FILE, "give its options a reader", Analysis.of(external.model()), "mttf(C)");
        assertValue(Math.exp(-1), external, "probability(C.s0, 4)");
        assertFault(Rule.UNKNOWN_NAME, "s9", external, "probability(C.s9, 4)");
    }
}
