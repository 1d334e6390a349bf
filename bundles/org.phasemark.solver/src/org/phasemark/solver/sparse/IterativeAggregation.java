package org.phasemark.solver.sparse;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.phasemark.solver.Progress;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.cache.LazyValue;
import org.phasemark.solver.number.Real;

/**
 * Solves a class that is too tightly knit to eliminate, by iterative aggregation and disaggregation. Gauss–Seidel
 * sweeps settle the shape within each {@linkplain BasinPartition basin}, and the smaller chain of basins gives each its
 * mass; if that chain is still too large to eliminate, it gets one round of the same. Nothing is subtracted, and the
 * iteration runs until every entry has settled, relatively, and must return there when it is disturbed. If it does not,
 * or takes too long, the class is eliminated after all,
 * as far as memory allows.
 *
 * <p>The method is that of Takahashi (1975) and of Koury, McAllister and Stewart (1984). Its accuracy, about 1e-11 in
 * each entry or better, is estimated. It is not for a class with little fill, which {@link SparseGth} solves faster
 * and with no iteration.
 */
final class IterativeAggregation implements ClassSolver {
    private static final double SETTLED = 1e-14;
    private static final double SIGNIFICANT = ScaledDistribution.FLOOR * 0x1p100;

    /** So many rounds must gain two digits. */
    private static final int PATIENCE = 100;

    private static final double DISTURBANCE = 1e-3;
    private static final double RETURNED = 1e-11;

    /** If every state is left for good with this probability, no error can outlast a thousand sweeps. */
    private static final double SURE_EXIT = 1e-3;

    private static final int MOST_ROUNDS = 5000;
    private static final int BYTES_PER_LINK = 100;
    private static final long MOST_LINKS = 100_000_000;

    private final AdjacencyRows arcs;
    private final AdjacencyRows.Reversed incoming;
    private final BasinPartition basins;
    private final ClassSolver coarse;
    private final Progress progress;
    private final LazyValue<Optional<ClassSolver>> lastResort;

    IterativeAggregation(AdjacencyRows arcs, double[] rates, Progress progress) {
        this.arcs = arcs;
        this.progress = progress;
        incoming = arcs.reversed();
        basins = new BasinPartition(arcs, rates);
        // The chain of basins is factorised anew in every round, which must cost no more than a few sweeps.
        long mostLinks = (long) Math.pow(10.0 * arcs.count(), 2.0 / 3) + 4L * basins.count + 100;
        coarse = ClassSolver.of(basins.coarse, basins.coarseRates(rates, state -> 1), mostLinks, progress);
        lastResort = new LazyValue<>(() -> MinimumDegree.order(
                        arcs, Math.min(MOST_LINKS, Runtime.getRuntime().maxMemory() / BYTES_PER_LINK), progress)
                .map(order -> new SparseGth(arcs, order, progress)));
    }

    @Override
    public Solver prepare(double[] rates, double[] exits) {
        return new Iteration(rates, exits);
    }

    private final class Iteration implements Solver {
        private final double[] rates;
        private final double[] exits;
        private final double[] inRates;
        private final double[] stays;
        private final boolean closed;
        private final LazyValue<Solver> direct;

        /** Whether the iteration is known to forget its start. */
        private boolean trusted = true;

        Iteration(double[] rates, double[] exits) {
            this.rates = rates;
            this.exits = exits;
            closed = Arrays.stream(exits).allMatch(exit -> exit == 0);
            inRates = incoming.gather(rates);
            stays = new double[exits.length];
            for (int state = 0; state < exits.length; state++) {
                double total = exits[state];
                for (int arc = arcs.start()[state]; arc < arcs.start()[state + 1]; arc++) {
                    total += rates[arc];
                }
                stays[state] = 1 / total;
                trusted &= exits[state] > SURE_EXIT * total;
            }
            direct = new LazyValue<>(() -> lastResort.get().orElseThrow().prepare(rates, exits));
        }

