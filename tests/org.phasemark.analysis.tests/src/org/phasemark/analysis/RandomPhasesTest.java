package org.phasemark.analysis;

import static org.phasemark.analysis.AnalysisAssertions.assertValue;
import static org.phasemark.analysis.ModelNotation.analysis;
import static org.phasemark.analysis.ModelNotation.chain;
import static org.phasemark.analysis.ModelNotation.phase;
import static org.phasemark.analysis.ModelNotation.phased;
import static org.phasemark.analysis.ModelNotation.repeat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random nested schedules against a walk through their phases one by one, with Taylor series. */
class RandomPhasesTest {
    private static final List<String> STATES = List.of("A", "B", "Off", "Down", "Lost");
    private static final int FIRST_FAILED = 3;
    private static final int HAZARD = 4;
    private static final RealVector FAILED = new ArrayRealVector(new double[] {0, 0, 0, 1, 1});
    private static final double STEP = 0.25;

    /** Rates off the diagonal, a whole number of steps, and the matrix. */
    private record Run(RealMatrix rates, int steps, RealMatrix matrix) {}

    private final List<String> chains = new ArrayList<>();
    private Random random;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("n", 10));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void agreesWithAWalk(int seed) {
        random = new Random(seed);
        List<Run> cycle = new ArrayList<>();
        String stages = stages(2, cycle);
        int count = 1 + random.nextInt(3);
        String system = phased("P", random.nextBoolean() ? "forever" : "" + count, stages);
        Analysis analysis = analysis(String.join("", chains), system);
        List<Run> runs = repeated(cycle, count);
        int all = runs.stream().mapToInt(Run::steps).sum();
        for (int steps : new int[] {all, 1 + random.nextInt(all)}) {
            double time = steps * STEP;
            Walk walk = new Walk(false).through(runs, steps);
            assertValue(walk.now.dotProduct(FAILED), analysis, "pfd(P, " + time + ")");
            assertValue(walk.timeFailed / time, analysis, "pfdAvg(P, " + time + ")");
            assertValue(walk.entries / time, analysis, "pfh(P, " + time + ")");
            assertValue(
                    new Walk(true).through(runs, steps).now.dotProduct(FAILED),
                    analysis,
                    "unreliability(P, " + time + ")");
        }
    }

    private static List<Run> repeated(List<Run> runs, int count) {
        return Stream.generate(() -> runs).limit(count).flatMap(List::stream).toList();
    }

    private String stages(int depth, List<Run> runs) {
        StringBuilder stages = new StringBuilder(randomPhase(runs));
        for (int more = random.nextInt(3); more > 0 && depth > 0; more--) {
            List<Run> inner = new ArrayList<>();
            int count = random.nextInt(4);
            stages.append(repeat("" + count, stages(depth - 1, inner)));
            runs.addAll(repeated(inner, count));
        }
        return stages.toString();
    }

    private String randomPhase(List<Run> runs) {
        String name = "C" + chains.size();
        List<String> parts = new ArrayList<>(List.of("A B Off:safe Down:dangerous Lost:hazard"));
        List<String> entries = new ArrayList<>();
        Run run = new Run(
                MatrixUtils.createRealMatrix(5, 5), 1 + random.nextInt(4), MatrixUtils.createRealIdentityMatrix(5));
        for (int from = 0; from < HAZARD; from++) {
            for (int to = 0; to <= HAZARD; to++) {
                if (to != from && random.nextInt(3) == 0) {
                    run.rates().setEntry(from, to, (1 + random.nextInt(8)) / 16.0);
                    parts.add(STATES.get(from) + " -> " + STATES.get(to) + " @ "
                            + run.rates().getEntry(from, to));
                }
            }
            if (random.nextBoolean()) {
                run.matrix().setEntry(from, from, 0);
                for (double share : new double[] {0.25, 0.75}) {
                    int to = random.nextInt(5);
                    run.matrix().addToEntry(from, to, share);
                    entries.add(STATES.get(from) + " -> " + STATES.get(to) + " @ " + share);
                }
            }
        }
        chains.add(chain(name, parts.toArray(String[]::new)));
        runs.add(run);
        return phase(name, "" + run.steps() * STEP, entries.toArray(String[]::new));
    }

    /** The distribution, and the time spent failed and the failures so far. */
    private static final class Walk {
        private final boolean absorbing;
        private RealVector now = new ArrayRealVector(new double[] {1, 0, 0, 0, 0});
        private double timeFailed;
        private double entries;

        Walk(boolean absorbing) {
            this.absorbing = absorbing;
        }

        Walk through(List<Run> runs, int steps) {
            int left = steps;
            for (Run run : runs) {
                for (int step = 0; step < Math.min(left, run.steps()); step++) {
                    advance(run.rates());
                }
                left -= run.steps();
                if (left >= 0) {
                    entries += inflow(now, run.matrix());
                    now = now.add(change(now, run.matrix()));
                }
            }
            return this;
        }

        private void advance(RealMatrix rates) {
            RealVector term = now;
            for (int n = 1; n < 30; n++) {
                RealVector integral = term.mapMultiply(STEP / n);
                timeFailed += integral.dotProduct(FAILED);
                entries += inflow(integral, rates);
                term = change(integral, rates);
                now = now.add(term);
            }
        }

        private RealVector change(RealVector mass, RealMatrix moves) {
            RealVector change = new ArrayRealVector(5);
            for (int from = 0; from < (absorbing ? FIRST_FAILED : HAZARD); from++) {
                for (int to = 0; to <= HAZARD; to++) {
                    change.addToEntry(to, mass.getEntry(from) * moves.getEntry(from, to));
                    change.addToEntry(from, -mass.getEntry(from) * moves.getEntry(from, to));
                }
            }
            return change;
        }

        private static double inflow(RealVector mass, RealMatrix moves) {
            return mass.getSubVector(0, FIRST_FAILED)
                    .dotProduct(moves.operate(FAILED).getSubVector(0, FIRST_FAILED));
        }
    }
}
