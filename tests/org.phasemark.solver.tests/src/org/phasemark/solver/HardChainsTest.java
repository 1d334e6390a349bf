package org.phasemark.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.phasemark.solver.chain.TransitionGraph;
import org.phasemark.solver.method.MarkovSolver;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;
import org.phasemark.solver.plan.SystemSolution;
import org.phasemark.solver.search.HazardRateReduction;
import org.phasemark.solver.search.ProbabilityExtremes;

/** Tiny chains that defeat general-purpose methods. The answers were computed independently, to 130 digits. */
class HardChainsTest {
    private static final BigFraction LIFE = new BigFraction(175200);

    private static void assertLifetime(
            SampleChain chain, MarkovSolver.Method method, double mean, double failure, double rate) {
        Lifetime lifetime = chain.lifetime(method);
        double width = method == MarkovSolver.Method.DENSE ? 1e-11 : 3e-8;
        BoundAssertions.assertNear(mean, lifetime.mean().bounds(), width, "MTTF");
        BoundAssertions.assertNear(
                failure, lifetime.at(LIFE, BoundarySide.AFTER).yes(), width, "F");
        BoundAssertions.assertNear(
                rate, new HazardRateReduction(lifetime, Progress.NONE).hazardRate(LIFE), width, "hazard rate");
    }

    private static void assertLimit(SampleChain chain, MarkovSolver.Method method, int state, double limit) {
        BoundAssertions.assertNear(
                limit,
                chain.solution(method)
                        .occupancy(rates -> TransitionGraph.setOf(state))
                        .longRun()
                        .yes(),
                3e-9,
                "limit");
    }

    @ParameterizedTest
    @EnumSource(names = {"DENSE", "SPARSE"})
    void sparesWithFastRepair(MarkovSolver.Method method) {
        SampleChain chain = new SampleChain()
                .arc(0, 1, 4e-7)
                .arc(1, 2, 3e-7)
                .arc(2, 3, 2e-7)
                .arc(3, 4, 1e-7)
                .arc(1, 0, 100)
                .arc(2, 1, 100)
                .arc(3, 2, 100);
        assertLifetime(chain, method, 4.1666666875e+32, 4.204799258976e-28, 2.399999577041e-33);
    }

    @ParameterizedTest
    @EnumSource(names = {"DENSE", "SPARSE"})
    void anEarlyHump(MarkovSolver.Method method) {
        SampleChain chain =
                new SampleChain().arc(0, 1, 0.01).arc(0, 2, 10).arc(1, 3, 0.5).arc(2, 3, 1e-9);
        assertLifetime(chain, method, 9.990009991029e+8, 1.174010542951e-3, 3.687015613325e-4);
    }

    @ParameterizedTest
    @EnumSource(names = {"DENSE", "SPARSE"})
    void twelveEqualStages(MarkovSolver.Method method) {
        SampleChain chain = new SampleChain();
        IntStream.range(0, 12).forEach(stage -> chain.arc(stage, stage + 1, 1e-6));
        assertLifetime(chain, method, 1.2e+7, 1.485493814446e-18, 8.478845972866e-24);
        BoundAssertions.assertNear(
                1e-6,
                new HazardRateReduction(chain.lifetime(method), Progress.NONE).hazardRate(),
                3e-8,
                "full reduction");
    }

    @ParameterizedTest
    @EnumSource(names = {"DENSE", "SPARSE"})
    void limits(MarkovSolver.Method method) {
        assertLimit(new SampleChain().arc(0, 1, 1).arc(1, 2, 2).arc(2, 0, 3), method, 0, 5.454545454545e-1);
        assertLimit(
                new SampleChain()
                        .arc(0, 1, 1)
                        .arc(1, 0, 1)
                        .arc(2, 3, 1)
                        .arc(3, 2, 1)
                        .arc(1, 2, 1e-9)
                        .arc(3, 0, 2e-9),
                method,
                2,
                1.666666668889e-1);
        assertLimit(
                new SampleChain().arc(0, 1, 1).arc(1, 0, 1).arc(0, 2, 1e-9).arc(1, 3, 3e-9),
                method,
                2,
                2.500000005625e-1);
    }

