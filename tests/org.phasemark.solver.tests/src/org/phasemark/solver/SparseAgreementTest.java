package org.phasemark.solver;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.chain.TransitionGraph;
import org.phasemark.solver.method.MarkovSolver;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;
import org.phasemark.solver.plan.PhasePlan;
import org.phasemark.solver.plan.SystemSolution;
import org.phasemark.solver.search.HazardRateReduction;
import org.phasemark.solver.search.ProbabilityExtremes;

/** The solver for large chains against the proven one, on chains small enough for both. */
class SparseAgreementTest {
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("phasemark.seeds", 25));
    }

    private static <C> void assertAgree(C dense, C sparse, Function<C, Interval> measure, double width, String what) {
        BoundAssertions.assertEncloses(measure.apply(dense), measure.apply(sparse), width, what);
    }

    private static void assertCurvesAgree(
            Function<MarkovSolver.Method, SystemSolution> solution, int last, BigFraction time) {
        Lifetime dense = solution.apply(MarkovSolver.Method.DENSE).lifetime(rates -> TransitionGraph.setOf(last));
        Lifetime sparse = solution.apply(MarkovSolver.Method.SPARSE).lifetime(rates -> TransitionGraph.setOf(last));
        assertTrue(dense.proven());
        assertFalse(sparse.proven());
        assertAgree(dense, sparse, curve -> curve.at(time, BoundarySide.AFTER).yes(), 1e-7, "F");
        assertAgree(dense, sparse, curve -> curve.at(time, BoundarySide.AFTER).no(), 1e-7, "R");
        // The sparse solver does not follow R far below 1e-300: the rate then has no upper bound.
        boolean vanished =
                Real.of(1e-300).isAbove(dense.at(time, BoundarySide.AFTER).no().upper());
        assertAgree(
                dense,
                sparse,
                curve -> new HazardRateReduction(curve, Progress.NONE).hazardRate(time),
                vanished ? Double.POSITIVE_INFINITY : 1e-6,
                "hazard rate");
        Occupancy exact = solution.apply(MarkovSolver.Method.DENSE).occupancy(rates -> TransitionGraph.setOf(1, last));
        Occupancy estimated =
                solution.apply(MarkovSolver.Method.SPARSE).occupancy(rates -> TransitionGraph.setOf(1, last));
        assertAgree(exact, estimated, curve -> curve.at(time, BoundarySide.AFTER, true), 1e-7, "P");
        assertAgree(exact, estimated, curve -> curve.timeSpent(time).bounds(), 1e-7, "time spent");
        assertAgree(exact, estimated, curve -> curve.entries(time).bounds(), 1e-7, "entries");
        assertAgree(
                exact, estimated, curve -> ProbabilityExtremes.greatest(curve, time, Progress.NONE), 1e-6, "greatest");
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void onStiffChains(int seed) {
        Random random = new Random(seed * 15485863L + 2);
        SampleChain chain = SampleChain.random(random, 3 + random.nextInt(25));
        Lifetime dense = chain.lifetime(MarkovSolver.Method.DENSE);
        Lifetime sparse = chain.lifetime(MarkovSolver.Method.SPARSE);
        double mean = BoundAssertions.value(dense.mean().bounds());
        BigFraction time = SampleChain.hours(Math.min(1e12, mean * Math.pow(10, -6 + 7 * random.nextDouble())));
        assertCurvesAgree(chain::solution, chain.size() - 1, time);
        assertAgree(dense, sparse, curve -> curve.mean().bounds(), 1e-8, "MTTF");
        assertAgree(
                dense,
                sparse,
                curve -> new HazardRateReduction(curve, Progress.NONE).hazardRate(),
                1e-6,
                "full reduction");
        assertAgree(
                dense,
                sparse,
                curve -> new HazardRateReduction(curve, Progress.NONE).peakHazardRate(time),
                1e-6,
                "peak");
        EventProbability third = EventProbability.of(Interval.of(0.3), Interval.UNIT);
        assertAgree(
                dense,
                sparse,
                curve -> new HazardRateReduction(curve, Progress.NONE).timeToProbability(third),
                1e-5,
                "time to F = 0.3");
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void onPhases(int seed) {
        Random random = new Random(seed * 32452843L + 3);
        int size = 3 + random.nextInt(8);
        List<PhasePlan> parts = new ArrayList<>();
        List<SparseMatrix> chains = List.of(
                SampleChain.random(random, size).matrix(),
                SampleChain.random(random, size).matrix());
        for (int i = 0; i < 2; i++) {
            SampleChain matrix = new SampleChain().arc(size - 1, size - 1, 1);
            IntStream.range(0, size - 1)
                    .forEach(state ->
                            matrix.arc(state, random.nextInt(size - 1), 0.25).arc(state, state, 0.75));
            parts.add(new PhasePlan.Phase(chains.get(i), Optional.of(new BigFraction(1 + random.nextInt(30), 10))));
            parts.add(new PhasePlan.Connection(matrix.matrix(), chains.get(i), chains.get(1 - i)));
        }
        PhasePlan plan = new PhasePlan.Repetition(new PhasePlan.Sequence(parts), Optional.empty());
        assertCurvesAgree(
                method -> SampleChain.solution(plan, method), size - 1, SampleChain.hours(20 * random.nextDouble()));
    }

    @Test
    void onCyclesThatSettle() {
        SparseMatrix chain = new SampleChain()
                .arc(0, 1, 1e-4)
                .arc(2, 0, 0.125)
                .arc(1, 3, 1e-5)
                .matrix();
        SparseMatrix test = new SampleChain()
                .arc(0, 0, 1)
                .arc(1, 2, 1)
                .arc(2, 2, 1)
                .arc(3, 0, 1)
                .matrix();
        PhasePlan plan = new PhasePlan.Repetition(
                new PhasePlan.Sequence(List.of(
                        new PhasePlan.Phase(chain, Optional.of(new BigFraction(8760))),
                        new PhasePlan.Connection(test, chain, chain))),
                Optional.empty());
        BigFraction late = new BigFraction(8760L * 100_000 + 5);
        Occupancy exact =
                SampleChain.solution(plan, MarkovSolver.Method.DENSE).occupancy(rates -> TransitionGraph.setOf(1, 2));
        Occupancy estimated =
                SampleChain.solution(plan, MarkovSolver.Method.SPARSE).occupancy(rates -> TransitionGraph.setOf(1, 2));
        assertAgree(exact, estimated, curve -> curve.longRun().yes(), 1e-8, "periodic limit");
        assertAgree(exact, estimated, curve -> curve.timeSpent(late).bounds(), 1e-6, "time spent");
        assertAgree(
                exact, estimated, curve -> ProbabilityExtremes.greatest(curve, late, Progress.NONE), 1e-5, "greatest");
        Lifetime dense =
                SampleChain.solution(plan, MarkovSolver.Method.DENSE).lifetime(rates -> TransitionGraph.setOf(3));
        Lifetime sparse =
                SampleChain.solution(plan, MarkovSolver.Method.SPARSE).lifetime(rates -> TransitionGraph.setOf(3));
        assertAgree(dense, sparse, curve -> curve.mean().bounds(), 1e-7, "MTTF");
        assertAgree(
                dense,
                sparse,
                curve ->
                        curve.at(new BigFraction(8_760_123), BoundarySide.AFTER).no(),
                1e-7,
                "R");
        assertAgree(
                dense,
                sparse,
                curve -> new HazardRateReduction(curve, Progress.NONE).hazardRate(),
                1e-6,
                "full reduction");
    }
}
