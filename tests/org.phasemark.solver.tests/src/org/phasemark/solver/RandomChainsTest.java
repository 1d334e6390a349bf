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
import org.phasemark.solver.search.Extremes;
import org.phasemark.solver.search.Reduction;

class RandomChainsTest {
    static IntStream seeds() {
        return IntStream.range(0, 60);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void boundsHoldTheHighPrecisionAnswer(int seed) {
        Random random = new Random(seed * 7919L);
        Sketch chain = Sketch.random(random, 2 + random.nextInt(7));
        Oracle oracle = new Oracle(chain);
        int timed = random.nextInt(chain.size());
        double time = Math.pow(10, -3 + 15 * random.nextDouble());
        BigDecimal[] truth = oracle.at(time, timed);
        for (int state = 0; state < chain.size(); state++) {
            Interval found =
                    chain.occupancy(state).at(Sketch.hours(time), Side.AFTER).yes();
            Bounds.assertEncloses(orTiny(truth[state]), found, 1e-12, "P" + state + "(" + time + ")");
        }
        Bounds.assertEncloses(
                Bounds.of(truth[chain.size()]),
                chain.occupancy(timed).timeSpent(Sketch.hours(time)).bounds(),
                1e-12,
                "time spent");
        Chance failure = chain.lifetime().at(Sketch.hours(time), Side.AFTER);
        Bounds.assertEncloses(Bounds.of(truth[chain.size() - 1]), failure.yes(), 1e-12, "F");
        Bounds.assertEncloses(
                orTiny(Arrays.stream(truth, 0, chain.size() - 1).reduce(BigDecimal.ZERO, BigDecimal::add)),
                failure.no(),
                1e-12,
                "R");
        Bounds.assertEncloses(
                Bounds.of(oracle.meanTime()), chain.lifetime().mean().bounds(), 1e-12, "MTTF");
    }

    /** The oracle drops what is below 1e-1800. */
    private static Interval orTiny(BigDecimal value) {
        return Bounds.of(value).widen(Bounds.of(new BigDecimal("1e-1500")).upper());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noTimeExceedsTheSuprema(int seed) {
        Random random = new Random(seed * 104729L + 1);
        Sketch chain = Sketch.random(random, 3 + random.nextInt(6));
        Lifetime lifetime = chain.lifetime();
        double horizon = Math.pow(10, 12 * random.nextDouble());
        Reduction reduction = new Reduction(lifetime, Progress.NONE);
        Interval limited = reduction.hazardRate(Sketch.hours(horizon));
        Interval full = reduction.hazardRate();
        Interval peak = reduction.peakHazardRate(Sketch.hours(horizon));
        Occupancy second = chain.occupancy(1);
        Interval greatest = Extremes.greatest(second, Sketch.hours(horizon), Progress.NONE);
        List.of(limited, full, peak, greatest).forEach(bounds -> Bounds.assertTight(bounds, 1e-9, "a supremum"));
        Real seen = lifetime.hazardAt(BigFraction.ZERO, Side.AFTER).lower();
        for (int i = 0; i <= 250; i++) {
            BigFraction time = Sketch.hours(horizon * Math.pow(10, -i / 12.0));
            Real average = lifetime.at(time, Side.AFTER)
                    .cumulativeHazard()
                    .divide(Interval.of(time))
                    .lower();
            seen = seen.max(average);
            assertFalse(lifetime.hazardAt(time, Side.AFTER).lower().isAbove(peak.upper()));
            assertFalse(second.at(time, Side.AFTER).yes().lower().isAbove(greatest.upper()));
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
        Sketch chain = new Sketch();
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
                for (Sketch.Arc arc : chain.arcs()) {
                    slope[arc.from()] -= y[arc.from()] * arc.rate();
                    slope[arc.to()] += y[arc.from()] * arc.rate();
                }
            }
        };
        new DormandPrince853Integrator(1e-9, 0.1, 1e-14, 1e-14).integrate(equations, 0, p, 0.7, p);
        for (int state = 0; state < p.length; state++) {
            assertEquals(
                    p[state],
                    Bounds.value(chain.occupancy(state)
                            .at(Sketch.hours(0.7), Side.AFTER)
                            .yes()),
                    1e-12);
        }
    }
}
