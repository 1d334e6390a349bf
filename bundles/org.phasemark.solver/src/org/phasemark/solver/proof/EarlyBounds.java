package org.phasemark.solver.proof;

import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;
import org.phasemark.solver.sparse.Uniformisation;

/**
 * Bounds on rewards from the terms of uniformisation. A jump adds up products of numbers that are not negative, so it
 * multiplies the error of each entry by at most a fixed factor. The probability of staying is the one difference in it,
 * and is safe because q is well above every exit rate.
 */
final class EarlyBounds {
    /** What is cut off a series should be so many bits below its sum. */
    private static final int ACCURATE_BITS = 40;

    private static final int FEWEST_BITS = 44;

    private final RoundedChain chain;
    private final Uniformisation series;
    private final double jumpError;

    /** For each reward, twice its greatest entry, which is above all its terms whether exact or rounded. */
    private final double[] most;

    private final List<JumpTerms> terms;
    private int known;

    /** The weights at a time, and bounds that they give. */
    private record Mixture(PoissonWeights weights, Interval bounds) {}

    EarlyBounds(RoundedChain chain, Uniformisation series, List<double[]> rewards) {
        this.chain = chain;
        this.series = series;
        double fastest = chain.generator.fastest();
        NotProvenException.require(series.rate() > 1.001 * fastest, "a state is left too surely in one jump");
        double cancellation = 1.01 * fastest / (series.rate() - fastest);
        jumpError = (chain.rateError + 2 * Roundoff.UNIT) * (1 + cancellation) + (chain.inDegree + 4.0) * Roundoff.UNIT;
        most = rewards.stream().mapToDouble(reward -> 2 * greatest(reward)).toArray();
        terms = rewards.stream().map(reward -> new JumpTerms(series.rate())).toList();
    }

    private static double greatest(double[] column) {
        double greatest = 0;
        for (double value : column) {
            greatest = value > greatest ? value : greatest;
        }
        return greatest;
    }

    Uniformisation series() {
        return series;
    }

    /** At least every entry of a reward. */
    double most(int reward) {
        return most[reward];
    }

    /** Encloses the ratio of the exact to the rounded value, for any entry, term or sum up to so many jumps. */
    Interval error(int jumps) {
        return Roundoff.factor(chain.initialError
                + chain.rateError
                + jumps * (jumpError + Roundoff.UNIT)
                + (chain.size() + 8.0) * Roundoff.UNIT);
    }

    private void extendTo(int jumps) {
        for (; known <= jumps; known++) {
            for (int reward = 0; reward < most.length; reward++) {
                terms.get(reward).add(series.rewardAfter(known, reward).doubleValue());
            }
        }
    }

    /** The rounded reward after so many jumps. */
    double term(int reward, int jumps) {
        extendTo(jumps);
        return terms.get(reward).values[jumps];
    }

    /** The sum of the reward over fewer than so many jumps, divided by q. */
    Interval sum(int reward, int jumps) {
        extendTo(jumps);
        return exact(
                Interval.of(terms.get(reward).sums[jumps]),
                jumps,
                underflow(reward).multiply(hours(jumps)));
    }

    private Real underflow(int reward) {
        return most[reward] == 0 ? Real.ZERO : Real.of(Roundoff.UNDERFLOW * (1 + most[reward]));
    }

    private Real hours(double jumps) {
        return Real.of(1 + 2 * jumps / series.rate());
    }

    private Interval exact(Interval rounded, int jumps, Real margin) {
        return rounded.widen(margin).multiply(error(jumps)).within(Interval.NON_NEGATIVE);
    }

    Interval value(int reward, BigFraction time, ProofBudget budget) {
        if (most[reward] == 0) {
            return Interval.ZERO;
        }
        Mixture mixture = mixTerms(reward, time, budget);
        return exact(mixture.bounds(), mixture.weights().last, underflow(reward));
    }

