package org.phasemark.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasemark.solver.chain.TransitionGraph;
import org.phasemark.solver.method.MarkovSolver;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.plan.PhasePlan;
import org.phasemark.solver.plan.SystemSolution;
import org.phasemark.solver.search.HazardRateReduction;
import org.phasemark.solver.search.ProbabilityExtremes;
import org.phasemark.solver.voting.EqualBlocks;
import org.phasemark.solver.voting.GroupLifetime;

/**
 * The solver for large chains against the proven one, on chains that look settled when they are not: oscillating, slowly
 * leaking and phased ones, over the lives of real equipment.
 */
class DeceptiveChainsTest {
    private static final double YEAR = 8760;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("phasemark.seeds", 8));
    }

    private static double between(Random random, double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    /** A curve from both solvers. */
    private record Both<C>(C dense, C sparse) {
        static <C> Both<C> of(PhasePlan plan, Function<SystemSolution, C> curve) {
            return new Both<>(
                    curve.apply(SampleChain.solution(plan, MarkovSolver.Method.DENSE)),
                    curve.apply(SampleChain.solution(plan, MarkovSolver.Method.SPARSE)));
        }

        void agree(String what, double width, Function<C, Interval> measure) {
            BoundAssertions.assertEncloses(measure.apply(dense), measure.apply(sparse), width, what);
        }
    }

    private static Both<Occupancy> occupancy(PhasePlan plan, int... states) {
        return Both.of(plan, solution -> solution.occupancy(rates -> TransitionGraph.setOf(states)));
    }

    private static Both<Lifetime> lifetime(PhasePlan plan, int failed) {
        return Both.of(plan, solution -> solution.lifetime(rates -> TransitionGraph.setOf(failed)));
    }

    private static PhasePlan endless(SampleChain chain) {
        return new PhasePlan.Phase(chain.matrix(), Optional.empty());
    }

    /** A chain that runs for a period, and then a matrix that moves each state to one other; for ever. */
    private static PhasePlan cycles(SampleChain chain, double period, IntUnaryOperator move) {
        SampleChain matrix = new SampleChain();
        IntStream.range(0, chain.size()).forEach(state -> matrix.arc(state, move.applyAsInt(state), 1));
        return cycles(chain, period, matrix);
    }

    private static PhasePlan cycles(SampleChain chain, double period, SampleChain matrix) {
        return new PhasePlan.Repetition(
                new PhasePlan.Sequence(List.of(
                        new PhasePlan.Phase(chain.matrix(), Optional.of(SampleChain.hours(period))),
                        new PhasePlan.Connection(matrix.matrix(), chain.matrix(), chain.matrix()))),
                Optional.empty());
    }

    private static void assertAgreeAt(Both<Occupancy> curves, BigFraction time) {
        curves.agree("P", 1e-7, curve -> curve.at(time, BoundarySide.AFTER, true));
        curves.agree("time spent", 1e-7, curve -> curve.timeSpent(time).bounds());
        curves.agree("entries", 1e-7, curve -> curve.entries(time).bounds());
    }

    /** A valve that is tested when a clock of equal stages has gone round. State 2c is up, and 2c + 1 is down. */
    private static SampleChain testedValve(int stages, double period, double rate) {
        SampleChain chain = new SampleChain();
        for (int stage = 0; stage < stages; stage++) {
            int next = (stage + 1) % stages;
            chain.arc(2 * stage, 2 * stage + 1, rate)
                    .arc(2 * stage, 2 * next, stages / period)
                    .arc(2 * stage + 1, next == 0 ? 0 : 2 * next + 1, stages / period);
        }
        return chain;
    }

    private static int[] downStates(int stages) {
        return IntStream.range(0, stages).map(stage -> 2 * stage + 1).toArray();
    }

    /** The values are from the exponential of the full matrix. */
    @Test
    void aTestClockOfFiveHundredStages() {
        Occupancy down = testedValve(500, 730, 1e-6).occupancy(downStates(500));
        BoundAssertions.assertNear(
                3.82453353780e-4, down.at(new BigFraction(43_700), BoundarySide.AFTER, true), 1e-8, "PFD");
        BoundAssertions.assertNear(
                3.64672639983e-4 * 5 * YEAR,
                down.timeSpent(SampleChain.hours(5 * YEAR)).bounds(),
                1e-8,
                "time down");
        BoundAssertions.assertEncloses(
                down.longRun().yes(),
                down.at(SampleChain.hours(1000 * YEAR), BoundarySide.AFTER, true),
                1e-8,
                "PFD at rest");
    }

    /** A ring is in a stage if the number of its ticks, which is Poisson, leaves that remainder. */
    private static double ringProbability(int stages, double ticks, int stage) {
        PoissonDistribution poisson = new PoissonDistribution(ticks);
        return IntStream.range(0, (int) (2 * ticks / stages) + 2)
                .mapToDouble(round -> poisson.probability(round * stages + stage))
                .sum();
    }

    /**
     * State 0 leads at once to a clock, with a probability that may be tiny, or else to a state that is never left. The
     * event may hold that state too, so that the oscillation is only a ripple on it.
     */
    @ParameterizedTest
    @MethodSource("seeds")
    void aClockThatIsRarelyStarted(int seed) {
        Random random = new Random(seed * 7919L + 1);
        int stages = 150 + random.nextInt(150);
        double tick = stages / between(random, 168, 2000);
        double time = stages / tick * stages * between(random, 0.1, 0.6);
        boolean ripple = seed % 2 == 0;
        double share = ripple ? between(random, 1e-4, 1e-1) : between(random, 1e-25, 1e-3);
        SampleChain chain = new SampleChain().arc(0, 3, tick * share).arc(0, 1, tick * (1 - share));
        IntStream.range(0, stages).forEach(stage -> chain.arc(2 + stage, 2 + (stage + 1) % stages, tick));
        int[] half = IntStream.range(ripple ? 1 : 2, 2 + stages / 2).toArray();
        double inHalf = IntStream.range(0, stages / 2)
                .mapToDouble(stage -> ringProbability(stages, tick * time, stage))
                .sum();
        BoundAssertions.assertNear(
                share * inHalf + (ripple ? 1 - share : 0),
                chain.solution(MarkovSolver.Method.SPARSE)
                        .occupancy(rates -> TransitionGraph.setOf(half))
                        .at(SampleChain.hours(time), BoundarySide.AFTER, true),
                1e-8,
                "P");
    }

    /** Without a loop there is no complex eigenvalue, and yet a pulse that passes every other stretch oscillates. */
    @Test
    void aPulseThatTravelsThroughManyPeriods() {
        int period = 200;
        SampleChain chain = new SampleChain();
        IntStream.range(0, 40 * period).forEach(stage -> chain.arc(stage, stage + 1, 1));
        double time = 35.2 * period;
        int[] early = IntStream.range(0, chain.size())
                .filter(stage -> stage % period < period / 2)
                .toArray();
        BoundAssertions.assertNear(
                Arrays.stream(early)
                        .mapToDouble(new PoissonDistribution(time)::probability)
                        .sum(),
                chain.occupancy(early).at(SampleChain.hours(time), BoundarySide.AFTER, true),
                1e-8,
                "P");
    }

    /** A fast repair beside the clock makes the chain too stiff for uniformisation. */
    @ParameterizedTest
    @MethodSource("seeds")
    void aStiffChainWithAClock(int seed) {
        Random random = new Random(seed * 104729L + 2);
        int stages = 20 + random.nextInt(20);
        double period = between(random, 730, YEAR);
        SampleChain chain = testedValve(stages, period, between(random, 1e-9, 1e-5));
        int spare = chain.size();
        chain.arc(0, spare, 1e-3).arc(spare, 0, between(random, 10, 3600));
        Arrays.stream(downStates(stages)).forEach(state -> chain.arc(state, spare + 1, 1e-5));
        BigFraction time = SampleChain.hours(Math.rint(period * stages * between(random, 0.2, 1.5)));
        Both<Occupancy> down = occupancy(endless(chain), downStates(stages));
        assertAgreeAt(down, time);
        Both<Lifetime> life = lifetime(endless(chain), spare + 1);
        life.agree("F", 1e-7, curve -> curve.at(time, BoundarySide.AFTER, true));
        life.agree("h", 1e-7, curve -> curve.hazardAt(time, BoundarySide.AFTER));
        if (seed % 4 == 0) {
            down.agree("greatest", 1e-6, curve -> ProbabilityExtremes.greatest(curve, time, Progress.NONE));
            life.agree("peak", 1e-6, curve -> new HazardRateReduction(curve, Progress.NONE).peakHazardRate(time));
        }
    }

    /**
     * Some grades of wear, each with an up and a down state, between which the system moves very slowly. A test brings
     * it up again. The last state is a failure, which some grades may never lead to.
     */
    private static SampleChain wearing(Random random, int grades, double period) {
        SampleChain chain = new SampleChain().arc(1, 2 * grades, between(random, 1e-14, 1e-4) / period);
        for (int grade = 0; grade < grades; grade++) {
            chain.arc(2 * grade, 2 * grade + 1, between(random, 1e-6, 1e-1) / period)
                    .arc(2 * grade + 1, 2 * grade, between(random, 1e-2, 1e3) / period);
            if (grade > 0) {
                chain.arc(2 * random.nextInt(grade), 2 * grade, between(random, 1e-15, 1e-2) / period);
                if (random.nextBoolean()) {
                    chain.arc(2 * grade, 2 * random.nextInt(grade), between(random, 1e-15, 1e-2) / period);
                }
                if (random.nextInt(4) > 0) {
                    chain.arc(2 * grade + 1, 2 * grades, between(random, 1e-12, 1e-2) / period);
                }
            }
        }
        return chain;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void cyclesThatLeakSlowly(int seed) {
        Random random = new Random(seed * 1299709L + 3);
        int grades = 2 + random.nextInt(3);
        double period = Math.rint(between(random, 1, YEAR));
        SampleChain chain = wearing(random, grades, period);
        int failed = 2 * grades;
        int renewed = random.nextBoolean() ? 0 : failed;
        PhasePlan plan = cycles(chain, period, state -> state == failed ? renewed : state - state % 2);
        Both<Occupancy> down = occupancy(plan, downStates(grades + 1)[grades - 1], failed);
        Both<Lifetime> life = lifetime(plan, failed);
        down.agree("periodic limit", 1e-7, curve -> curve.longRun().yes());
        life.agree("MTTF", 1e-7, curve -> curve.mean().bounds());
        life.agree("F in the end", 1e-7, curve -> curve.eventually().yes());
        for (double count : new double[] {between(random, 20, 2e5), between(random, 1e6, 1e15)}) {
            BigFraction time = SampleChain.hours(count * period);
            assertAgreeAt(down, time);
            life.agree("F", 1e-7, curve -> curve.at(time, BoundarySide.AFTER, true));
        }
        BigFraction time = SampleChain.hours(period * between(random, 100, 1e6));
        down.agree("greatest", 1e-4, curve -> ProbabilityExtremes.greatest(curve, time, Progress.NONE));
        life.agree("hazard rate", 1e-4, curve -> new HazardRateReduction(curve, Progress.NONE).hazardRate(time));
    }

    /** No rate is slow here: the way from one end of the queue to the other is only unlikely. */
    @ParameterizedTest
    @ValueSource(ints = {4, 8, 12})
    void cyclesThatLeakOverABarrier(int height) {
        SampleChain chain = new SampleChain();
        for (int state = 0; state < 2 * height; state++) {
            boolean near = state < height;
            chain.arc(state, state + 1, near ? 1 : 30).arc(state + 1, state, near ? 20 : 1);
        }
        Both<Occupancy> far = occupancy(cycles(chain, 24, state -> state == 1 ? 0 : state), 2 * height);
        far.agree("periodic limit", 1e-7, curve -> curve.longRun().yes());
        assertAgreeAt(far, SampleChain.hours(100 * YEAR + 5));
    }

    /** The test finds the valve down with 1 − exp(−0.01) of the worn ones, which in the end are all. */
    @Test
    void aLeakBelowTheRoundingOfALargeChain() {
        SampleChain chain = new SampleChain().arc(0, 3, 1e3);
        int levels = 150;
        for (int level = 1; level <= levels; level++) {
            chain.arc(3 * level, 3 * level + 1, 1e-13).arc(3 * level + 1, 3 * level + 2, 1e-2);
            for (int kind = 0; kind < 2 && level < levels; kind++) {
                chain.arc(3 * level + kind, 3 * level + 3 + kind, 10).arc(3 * level + 3 + kind, 3 * level + kind, 1e3);
            }
        }
        chain.arc(0, 4, 10);
        Occupancy down = SampleChain.solution(
                        cycles(chain, 1, state -> state % 3 == 2 ? state - 1 : state), MarkovSolver.Method.SPARSE)
                .occupancy(rates -> TransitionGraph.setOf(IntStream.rangeClosed(1, levels)
                        .map(level -> 3 * level + 2)
                        .toArray()));
        BoundAssertions.assertNear(1 + Math.expm1(-0.01) / 0.01, down.longRun().yes(), 1e-8, "periodic limit");
    }

    /** State 1 is reached only by the first matrix, so the second is the first that can fail anything. */
    @ParameterizedTest
    @EnumSource(names = {"DENSE", "SPARSE"})
    void aMatrixCountsOnlyOnceItFailsSomething(MarkovSolver.Method method) {
        SampleChain chain = new SampleChain().arc(0, 2, 1e-6).arc(1, 2, 1e-6);
        SampleChain matrix =
                new SampleChain().arc(0, 1, 1).arc(1, 1, 0.75).arc(1, 2, 0.25).arc(2, 2, 1);
        SystemSolution solution = SampleChain.solution(cycles(chain, 730, matrix), method);
        Lifetime block = solution.lifetime(rates -> TransitionGraph.setOf(2));
        Lifetime group = new GroupLifetime(2, List.of(new EqualBlocks<>(block, 2)), Interval.ZERO, Progress.NONE);
        BigFraction before = new BigFraction(1459);
        BigFraction then = new BigFraction(1460);
        BoundAssertions.assertNear(
                1e-6, new HazardRateReduction(block, Progress.NONE).peakHazardRate(before), 1e-8, "peak");
        BoundAssertions.assertNear(
                2e-6, new HazardRateReduction(group, Progress.NONE).peakHazardRate(before), 1e-7, "peak of a group");
        BoundAssertions.assertNear(
                1e-6, new HazardRateReduction(block, Progress.NONE).hazardRate(before), 1e-8, "hazard rate");
        assertEquals(Interval.INFINITY, new HazardRateReduction(block, Progress.NONE).peakHazardRate(then));
        assertEquals(
                Interval.INFINITY,
                new HazardRateReduction(block, Progress.NONE).peakHazardRate(SampleChain.hours(1e15)));
        Occupancy failed = solution.occupancy(rates -> TransitionGraph.setOf(2));
        BoundAssertions.assertNear(
                -Math.expm1(-1459e-6), ProbabilityExtremes.greatest(failed, before, Progress.NONE), 1e-7, "greatest");
        assertFalse(failed.jumpsBy(before));
        assertTrue(failed.jumpsBy(then));
    }
}
