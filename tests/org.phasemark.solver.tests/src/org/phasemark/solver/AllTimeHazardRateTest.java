package org.phasemark.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.chain.TransitionGraph;
import org.phasemark.solver.method.MarkovSolver;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;
import org.phasemark.solver.plan.PhasePlan;
import org.phasemark.solver.search.HazardRateReduction;

/** The supremum of H(t)/t over all time, where it is only approached in the limit. */
class AllTimeHazardRateTest {
    private static final double HIDDEN = 7e-4;
    private static final double DIRECT = 1e-5;

    /** Counts the steps of a search. */
    private static final class Steps implements Progress {
        private int count;

        @Override
        public void checkCanceled() {
            count++;
        }
    }

    private static Lifetime cycles(SampleChain chain, double period, SampleChain test) {
        return cycles(chain, period, test, MarkovSolver.Method.DENSE);
    }

    private static Lifetime cycles(SampleChain chain, double period, SampleChain test, MarkovSolver.Method method) {
        SparseMatrix rates = chain.matrix();
        PhasePlan cycle = new PhasePlan.Sequence(List.of(
                new PhasePlan.Phase(rates, Optional.of(new BigFraction(period))),
                new PhasePlan.Connection(test.matrix(), rates, rates)));
        return SampleChain.solution(new PhasePlan.Repetition(cycle, Optional.empty()), method)
                .lifetime(any -> TransitionGraph.setOf(chain.size() - 1));
    }

    /** A unit that is new at the start fails ever faster, so the supremum is the decay of the 2 × 2 matrix of a cycle. */
    @ParameterizedTest
    @CsvSource({"17528, 1.3e-3, 0.5", "730, 1.3e-3, 0.5", "87600, 5e-3, 0.25", "17528, 1e-4, 0.75", "8760, 1e-4, 0"})
    void anImperfectTestThatIsRepeatedForEver(double period, double latent, double coverage) {
        SampleChain chain =
                new SampleChain().arc(0, 1, HIDDEN).arc(0, 2, DIRECT).arc(1, 2, latent);
        SampleChain test =
                new SampleChain().arc(0, 0, 1).arc(1, 1, 1 - coverage).arc(2, 2, 1);
        Lifetime lifetime = cycles(chain, period, coverage > 0 ? test.arc(1, 0, coverage) : test);

        double staysOk = Math.exp(-(HIDDEN + DIRECT) * period);
        double staysLatent = Math.exp(-latent * period);
        double turnsLatent = HIDDEN * (staysOk - staysLatent) / (latent - HIDDEN - DIRECT);
        double a = staysOk + coverage * turnsLatent;
        double d = (1 - coverage) * staysLatent;
        double radius = (a + d + Math.sqrt((a - d) * (a - d) + 4 * turnsLatent * coverage * d)) / 2;
        double limit = -Math.log(radius) / period;

        Steps steps = new Steps();
        BoundAssertions.assertNear(limit, new HazardRateReduction(lifetime, steps).hazardRate(), 1e-10, "hazard rate");
        assertTrue(steps.count < 2000, () -> steps.count + " steps");
        assertEquals(
                Real.INFINITY,
                new HazardRateReduction(lifetime, Progress.NONE)
                        .timeToHazardRate(Interval.of(limit * (1 + 1e-9)))
                        .lower());
    }

    /** A unit of two states beside a counter that has no bearing on it, and whose top is reached with 1e-480. */
    private static SampleChain withRareStates() {
        int top = 24;
        int failed = 2 * top + 2;
        SampleChain chain = new SampleChain();
        for (int ok = 0; ok < failed; ok += 2) {
            chain.arc(ok, ok + 1, 5e-6).arc(ok, failed, 2e-6).arc(ok + 1, ok, 4).arc(ok + 1, failed, 1.3e-2);
        }
        for (int state = 0; state + 2 < failed; state++) {
            chain.arc(state, state + 2, 1e-20).arc(state + 2, state, 1);
        }
        return chain;
    }

    /** The lesser root of the characteristic polynomial of that unit. */
    private static double decayOfTheUnit() {
        double trace = 7e-6 + 4.013;
        double determinant = 2e-6 * 4.013 + 5e-6 * 1.3e-2;
        return 2 * determinant / (trace + Math.sqrt(trace * trace - 4 * determinant));
    }

    @Test
    void statesTooRareToHaveDigitsLeaveTheBoundsTight() {
        Lifetime lifetime = withRareStates().lifetime(MarkovSolver.Method.DENSE);
        BoundAssertions.assertNear(
                decayOfTheUnit(), new HazardRateReduction(lifetime, Progress.NONE).hazardRate(), 1e-10, "hazard rate");
        BoundAssertions.assertNear(
                decayOfTheUnit(), Interval.of(lifetime.averageHazardFrom(new BigFraction(1e22))), 0, "later times");
    }

    @Test
    void theSameInCycles() {
        SampleChain chain = withRareStates();
        SampleChain unchanged = new SampleChain();
        IntStream.range(0, chain.size()).forEach(state -> unchanged.arc(state, state, 1));
        BoundAssertions.assertNear(
                decayOfTheUnit(),
                new HazardRateReduction(cycles(chain, 0.5, unchanged), Progress.NONE).hazardRate(),
                1e-10,
                "hazard rate");
    }

