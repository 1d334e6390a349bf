package org.phasemark.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.chain.TransitionGraph;
import org.phasemark.solver.method.MarkovSolver;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.plan.PhasePlan;
import org.phasemark.solver.plan.SystemSolution;
import org.phasemark.solver.search.ProbabilityExtremes;
import org.phasemark.solver.search.TimeBelow;

/** A channel that fails unseen and is renewed at each test: a saw-tooth with closed forms. */
class ProofTestTest {
    private static final double RATE = 1e-5;

    private static SystemSolution solution(BigFraction interval, MarkovSolver.Method method) {
        SparseMatrix chain = new SampleChain().arc(0, 1, RATE).matrix();
        SparseMatrix renewal = new SampleChain().arc(0, 0, 1).arc(1, 0, 1).matrix();
        PhasePlan cycle = new PhasePlan.Sequence(List.of(
                new PhasePlan.Phase(chain, Optional.of(interval)), new PhasePlan.Connection(renewal, chain, chain)));
        return SampleChain.solution(new PhasePlan.Repetition(cycle, Optional.empty()), method);
    }

    private static Occupancy failed(BigFraction interval, MarkovSolver.Method method) {
        return solution(interval, method).occupancy(rates -> TransitionGraph.setOf(1));
    }

    @ParameterizedTest
    @EnumSource(names = {"DENSE", "SPARSE"})
    void theTestActsAtTheBoundary(MarkovSolver.Method method) {
        Occupancy failed = failed(new BigFraction(8760), method);
        BigFraction third = new BigFraction(3 * 8760);
        double tooth = -Math.expm1(-RATE * 8760);
        BoundAssertions.assertNear(tooth, failed.at(third, BoundarySide.BEFORE).yes(), 1e-8, "before");
        assertEquals(
                0, BoundAssertions.value(failed.at(third, BoundarySide.AFTER).yes()), 1e-300);
        BoundAssertions.assertNear(tooth, ProbabilityExtremes.greatest(failed, third, Progress.NONE), 1e-7, "greatest");
        BoundAssertions.assertNear(3 * tooth, failed.entries(third).bounds(), 1e-8, "entries");
        BoundAssertions.assertNear(1 - tooth / (RATE * 8760), failed.longRun().yes(), 1e-8, "periodic limit");
    }

    @Test
    void aBillionCyclesOfOneSecond() {
        BigFraction second = new BigFraction(1, 3600);
        BigFraction horizon = second.multiply(1_000_000_000);
        double exposure = RATE / 3600;
        Interval spent =
                failed(second, MarkovSolver.Method.DENSE).timeSpent(horizon).bounds();
        BoundAssertions.assertNear(
                horizon.doubleValue() * exposure / 2 * (1 - exposure / 3), spent, 1e-12, "time spent");
        Lifetime first = solution(second, MarkovSolver.Method.DENSE).lifetime(rates -> TransitionGraph.setOf(1));
        BoundAssertions.assertNear(
                Math.exp(-RATE * horizon.doubleValue()),
                first.at(horizon, BoundarySide.AFTER).no(),
                1e-12,
                "R");
        BoundAssertions.assertNear(1 / RATE, first.mean().bounds(), 1e-12, "MTTF");
    }

    @ParameterizedTest
    @EnumSource(names = {"DENSE", "SPARSE"})
    void theTimeBelowALimit(MarkovSolver.Method method) {
        Interval below = TimeBelow.of(
                failed(new BigFraction(8760), method), Interval.of(0.01), new BigFraction(20 * 8760), Progress.NONE);
        BoundAssertions.assertNear(-20 * Math.log1p(-0.01) / RATE, below, 1e-6, "hours below 1 %");
    }
}
