package org.phasemark.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.phasemark.solver.chain.Graph;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.course.Course;
import org.phasemark.solver.course.Leg;
import org.phasemark.solver.course.Plan;
import org.phasemark.solver.number.Interval;

/** Large chains whose answers have a closed form. */
class LargeChainsTest {
    /** Independent repairable components: every state is linked with every other too tightly to eliminate. */
    private static Sketch components(int count, IntToDoubleFunction failure, IntToDoubleFunction repair) {
        Sketch chain = new Sketch();
        for (int state = 0; state < 1 << count; state++) {
            for (int bit = 0; bit < count; bit++) {
                chain.arc(
                        state,
                        state ^ 1 << bit,
                        (state >> bit & 1) == 0 ? failure.applyAsDouble(bit) : repair.applyAsDouble(bit));
            }
        }
        return chain;
    }

    private static void assertAllDown(int count, IntToDoubleFunction failure, IntToDoubleFunction repair, double time) {
        Occupancy allDown = components(count, failure, repair).occupancy((1 << count) - 1);
        double limit = 1;
        double now = 1;
        for (int bit = 0; bit < count; bit++) {
            double total = failure.applyAsDouble(bit) + repair.applyAsDouble(bit);
            limit *= failure.applyAsDouble(bit) / total;
            now *= -Math.expm1(-total * time);
        }
        Bounds.assertNear(limit, allDown.longRun().yes(), 1e-8, "limit");
        Bounds.assertNear(limit * now, allDown.at(Sketch.hours(time), Side.AFTER, true), 1e-8, "P(all down)");
    }

    @Test
    void reliableComponents() {
        assertAllDown(12, bit -> 1e-6 * (bit + 1), bit -> Math.pow(10, bit % 5 - 2), 300);
    }

    @Test
    void unreliableComponentsOnTimeScalesFarApart() {
        assertAllDown(12, bit -> Math.pow(1e-3, bit % 4), bit -> 2 * Math.pow(1e-3, bit % 4), 1e9);
    }

    @Test
    void manyStagesInARow() {
        int stages = 4000;
        Sketch chain = new Sketch();
        IntStream.range(0, stages).forEach(stage -> chain.arc(stage, stage + 1, 1));
        Lifetime lifetime = chain.lifetime();
        Bounds.assertNear(stages, lifetime.mean().bounds(), 1e-8, "MTTF");
        assertEquals(
                1,
                Bounds.value(lifetime.at(new BigFraction(3800), Side.AFTER, true))
                        / Gamma.regularizedGammaP(stages, 3800),
                1e-9);
    }

    @Test
    void aQueueWhoseFarEndIsBeyondTheRangeOfADouble() {
        Sketch chain = new Sketch();
        IntStream.range(0, 50_000)
                .forEach(length -> chain.arc(length, length + 1, 1).arc(length + 1, length, 2));
        Bounds.assertNear(Math.pow(0.5, 901), chain.occupancy(900).longRun().yes(), 1e-7, "limit");
        Bounds.assertNear(
                Math.pow(0.5, 11), chain.occupancy(10).at(Sketch.hours(1e9), Side.AFTER, true), 1e-8, "P(10)");
        SolverException refusal = assertThrows(SolverException.class, chain.lifetime()::mean);
        assertTrue(refusal.getMessage().contains("span more"), "an MTTF of 1e15000 hours is refused, not rounded");
    }

    @Test
    void aGridThatMixesSlowly() {
        int side = 60;
        Sketch grid = new Sketch();
        Sketch line = new Sketch();
        for (int i = 0; i + 1 < side; i++) {
            line.arc(i, i + 1, 1).arc(i + 1, i, 1);
            for (int j = 0; j < side; j++) {
                grid.arc(i * side + j, (i + 1) * side + j, 1).arc((i + 1) * side + j, i * side + j, 1);
                grid.arc(j * side + i, j * side + i + 1, 1).arc(j * side + i + 1, j * side + i, 1);
            }
        }
        BigFraction time = new BigFraction(500);
        Interval far = line.occupancy(side - 1).at(time, Side.AFTER, true);
        Bounds.assertEncloses(
                far.multiply(far), grid.occupancy(side * side - 1).at(time, Side.AFTER, true), 1e-8, "P(corner)");
    }

    /** One hour in which the newest state fails at a rate, and then a matrix that moves it to a new state. */
    private record GrowingLeg(SparseMatrix chain, int last) implements Leg {
        static GrowingLeg of(int size, int last) {
            return new GrowingLeg(new Sketch().arc(size - 1, 0, 1e-4).matrix(), last);
        }

        @Override
        public Plan plan() {
            int size = chain.rows();
            Sketch step = new Sketch().arc(size - 1, size, 1);
            IntStream.range(0, size - 1).forEach(state -> step.arc(state, state, 1));
            SparseMatrix.Builder matrix = new SparseMatrix.Builder();
            step.arcs().forEach(arc -> matrix.add(arc.from(), arc.to(), Interval.ONE));
            Plan phase = new Plan.Phase(chain, Optional.of(BigFraction.ONE));
            return isLast()
                    ? phase
                    : new Plan.Sequence(List.of(
                            phase,
                            new Plan.Connection(
                                    matrix.build(size, size + 1),
                                    chain,
                                    of(size + 1, last).chain())));
        }

        @Override
        public boolean isLast() {
            return chain.rows() == last;
        }

        @Override
        public Optional<BitSet> observed() {
            return Optional.empty();
        }

        @Override
        public Leg next(Interval[] atEnd) {
            return of(atEnd.length, last);
        }

        @Override
        public RuntimeException impossibleObservation() {
            return new IllegalStateException();
        }
    }

    @Test
    void legsThatOutgrowFullMatrices() {
        Interval[] initial = new Interval[398];
        Arrays.setAll(initial, state -> state == initial.length - 1 ? Interval.ONE : Interval.ZERO);
        Occupancy failed = Course.of(
                        GrowingLeg.of(initial.length, 498), initial, false, Course.Method.AUTOMATIC, Progress.NONE)
                .occupancy(rates -> Graph.setOf(0));
        Bounds.assertNear(-Math.expm1(-0.01), failed.at(new BigFraction(100), Side.AFTER, true), 1e-8, "P(failed)");
        assertFalse(failed.proven());
    }

    @Test
    void cancellationStopsASolution() {
        Interval[] initial = new Interval[1 << 10];
        Arrays.setAll(initial, state -> state == 0 ? Interval.ONE : Interval.ZERO);
        AtomicInteger checks = new AtomicInteger();
        Course course = Course.ofChain(components(10, bit -> 1, bit -> 1).matrix(), initial, () -> {
            if (checks.incrementAndGet() > 50) {
                throw new CancellationException();
            }
        });
        assertThrows(
                CancellationException.class,
                () -> course.occupancy(rates -> Graph.setOf(1)).at(new BigFraction(1000), Side.AFTER));
    }
}
