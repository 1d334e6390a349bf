package org.phasemark.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.phasemark.solver.chain.Graph;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.course.Course;
import org.phasemark.solver.course.Plan;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.search.Extremes;
import org.phasemark.solver.search.TimeBelow;

/** A channel that fails unseen and is renewed at each test: a saw-tooth with closed forms. */
class ProofTestTest {
    private static final double RATE = 1e-5;

    private static Course course(BigFraction interval, Course.Method method) {
        SparseMatrix chain = new Sketch().arc(0, 1, RATE).matrix();
        SparseMatrix renewal = new Sketch().arc(0, 0, 1).arc(1, 0, 1).matrix();
        Plan cycle = new Plan.Sequence(
                List.of(new Plan.Phase(chain, Optional.of(interval)), new Plan.Connection(renewal, chain, chain)));
        return Sketch.course(new Plan.Repetition(cycle, Optional.empty()), method);
    }

    private static Occupancy failed(BigFraction interval, Course.Method method) {
        return course(interval, method).occupancy(rates -> Graph.setOf(1));
    }

    @ParameterizedTest
    @EnumSource(names = {"DENSE", "SPARSE"})
    void theTestActsAtTheBoundary(Course.Method method) {
        Occupancy failed = failed(new BigFraction(8760), method);
        BigFraction third = new BigFraction(3 * 8760);
        double tooth = -Math.expm1(-RATE * 8760);
        Bounds.assertNear(tooth, failed.at(third, Side.BEFORE).yes(), 1e-8, "before");
        assertEquals(0, Bounds.value(failed.at(third, Side.AFTER).yes()), 1e-300);
        Bounds.assertNear(tooth, Extremes.greatest(failed, third, Progress.NONE), 1e-7, "greatest");
        Bounds.assertNear(3 * tooth, failed.entries(third).bounds(), 1e-8, "entries");
        Bounds.assertNear(1 - tooth / (RATE * 8760), failed.longRun().yes(), 1e-8, "periodic limit");
    }

    @Test
    void aBillionCyclesOfOneSecond() {
        BigFraction second = new BigFraction(1, 3600);
        BigFraction horizon = second.multiply(1_000_000_000);
        double exposure = RATE / 3600;
        Interval spent = failed(second, Course.Method.DENSE).timeSpent(horizon).bounds();
        Bounds.assertNear(horizon.doubleValue() * exposure / 2 * (1 - exposure / 3), spent, 1e-12, "time spent");
        Lifetime first = course(second, Course.Method.DENSE).lifetime(rates -> Graph.setOf(1));
        Bounds.assertNear(
                Math.exp(-RATE * horizon.doubleValue()),
                first.at(horizon, Side.AFTER).no(),
                1e-12,
                "R");
        Bounds.assertNear(1 / RATE, first.mean().bounds(), 1e-12, "MTTF");
    }

    @ParameterizedTest
    @EnumSource(names = {"DENSE", "SPARSE"})
    void theTimeBelowALimit(Course.Method method) {
        Interval below = TimeBelow.of(
                failed(new BigFraction(8760), method), Interval.of(0.01), new BigFraction(20 * 8760), Progress.NONE);
        Bounds.assertNear(-20 * Math.log1p(-0.01) / RATE, below, 1e-6, "hours below 1 %");
    }
}
