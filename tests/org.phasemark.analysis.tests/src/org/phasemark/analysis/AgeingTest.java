package org.phasemark.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasemark.analysis.AnalysisAssertions.assertClose;
import static org.phasemark.analysis.AnalysisAssertions.assertFault;
import static org.phasemark.analysis.AnalysisAssertions.failed;
import static org.phasemark.analysis.AnalysisAssertions.value;
import static org.phasemark.analysis.ModelNotation.analysis;
import static org.phasemark.analysis.ModelNotation.blocks;
import static org.phasemark.analysis.ModelNotation.chain;
import static org.phasemark.analysis.ModelNotation.group;
import static org.phasemark.analysis.ModelNotation.observe;
import static org.phasemark.analysis.ModelNotation.parameters;
import static org.phasemark.analysis.ModelNotation.phase;
import static org.phasemark.analysis.ModelNotation.phased;
import static org.phasemark.analysis.ModelNotation.rule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rates that depend on the age, against closed forms and an explicit Runge–Kutta method. */
class AgeingTest {

    static String unit(String rate) {
        return chain("U", "Up Down:dangerous", "Up -> Down @ " + rate);
    }

    static String overhaul(String duration) {
        return phase("U", duration, "Down -> Up").replace("<matrix>", "<matrix renewsAge='true'>");
    }

    /** The bounds hold the expected value, and are within 1e-7 of it. */
    static void assertEncloses(double expected, Analysis analysis, String expression) {
        Quantity found = analysis.evaluate(expression).quantity();
        String what = expression + ": " + expected + " and " + found;
        assertTrue(found.lower() <= expected * (1 + 1e-11) && expected * (1 - 1e-11) <= found.upper(), what);
        assertClose(expected, found.lower(), 1e-7, what);
        assertClose(expected, found.upper(), 1e-7, what);
    }

