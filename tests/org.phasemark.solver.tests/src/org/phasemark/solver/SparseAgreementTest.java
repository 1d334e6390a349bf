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
import org.phasemark.solver.chain.Graph;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.course.Course;
import org.phasemark.solver.course.Plan;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;
import org.phasemark.solver.search.Extremes;
import org.phasemark.solver.search.Reduction;

/** The solver for large chains against the proven one, on chains small enough for both. */
class SparseAgreementTest {
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("phasemark.seeds", 25));
    }

    private static <C> void assertAgree(C dense, C sparse, Function<C, Interval> measure, double width, String what) {
        Bounds.assertEncloses(measure.apply(dense), measure.apply(sparse), width, what);
    }

    private static void assertCurvesAgree(Function<Course.Method, Course> course, int last, BigFraction time) {
        Lifetime dense = course.apply(Course.Method.DENSE).lifetime(rates -> Graph.setOf(last));
        Lifetime sparse = course.apply(Course.Method.SPARSE).lifetime(rates -> Graph.setOf(last));
        assertTrue(dense.proven());
        assertFalse(sparse.proven());
        assertAgree(dense, sparse, curve -> curve.at(time, Side.AFTER).yes(), 1e-7, "F");
        assertAgree(dense, sparse, curve -> curve.at(time, Side.AFTER).no(), 1e-7, "R");
        // The sparse solver does not follow R far below 1e-300: the rate then has no upper bound.
        boolean vanished =
                Real.of(1e-300).isAbove(dense.at(time, Side.AFTER).no().upper());
        assertAgree(
                dense,
                sparse,
                curve -> new Reduction(curve, Progress.NONE).hazardRate(time),
                vanished ? Double.POSITIVE_INFINITY : 1e-6,
                "hazard rate");
        Occupancy exact = course.apply(Course.Method.DENSE).occupancy(rates -> Graph.setOf(1, last));
        Occupancy estimated = course.apply(Course.Method.SPARSE).occupancy(rates -> Graph.setOf(1, last));
        assertAgree(exact, estimated, curve -> curve.at(time, Side.AFTER, true), 1e-7, "P");
        assertAgree(exact, estimated, curve -> curve.timeSpent(time).bounds(), 1e-7, "time spent");
        assertAgree(exact, estimated, curve -> curve.entries(time).bounds(), 1e-7, "entries");
        assertAgree(exact, estimated, curve -> Extremes.greatest(curve, time, Progress.NONE), 1e-6, "greatest");
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void onStiffChains(int seed) {
        Random random = new Random(seed * 15485863L + 2);
        Sketch chain = Sketch.random(random, 3 + random.nextInt(25));
        Lifetime dense = chain.lifetime(Course.Method.DENSE);
        Lifetime sparse = chain.lifetime(Course.Method.SPARSE);
        double mean = Bounds.value(dense.mean().bounds());
        BigFraction time = Sketch.hours(Math.min(1e12, mean * Math.pow(10, -6 + 7 * random.nextDouble())));
        assertCurvesAgree(chain::course, chain.size() - 1, time);
        assertAgree(dense, sparse, curve -> curve.mean().bounds(), 1e-8, "MTTF");
        assertAgree(dense, sparse, curve -> new Reduction(curve, Progress.NONE).hazardRate(), 1e-6, "full reduction");
        assertAgree(dense, sparse, curve -> new Reduction(curve, Progress.NONE).peakHazardRate(time), 1e-6, "peak");
        Chance third = Chance.of(Interval.of(0.3), Interval.UNIT);
        assertAgree(
                dense,
                sparse,
                curve -> new Reduction(curve, Progress.NONE).timeToProbability(third),
                1e-5,
                "time to F = 0.3");
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void onPhases(int seed) {
        Random random = new Random(seed * 32452843L + 3);
        int size = 3 + random.nextInt(8);
        List<Plan> parts = new ArrayList<>();
        List<SparseMatrix> chains = List.of(
                Sketch.random(random, size).matrix(),
                Sketch.random(random, size).matrix());
        for (int i = 0; i < 2; i++) {
            Sketch matrix = new Sketch().arc(size - 1, size - 1, 1);
            IntStream.range(0, size - 1)
                    .forEach(state ->
                            matrix.arc(state, random.nextInt(size - 1), 0.25).arc(state, state, 0.75));
            parts.add(new Plan.Phase(chains.get(i), Optional.of(new BigFraction(1 + random.nextInt(30), 10))));
            parts.add(new Plan.Connection(matrix.matrix(), chains.get(i), chains.get(1 - i)));
        }
        Plan plan = new Plan.Repetition(new Plan.Sequence(parts), Optional.empty());
        assertCurvesAgree(method -> Sketch.course(plan, method), size - 1, Sketch.hours(20 * random.nextDouble()));
    }

    @Test
    void onCyclesThatSettle() {
        SparseMatrix chain =
                new Sketch().arc(0, 1, 1e-4).arc(2, 0, 0.125).arc(1, 3, 1e-5).matrix();
        SparseMatrix test =
                new Sketch().arc(0, 0, 1).arc(1, 2, 1).arc(2, 2, 1).arc(3, 0, 1).matrix();
        Plan plan = new Plan.Repetition(
                new Plan.Sequence(List.of(
                        new Plan.Phase(chain, Optional.of(new BigFraction(8760))),
                        new Plan.Connection(test, chain, chain))),
                Optional.empty());
        BigFraction late = new BigFraction(8760L * 100_000 + 5);
        Occupancy exact = Sketch.course(plan, Course.Method.DENSE).occupancy(rates -> Graph.setOf(1, 2));
        Occupancy estimated = Sketch.course(plan, Course.Method.SPARSE).occupancy(rates -> Graph.setOf(1, 2));
        assertAgree(exact, estimated, curve -> curve.longRun().yes(), 1e-8, "periodic limit");
        assertAgree(exact, estimated, curve -> curve.timeSpent(late).bounds(), 1e-6, "time spent");
        assertAgree(exact, estimated, curve -> Extremes.greatest(curve, late, Progress.NONE), 1e-5, "greatest");
        Lifetime dense = Sketch.course(plan, Course.Method.DENSE).lifetime(rates -> Graph.setOf(3));
        Lifetime sparse = Sketch.course(plan, Course.Method.SPARSE).lifetime(rates -> Graph.setOf(3));
        assertAgree(dense, sparse, curve -> curve.mean().bounds(), 1e-7, "MTTF");
        assertAgree(
                dense,
                sparse,
                curve -> curve.at(new BigFraction(8_760_123), Side.AFTER).no(),
                1e-7,
                "R");
        assertAgree(dense, sparse, curve -> new Reduction(curve, Progress.NONE).hazardRate(), 1e-6, "full reduction");
    }
}