    @ParameterizedTest
    @EnumSource(names = {"DENSE", "SPARSE"})
    void repairInATenthOfASecond(MarkovSolver.Method method) {
        Occupancy down = new SampleChain()
                .arc(0, 1, 2e-6)
                .arc(1, 0, 36000)
                .arc(1, 2, 1e-6)
                .solution(method)
                .occupancy(rates -> TransitionGraph.setOf(2));
        BoundAssertions.assertNear(
                4.866666664706e-12,
                down.at(new BigFraction(87600), BoundarySide.AFTER).yes(),
                3e-9,
                "P(down)");
    }

    @ParameterizedTest
    @EnumSource(names = {"DENSE", "SPARSE"})
    void probabilitiesNearTheEndOfADouble(MarkovSolver.Method method) {
        BoundAssertions.assertNear(
                Math.exp(-690),
                new SampleChain()
                        .arc(0, 1, 1)
                        .lifetime(method)
                        .at(new BigFraction(690), BoundarySide.AFTER)
                        .no(),
                1e-7,
                "R");
        SampleChain stages = new SampleChain();
        IntStream.range(0, 20).forEach(stage -> stages.arc(stage, stage + 1, 1e-14));
        double erlang = Math.pow(1e-14, 20) / CombinatoricsUtils.factorialDouble(20);
        BoundAssertions.assertNear(
                erlang,
                stages.lifetime(method).at(BigFraction.ONE, BoundarySide.AFTER).yes(),
                1e-7,
                "F");
    }

    @ParameterizedTest
    @EnumSource(names = {"DENSE", "SPARSE"})
    void degenerateChains(MarkovSolver.Method method) {
        SystemSolution still = new SampleChain().solution(method);
        Lifetime never = still.lifetime(rates -> new BitSet());
        assertEquals(0, BoundAssertions.value(never.at(LIFE, BoundarySide.AFTER).yes()), 1e-300);
        assertEquals(Interval.INFINITY, never.mean().bounds());
        assertEquals(
                Interval.INFINITY,
                new HazardRateReduction(never, Progress.NONE)
                        .timeToProbability(EventProbability.of(Interval.of(0.5), Interval.of(0.5))));
        Lifetime stillborn = still.lifetime(rates -> TransitionGraph.setOf(0));
        BoundAssertions.assertNear(
                1, stillborn.at(BigFraction.ZERO, BoundarySide.AFTER).yes(), 3e-9, "F(0)");
        assertEquals(0, BoundAssertions.value(stillborn.mean().bounds()), 1e-300);
        assertEquals(
                Real.INFINITY,
                new HazardRateReduction(stillborn, Progress.NONE)
                        .hazardRate(LIFE)
                        .lower());
        Lifetime uncertain = new SampleChain().arc(0, 1, 3).arc(0, 2, 1).lifetime(method);
        assertEquals(Interval.INFINITY, uncertain.mean().bounds());
        BoundAssertions.assertNear(0.25, uncertain.eventually().yes(), 3e-9, "F(∞)");
        BoundAssertions.assertNear(
                1, new HazardRateReduction(uncertain, Progress.NONE).hazardRate(), 3e-8, "hazard rate");
    }

    @Test
    void aRingThatOscillatesKeepsItsPeaks() {
        SampleChain ring = new SampleChain();
        IntStream.range(0, 40).forEach(state -> ring.arc(state, (state + 1) % 40, 1));
        double firstPass = new PoissonDistribution(20).probability(20) + new PoissonDistribution(20).probability(60);
        for (MarkovSolver.Method method : List.of(MarkovSolver.Method.DENSE, MarkovSolver.Method.SPARSE)) {
            Occupancy opposite = ring.solution(method).occupancy(rates -> TransitionGraph.setOf(20));
            Interval peak = ProbabilityExtremes.greatest(opposite, new BigFraction(1_000_000), Progress.NONE);
            assertEquals(firstPass, BoundAssertions.value(peak), 1e-9);
            BoundAssertions.assertNear(
                    1 / 40.0,
                    opposite.at(new BigFraction(1_000_000), BoundarySide.AFTER).yes(),
                    3e-9,
                    "limit");
        }
    }
}
