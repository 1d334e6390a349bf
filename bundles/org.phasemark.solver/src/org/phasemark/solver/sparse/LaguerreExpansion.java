package org.phasemark.solver.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.phasemark.solver.cache.SoftLruCache;
import org.phasemark.solver.number.Real;

/**
 * The expected rewards of a chain at all times up to a horizon, from one sequence of solves. With P = Q − αI, a pole p
 * and the all-pass filter B(s) = (p − s)/(p + s),
 *
 * <pre>x(s − P)⁻¹ = 2/(s + p) · y + B(s) · x′(s − P)⁻¹, where y = xp(p − P)⁻¹ and x′ = 2y − x.</pre>
 *
 * Repeating this expands the solution in {@link LaguerreFunctions}, with the rewards of each y as coefficients. From x
 * to x′ a mode λ is multiplied by (p + λ)/(p − λ), as in the ADI iteration, so poles that run from the fastest rate
 * down to α wipe out every mode that merely decays.
 *
 * <p>What is left out is exactly the solution from the last x, passed through n all-pass filters, which enlarge no
 * signal more than 2n + 1 times. That bounds the truncation at every time, also for oscillations and sharp fronts:
 * they stay in x, and the expansion then gives no reading. Rounding is estimated from the sizes of the coefficients.
 * Both are relative to a reward's average over the horizon, so there is no reading where a reward is far below that.
 */
final class LaguerreExpansion {
    /** The relative error of a reading; a ratio of two is then within the tolerance of the large solver. */
    private static final double ACCURACY = 5e-10;

    private static final double POLE_RATIO = 8;

    /** So many solves at every pole leave less than 1e-14 of any real mode between the poles. */
    private static final int SOLVES_PER_POLE = 20;

    private static final int MOST_SOLVES = 500;

    /** The error that a solve adds, relative to the sizes in its result. */
    private static final double ELIMINATED = 4e-15;

    private static final double ITERATED = 1e-12;

    /** Entries that together hold this share of what any reward has shown need no digits of their own. */
    private static final double INDIFFERENT = 1e-3;

    /** The range of the powers of two by which a remainder is compared with the average. */
    private static final int RATIOS = 64;

    private final SparseGenerator chain;
    private final List<double[]> rewards;
    private final double[] greatest;
    private final ScaledDistribution start;
    private final double horizon;
    private final double damping;
    private final List<Term> terms = new ArrayList<>();

    /** For each reward, the sum of its coefficients as they would be without signs. */
    private final double[] sizes;

    /** Repeating phases ask for the same times in every cycle, and every level asks again. */
    private final SoftLruCache<Double, Optional<ExpectedRewards>> readings = new SoftLruCache<>(1024);

    private double[] remainder;
    private double[] truncation;
    private double rounding;
    private LaguerreFunctions functions;

    private record Term(double pole, double[] coefficients) {}

    private LaguerreExpansion(
            SparseGenerator chain,
            List<double[]> rewards,
            double[] greatest,
            ScaledDistribution start,
            double horizon) {
        this.chain = chain;
        this.rewards = rewards;
        this.greatest = greatest;
        this.start = start;
        this.horizon = horizon;
        damping = 0.5 / horizon;
        sizes = new double[rewards.size()];
        remainder = start.values().clone();
    }

    /**
     * Empty if the chain has modes that the poles do not wipe out, or spans too many time scales.
     *
     * @param greatest the greatest entry of each reward
     */
    static Optional<LaguerreExpansion> of(
            SparseGenerator chain,
            List<double[]> rewards,
            double[] greatest,
            ScaledDistribution start,
            double horizon) {
        return Optional.of(new LaguerreExpansion(chain, rewards, greatest, start, horizon))
                .filter(LaguerreExpansion::expand);
    }

    double horizon() {
        return horizon;
    }

    private boolean expand() {
        // No mode is larger than twice the fastest exit rate.
        double span = 1 + 1.4 * chain.fastest() / damping;
        double gaps = Math.max(1, Math.ceil(StrictMath.log(span) / StrictMath.log(POLE_RATIO)));
        if ((gaps + 1) * SOLVES_PER_POLE > MOST_SOLVES) {
            return false;
        }
        double[] poles = new double[(int) gaps + 1];
        Arrays.setAll(poles, i -> damping * StrictMath.pow(span, 1 - i / gaps));

        sweep(poles, SOLVES_PER_POLE);
        double[] average = solve(start.values(), damping, 0);
        rounding = chain.isFactorised() ? ELIMINATED : ITERATED;
        double excess = boundTruncation(average);
        if (excess > 1) {
            // Modes off the real axis fall more slowly. The first sweep has shown how fast.
            double gained = -StrictMath.log(Math.min(1, excess * ACCURACY / 100 / gain()));
            double more = Math.ceil(SOLVES_PER_POLE * StrictMath.log(100 * excess) / gained);
            if (gained > 0 && terms.size() + more * poles.length <= MOST_SOLVES) {
                sweep(poles, (int) more);
                excess = boundTruncation(average);
            }
        }
        remainder = null;

        double[][] coefficients = new double[rewards.size()][];
        Arrays.setAll(
                coefficients,
                reward -> terms.stream()
                        .mapToDouble(term -> term.coefficients()[reward])
                        .toArray());
        functions = new LaguerreFunctions(terms.stream().mapToDouble(Term::pole).toArray(), damping, coefficients);
        return excess < 30;
    }

