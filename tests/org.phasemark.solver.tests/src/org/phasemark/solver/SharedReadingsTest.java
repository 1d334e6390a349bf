package org.phasemark.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasemark.solver.chain.TransitionGraph;
import org.phasemark.solver.method.MarkovSolver;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.plan.FinalSection;
import org.phasemark.solver.plan.PhasePlan;
import org.phasemark.solver.plan.SystemSolution;
import org.phasemark.solver.search.HazardRateReduction;
import org.phasemark.solver.search.ProbabilityExtremes;
import org.phasemark.solver.sparse.ExpectedRewards;
import org.phasemark.solver.sparse.ScaledDistribution;
import org.phasemark.solver.sparse.SparseGenerator;
import org.phasemark.solver.sparse.SparseTransient;

/** The expansion from which all times of a large chain are read. */
class SharedReadingsTest {
    private static final BigFraction LIFE = new BigFraction(175_200);

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("phasemark.seeds", 25));
    }

    /** The solution with a reward of 1 in one state. */
    private static SparseTransient solutionOf(SampleChain chain, int rewarded) {
        SparseGenerator generator = new SparseGenerator(
                chain.matrix(),
                TransitionGraph.setOf(IntStream.range(0, chain.size()).toArray()),
                TransitionGraph.setOf(0),
                Progress.NONE);
        return new SparseTransient(
                generator,
                List.of(generator.column(state -> state == rewarded ? 1 : 0)),
                ScaledDistribution.of(generator.column(state -> state == 0 ? 1 : 0), 0),
                1);
    }

    /** How many readings there are in the twenty octaves below a time, each of which must be right. */
    private static int assertReadings(SampleChain chain, int rewarded, double latest) {
        SparseTransient solution = solutionOf(chain, rewarded);
        Occupancy exact = chain.solution(MarkovSolver.Method.DENSE).occupancy(rates -> TransitionGraph.setOf(rewarded));
        int given = 0;
        for (double time = latest; time > latest / (1 << 20); time /= 1.7) {
            Optional<ExpectedRewards> reading = solution.sharedReadingAt(time);
            if (reading.isPresent()) {
                BigFraction at = new BigFraction(time);
                double value = BoundAssertions.value(exact.at(at, BoundarySide.AFTER, true));
                double integral = BoundAssertions.value(exact.timeSpent(at).bounds());
                assertEquals(value, reading.get().values().get(0).doubleValue(), 5e-10 * value, "at " + time);
                assertEquals(integral, reading.get().integrals().get(0).doubleValue(), 5e-10 * integral, "to " + time);
                given++;
            }
        }
        return given;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyReadingOfAStiffChainIsRight(int seed) {
        Random random = new Random(seed * 104729L + 11);
        SampleChain chain = SampleChain.random(random, 3 + random.nextInt(20));
        double mean = BoundAssertions.value(chain.lifetime().mean().bounds());
        assertReadings(
                chain, random.nextInt(chain.size()), Math.min(1e12, mean * Math.pow(10, 1 - 6 * random.nextDouble())));
    }

    /** A clock of stages, beside a fast pair of states that makes the chain stiff. */
    private static SampleChain clock(int stages) {
        SampleChain chain = new SampleChain().arc(0, stages, 1e-3).arc(stages, 0, 1000);
        IntStream.range(0, stages).forEach(stage -> chain.arc(stage, (stage + 1) % stages, stages / 1000.0));
        return chain;
    }

    @Test
    void anOscillationIsFollowedOrLeftToOtherMethods() {
        assertTrue(assertReadings(clock(4), 2, 20_000) > 5);
        assertReadings(clock(12), 6, 20_000);
        assertEquals(0, assertReadings(clock(60), 30, 20_000));
    }

    /** A line of units with one repairer, which fails when all are down. New units also pass through a weak time. */
    private static SampleChain plant(double infancy) {
        int failed = 31;
        SampleChain chain = new SampleChain().arc(0, 1, 0.01).arc(1, 2, 0.001).arc(1, failed, infancy);
        for (int state = 2; state < failed - 1; state++) {
            chain.arc(state, state + 1, 0.5).arc(state + 1, state, state % 2 == 0 ? 50 : 0.2);
            chain.arc(state + 1, failed, 1e-4);
        }
        return chain;
    }

    /** Each solve and each jump asks once whether to go on. */
    private static int work(SampleChain chain, Consumer<SystemSolution> question) {
        int[] count = {0};
        Interval[] initial = new Interval[chain.size()];
        Arrays.setAll(initial, state -> state == 0 ? Interval.ONE : Interval.ZERO);
        question.accept(MarkovSolver.of(
                new FinalSection(new PhasePlan.Phase(chain.matrix(), Optional.empty())),
                initial,
                false,
                MarkovSolver.Method.SPARSE,
                () -> count[0]++));
        return count[0];
    }

    @Test
    void aCurveCostsLittleMoreThanItsEnd() {
        SampleChain chain = plant(1e-5);
        int end = work(
                chain,
                solution ->
                        solution.lifetime(rates -> TransitionGraph.setOf(31)).at(LIFE, BoundarySide.AFTER));
        int curve = work(chain, solution -> {
            Lifetime lifetime = solution.lifetime(rates -> TransitionGraph.setOf(31));
            for (int i = 200; i > 0; i--) {
                lifetime.at(LIFE.multiply(i).divide(200), BoundarySide.AFTER);
            }
        });
        assertTrue(curve <= 2 * end, curve + " against " + end);
    }

    /** A rare weak unit fails in its first hours. Later the hazard falls for ever, and its digits are of no use. */
    @ParameterizedTest
    @ValueSource(doubles = {175_200, 1e15})
    void anEarlyPeakIsFoundWithoutFollowingItsDecay(double horizon) {
        SampleChain chain =
                new SampleChain().arc(0, 1, 0.3277).arc(1, 2, 0.1762).arc(2, 1, 0.9854);
        chain.arc(0, 3, 9.346e-8).arc(3, 4, 0.3146).arc(4, 3, 0.1802).arc(4, 5, 0.3998);
        Interval exact = new HazardRateReduction(chain.lifetime(MarkovSolver.Method.DENSE), Progress.NONE)
                .peakHazardRate(SampleChain.hours(horizon));
        int work = work(chain, solution -> {
            Lifetime lifetime = solution.lifetime(rates -> TransitionGraph.setOf(5));
            Interval peak = new HazardRateReduction(lifetime, Progress.NONE).peakHazardRate(SampleChain.hours(horizon));
            BoundAssertions.assertEncloses(exact, peak, 1e-7, "peak");
        });
        assertTrue(work < 50_000, work + " steps");
    }

    @Test
    void aPeakBetweenTheEndsIsFound() {
        SampleChain chain = plant(1e-4);
        Lifetime exact = chain.lifetime(MarkovSolver.Method.DENSE);
        Interval peak = new HazardRateReduction(exact, Progress.NONE).hazardRate(LIFE);
        double atEnd =
                BoundAssertions.value(exact.at(LIFE, BoundarySide.AFTER).cumulativeHazard()) / LIFE.doubleValue();
        assertTrue(BoundAssertions.value(peak) > 2 * atEnd);
        BoundAssertions.assertEncloses(
                peak,
                new HazardRateReduction(chain.lifetime(MarkovSolver.Method.SPARSE), Progress.NONE).hazardRate(LIFE),
                1e-7,
                "hazard rate");
        List<Interval> greatest = List.of(MarkovSolver.Method.DENSE, MarkovSolver.Method.SPARSE).stream()
                .map(method -> chain.solution(method).occupancy(rates -> TransitionGraph.setOf(1)))
                .map(curve -> ProbabilityExtremes.greatest(curve, LIFE, Progress.NONE))
                .toList();
        BoundAssertions.assertEncloses(greatest.get(0), greatest.get(1), 1e-7, "greatest");
    }
}
