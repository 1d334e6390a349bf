package org.phasemark.solver.sparse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasemark.solver.Progress;
import org.phasemark.solver.SampleChain;
import org.phasemark.solver.cache.LazyValue;
import org.phasemark.solver.chain.TransitionGraph;

/** The kernels of the solver for large chains, each against the plain statement of its job, and the choice among them. */
class SparseMethodsTest {
    /** States on a lattice of so many dimensions, with random rates between neighbours. */
    private static SampleChain lattice(int dimensions, int side, double decades, Random random) {
        SampleChain chain = new SampleChain();
        int size = (int) Math.pow(side, dimensions);
        for (int state = 0; state < size; state++) {
            for (int step = 1; step < size; step *= side) {
                if (state / step % side < side - 1) {
                    chain.arc(state, state + step, Math.pow(10, -decades * random.nextDouble()));
                    chain.arc(state + step, state, Math.pow(10, -decades * random.nextDouble()));
                }
            }
        }
        return chain;
    }

    private static SparseGenerator generator(SampleChain chain) {
        return new SparseGenerator(
                chain.matrix(),
                TransitionGraph.complement(new BitSet(), chain.size()),
                TransitionGraph.setOf(0),
                Progress.NONE);
    }

    private static double[] unit(int size) {
        double[] first = new double[size];
        first[0] = 1;
        return first;
    }

    private static double[] solve(ClassSolver solver, SparseGenerator chain, double[] exits) {
        double[] x = unit(chain.size());
        solver.prepare(chain.rates, exits).solve(x, 0, ClassSolver.Hint.of(new double[x.length]));
        return x;
    }

    private static SparseGth elimination(SparseGenerator chain) {
        return new SparseGth(
                chain.arcs,
                MinimumDegree.order(chain.arcs, Long.MAX_VALUE, Progress.NONE).orElseThrow(),
                Progress.NONE);
    }