    private void sweep(double[] poles, int solves) {
        for (double pole : poles) {
            for (int i = 0; i < solves; i++) {
                step(pole);
            }
        }
    }

    /** The row times p(p − P)⁻¹. */
    private double[] solve(double[] row, double pole, double indifferent) {
        double[] result = new double[row.length];
        for (int state = 0; state < row.length; state++) {
            result[state] = row[state] * pole;
        }
        chain.resolvent(pole + damping).solve(result, StateRange.of(result), new ClassSolver.Hint(row, indifferent));
        return result;
    }

    private void step(double pole) {
        double least = Double.POSITIVE_INFINITY;
        for (int reward = 0; reward < sizes.length; reward++) {
            least = greatest[reward] > 0 ? Math.min(least, sizes[reward] / greatest[reward]) : least;
        }
        double[] solved = solve(remainder, pole, Double.isFinite(least) ? least * INDIFFERENT / chain.size() : 0);

        double[] coefficients = new double[sizes.length];
        Arrays.setAll(coefficients, reward -> ScaledDistribution.dot(solved, rewards.get(reward), 0, solved.length));
        terms.add(new Term(pole, coefficients));
        for (int state = 0; state < solved.length; state++) {
            remainder[state] = ScaledDistribution.flushed(2 * solved[state] - remainder[state]);
            solved[state] = Math.abs(solved[state]);
        }
        for (int reward = 0; reward < sizes.length; reward++) {
            sizes[reward] += ScaledDistribution.dot(solved, rewards.get(reward), 0, solved.length);
        }
    }

    /** An all-pass filter of order n has n Hankel singular values of 1, and twice their sum bounds its response. */
    private double gain() {
        return 2.0 * terms.size() + 1;
    }

    /**
     * The average w is a multiple of x₀(2α − Q)⁻¹, so w·exp(Qt) ≤ w·exp(2αt) in every state. The part of the remainder
     * that is below εw therefore shows no more of a reward than εw does, and the rest no more than its greatest entry.
     *
     * @return how many times the truncation exceeds what is harmless for values a hundred times below the average
     */
    private double boundTruncation(double[] average) {
        double[] byRatio = new double[RATIOS + 1];
        for (int state = 0; state < average.length; state++) {
            double size = Math.abs(remainder[state]);
            if (size != 0) {
                // Place i holds what is below 2^(i + 1 − RATIOS) times the average.
                byRatio[Math.max(0, Math.min(RATIOS, Math.getExponent(size / average[state]) + RATIOS))] += size;
            }
        }

        truncation = new double[sizes.length];
        double excess = 0;
        for (int reward = 0; reward < sizes.length; reward++) {
            double mean = ScaledDistribution.dot(average, rewards.get(reward), 0, average.length);
            double above = 0;
            double least = Double.POSITIVE_INFINITY;
            for (int place = RATIOS; place > 0; place--) {
                above += byRatio[place];
                least = Math.min(least, Math.scalb(mean, place - RATIOS) + above * greatest[reward]);
            }
            truncation[reward] = gain() * least;
            excess = least == 0 ? excess : Math.max(excess, truncation[reward] / (mean * ACCURACY / 100));
        }
        return excess;
    }

    /** Empty if the time is past the horizon, or some reward or integral cannot be told to the accuracy. */
    Optional<ExpectedRewards> readingAt(double time) {
        return time > horizon ? Optional.empty() : readings.computeIfAbsent(time, this::read);
    }

    private Optional<ExpectedRewards> read(double time) {
        LaguerreFunctions.Sums sums = functions.at(time);
        double growth = StrictMath.exp(2 * damping * time);
        for (int reward = 0; reward < sizes.length; reward++) {
            // What the solves have dropped may be all that there is of a reward.
            double dropped = ScaledDistribution.FLOOR * Math.max(1, 1 / damping) * chain.size() * greatest[reward];
            double error = growth * (truncation[reward] + rounding * sizes[reward] + gain() * dropped);
            double least = Math.min(sums.values()[reward], sums.integrals()[reward] / time);
            if (!(error <= ACCURACY * least && least < Double.POSITIVE_INFINITY)) {
                return Optional.empty();
            }
        }
        double grain = Math.min(time / 12, 2 / functions.frequencyAt(time));
        return Optional.of(new ExpectedRewards(scaled(sums.values()), scaled(sums.integrals()), true, grain));
    }

    private List<Real> scaled(double[] values) {
        return Arrays.stream(values)
                .mapToObj(value -> Real.of(value, 0, start.exponent()))
                .toList();
    }
}