    private static double integral(UnivariateFunction function, double from, double to) {
        return new GaussIntegratorFactory().legendre(60, from, to).integrate(function);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.5, 0.9, 1.5, 3, 12})
    void aWeibullUnitHasItsClosedForms(double shape) {
        Analysis analysis = analysis(unit("weibullRate(" + shape + ", 1e4 h)"));
        for (double time : new double[] {1e-6, 1, 777, 15000}) {
            double hazard = Math.pow(time / 1e4, shape);
            assertEncloses(failed(hazard), analysis, "unreliability(U, " + time + ")");
            assertEncloses(Math.exp(-hazard), analysis, "probability(U.Up, " + time + ")");
            assertEncloses(shape * hazard / time * Math.exp(-hazard), analysis, "frequency(U, " + time + ")");
        }
        assertEncloses(1e4 * Math.exp(Gamma.logGamma(1 + 1 / shape)), analysis, "mttf(U)");
        assertEncloses(failed(Math.pow(0.5, shape)) / 5000, analysis, "pfh(U, 5000)");
        assertClose(
                1e4 * Math.pow(-Math.log(0.9), 1 / shape), value(analysis, "timeToProbability(U, 0.1)"), 1e-7, "time");
        if (shape > 1) {
            assertEncloses(Math.pow(0.5, shape) / 5000, analysis, "hazardRate(U, 5000)");
            assertEncloses(shape * Math.pow(0.5, shape) / 5000, analysis, "peakHazardRate(U, 5000)");
        } else {
            assertEquals(Double.POSITIVE_INFINITY, value(analysis, "hazardRate(U, 5000)"));
        }
        assertEquals(1, value(analysis, "pfd(U)"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "1e-6 + 1e-11*time(); 0.0105",
                "2e-6 - 1e-10*time(); 0.015",
                "1e-6*exp(time()/1e4); 0.01718281828459045",
                "1e-6*2^(time()/1e4); 0.014426950408889634",
                "1e-6*(1 - exp(-time()/1e4)); 0.0036787944117144233",
                "1e-6*ln(1 + time()/1e4); 0.003862943611198906",
                "1e-2/(1e4 + time()); 0.006931471805599453",
                "1e-4/sqrt(time()); 0.02",
                "weibullRate(0.5, 1e8)*(1 + time()/1e4); 0.013333333333333334",
                "1e-10*abs(time() - 4000); 0.0026",
                "1e-10*min(time(), 4000); 0.0032",
                "1e-14*max(0, time() - 4000)^2; 0.00072",
                "1e-8*sqrt(max(0, time() - 7500)); 0.0008333333333333334",
                "1e-6*floor(time()/3000); 0.012",
                "1e-6*ceil(time()/3000); 0.022",
                "if(time() >= 4000 or not time() > 1000, 1e-6, 0); 0.007",
                "1e-6 + if(time() > 5000 and 5000.001 > time(), 20, 0); 0.03",
                "weibullRate(2, 1e5)*(1 + 0.01*(time() > 5000)*(5001 > time())); 0.010000010001",
                "1e-6 + exp(-((time() - 6543)/0.01)^2); 0.02772453850905516",
                "1e-6*(1 + 0.1*exp(-((time() - 6543)/0.1)^2)); 0.010000017724538509"
            })
    void everyFormulaIsIntegratedWithItsJumpsAndPulses(String rate, double hazard) {
        Analysis analysis = analysis(unit(rate), group("G", "needed='1'", blocks("U", 2)));
        assertEncloses(failed(hazard), analysis, "unreliability(U, 1e4)");
        assertEncloses(failed(hazard) * failed(hazard) / 1e4, analysis, "pfh(G, 1e4)");
    }

    @Test
    void supremaFindAPulse() {
        Analysis analysis = analysis(unit("1e-6 + if(time() > 5000 and 5000.5 > time(), 0.02, 0)"));
        assertEncloses(0.020001, analysis, "peakHazardRate(U, 1e5)");
        assertEncloses(1e-6 + 0.01 / 5000.5, analysis, "hazardRate(U, 1e5)");
    }

    @Test
    void aPairWithASingularRateHasAFiniteHazardRate() {
        Analysis analysis = analysis(chain(
                "P",
                "Two One Lost:hazard",
                "Two -> One @ 2*weibullRate(0.5, 1e6)",
                "One -> Lost @ weibullRate(0.5, 1e6)"));
        assertEncloses(1e-6, analysis, "hazardRate(P, 1e4)");
    }

    @Test
    void repairsInMinutesOverTwentyYears() {
        // A repair is so short that the probability of being down is λ/(λ + μ), less the drift of that over λ + μ.
        Analysis analysis =
                analysis(chain("U", "Up Down:dangerous", "Up -> Down @ weibullRate(3, 1e5)", "Down -> Up @ 30"));
        double time = 175200;
        double rate = 3e-15 * time * time;
        assertEncloses(rate / (rate + 30) - 30 * 2 * rate / time / Math.pow(rate + 30, 3), analysis, "pfd(U, 20 y)");
    }

    @Test
    void tinyProbabilitiesKeepTheirDigits() {
        List<String> parts = new ArrayList<>(List.of("S0 S1 S2 S3 S4 S5 S6 S7 S8:hazard"));
        for (int i = 0; i < 8; i++) {
            parts.add("S" + i + " -> S" + (i + 1) + " @ " + (8 - i) + "*weibullRate(2.5, 1e5)");
        }
        Analysis analysis = analysis(chain("C", parts.toArray(String[]::new)));
        assertEncloses(Math.pow(failed(1e-10), 8), analysis, "unreliability(C, 10)");
        assertEncloses(Math.exp(-8 * 32), analysis, "probability(C.S0, 4e5)");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void seededChainsAgreeWithRungeKutta(int seed) {
        Random random = new Random(seed);
        int size = 6;
        List<String> parts = new ArrayList<>(List.of("S0 S1 S2 S3 S4 S5:dangerous"));
        double[][] shapes = new double[size][size];
        double[][] scales = new double[size][size];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                if (to == from + 1 || to != from && random.nextInt(3) == 0) {
                    shapes[from][to] = to < from ? 1 : 0.5 * (1 + random.nextInt(6));
                    scales[from][to] = to < from ? 1 + random.nextInt(50) : 500 + random.nextInt(9000);
                    parts.add(
                            "S%d -> S%d @ weibullRate(%s, %s)".formatted(from, to, shapes[from][to], scales[from][to]));
                }
            }
        }
        Analysis analysis = analysis(chain("C", parts.toArray(String[]::new)));
        double[] whole = rungeKutta(shapes, scales, size);
        assertEncloses(whole[5], analysis, "pfd(C, 1600)");
        assertEncloses(whole[2], analysis, "probability(C.S2, 1600)");
        assertEncloses(whole[6] / 1600, analysis, "pfdAvg(C, 1600)");
        assertEncloses(whole[7] / 1600, analysis, "pfh(C, 1600)");
        assertEncloses(rungeKutta(shapes, scales, size - 1)[5], analysis, "unreliability(C, 1600)");
    }

    /** The six probabilities at 1600 h, and the time in and the entries into the last state, by the root of the time. */
    private static double[] rungeKutta(double[][] shapes, double[][] scales, int moving) {
        double[] state = {1, 0, 0, 0, 0, 0, 0, 0};
        FirstOrderDifferentialEquations equations = new FirstOrderDifferentialEquations() {
            @Override
            public int getDimension() {
                return state.length;
            }

            @Override
            public void computeDerivatives(double root, double[] p, double[] change) {
                Arrays.fill(change, 0);
                change[6] = 2 * root * p[5];
                for (int from = 0; from < moving; from++) {
                    for (int to = 0; to < shapes.length; to++) {
                        double shape = shapes[from][to];
                        double flow = shape == 0
                                ? 0
                                : p[from]
                                        * 2
                                        * shape
                                        * Math.pow(root, 2 * shape - 1)
                                        / Math.pow(scales[from][to], shape);
                        change[from] -= flow;
                        change[to] += flow;
                        change[7] += to == 5 ? flow : 0;
                    }
                }
            }
        };
        new DormandPrince853Integrator(1e-14, 0.1, 1e-28, 1e-13).integrate(equations, 0, state, 40, state);
        return state;
    }

    @Test
    void theLongRunOfAGroupOfOverhauledBlocks() {
        Analysis analysis = analysis(
                unit("weibullRate(2, 1e4)"),
                phased("Renewed", "forever", overhaul("1000")),
                phased("Tested", "forever", phase("U", "1000", "Down -> Up")),
                group("Pair", "needed='1'", blocks("Renewed", 2)),
                group("Nested", "needed='all'", blocks("Pair", 2)),
                group("Worn", "needed='1'", blocks("Tested", 2)));
        double both = failed(0.01) * failed(0.01);
        assertEncloses(1000 / both, analysis, "mtbf(Pair)");
        assertEncloses(both * (2 - both) / 1000, analysis, "frequency(Nested)");
        assertEncloses(integral(t -> Math.pow(failed(t * t / 1e8), 2), 0, 1000) / 1000, analysis, "pfdAvg(Pair)");
        assertFault(Rule.UNSOLVABLE, "never renew", analysis, "mtbf(Worn)");
    }

    @Test
    void rewardsAndCausesUpToTheFirstFailureOfRenewedPhases() {
        String overhaul = phase("C", "1000", "Worn -> Up @ 0.5", "Worn -> Worn @ 0.25", "Worn -> B @ 0.25");
        String renewing = overhaul.replace("<matrix>", "<matrix renewsAge='true'>");
        String states = "Up Worn A:dangerous B:dangerous";
        Analysis constant = analysis(
                chain("C", states, "Up -> Worn @ 1e-3", "Worn -> A @ 2e-4", "Up -> B @ 1e-5", "A -> Up @ 0.1"),
                phased("Ever", "forever", overhaul),
                phased("Thrice", "3", overhaul));
        Analysis ageing = analysis(
                chain(
                        "C",
                        states,
                        "Up -> Worn @ 1e-3 + 1e-40*time()",
                        "Worn -> A @ 2e-4",
                        "Up -> B @ 1e-5",
                        "A -> Up @ 0.1"),
                phased("Ever", "forever", renewing),
                phased("Thrice", "3", renewing));
        for (String measure : List.of(
                "firstFailure(Ever.A)",
                "firstFailure(Ever.B)",
                "firstFailure(Thrice.B)",
                "accumulatedToFailure(Ever, 5*Up + 2*Worn + 9*A)")) {
            assertEncloses(value(constant, measure), ageing, measure);
        }
        Analysis worn = analysis(
                unit("weibullRate(2, 1e4)"),
                phased("Renewed", "forever", overhaul("1000")),
                phased("Short", "2", overhaul("1000")));
        double cycle = integral(t -> Math.exp(-t * t / 1e8), 0, 1000);
        assertEncloses(3 * cycle / failed(0.01), worn, "accumulatedToFailure(Renewed, 3*Up)");
        assertFault(Rule.UNSOLVABLE, "may end before", worn, "accumulatedToFailure(Short, Up)");
    }

    @Test
    void redundancyBoundsTheRateOfEarlyFailures() {
        Analysis analysis = analysis(unit("weibullRate(0.9, 1e9)"), group("Pair", "needed='1'", blocks("U", 2)));
        double one = failed(Math.pow(1e-5, 0.9));
        assertEncloses(-Math.log1p(-one * one) / 1e4, analysis, "hazardRate(Pair, 1e4)");
    }

    @Test
    void aTinyShapeWithAGreatScale() {
        assertEncloses(
                failed(Math.pow(1e-25, 0.03)), analysis(unit("weibullRate(0.03, 1e30)")), "unreliability(U, 1e5)");
    }

    @Test
    void aSeriesWithEarlyFailuresHasNoGreatestRate() {
        Analysis analysis = analysis(
                unit("weibullRate(0.5, 1e7)"),
                chain("W", "Up Down:dangerous", "Up -> Down @ weibullRate(3, 1e5)"),
                group("Series", "needed='all'", blocks("U", 1), blocks("W", 1)));
        assertEquals(Double.POSITIVE_INFINITY, value(analysis, "peakHazardRate(Series, 1 y)"));
    }

    @Test
    void aTestKeepsTheAgeAndAnOverhaulRenewsIt() {
        Analysis analysis = analysis(
                unit("weibullRate(2, 1e4)"),
                phased("Tested", "forever", phase("U", "1000", "Down -> Up")),
                phased("Mixed", "forever", phase("U", "1000", "Down -> Up"), overhaul("1000")),
                phased("Short", "2", overhaul("1000")));
        assertEncloses(failed(0.55 * 0.55 - 0.25), analysis, "pfd(Tested, 5500)");
        assertEncloses(failed(0.15 * 0.15 - 0.01), analysis, "pfd(Mixed, 5500)");
        assertEquals(0, value(analysis, "pfd(Mixed, 4000)"));
        assertEncloses(failed(0.08 + 0.15 * 0.15), analysis, "unreliability(Mixed, 5500)");
        assertEncloses(failed(0.03), analysis, "maxPfd(Mixed, 9000)");
        assertEncloses(2e-5, analysis, "hazardRate(Mixed, 9000)");
        assertEncloses(failed(0.02), analysis, "unreliability(Short, 2000)");
        assertEncloses(1e-5, analysis, "hazardRate(Short)");
        double down =
                integral(t -> failed(t * t / 1e8), 0, 1000) + integral(t -> failed(t * t / 1e8 - 0.01), 1000, 2000);
        assertEncloses(down / 2000, analysis, "pfdAvg(Mixed, 8000)");
        assertEncloses(down / 2000, analysis, "pfdAvg(Mixed)");
        assertEncloses(integral(t -> Math.exp(-t * t / 1e8), 0, 2000) / failed(0.04), analysis, "mttf(Mixed)");
        assertEncloses(2000 / (failed(0.01) + failed(0.03)), analysis, "mtbf(Mixed)");
        assertFault(Rule.UNSOLVABLE, "depend on the age", analysis, "mtbf(U)");
        assertFault(Rule.UNSOLVABLE, "never renew", analysis, "pfdAvg(Tested)");
        assertFault(Rule.UNSOLVABLE, "all time", analysis, "hazardRate(Tested)");
        assertFault(Rule.UNSOLVABLE, "one by one", analysis, "pfd(Tested, 1e12)");
    }

    @Test
    void rulesAndObservationsFollowTheAge() {
        Analysis analysis = analysis(
                parameters("k = 1"),
                unit("k*weibullRate(2, 1e4)"),
                phased("Ruled", "2", phase("U", "1000", rule("k", "2*k"))),
                phased("Seen", "2", phase("U", "1000", observe("Up"))));
        assertEncloses(failed(0.01 + 2 * 0.03), analysis, "unreliability(Ruled, 2000)");
        assertEncloses(failed(0.15 * 0.15 - 0.01), analysis, "unreliability(Seen, 1500)");
        assertEncloses(failed(0.15 * 0.15 - 0.01), analysis, "pfd(Seen, 1500)");
    }

    @Test
    void rewardsAndFirstCausesFollowTheAge() {
        Analysis analysis = analysis(chain(
                "U",
                "Up Stuck:dangerous Leak:dangerous",
                "Up -> Stuck @ 3*weibullRate(2, 2e4)",
                "Up -> Leak @ weibullRate(2, 2e4)",
                "Leak -> Stuck @ 0.1"));
        assertEncloses(0.75 * failed(0.25), analysis, "firstFailure(U.Stuck, 5000)");
        assertEncloses(0.75, analysis, "firstFailure(U.Stuck)");
        assertEncloses(0.75 * failed(0.25), analysis, "transitions(U, Up, Stuck, 5000)");
        assertEncloses(0.25 * failed(0.25), analysis, "entries(U.Leak, 5000)");
        assertEncloses(7 * integral(t -> Math.exp(-t * t / 1e8), 0, 5000), analysis, "accumulated(U, 7*Up, 5000)");
        assertEncloses(1e4 * Math.sqrt(Math.PI), analysis, "accumulatedToFailure(U, 2*Up + Stuck)");
    }

    @Test
    void aFlattenedGroupIsTheChainOfItsBlocks() {
        Analysis analysis = analysis(
                parameters("wear = weibullRate(3, 2e4)"),
                chain("U", "Up Down:dangerous", "Up -> Down @ wear", "Down -> Up @ 0.01"),
                chain("P", "Two One Lost:hazard", "Two -> One @ 2*wear", "One -> Two @ 0.01", "One -> Lost @ wear"),
                group("G", "needed='1'", blocks("U", 2)),
                group("Flat", "needed='1' flattened='true'", blocks("U", 2)));
        assertEncloses(value(analysis, "unreliability(P, 3e4)"), analysis, "unreliability(G, 3e4)");
        assertEncloses(value(analysis, "pfdAvg(G, 3e4)"), analysis, "pfdAvg(Flat, 3e4)");
        assertEncloses(value(analysis, "mttf(P)"), analysis, "mttf(G)");
    }

    @Test
    void groupsOfOverhauledBlocks() {
        Analysis analysis = analysis(
                unit("weibullRate(2, 1e4)"),
                phased("A", "forever", overhaul("1000")),
                phased("B", "forever", phase("U", "1000", "Down -> Up")),
                group("Together", "needed='1'", blocks("A", 2)),
                group("Apart", "needed='1'", blocks("A", 1), blocks("B", 1)),
                group("Common", "needed='1' beta='10 %' commonCauseRepaired='true'", blocks("A", 2)));
        double both = failed(0.01) * failed(0.01);
        assertEncloses(1 - Math.pow(1 - both, 3), analysis, "unreliability(Together, 3000)");
        Quantity apart = analysis.evaluate("unreliability(Apart, 2000)").quantity();
        double exact = 1 - (1 - both) * (1 - failed(0.01) * failed(0.03));
        assertTrue(apart.lower() <= exact && exact <= apart.upper(), apart::toString);
        assertEncloses(1 - (1 - Math.pow(failed(0.0025), 2)) * Math.exp(-0.00025), analysis, "pfd(Common, 2500)");
    }

    @Test
    void aTreeTakesAnAgeingEvent() {
        Analysis analysis = analysis(
                unit("weibullRate(0.5, 1e6)"),
                "<systems xmlns:tree='urn:phasemark:tree:1' xsi:type='tree:FaultTree' name='T' top='top'>"
                        + "<gates id='top' name='Top' type='or'><inputs node='a'/><inputs node='b'/></gates><events id='a' name='A' law='system' system='U'/>"
                        + "<events id='b' name='B' law='exponential' rate='1e-5'/></systems>");
        assertEncloses(failed(0.2), analysis, "unreliability(T, 1e4)");
        assertEncloses(failed(0.2) / 1e4, analysis, "pfh(T, 1e4)");
    }
}
