package org.phasemark.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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

    /** Independent stations, of which only the first can fail: its MTTF is that of the whole. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void theNumberingOfTheStatesDoesNotMatter(int seed) {
        int stations = 5;
        int places = 5;
        int size = (int) Math.pow(places, stations);
        List<Integer> numbers = new ArrayList<>(IntStream.range(1, size).boxed().toList());
        Collections.shuffle(numbers, new Random(seed));
        numbers.add(0, 0);
        Sketch chain = new Sketch();
        for (int state = 0; state < size; state++) {
            for (int station = 0, unit = 1; station < stations; station++, unit *= places) {
                int place = state / unit % places;
                int next = state + ((place + 1) % places - place) * unit;
                chain.arc(numbers.get(state), numbers.get(next), 1 + (station + 2 * place) % 7);
            }
            if (state % places == places - 1) {
                chain.arc(numbers.get(state), size, 0.01);
            }
        }
        Sketch first = new Sketch().arc(places - 1, places, 0.01);
        IntStream.range(0, places).forEach(place -> first.arc(place, (place + 1) % places, 1 + 2 * place % 7));
        Bounds.assertEncloses(
                first.lifetime().mean().bounds(), chain.lifetime().mean().bounds(), 1e-8, "MTTF");
    }

    /**
     * Components drift towards all up or all down, whichever is nearer. Sweeps alone would keep the shares that the
     * two ends start with.
     */
    @Test
    void twoWellsThatSweepsCannotBalance() {
        int count = 11;
        int all = (1 << count) - 1;
        Sketch chain = new Sketch();
        for (int state = 0; state <= all; state++) {
            int down = Integer.bitCount(state);
            for (int bit = 0; bit < count; bit++) {
                int next = state ^ 1 << bit;
                double farther = Math.abs(Integer.bitCount(next) - count / 2.0) - Math.abs(down - count / 2.0);
                // Weights with detailed balance: each step outwards is 1e4 times as likely, and down twice as likely.
                double rate = (farther < 0 ? 1e-4 : 1) * (next > state ? 2 : 1);
                chain.arc(state, next, rate);
            }
        }
        double total = 0;
        for (int down = 0; down <= count; down++) {
            total += CombinatoricsUtils.binomialCoefficientDouble(count, down)
                    * Math.pow(1e4, Math.abs(down - count / 2.0) - count / 2.0)
                    * Math.pow(2, down);
        }
        Bounds.assertNear(1 / total, chain.occupancy(0).longRun().yes(), 1e-8, "limit");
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
