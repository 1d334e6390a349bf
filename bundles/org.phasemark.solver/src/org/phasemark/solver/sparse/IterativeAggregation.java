package org.phasemark.solver.sparse;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.phasemark.solver.Progress;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.cache.LazyValue;

/**
 * Solves a class that is too tightly knit to eliminate, by iterative aggregation and disaggregation. Gauss–Seidel
 * sweeps settle the shape within each {@linkplain BasinPartition basin}, and the smaller chain of basins gives each its
 * mass; if that chain is still too large to eliminate, it gets one round of the same. Nothing is subtracted, and the
 * iteration runs until every entry has settled, relatively, and must return there when it is disturbed. Slow rounds
 * are {@linkplain AndersonAcceleration accelerated}. If it does not return, or is foreseen to take longer than
 * elimination, the class is eliminated after all, as far as memory allows.
 *
 * <p>The method is that of Takahashi (1975) and of Koury, McAllister and Stewart (1984). Its accuracy, about 1e-11 in
 * each entry or better, is estimated. It is not for a class with little fill, which {@link SparseGth} solves faster
 * and with no iteration.
 */
final class IterativeAggregation implements ClassSolver {
    private static final double SETTLED = 1e-14;
    private static final double SIGNIFICANT = ScaledDistribution.FLOOR * 0x1p100;

    /** After each so many rounds, the work that is left is set against that of elimination. */
    private static final int REVIEW = 10;

    /** Elimination is not tried before iteration has cost this share of it, since a slow start says little. */
    private static final double TRIAL_SHARE = 0.05;

    /** Acceleration pays if a round leaves more than this share of the change, and works once changes are small. */
    private static final double SLOW = 0.6;

    private static final double SMALL_CHANGE = 0.1;

    /** Acceleration that has not made the change smaller for so many rounds starts afresh, after as many without. */
    private static final int STALLED = 30;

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
    private final LazyValue<FillForecast> forecast;
    private final LazyValue<Optional<ClassSolver>> lastResort;

    IterativeAggregation(
            AdjacencyRows arcs,
            AdjacencyRows.Reversed incoming,
            double[] rates,
            LazyValue<FillForecast> forecast,
            Progress progress) {
        this.arcs = arcs;
        this.progress = progress;
        this.incoming = incoming;
        this.forecast = forecast;
        basins = new BasinPartition(arcs, rates);
        // The chain of basins is factorised anew in every round, which must cost no more than a few sweeps.
        long mostLinks = (long) Math.pow(10.0 * arcs.count(), 2.0 / 3) + 4L * basins.count + 100;
        double[] ones = ones(arcs.size());
        coarse = ClassSolver.of(basins.coarse, basins.coarseRates(rates, ones, ones), mostLinks, progress);
        lastResort = new LazyValue<>(() -> MinimumDegree.order(
                        arcs, Math.min(MOST_LINKS, Runtime.getRuntime().maxMemory() / BYTES_PER_LINK), progress)
                .map(order -> new SparseGth(arcs, order, progress)));
    }

    @Override
    public Solver prepare(double[] rates, double[] exits) {
        return new Iteration(rates, exits);
    }

    /** Counts the rounds of one solve. The signs in later ones make some of them count twice. */
    @Override
    public double workPerSolve(double[] rates, double[] exits) {
        Iteration trial = new Iteration(rates, exits);
        double[] nothing = new double[exits.length];
        return !isEliminated() && trial.settle(ones(exits.length), nothing.clone(), nothing, SIGNIFICANT)
                ? 1.5 * trial.rounds * workPerRound()
                : lastResort.get().orElseThrow().workPerSolve(rates, exits);
    }

    private double workPerRound() {
        return 4.0 * arcs.count() + 4.0 * basins.crossingCount() + 25.0 * arcs.size();
    }

    private boolean isEliminated() {
        return lastResort.isComputed() && lastResort.get().isPresent();
    }

