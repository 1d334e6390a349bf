package org.phasemark.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.chain.TransitionGraph;
import org.phasemark.solver.method.MarkovSolver.Method;
import org.phasemark.solver.number.ElementaryFunctions;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;
import org.phasemark.solver.plan.PhasePlan;
import org.phasemark.solver.plan.StateSelection;
import org.phasemark.solver.plan.SystemSolution;
import org.phasemark.solver.search.HazardRateReduction;
import org.phasemark.solver.search.ProbabilityExtremes;

/**
 * The proofs for large chains against the small solver and closed forms. The proven bounds are read as they come, also
 * where they are too wide to be shown, since a wide bound must hold as well.
 */
class ProvenLargeChainsTest {
    private static final double NARROW = 1e-7;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("phasemark.seeds", 6));
    }

    private static SystemSolution solution(SparseMatrix rates, Method method) {
        return SampleChain.solution(new PhasePlan.Phase(rates, Optional.empty()), method);
    }

    /** The chain with each rate times a factor. */
    private static SparseMatrix scaled(SampleChain chain, Function<SampleChain.Arc, Interval> factor) {
        SparseMatrix.Builder builder = new SparseMatrix.Builder();
        chain.arcs()
                .forEach(arc -> builder.add(
                        arc.from(), arc.to(), Interval.of(arc.rate()).multiply(factor.apply(arc))));
        return builder.build(chain.size(), chain.size());
    }

    private static Interval failure(Lifetime curve, double time) {
        return curve.at(SampleChain.hours(time), BoundarySide.AFTER, true);
    }

    private static Interval hazardRate(Lifetime curve, double time) {
        return new HazardRateReduction(curve, Progress.NONE).hazardRate(SampleChain.hours(time));
    }

    /** Holds whatever is proven of a sparse curve against the truth, and counts the results that are shown as proven. */
    private static final class Comparison<C extends ProbabilityCurve> {
        private final C truth;
        private final Function<Function<C, Interval>, Estimate> results;
        private final List<String> estimated = new ArrayList<>();

        Comparison(C truth, Function<Function<C, Interval>, Estimate> results) {
            this.truth = truth;
            this.results = results;
        }

        void check(String what, Function<C, Interval> measure) {
            Interval exact = measure.apply(truth);
            Estimate result = results.apply(curve -> {
                Interval bounds = measure.apply(curve);
                if (curve.proven()) {
                    BoundAssertions.assertEncloses(exact, bounds, Double.POSITIVE_INFINITY, what);
                }
                return bounds;
            });
            if (result.proven()) {
                BoundAssertions.assertEncloses(exact, result.bounds(), NARROW, what);
            } else {
                estimated.add(what);
            }
        }
    }

    /** Compares all measures at the times, and gives those that stay estimated. */
    private static List<String> compare(
            SparseMatrix exact, SparseMatrix given, StateSelection chosen, boolean suprema, double... times) {
        Comparison<Lifetime> life = new Comparison<>(
                solution(exact, Method.DENSE).lifetime(chosen),
                solution(given, Method.SPARSE).lifetime(chosen)::result);
        Comparison<Occupancy> set = new Comparison<>(
                solution(exact, Method.DENSE).occupancy(chosen),
                solution(given, Method.SPARSE).occupancy(chosen)::result);
        life.check("MTTF", curve -> curve.mean().bounds());
        life.check("final F", curve -> curve.eventually().yes());
        life.check("final R", curve -> curve.eventually().no());
        set.check("limit", curve -> curve.longRun().yes());
        set.check("final frequency", Occupancy::longRunFrequency);
        for (double time : times) {
            BigFraction hours = SampleChain.hours(time);
            life.check("F " + time, curve -> failure(curve, time));
            life.check("R " + time, curve -> curve.at(hours, BoundarySide.AFTER, false));
            set.check("P " + time, curve -> curve.at(hours, BoundarySide.AFTER, true));
            set.check("frequency " + time, curve -> curve.entryRate(hours));
            set.check("time spent " + time, curve -> curve.timeSpent(hours).bounds());
            set.check("entries " + time, curve -> curve.entries(hours).bounds());
        }
        if (suprema) {
            double last = times[times.length - 1];
            BigFraction hours = SampleChain.hours(last);
            life.check("hazard rate", curve -> hazardRate(curve, last));
            life.check("peak", curve -> new HazardRateReduction(curve, Progress.NONE).peakHazardRate(hours));
            set.check("greatest", curve -> ProbabilityExtremes.greatest(curve, hours, Progress.NONE));
        }
        life.estimated.addAll(set.estimated);
        return life.estimated;
    }

    private static List<String> compare(SampleChain chain, boolean suprema, double[] times, int... chosen) {
        return compare(chain.matrix(), chain.matrix(), rates -> TransitionGraph.setOf(chosen), suprema, times);
    }

    /** States 0 to 7 mix within hours. 8 is a rare failure that is repaired, and 9 and 10 are sinks if they are wanted. */
    private static SampleChain repairable(Random random, int sinks) {
        ToDoubleFunction<Double> rare = digits -> Math.pow(10, -digits - 6 * random.nextDouble());
        SampleChain chain = new SampleChain();
        for (int state = 0; state < 8; state++) {
            chain.arc(state, (state + 1) % 8, 0.3 + random.nextDouble())
                    .arc(state, random.nextInt(8), 3 * random.nextDouble());
        }
        chain.arc(random.nextInt(8), 8, rare.applyAsDouble(7.0)).arc(8, random.nextInt(8), 0.5);
        for (int sink = 9; sink < 9 + sinks; sink++) {
            chain.arc(random.nextInt(8), sink, rare.applyAsDouble(7.0));
        }
        return chain;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyMeasureOfARepairableChainIsProven(int seed) {
        int sinks = seed % 3;
        SampleChain chain = repairable(new Random(seed * 7919L + 1), sinks);
        int[] chosen = sinks == 0 || seed % 2 == 0 ? new int[] {8} : new int[] {8, 9};
        assertEquals(List.of(), compare(chain, true, new double[] {0.01, 10, 3000, 2e5, 1e7}, chosen));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void whatIsProvenOfAStiffChainHolds(int seed) {
        Random random = new Random(seed * 15485863L + 5);
        SampleChain chain = SampleChain.random(random, 3 + random.nextInt(15));
        if (seed % 2 == 0) {
            chain.arc(chain.size() - 1, 0, Math.pow(10, -3 * random.nextDouble()));
        }
        double mean = BoundAssertions.value(chain.lifetime(Method.DENSE).mean().bounds());
        double late = Math.min(1e12, mean * Math.pow(10, -4 + 5 * random.nextDouble()));
        double fastest =
                chain.arcs().stream().mapToDouble(SampleChain.Arc::rate).max().orElseThrow();
        List<String> estimated = compare(chain, seed % 3 == 0, new double[] {30 / fastest, late}, chain.size() - 1);
        assertFalse(estimated.contains("F " + 30 / fastest), estimated::toString);
    }

    /** The truth has each rate at one end of its interval, chosen so that all errors pull one way, or at random. */
    @ParameterizedTest
    @MethodSource("seeds")
    void theBoundsHoldForEveryRateInItsInterval(int seed) {
        Random random = new Random(seed * 104729L + 3);
        SampleChain chain = repairable(random, seed % 2);
        double doubt = Math.scalb(1.0, seed % 4 < 2 ? -44 : -33);
        SparseMatrix vague = scaled(chain, arc -> Interval.of(1 - doubt, 1 + doubt));
        SparseMatrix exact = scaled(
                chain,
                arc -> Interval.of(
                        (seed % 3 == 0 ? random.nextBoolean() : arc.to() > arc.from()) ? 1 + doubt : 1 - doubt));
        List<String> estimated = compare(exact, vague, rates -> TransitionGraph.setOf(8), false, 0.5, 20, 1e6);
        assertFalse(estimated.contains("MTTF") || estimated.contains("limit"), estimated::toString);
        assertEquals(seed % 4 < 2, !estimated.contains("F 20.0"), estimated::toString);
    }

    @Test
    void aRateThatMayBeZeroProvesNothing() {
        SampleChain chain = new SampleChain().arc(0, 1, 1).arc(0, 2, 1);
        SparseMatrix rates = scaled(chain, arc -> arc.to() == 1 ? Interval.UNIT : Interval.ONE);
        assertFalse(solution(rates, Method.SPARSE)
                .lifetime(all -> TransitionGraph.setOf(2))
                .mean()
                .proven());
    }

    /** Two halves that exchange almost nothing look settled for ages. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-5, 1e-9, 1e-15})
    void aSlowLeakIsNotTakenForALimit(double leak) {
        SampleChain chain = new SampleChain()
                .arc(0, 1, 1)
                .arc(1, 0, 2)
                .arc(1, 2, leak)
                .arc(2, 3, 1)
                .arc(3, 2, 3)
                .arc(2, 0, leak)
                .arc(3, 4, 1e-3)
                .arc(4, 2, 1);
        List<String> estimated = compare(chain, false, new double[] {100, 1e5, 1 / leak}, 4);
        assertFalse(
                estimated.contains("MTTF") || estimated.contains("limit") || estimated.contains("P 100.0"),
                estimated::toString);
        assertTrue(estimated.contains("P 100000.0"), estimated::toString);
    }

    /** A test clock makes the hazard swing, so that its suprema lie between the ends. */
    @Test
    void thePeaksOfAClockAreFound() {
        SampleChain chain = new SampleChain();
        IntStream.range(0, 6).forEach(stage -> chain.arc(stage, (stage + 1) % 6, stage == 5 ? 2 : 1));
        chain.arc(2, 6, 1e-6).arc(6, 0, 2);
        assertEquals(List.of(), compare(chain, true, new double[] {7, 1e6}, 6));
    }

    @Test
    void severalClosedClassesShareTheLimit() {
        SampleChain chain = new SampleChain()
                .arc(0, 1, 1)
                .arc(1, 0, 1)
                .arc(0, 2, 0.3)
                .arc(1, 4, 1e-9)
                .arc(1, 6, 0.1)
                .arc(2, 3, 1e-12)
                .arc(3, 2, 1)
                .arc(4, 5, 1)
                .arc(5, 4, 2);
        assertEquals(List.of(), compare(chain, false, new double[] {1, 1e9}, 3, 5));
    }

    /** A double's residual is 1e-16 of the flows, and this chain makes 1e18 jumps before it fails. */
    @Test
    void refinementProvesTheMeanOfAVeryStiffChain() {
        SampleChain chain = new SampleChain()
                .arc(0, 1, 1e4 / 3)
                .arc(1, 2, 1e4 / 7)
                .arc(2, 0, 1e4)
                .arc(1, 0, 77)
                .arc(2, 3, 1e-14);
        Estimate mean = chain.lifetime(Method.SPARSE).mean();
        assertTrue(mean.proven());
        BoundAssertions.assertEncloses(chain.lifetime(Method.DENSE).mean().bounds(), mean.bounds(), 1e-9, "MTTF");
    }

    /** Ten units with their own repair, of which all must be down. */
    @ParameterizedTest
    @ValueSource(doubles = {5, 1e6})
    void aProductOfUnitsHasItsClosedForm(double time) {
        ComponentProduct product = new ComponentProduct(
                Collections.nCopies(10, new SampleChain().arc(0, 1, 0.125).arc(1, 0, 0.875)));
        Occupancy down = product.chain().occupancy(product.size() - 1);
        Interval unit = ElementaryFunctions.expm1(Interval.of(-time)).negate().multiply(Interval.of(0.125));
        Estimate found = down.result(curve -> curve.at(SampleChain.hours(time), BoundarySide.AFTER, true));
        assertTrue(found.proven());
        BoundAssertions.assertEncloses(ElementaryFunctions.power(unit, BigInteger.TEN), found.bounds(), NARROW, "P");
        Estimate limit = down.longRunResult(curve -> curve.longRun().yes());
        assertTrue(limit.proven());
        BoundAssertions.assertEncloses(Interval.of(0x1p-30), limit.bounds(), 1e-9, "limit");
    }

    /** The far states of this queue hold less than a double can, and every state fails at the same rate. */
    @Test
    void underflowInUnlikelyStatesDoesNoHarm() {
        SampleChain chain = new SampleChain();
        for (int state = 0; state < 600; state++) {
            chain.arc(state, state + 1, 1e-3).arc(state + 1, state, 1).arc(state, 601, 0x1p-20);
        }
        Lifetime life = chain.arc(600, 601, 0x1p-20).lifetime();
        assertTrue(life.mean().proven());
        BoundAssertions.assertEncloses(Interval.of(0x1p20), life.mean().bounds(), 1e-9, "MTTF");
        Estimate failed = life.result(curve -> failure(curve, 0x1p21));
        assertTrue(failed.proven());
        BoundAssertions.assertEncloses(
                ElementaryFunctions.expm1(Interval.of(-2)).negate(), failed.bounds(), NARROW, "F");
        Estimate rate = life.result(curve -> hazardRate(curve, 0x1p21));
        assertTrue(rate.proven());
        BoundAssertions.assertEncloses(Interval.of(0x1p-20), rate.bounds(), NARROW, "hazard rate");
    }

    @Test
    void aProofThatContradictsTheEstimateIsAnError() {
        Lifetime life = repairable(new Random(1), 0).lifetime(Method.SPARSE);
        Interval shift = Interval.ONE.add(Interval.of(Real.of(1e-6)));
        SolverException error = assertThrows(
                SolverException.class,
                () -> life.result(curve -> failure(curve, 10).multiply(curve.proven() ? Interval.ONE : shift)));
        assertTrue(error.getMessage().contains("contradict"), error::getMessage);
    }
}