    private Mixture mixTerms(int reward, BigFraction time, ProofBudget budget) {
        return mix(mean(time), most[reward], budget, weights -> weights.mean(terms.get(reward).values, most[reward]));
    }

    /** A sum over k jumps is at most k/q times the greatest reward, and the sum of k·P(k) is the mean times a tail. */
    Interval integral(int reward, BigFraction time, ProofBudget budget) {
        if (most[reward] == 0) {
            return Interval.ZERO;
        }
        double mean = mean(time);
        double longest = 2 * mean / series.rate();
        Mixture mixture = mix(
                mean,
                most[reward] * longest,
                budget,
                weights -> weights.mean(terms.get(reward).sums, Roundoff.up(most[reward] * longest)));
        int jumps = mixture.weights().last;
        return exact(mixture.bounds(), jumps, underflow(reward).multiply(hours(jumps)));
    }

    /**
     * Bounds on all values from one time to another, for which the terms are taken as constant after the last. The terms
     * plus their falls never fall, nor do the falls, and the Poisson mean of such a sequence rises with time: that is
     * sharp for a monotone curve. Near a peak it is better that a curve strays from its chord by at most a quarter of the
     * stretch times the change of its slope, which is at most q times the rise of the bends.
     */
    StretchBounds range(int reward, BigFraction from, BigFraction to, ProofBudget budget) {
        if (most[reward] == 0) {
            return new StretchBounds(Interval.ZERO, Interval.ZERO, Interval.ZERO);
        }
        Mixture first = mixTerms(reward, from, budget);
        Mixture second = mixTerms(reward, to, budget);
        int jumps = Math.max(first.weights().last, second.weights().last);
        extendTo(jumps + 1);
        Interval rounding = Roundoff.factor((jumps + 4.0) * Roundoff.UNIT);
        Function<double[], Interval> rise = running -> {
            double whole = 2 * (running[jumps] + most[reward]);
            return second.weights()
                    .mean(running, whole)
                    .multiply(rounding)
                    .subtract(first.weights().mean(running, whole).multiply(rounding));
        };
        Interval fall = rise.apply(terms.get(reward).falls);
        Interval byFalls = new Interval(
                first.bounds().subtract(fall).lower(), second.bounds().add(fall).upper());
        Interval stray = rise.apply(terms.get(reward).bends)
                .multiply(Interval.of(to.subtract(from)))
                .multiply(Interval.of(series.rate() / 4));

        Real cutOff = Real.of(second.weights().rest).multiply(Real.of(2 * most[reward]));
        Real margin = cutOff.add(underflow(reward));
        Interval atFirst = exact(first.bounds().widen(stray.upper()), jumps, margin);
        Interval atLast = exact(second.bounds().widen(stray.upper()), jumps, margin);
        return new StretchBounds(atFirst, atLast, exact(byFalls, jumps, margin).within(atFirst.hull(atLast)));
    }

    private double mean(BigFraction time) {
        return Interval.of(time).middle().multiply(Real.of(series.rate())).doubleValue();
    }

    /** Widens the window until what it leaves out, of terms of the given size, is small beside the result. */
    private Mixture mix(double mean, double size, ProofBudget budget, Function<PoissonWeights, Interval> sum) {
        NotProvenException.require(mean < 1e8, "the series is too long");
        for (int bits = FEWEST_BITS; ; ) {
            PoissonWeights weights = new PoissonWeights(mean, bits);
            budget.spend(weights.count());
            extendTo(weights.last);
            Interval bounds = sum.apply(weights);
            long needed =
                    ACCURATE_BITS + Math.getExponent(size) - bounds.upper().exponent();
            if (bounds.isPositive() && bits >= needed || bits == PoissonWeights.MOST_BITS) {
                return new Mixture(weights, bounds);
            }
            long next = bounds.isPositive() ? needed + 2 : bits + ACCURATE_BITS + bits / 8;
            bits = (int) Math.min(PoissonWeights.MOST_BITS, next);
        }
    }
}