    private static double[] ones(int size) {
        double[] ones = new double[size];
        Arrays.fill(ones, 1);
        return ones;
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

        private long rounds;

        Iteration(double[] rates, double[] exits) {
            this.rates = rates;
            this.exits = exits;
            closed = ScaledDistribution.isZero(exits);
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
            if (isEliminated() || !iterate(x, offset, hint)) {
                direct.get().solve(x, offset, hint);
            }
        }

        @Override
        public void improve(double[] x, double[] guess) {
            double[] basinEntering = basins.sums(x);
            double[] source = closed ? new double[x.length] : x.clone();
            System.arraycopy(guess, 0, x, 0, x.length);
            sweep(source, x);
            share(basinEntering, x);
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
            if (!trusted && !ScaledDistribution.isZero(positive)) {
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
            boolean guessed = true;
            double[] basinEntering = basins.sums(entering);
            for (int state = 0; state < x.length; state++) {
                guessed &= x[state] > 0;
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
            return converge(source, basinEntering, x, beside, slight, () -> false);
        }

        /**
         * Small changes do not show that the iteration is near its end: two parts of a basin that exchange 1e-15 of
         * their probability a sweep keep whatever shares they were given. So the solution is disturbed at random, which
         * changes those shares, and the iteration must find its way back.
         */
        private boolean returnsTo(double[] solution, double[] entering, double slight) {
            SplittableRandom random = new SplittableRandom(solution.length);
            double[] x = new double[solution.length];
            for (int state = 0; state < x.length; state++) {
                x[state] = solution[state] * (1 + DISTURBANCE * random.nextDouble(-1, 1));
            }
            double[] nothing = new double[x.length];
            BooleanSupplier returned = () -> change(solution, x, nothing, slight) < RETURNED;
            return converge(closed ? nothing : entering, basins.sums(entering), x, nothing, slight, returned)
                    && returned.getAsBoolean();
        }

        /** @param arrived tells whether x is good enough although it still changes */
        private boolean converge(
                double[] source,
                double[] basinEntering,
                double[] x,
                double[] beside,
                double slight,
                BooleanSupplier arrived) {
            double[] before = new double[x.length];
            AndersonAcceleration acceleration = null;
            boolean plain = true;
            double lastChange = Double.POSITIVE_INFINITY;
            double leastChange = lastChange;
            double reviewedChange = lastChange;
            int lastGain = 0;
            for (int round = 1; round <= MOST_ROUNDS; round++, rounds++) {
                progress.checkCanceled();
                System.arraycopy(x, 0, before, 0, x.length);
                sweep(source, x);
                share(basinEntering, x);
                double change = change(before, x, beside, slight);
                // The changes to come are taken to shrink geometrically, which accelerated ones do not.
                if (change < SETTLED
                        || change < RETURNED && arrived.getAsBoolean()
                        || plain && round > 1 && change < 1e-11 && change * change < SETTLED * (lastChange - change)) {
                    return true;
                }
                lastGain = change < leastChange ? round : lastGain;
                leastChange = Math.min(leastChange, change);
                if (round % REVIEW == 0) {
                    if (losesToElimination(round, reviewedChange, leastChange)) {
                        return false;
                    }
                    reviewedChange = leastChange;
                }
                if ((round - lastGain) / STALLED % 2 == 1 || change > 1) {
                    acceleration = null;
                } else if (acceleration == null && change < SMALL_CHANGE && change > SLOW * lastChange) {
                    acceleration = new AndersonAcceleration(weights(x, beside, slight));
                    plain = false;
                }
                if (acceleration != null) {
                    acceleration.advance(before, x);
                }
                lastChange = change;
            }
            lastResort.get().orElseThrow(this::noConvergence);
            return false;
        }

        /** The rounds to come are foreseen from the gain since the last review. */
        private boolean losesToElimination(int round, double reviewedChange, double change) {
            double toCome = REVIEW * Math.log(change / SETTLED) / Math.log(reviewedChange / change);
            if (toCome < 10 * REVIEW) {
                return false;
            }
            double elimination = SparseGth.WORK_PER_OPERATION * forecast.get().operations() / workPerRound();
            return round > TRIAL_SHARE * elimination
                    && toCome > elimination / 4
                    && lastResort.get().isPresent();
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
                unreached = 0;
                for (double time : x) {
                    unreached += time < SIGNIFICANT ? 1 : 0;
                }
                rounds++;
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
            double[] held = basins.sums(x);
            double[] basinExits = closed ? new double[held.length] : basins.sums(x, exits);
            for (int basin = 0; basin < held.length; basin++) {
                basinExits[basin] /= held[basin];
            }
            double[] factors = basinEntering.clone();
            double[] basinRates = basins.coarseRates(rates, x, held);
            coarse.prepare(basinRates, basinExits).improve(factors, held);
            for (int basin = 0; basin < held.length; basin++) {
                factors[basin] /= held[basin];
            }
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

    private static double[] weights(double[] x, double[] beside, double slight) {
        double[] weights = new double[x.length];
        for (int state = 0; state < x.length; state++) {
            weights[state] = 1 / (x[state] + beside[state] + slight);
        }
        return weights;
    }
}
