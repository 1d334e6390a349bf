package org.phasemark.solver.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.phasemark.solver.number.ElementaryFunctions;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/**
 * Follows a chain as a Poisson mixture of the powers of I + Q/q. Nothing is subtracted, the series is cut off by a
 * relative rule, and one series serves all times. The cost grows with q·t, so it is for short times only.
 *
 * <p>The method is Jensen's (1953). What is cut off is below 1e-15 of each reward, and rounding adds up to about 1e-16
 * for each jump.
 */
public final class Uniformisation {
    private static final int NEGLIGIBLE = -50;

    /** Terms this far below the start, as a power of two, are left out whatever the sum. */
    private static final int VANISHING = -1060;

    private final SparseGenerator chain;
    private final UniformisedMatrix matrix;
    private final List<double[]> rewards;
    private final double[] greatest;
    private final ScaledDistribution start;
    private final Real total;
    private final List<Term> terms = new ArrayList<>();
    private final Real[] runningSums;
    private UniformisedMatrix.Walker walker;

    /** The rewards after some jumps, and their sums over all earlier jumps. */
    private record Term(double[] significands, long[] exponents) {
        void set(int index, Real number) {
            significands[index] = number.high();
            exponents[index] = number.exponent();
        }

        Real value(int reward) {
            return Real.of(significands[reward], 0, exponents[reward]);
        }

        Real sum(int reward) {
            return value(significands.length / 2 + reward);
        }
    }

    /** @param greatest the greatest entry of each reward */
    Uniformisation(SparseGenerator chain, List<double[]> rewards, double[] greatest, ScaledDistribution start) {
        this.chain = chain;
        this.rewards = rewards;
        this.start = start;
        matrix = chain.uniformised();
        this.greatest = greatest;
        total = start.norm();
        runningSums = new Real[rewards.size()];
        Arrays.fill(runningSums, Real.ZERO);
    }

    private Term term(int jumps) {
        while (terms.size() <= jumps) {
            chain.progress.checkCanceled();
            if (walker == null) {
                walker = matrix.new Walker(start, rewards);
            } else {
                walker.jump();
            }
            Term term = new Term(new double[2 * rewards.size()], new long[2 * rewards.size()]);
            for (int reward = 0; reward < rewards.size(); reward++) {
                Real value = Real.of(walker.reading(reward), 0, walker.exponent);
                term.set(reward, value);
                term.set(rewards.size() + reward, runningSums[reward]);
                runningSums[reward] = runningSums[reward].add(value);
            }
            terms.add(term);
        }
        return terms.get(jumps);
    }

    /** Sums outwards from the most likely number of jumps, with weights relative to that one's. */
    ExpectedRewards readingAt(double time) {
        double mean = matrix.rate * time;
        int mode = (int) mean;
        Real[] values = new Real[rewards.size()];
        Arrays.fill(values, Real.ZERO);
        Real[] sums = values.clone();
        Real weights = Real.ZERO;
        for (int direction : new int[] {1, -1}) {
            Real weight = direction > 0 ? Real.ONE : Real.of(mode).divide(Real.of(mean));
            for (int jumps = direction > 0 ? mode : mode - 1; jumps >= 0; jumps += direction) {
                Term term = term(jumps);
                for (int reward = 0; reward < values.length; reward++) {
                    values[reward] = values[reward].add(weight.multiply(term.value(reward)));
                    sums[reward] = sums[reward].add(weight.multiply(term.sum(reward)));
                }
                weights = weights.add(weight);
                weight = weight.multiply(Real.of(direction > 0 ? mean / (jumps + 1) : jumps / mean));
                if (weight.exponent() < NEGLIGIBLE
                        && isSpent(weight.multiply(Real.of(jumps + 2 + mean)), values, sums, direction)) {
                    break;
                }
            }
        }
        Real hourly = weights.multiply(Real.of(matrix.rate));
        Real all = weights;
        return new ExpectedRewards(
                Arrays.stream(values).map(value -> value.divide(all)).toList(),
                Arrays.stream(sums).map(sum -> sum.divide(hourly)).toList(),
                true,
                // Each jump rounds the probability of staying in the same way.
                mean * Math.ulp(0.5),
                Math.sqrt(1 + mean) / matrix.rate / 2,
                Real.ZERO);
    }

    /** Whether terms of this much weight in all can add nothing to any reward. */
    private boolean isSpent(Real rest, Real[] values, Real[] sums, int direction) {
        for (int reward = 0; reward < values.length; reward++) {
            Real most = rest.multiply(total).multiply(Real.of(greatest[reward]));
            Real least = values[reward].abs().min(sums[reward].abs());
            if (most.isAbove(least.scale(NEGLIGIBLE))
                    && (rest.exponent() > VANISHING || direction < 0 && !least.isZero())) {
                return false;
            }
        }
        return true;
    }

    ScaledDistribution massAt(double time) {
        double mean = matrix.rate * time;
        UniformisedMatrix.Walker own = matrix.new Walker(start);
        Real weight = ElementaryFunctions.exp(Interval.of(-mean)).middle();
        double[] sum = new double[chain.size()];
        long exponent = weight.exponent() + own.exponent;
        for (int jumps = 0; jumps <= mean || weight.exponent() + own.exponent > exponent + VANISHING; jumps++) {
            chain.progress.checkCanceled();
            long size = weight.exponent() + own.exponent;
            if (size > exponent + 32) {
                double shrink = Math.scalb(1.0, (int) Math.max(-4000, exponent - size));
                for (int i = 0; i < sum.length; i++) {
                    sum[i] = ScaledDistribution.flushed(sum[i] * shrink);
                }
                exponent = size;
            }
            double factor = Math.scalb(weight.high(), (int) Math.max(-4000, size - exponent));
            for (int i = own.from; i < own.to && factor >= Double.MIN_NORMAL; i++) {
                sum[i] += factor * own.values[i];
            }
            weight = weight.multiply(Real.of(mean).divide(Real.of(jumps + 1.0)));
            own.jump();
        }
        return ScaledDistribution.of(sum, exponent);
    }

    /** The rate q. */
    public double rate() {
        return matrix.rate;
    }

    /**
     * A reward after so many jumps. Proofs rest on how it is computed: in each jump a state's value is a sum of products
     * in doubles, with rate/q for each arc into it and 1 − exit/q for itself, and only what is below 2⁻¹⁰⁰⁰ of the
     * start is dropped.
     */
    public Real rewardAfter(int jumps, int reward) {
        return term(jumps).value(reward);
    }

    /** The distribution after so many jumps, which must be the most that have been asked for. */
    public ScaledDistribution massAfter(int jumps) {
        term(jumps);
        if (terms.size() != jumps + 1) {
            throw new IllegalStateException("the series has gone past " + jumps + " jumps");
        }
        return new ScaledDistribution(walker.values.clone(), walker.exponent);
    }
}