        @Override
        public void solve(double[] x, int offset, Hint hint) {
            if (lastResort.isComputed() && lastResort.get().isPresent() || !iterate(x, offset, hint)) {
                direct.get().solve(x, offset, hint);
            }
        }

        @Override
        public void improve(double[] x, double[] guess) {
            double[] basinEntering = basinSums(x);
            double[] source = closed ? new double[x.length] : x.clone();
            System.arraycopy(guess, 0, x, 0, x.length);
            sweep(source, x);
            share(basinEntering, x);
        }

        private double[] basinSums(double[] values) {
            double[] sums = new double[basins.count];
            for (int state = 0; state < values.length; state++) {
                sums[basins.of[state]] += values[state];
            }
            return sums;
        }

        /** The negative part of what enters is solved apart, and only as accurately as the whole needs. */
        private boolean iterate(double[] x, int offset, Hint hint) {
            int size = exits.length;
            double[] gains = new double[size];
            double[] debts = new double[size];
            double[] positive = new double[size];
            boolean indebted = false;
            for (int state = 0; state < size; state++) {
                double entering = x[offset + state];
                gains[state] = entering > 0 ? entering : 0;
                debts[state] = entering < 0 ? -entering : 0;
                indebted |= entering < 0;
                positive[state] = Math.abs(hint.guess()[offset + state]);
            }
            double[] negative = new double[size];
            double slight = Math.max(SIGNIFICANT, hint.indifferent());
            if (!settle(gains, positive, negative, slight) || indebted && !settle(debts, negative, positive, slight)) {
                return false;
            }
            if (!trusted && Arrays.stream(positive).anyMatch(time -> time > 0)) {
                if (!returnsTo(positive, gains, slight)) {
                    lastResort.get().orElseThrow(this::noConvergence);
                    return false;
                }
                trusted = true;
            }
            for (int state = 0; state < size; state++) {
                x[offset + state] = positive[state] - negative[state];
            }
            return true;
        }

        /** @param beside what else each state holds, against which its changes are measured too */
        private boolean settle(double[] entering, double[] x, double[] beside, double slight) {
            boolean guessed = Arrays.stream(x).allMatch(guess -> guess > 0);
            double[] basinEntering = basinSums(entering);
            for (int state = 0; state < x.length; state++) {
                x[state] = Math.max(ScaledDistribution.FLOOR, x[state] > 0 ? x[state] : entering[state] * stays[state]);
            }
            if (Arrays.stream(basinEntering).sum() < SIGNIFICANT) {
                Arrays.fill(x, 0);
                return true;
            }

            double[] source = closed ? new double[x.length] : entering;
            if (closed) {
                // With nothing entering, a sweep would wipe out a guess that stands on a few states.
                Arrays.fill(x, Arrays.stream(basinEntering).sum() / x.length);
            } else if (!guessed) {
                sweepUntilAllAreReached(source, x);
            }
            share(basinEntering, x);
            return converge(source, basinEntering, x, beside, slight);
        }

        /**
         * Small changes do not show that the iteration is near its end: two parts of a basin that exchange 1e-15 of
         * their probability a sweep keep whatever shares they were given. So the solution is disturbed at random, which
         * changes those shares, and the iteration must find its way back.
         */
        private boolean returnsTo(double[] solution, double[] entering, double slight) {
            SplittableRandom random = new SplittableRandom(solution.length);
            double[] x = Arrays.stream(solution)
                    .map(time -> time * (1 + DISTURBANCE * random.nextDouble(-1, 1)))
                    .toArray();
            double[] nothing = new double[x.length];
            return converge(closed ? nothing : entering, basinSums(entering), x, nothing, slight)
                    && change(solution, x, nothing, slight) < RETURNED;
        }