    @Test
    void theSameInALargeChain() {
        Lifetime lifetime = withRareStates().lifetime(MarkovSolver.Method.SPARSE);
        BoundAssertions.assertNear(
                decayOfTheUnit(), new HazardRateReduction(lifetime, Progress.NONE).hazardRate(), 1e-7, "hazard rate");
    }

    /** Three units that are repaired in turn. To first order in λ, the rate is that of the way through all of them. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-14, 1e-20, 1e-50})
    void aVeryReliableLargeChainIsNotFollowedUntilItDecays(double lambda) {
        SampleChain chain =
                new SampleChain().arc(0, 1, lambda).arc(1, 2, lambda).arc(2, 3, lambda);
        Lifetime lifetime = chain.arc(1, 0, 0.25).arc(2, 1, 0.5).lifetime(MarkovSolver.Method.SPARSE);
        Steps steps = new Steps();
        BoundAssertions.assertNear(
                8 * Math.pow(lambda, 3), new HazardRateReduction(lifetime, steps).hazardRate(), 1e-7, "hazard rate");
        assertTrue(steps.count < 100, () -> steps.count + " steps");
    }

    /** The hazard shows the final decay at once, but a rare kind of unit wears out long before that decay does. */
    @Test
    void aRareLateWearIsNotTakenForTheFinalShape() {
        SampleChain chain = new SampleChain().arc(0, 1, 1).arc(1, 5, 1e-50);
        chain.arc(0, 2, 1e-35).arc(2, 3, 1e-10).arc(3, 4, 1e-10).arc(4, 5, 1e-10);
        Interval exact = new HazardRateReduction(chain.lifetime(MarkovSolver.Method.DENSE), Progress.NONE).hazardRate();
        assertTrue(exact.lower().isAbove(Real.of(1e-46)));
        BoundAssertions.assertEncloses(
                exact,
                new HazardRateReduction(chain.lifetime(MarkovSolver.Method.SPARSE), Progress.NONE).hazardRate(),
                1e-7,
                "hazard rate");
    }

    /** The slow modes of this cycle overlap, so that their matrix has a negative entry. The peak is in cycle 89. */
    @Test
    void overlappingModesOfALargeCycleLeaveTheBoundsTight() {
        SampleChain chain =
                new SampleChain().arc(0, 1, 2.921e-6).arc(0, 2, 2.705e-5).arc(0, 3, 2.052e-3);
        chain.arc(1, 2, 7.802e-3).arc(2, 3, 3.659e-4).arc(3, 0, 7.763e-2).arc(3, 4, 9.098e-4);
        SampleChain test = new SampleChain().arc(3, 0, 0.5).arc(3, 3, 0.5);
        IntStream.of(0, 1, 2, 4).forEach(state -> test.arc(state, state, 1));
        BoundAssertions.assertNear(
                1.1416870013881e-5,
                new HazardRateReduction(cycles(chain, 8, test, MarkovSolver.Method.SPARSE), Progress.NONE).hazardRate(),
                1e-7,
                "hazard rate");
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("phasemark.seeds", 12));
    }

    /** Here peaks may lie anywhere, also cycles after the first bound on later times is tried. */
    @ParameterizedTest
    @MethodSource("seeds")
    void noSampleExceedsTheBoundOfRandomCycles(int seed) {
        Random random = new Random(seed * 7919L + 5);
        int live = 2 + random.nextInt(4);
        SampleChain chain = new SampleChain();
        SampleChain test = new SampleChain().arc(live, live, 1);
        for (int state = 0; state < live; state++) {
            chain.arc(state, live, Math.pow(10, -6 + 4 * random.nextDouble()));
            if (state + 1 < live) {
                chain.arc(state, state + 1, Math.pow(10, -5 + 3 * random.nextDouble()));
            }
            int target = random.nextInt(live);
            test.arc(state, state, target == state ? 1 : 0.875);
            if (target != state) {
                test.arc(state, target, 0.125);
            }
        }
        double period = Math.rint(Math.pow(10, 1 + 3 * random.nextDouble()));
        Lifetime lifetime = cycles(chain, period, test);
        Interval rate = new HazardRateReduction(lifetime, Progress.NONE).hazardRate();
        BoundAssertions.assertTight(rate, 1e-9, "hazard rate");

        double greatest = 0;
        for (double time = 1e-6; time < 1e13; time *= 1.1) {
            for (double sample : new double[] {time, period * Math.ceil(time / period)}) {
                BigFraction exact = new BigFraction(sample);
                Interval average = lifetime.at(exact, BoundarySide.AFTER)
                        .cumulativeHazard()
                        .divide(Interval.of(exact));
                assertFalse(
                        average.lower().isAbove(rate.upper()), () -> average + " at " + sample + " exceeds " + rate);
                greatest = Math.max(greatest, BoundAssertions.value(average));
            }
        }
        assertEquals(1, greatest / BoundAssertions.value(rate), 1e-2);
    }
}