    /** Lattices have supernodes and states that are merged; far arcs one way and a hub make them irregular. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void eliminationBalancesTheFlowsOfEveryState(int seed) {
        Random random = new Random(seed);
        SampleChain sample = seed % 2 == 0 ? lattice(2, 40, 8, random) : lattice(3, 11, 8, random);
        int size = sample.size();
        for (int state = 1; state < size; state++) {
            if (seed > 2 && random.nextInt(30) == 0) {
                sample.arc(state, random.nextInt(state), 1e-3);
            }
            if (seed > 4 && state % 2 == 0) {
                sample.arc(state, 1, 1e-5);
            }
        }
        SparseGenerator chain = generator(sample);
        double[] exits = new double[size];
        exits[size - 1] = 1e-6;
        double[] x = solve(elimination(chain), chain, exits);

        double[] in = unit(size);
        double[] out = exits.clone();
        for (SampleChain.Arc arc : sample.arcs()) {
            in[arc.to()] += x[arc.from()] * arc.rate();
            out[arc.from()] += arc.rate();
        }
        for (int state = 0; state < size; state++) {
            assertEquals(1, x[state] * out[state] / in[state], 1e-13);
        }
        assertEquals(1, x[size - 1] * exits[size - 1], 1e-12);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 2, 6})
    void iterationAgreesWithEliminationInEveryState(double decades) {
        SparseGenerator chain = generator(lattice(4, 6, decades, new Random(7)));
        for (double exit : new double[] {0, 1e-7}) {
            double[] exits = new double[chain.size()];
            exits[chain.size() - 1] = exit;
            // A forecast that no iteration could lose to keeps it from giving up.
            ClassSolver iteration = new IterativeAggregation(
                    chain.arcs,
                    chain.arcs.reversed(),
                    chain.rates,
                    new LazyValue<>(() -> new FillForecast(1e12, 1e18)),
                    Progress.NONE);
            double[] iterated = solve(iteration, chain, exits);
            double[] eliminated = solve(elimination(chain), chain, exits);
            for (int state = 0; state < iterated.length; state++) {
                assertEquals(1, iterated[state] / eliminated[state], 1e-11);
            }
        }
    }

    @Test
    void accelerationSolvesALinearIterationInAboutAsManyRoundsAsItHasModes() {
        double[] kept = {0.999, 0.99, 0.9, 0.5};
        double[] x = {1.1, 0.9, 1.2, 0.8};
        AndersonAcceleration acceleration = new AndersonAcceleration(new double[] {1, 1, 1, 1});
        for (int round = 0; round < 12; round++) {
            double[] before = x.clone();
            Arrays.setAll(x, mode -> 1 + kept[mode] * (before[mode] - 1));
            acceleration.advance(before, x);
        }
        assertArrayEquals(new double[] {1, 1, 1, 1}, x, 1e-9);
    }

    @Test
    void theForecastTellsAProductFromALineAndAGrid() {
        for (int[] shape : new int[][] {{1, 4000}, {2, 60}, {12, 2}, {6, 4}}) {
            SparseGenerator chain = generator(lattice(shape[0], shape[1], 1, new Random(1)));
            assertEquals(shape[0] <= 2, chain.isFactorised(), Arrays.toString(shape));
            double links = FillForecast.of(chain.arcs, chain.arcs.turned(), Progress.NONE)
                    .links();
            double found = MinimumDegree.order(chain.arcs, Long.MAX_VALUE, Progress.NONE)
                    .orElseThrow()
                    .links()
                    .count();
            assertTrue(links > found / 5 && links < 5 * found, links + " foretold, " + found + " found");
        }
    }

    @Test
    void uniformisationServesLongerWhereSolvesAreDear() {
        for (int[] shape : new int[][] {{1, 4096}, {6, 4}}) {
            SparseGenerator chain = generator(lattice(shape[0], shape[1], 1, new Random(1)));
            SparseTransient solution =
                    new SparseTransient(chain, List.of(), ScaledDistribution.of(unit(chain.size()), 0), 1);
            assertTrue(solution.uniformises(500 / chain.fastest()));
            assertEquals(shape[0] > 1, solution.uniformises(4000 / chain.fastest()));
            assertFalse(solution.uniformises(1e6 / chain.fastest()));
        }
    }

    /** The lattice is large enough for two threads, and the line has a front that leaves zeros behind it. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aJumpIsTheProductWithTheMatrix(boolean line) {
        SampleChain sample = line ? new SampleChain() : lattice(3, 21, 2, new Random(3));
        for (int state = 0; line && state < 1500; state++) {
            sample.arc(state, state + 1, 1);
        }
        SparseGenerator chain = generator(sample);
        UniformisedMatrix matrix = chain.uniformised();
        double[] reward = chain.column(state -> state > 700 ? state % 3 : 0);
        UniformisedMatrix.Walker walker =
                matrix.new Walker(ScaledDistribution.of(unit(chain.size()), 0), List.of(reward));
        double[] expected = unit(chain.size());
        for (int jump = 0; jump < (line ? 1400 : 90); jump++) {
            double[] next = expected.clone();
            for (SampleChain.Arc arc : sample.arcs()) {
                double moved = expected[arc.from()] * arc.rate() / matrix.rate;
                next[arc.from()] -= moved;
                next[arc.to()] += moved;
            }
            expected = next;
            walker.jump();
        }
        double earned = 0;
        for (int state = 0; state < expected.length; state++) {
            double value = Math.scalb(walker.values[chain.local(state)], (int) walker.exponent);
            assertEquals(expected[state], value, 1e-11 * expected[state] + 1e-300);
            earned += expected[state] * reward[chain.local(state)];
        }
        assertEquals(1, Math.scalb(walker.reading(0), (int) walker.exponent) / earned, 1e-11);
    }

    @Test
    void aParallelLoopMakesEachPassOnceAndPassesOnAFailure() {
        ParallelLoop loop = new ParallelLoop();
        AtomicIntegerArray passes = new AtomicIntegerArray(103);
        for (int run = 0; run < 2000; run++) {
            loop.run(3, 103, 4, passes::incrementAndGet);
        }
        for (int pass = 0; pass < passes.length(); pass++) {
            assertEquals(pass < 3 ? 0 : 2000, passes.get(pass));
        }
        IllegalStateException failure = new IllegalStateException();
        assertSame(
                failure,
                assertThrows(
                        IllegalStateException.class,
                        () -> loop.run(0, 100, 4, pass -> {
                            if (pass == 77) {
                                throw failure;
                            }
                        })));
    }
}