        private boolean converge(double[] source, double[] basinEntering, double[] x, double[] beside, double slight) {
            double[] before = new double[x.length];
            double lastChange = 0;
            double reviewedChange = 1;
            for (int round = 0; round < MOST_ROUNDS; round++) {
                progress.checkCanceled();
                if (round > 0 && round % PATIENCE == 0) {
                    if (lastChange > reviewedChange / 100 && lastResort.get().isPresent()) {
                        return false;
                    }
                    reviewedChange = lastChange;
                }
                System.arraycopy(x, 0, before, 0, x.length);
                sweep(source, x);
                share(basinEntering, x);
                double change = change(before, x, beside, slight);
                // The changes to come are taken to shrink geometrically.
                if (change < SETTLED
                        || change < lastChange && change * change < SETTLED * (lastChange - change) && change < 1e-11) {
                    return true;
                }
                lastChange = change;
            }
            throw noConvergence();
        }

        private SolverException noConvergence() {
            return new SolverException("a class of " + exits.length
                    + " states is too tightly knit to eliminate, and iteration on it does not converge");
        }

        /**
         * A sweep carries probability only along the order of the states, or against it. A state that is left at the
         * floor would make the rates of the chain of basins underflow.
         */
        private void sweepUntilAllAreReached(double[] entering, double[] x) {
            long unreached = x.length;
            long before;
            do {
                progress.checkCanceled();
                before = unreached;
                sweep(entering, x);
                unreached = Arrays.stream(x).filter(time -> time < SIGNIFICANT).count();
            } while (unreached > 0 && unreached < before);
        }

        private void sweep(double[] entering, double[] x) {
            for (int state = 0; state < x.length; state++) {
                relax(state, entering, x);
            }
            for (int state = x.length - 1; state >= 0; state--) {
                relax(state, entering, x);
            }
        }

        private void relax(int state, double[] entering, double[] x) {
            int[] sources = incoming.arcs().target();
            double inflow = entering[state];
            for (int arc = incoming.arcs().start()[state], end = incoming.arcs().start()[state + 1]; arc < end; arc++) {
                inflow += x[sources[arc]] * inRates[arc];
            }
            x[state] = inflow * stays[state] + ScaledDistribution.FLOOR;
        }

        private void share(double[] basinEntering, double[] x) {
            Sums masses = new Sums(basins.count);
            Sums outflows = new Sums(basins.count);
            for (int state = 0; state < x.length; state++) {
                masses.add(basins.of[state], x[state]);
                outflows.add(basins.of[state], x[state] * exits[state]);
            }
            double[] held = masses.totals();
            double[] basinExits = outflows.totals();
            Arrays.setAll(basinExits, basin -> basinExits[basin] / held[basin]);
            double[] factors = basinEntering.clone();
            double[] basinRates = basins.coarseRates(rates, state -> x[state] / held[basins.of[state]]);
            coarse.prepare(basinRates, basinExits).improve(factors, held);
            Arrays.setAll(factors, basin -> factors[basin] / held[basin]);
            for (int state = 0; state < x.length; state++) {
                x[state] = x[state] * factors[basins.of[state]] + ScaledDistribution.FLOOR;
            }
        }
    }

    private static double change(double[] before, double[] after, double[] beside, double slight) {
        double greatest = 0;
        for (int state = 0; state < after.length; state++) {
            double difference = Math.abs(after[state] - before[state]);
            double scale = after[state] + beside[state] + slight;
            if (!(difference <= greatest * scale)) {
                greatest = difference / scale;
                if (!Double.isFinite(greatest)) {
                    throw SparseGenerator.outOfRange();
                }
            }
        }
        return greatest;
    }

    /** Compensated sums: the rounding of a plain one over a large basin would keep the iteration from settling. */
    private record Sums(double[] high, double[] low) {
        Sums(int count) {
            this(new double[count], new double[count]);
        }

        void add(int index, double term) {
            double sum = high[index] + term;
            low[index] += Real.sumError(high[index], term, sum);
            high[index] = sum;
        }

        double[] totals() {
            double[] totals = new double[high.length];
            Arrays.setAll(totals, index -> high[index] + low[index]);
            return totals;
        }
    }
}
