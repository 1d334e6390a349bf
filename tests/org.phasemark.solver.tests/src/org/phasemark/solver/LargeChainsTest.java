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
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.chain.TransitionGraph;
import org.phasemark.solver.method.MarkovSolver;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.plan.PhasePlan;
import org.phasemark.solver.plan.PlanSection;
import org.phasemark.solver.plan.SystemSolution;

/** Large chains whose answers have a closed form. */
class LargeChainsTest {
    /** Independent repairable components: every state is linked with every other too tightly to eliminate. */
    private static SampleChain components(int count, IntToDoubleFunction failure, IntToDoubleFunction repair) {
        SampleChain chain = new SampleChain();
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
        BoundAssertions.assertNear(limit, allDown.longRun().yes(), 1e-8, "limit");
        BoundAssertions.assertNear(
                limit * now, allDown.at(SampleChain.hours(time), BoundarySide.AFTER, true), 1e-8, "P(all down)");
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
        int stations = 4;
        int places = 8;
        int size = (int) Math.pow(places, stations);
        List<Integer> numbers = new ArrayList<>(IntStream.range(1, size).boxed().toList());
        Collections.shuffle(numbers, new Random(seed));
        numbers.add(0, 0);
        SampleChain chain = new SampleChain();
        for (int state = 0; state < size; state++) {
            for (int station = 0, unit = 1; station < stations; station++, unit *= places) {
                int place = state / unit % places;
                int next = state + ((place + 1) % places - place) * unit;
                chain.arc(numbers.get(state), numbers.get(next), 1 + (station + 2 * place) % 7);
                if (place % 2 == 1) {
                    chain.arc(numbers.get(state), numbers.get(state - unit), 10);
                }
            }
            if (state % places == places - 1) {
                chain.arc(numbers.get(state), size, 0.01);
            }
        }
        SampleChain first = new SampleChain().arc(places - 1, places, 0.01);
        IntStream.range(0, places).forEach(place -> first.arc(place, (place + 1) % places, 1 + 2 * place % 7));
        IntStream.range(0, places / 2).forEach(pair -> first.arc(2 * pair + 1, 2 * pair, 10));
        BoundAssertions.assertEncloses(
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
        SampleChain chain = new SampleChain();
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
        BoundAssertions.assertNear(1 / total, chain.occupancy(0).longRun().yes(), 1e-8, "limit");
    }

    @Test
    void manyStagesInARow() {
        int stages = 4000;
        SampleChain chain = new SampleChain();
        IntStream.range(0, stages).forEach(stage -> chain.arc(stage, stage + 1, 1));
        Lifetime lifetime = chain.lifetime();
        BoundAssertions.assertNear(stages, lifetime.mean().bounds(), 1e-8, "MTTF");
        assertEquals(
                1,
                BoundAssertions.value(lifetime.at(new BigFraction(3800), BoundarySide.AFTER, true))
                        / Gamma.regularizedGammaP(stages, 3800),
                1e-9);
    }

    @Test
    void aQueueWhoseFarEndIsBeyondTheRangeOfADouble() {
        SampleChain chain = new SampleChain();
        IntStream.range(0, 50_000)
                .forEach(length -> chain.arc(length, length + 1, 1).arc(length + 1, length, 2));
        BoundAssertions.assertNear(
                Math.pow(0.5, 901), chain.occupancy(900).longRun().yes(), 1e-7, "limit");
        BoundAssertions.assertNear(
                Math.pow(0.5, 11),
                chain.occupancy(10).at(SampleChain.hours(1e9), BoundarySide.AFTER, true),
                1e-8,
                "P(10)");
        SolverException refusal = assertThrows(SolverException.class, chain.lifetime()::mean);
        assertTrue(refusal.getMessage().contains("span more"), "an MTTF of 1e15000 hours is refused, not rounded");
    }

    @Test
    void aGridThatMixesSlowly() {
        int side = 60;
        SampleChain grid = new SampleChain();
        SampleChain line = new SampleChain();
        for (int i = 0; i + 1 < side; i++) {
            line.arc(i, i + 1, 1).arc(i + 1, i, 1);
            for (int j = 0; j < side; j++) {
                grid.arc(i * side + j, (i + 1) * side + j, 1).arc((i + 1) * side + j, i * side + j, 1);
                grid.arc(j * side + i, j * side + i + 1, 1).arc(j * side + i + 1, j * side + i, 1);
            }
        }
        BigFraction time = new BigFraction(500);
        Interval far = line.occupancy(side - 1).at(time, BoundarySide.AFTER, true);
        BoundAssertions.assertEncloses(
                far.multiply(far),
                grid.occupancy(side * side - 1).at(time, BoundarySide.AFTER, true),
                1e-8,
                "P(corner)");
    }

    /** One hour in which the newest state fails at a rate, and then a matrix that moves it to a new state. */
    private record GrowingSection(SparseMatrix chain, int last) implements PlanSection {
        static GrowingSection of(int size, int last) {
            return new GrowingSection(new SampleChain().arc(size - 1, 0, 1e-4).matrix(), last);
        }

        @Override
        public PhasePlan plan() {
            int size = chain.rows();
            SampleChain step = new SampleChain().arc(size - 1, size, 1);
            IntStream.range(0, size - 1).forEach(state -> step.arc(state, state, 1));
            SparseMatrix.Builder matrix = new SparseMatrix.Builder();
            step.arcs().forEach(arc -> matrix.add(arc.from(), arc.to(), Interval.ONE));
            PhasePlan phase = new PhasePlan.Phase(chain, Optional.of(BigFraction.ONE));
            return isLast()
                    ? phase
                    : new PhasePlan.Sequence(List.of(
                            phase,
                            new PhasePlan.Connection(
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
        public PlanSection next(Interval[] atEnd) {
            return of(atEnd.length, last);
        }

        @Override
        public RuntimeException impossibleObservation() {
            return new IllegalStateException();
        }
    }

    @Test
    void sectionsThatOutgrowFullMatrices() {
        Interval[] initial = new Interval[398];
        Arrays.setAll(initial, state -> state == initial.length - 1 ? Interval.ONE : Interval.ZERO);
        Occupancy failed = MarkovSolver.of(
                        GrowingSection.of(initial.length, 498),
                        initial,
                        false,
                        MarkovSolver.Method.AUTOMATIC,
                        Progress.NONE)
                .occupancy(rates -> TransitionGraph.setOf(0));
        BoundAssertions.assertNear(
                -Math.expm1(-0.01), failed.at(new BigFraction(100), BoundarySide.AFTER, true), 1e-8, "P(failed)");
        assertFalse(failed.proven());
    }

    @Test
    void cancellationStopsASolution() {
        Interval[] initial = new Interval[1 << 10];
        Arrays.setAll(initial, state -> state == 0 ? Interval.ONE : Interval.ZERO);
        AtomicInteger checks = new AtomicInteger();
        SystemSolution solution =
                MarkovSolver.ofChain(components(10, bit -> 1, bit -> 1).matrix(), initial, () -> {
                    if (checks.incrementAndGet() > 50) {
                        throw new CancellationException();
                    }
                });
        assertThrows(
                CancellationException.class,
                () -> solution.occupancy(rates -> TransitionGraph.setOf(1))
                        .at(new BigFraction(1000), BoundarySide.AFTER));
    }
}
