package org.phasemark.solver.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.phasemark.solver.cache.SoftLruCache;
import org.phasemark.solver.number.Real;

/**
 * Follows a chain in equal steps whose length does not depend on its fastest rate. With R = (I − hQ)⁻¹,
 *
 * <pre>exp(τhQ) = Rᵐ · Σ Lⱼ(τ) (I − R)ʲ,</pre>
 *
 * where Lⱼ is the Laguerre polynomial of order m − 1. A step takes τ = 6, m = 3 and j up to 7: ten solves with one
 * factorisation. It is of order 7, damps fast modes, and grows none. Other values of τ give any time within a step
 * from the same solves. It is accurate only after several steps, and {@link SparseTransient} takes at least six.
 *
 * <p>It gives no error estimate of its own. It also damps oscillations that are too fast for its step, so it is not to
 * be used without an {@link OscillationCheck}.
 */
final class RationalStepper {
    static final int SOLVES = 10;

    private static final int DAMPING = 3;
    private static final int DEGREE = SOLVES - DAMPING;
    private static final int STRIDE = 6;
    private static final double SLIGHTER = 1e6;
    private static final double[] WHOLE = weights(1);

    private final SparseGenerator chain;
    private final List<double[]> rewards;
    private final double[] greatest;
    private final ScaledDistribution start;
    private final double length;
    private final List<Step> steps = new ArrayList<>();
    private final SoftLruCache<Integer, ScaledDistribution> octaves = new SoftLruCache<>(4);
    private ScaledDistribution current;
    private int position;

    /** The rewards after each solve, their integrals since the step's start, and the reading at that start. */
    private record Step(double[][] values, double[][] integrals, long exponent, ExpectedRewards before) {}

    /** @param greatest the greatest entry of each reward */
    RationalStepper(
            SparseGenerator chain, List<double[]> rewards, double[] greatest, ScaledDistribution start, double length) {
        this.greatest = greatest;
        this.chain = chain;
        this.rewards = rewards;
        this.start = start;
        this.length = length;
        rewind();
    }

    /** Frees the memory of the distribution. The readings so far remain. */
    void rewind() {
        current = start;
        position = 0;
    }

    /** The weight of each power of R from m on, for a share of a step. */
    private static double[] weights(double share) {
        double tau = share * STRIDE;
        double[] weights = new double[DEGREE + 1];
        double previous = 0;
        double laguerre = 1;
        for (int j = 0; j <= DEGREE; j++) {
            double term = laguerre;
            for (int k = 0; k <= j; k++) {
                weights[k] += term;
                term *= (double) (k - j) / (k + 1);
            }
            double next = ((2 * j + DAMPING - tau) * laguerre - (j + DAMPING - 1) * previous) / (j + 1);
            previous = laguerre;
            laguerre = next;
        }
        return weights;
    }

    /** The weights sum to 1; taking them as those of differences keeps a constant exactly. */
    private static Real mix(double[] weights, double[] powers, long exponent) {
        double base = powers[DAMPING - 1];
        double correction = 0;
        for (int k = 1; k <= DEGREE; k++) {
            correction += weights[k] * (powers[DAMPING - 1 + k] - base);
        }
        return Real.of(base + correction, 0, exponent);
    }

    /** The reading after a positive number of steps, whole or not. */
    ExpectedRewards readingAfter(double count) {
        int index = (int) Math.ceil(count) - 1;
        while (steps.size() <= index) {
            step();
        }
        return read(steps.get(index), weights(count - index));
    }

    private ExpectedRewards read(Step step, double[] weights) {
        return new ExpectedRewards(
                        Arrays.stream(step.values())
                                .map(powers -> mix(weights, powers, step.exponent()))
                                .toList(),
                        Arrays.stream(step.integrals())
                                .map(powers -> mix(weights, powers, step.exponent()))
                                .toList(),
                        false,
                        length)
                .after(step.before());
    }

    /**
     * The greatest frequency, in radians per hour, that twice so many steps leave with more than half its amplitude. An
     * error in anything slower shows as a difference from a run with longer steps.
     */
    double followedFrequency(int count) {
        return 0.6 * Math.min(1, Math.pow(24.0 / count, 1.0 / (DEGREE + 1))) * STRIDE / length;
    }

    ScaledDistribution massAfter(int count) {
        return octaves.computeIfAbsent(count, this::stepTo);
    }

    private ScaledDistribution stepTo(int count) {
        if (position > count) {
            rewind();
        }
        while (position < count) {
            step();
        }
        return current;
    }

    /**
     * An entry that is negligible in this step: all such together hold less probability than the least that any reward
     * shows, or has collected. An error in probability never grows, wherever it goes.
     */
    private double indifferent() {
        if (position == 0 || rewards.isEmpty()) {
            return 0;
        }
        ExpectedRewards now = read(steps.get(position - 1), WHOLE);
        Real least = Real.INFINITY;
        for (int reward = 0; reward < rewards.size(); reward++) {
            if (greatest[reward] > 0) {
                least = least.min(now.values().get(reward).divide(Real.of(greatest[reward])))
                        .min(now.integrals().get(reward));
            }
        }
        return least.isFinite()
                ? Math.max(0, least.scale(-current.exponent()).doubleValue() / chain.size() / SLIGHTER)
                : 0;
    }

    private void step() {
        double h = length / STRIDE;
        Resolvent resolvent = chain.resolvent(1 / h);
        double[][] values = new double[rewards.size()][SOLVES];
        double[][] integrals = new double[rewards.size()][SOLVES];
        double[] power = current.values();
        double[][] buffers = new double[2][power.length];
        double[] base = new double[power.length];
        double[] sum = new double[power.length];
        double indifferent = indifferent();
        StateRange range = StateRange.of(power);
        for (int k = 0; k < SOLVES; k++) {
            double[] next = buffers[k % 2];
            for (int i = range.from(); i < range.to(); i++) {
                next[i] = power[i] / h;
            }
            range = range.hull(resolvent.solve(next, range, new ClassSolver.Hint(power, indifferent)));
            power = next;
            for (int reward = 0; reward < rewards.size(); reward++) {
                values[reward][k] = ScaledDistribution.dot(power, rewards.get(reward), range.from(), range.to());
                integrals[reward][k] = (k == 0 ? 0 : integrals[reward][k - 1]) + h * values[reward][k];
                if (!Double.isFinite(integrals[reward][k])) {
                    throw SparseGenerator.outOfRange();
                }
            }
            if (k == DAMPING - 1) {
                System.arraycopy(power, range.from(), base, range.from(), range.to() - range.from());
            } else if (k >= DAMPING) {
                addDifference(WHOLE[k + 1 - DAMPING], power, base, sum, range);
            }
        }
        for (int i = range.from(); i < range.to(); i++) {
            sum[i] += base[i];
        }
        if (position == steps.size()) {
            ExpectedRewards before =
                    position == 0 ? ExpectedRewards.zero(rewards.size()) : read(steps.get(position - 1), WHOLE);
            steps.add(new Step(values, integrals, current.exponent(), before));
        }
        current = ScaledDistribution.of(sum, current.exponent());
        position++;
        if (position % SparseTransient.FEWEST_STEPS == 0
                && Integer.bitCount(position / SparseTransient.FEWEST_STEPS) == 1) {
            octaves.put(position, current);
        }
    }

    private static void addDifference(double weight, double[] a, double[] b, double[] sum, StateRange range) {
        for (int i = range.from(); i < range.to(); i++) {
            sum[i] += weight * (a[i] - b[i]);
        }
    }
}
