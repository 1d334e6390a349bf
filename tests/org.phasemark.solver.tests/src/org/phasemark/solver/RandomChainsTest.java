package org.phasemark.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;
import org.phasemark.solver.search.HazardRateReduction;
import org.phasemark.solver.search.ProbabilityExtremes;

class RandomChainsTest {
    static IntStream seeds() {
        return IntStream.range(0, 60);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void boundsHoldTheHighPrecisionAnswer(int seed) {
        Random random = new Random(seed * 7919L);
        SampleChain chain = SampleChain.random(random, 2 + random.nextInt(7));
        TaylorOracle oracle = new TaylorOracle(chain);
        int timed = random.nextInt(chain.size());
        double time = Math.pow(10, -3 + 15 * random.nextDouble());
        BigDecimal[] truth = oracle.at(time, timed);
        for (int state = 0; state < chain.size(); state++) {
            Interval found = chain.occupancy(state)
                    .at(SampleChain.hours(time), BoundarySide.AFTER)
                    .yes();
            BoundAssertions.assertEncloses(orTiny(truth[state]), found, 1e-12, "P" + state + "(" + time + ")");
        }
        BoundAssertions.assertEncloses(
                BoundAssertions.of(truth[chain.size()]),
                chain.occupancy(timed).timeSpent(SampleChain.hours(time)).bounds(),
                1e-12,
                "time spent");
        EventProbability failure = chain.lifetime().at(SampleChain.hours(time), BoundarySide.AFTER);
        BoundAssertions.assertEncloses(BoundAssertions.of(truth[chain.size() - 1]), failure.yes(), 1e-12, "F");
        BoundAssertions.assertEncloses(
                orTiny(Arrays.stream(truth, 0, chain.size() - 1).reduce(BigDecimal.ZERO, BigDecimal::add)),
                failure.no(),
                1e-12,
                "R");
        BoundAssertions.assertEncloses(
                BoundAssertions.of(oracle.meanTime()), chain.lifetime().mean().bounds(), 1e-12, "MTTF");
    }

    /** The oracle drops what is below 1e-1800. */
    private static Interval orTiny(BigDecimal value) {
        return BoundAssertions.of(value)
                .widen(BoundAssertions.of(new BigDecimal("1e-1500")).upper());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noTimeExceedsTheSuprema(int seed) {
        Random random = new Random(seed * 104729L + 1);
        SampleChain chain = SampleChain.random(random, 3 + random.nextInt(6));
        Lifetime lifetime = chain.lifetime();
        double horizon = Math.pow(10, 12 * random.nextDouble());
        HazardRateReduction reduction = new HazardRateReduction(lifetime, Progress.NONE);
        Interval limited = reduction.hazardRate(SampleChain.hours(horizon));
        Interval full = reduction.hazardRate();
        Interval peak = reduction.peakHazardRate(SampleChain.hours(horizon));
        Occupancy second = chain.occupancy(1);
        Interval greatest = ProbabilityExtremes.greatest(second, SampleChain.hours(horizon), Progress.NONE);
        List.of(limited, full, peak, greatest)
                .forEach(bounds -> BoundAssertions.assertTight(bounds, 1e-9, "a supremum"));
        Real seen = lifetime.hazardAt(BigFraction.ZERO, BoundarySide.AFTER).lower();
        for (int i = 0; i <= 250; i++) {
            BigFraction time = SampleChain.hours(horizon * Math.pow(10, -i / 12.0));
            Real average = lifetime.at(time, BoundarySide.AFTER)
                    .cumulativeHazard()
                    .divide(Interval.of(time))
                    .lower();
            seen = seen.max(average);
            assertFalse(lifetime.hazardAt(time, BoundarySide.AFTER).lower().isAbove(peak.upper()));
            assertFalse(second.at(time, BoundarySide.AFTER).yes().lower().isAbove(greatest.upper()));
        }
        assertFalse(seen.isAbove(limited.upper())
                || limited.lower().isAbove(full.upper())
                || limited.lower().isAbove(peak.upper()));
        assertEquals(1, seen.divide(limited.upper()).doubleValue(), 0.01, "the supremum is nearly reached on the grid");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void anOdeSolverAgreesWhereTheChainIsMild(int seed) {
        Random random = new Random(seed);
        SampleChain chain = new SampleChain();
        IntStream.range(0, 36).filter(i -> i / 6 != i % 6).forEach(i -> chain.arc(i / 6, i % 6, random.nextDouble()));
        double[] p = {1, 0, 0, 0, 0, 0};
        FirstOrderDifferentialEquations equations = new FirstOrderDifferentialEquations() {
            @Override
            public int getDimension() {
                return p.length;
            }

            @Override
            public void computeDerivatives(double t, double[] y, double[] slope) {
                Arrays.fill(slope, 0);
                for (SampleChain.Arc arc : chain.arcs()) {
                    slope[arc.from()] -= y[arc.from()] * arc.rate();
                    slope[arc.to()] += y[arc.from()] * arc.rate();
                }
            }
        };
        new DormandPrince853Integrator(1e-9, 0.1, 1e-14, 1e-14).integrate(equations, 0, p, 0.7, p);
        for (int state = 0; state < p.length; state++) {
            assertEquals(
                    p[state],
                    BoundAssertions.value(chain.occupancy(state)
                            .at(SampleChain.hours(0.7), BoundarySide.AFTER)
                            .yes()),
                    1e-12);
        }
    }
}
