package org.phasemark.analysis.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.phasemark.analysis.Quantity;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.Verdict;

/** What the samples of one output say. Each bound holds with a confidence of 95 %, whatever the distribution. */
public final class Statistics {
    /** The confidence of each bound, taken alone. */
    public static final double CONFIDENCE = 0.95;

    private static final double ACCURACY = 1e-12;

    private final List<Outcome> outcomes;
    private final double[] values;
    private final double[] lowers;
    private final double[] uppers;

    Statistics(List<Outcome> outcomes) {
        this.outcomes = outcomes;
        values = sorted(Quantity::value);
        lowers = sorted(Quantity::lower);
        uppers = sorted(Quantity::upper);
    }

    /** The number of samples that have no value. */
    public int failed() {
        return outcomes.size() - values.length;
    }

    /** The number of samples with this verdict. Those that failed are undecided. */
    public int count(Verdict verdict) {
        return (int) outcomes.stream()
                .filter(outcome -> outcome.verdict().orElse(null) == verdict)
                .count();
    }

    /** Empty if any sample failed, since that might have had any value. */
    public OptionalDouble mean() {
        return failed() > 0 ? OptionalDouble.empty() : DoubleStream.of(values).average();
    }

    /**
     * The least value that so many per cent of the computed samples do not exceed; empty if there are none. Its bounds
     * are order statistics of the samples' own bounds, with every failed sample counted against each. A bound is
     * infinite where the samples are too few to give one.
     *
     * @param percent above 0 and below 100
     */
    public Optional<Quantity> percentile(double percent) {
        if (!(percent > 0 && percent < 100)) {
            throw StudyRunner.refusal(Rule.BAD_VALUE, "A percentile must lie above 0 and below 100");
        }
        if (values.length == 0) {
            return Optional.empty();
        }
        // So many samples lie below the true percentile. The i-th least, from 1, lies below it if that is at least i.
        BinomialDistribution below = new BinomialDistribution(null, outcomes.size(), percent / 100);
        int low = below.inverseCumulativeProbability(1 - CONFIDENCE) - failed();
        int high = below.inverseCumulativeProbability(CONFIDENCE) + 1;
        double value = values[Math.max(1, (int) Math.ceil(values.length * percent / 100 - 1e-9)) - 1];
        double lower = low < 1 ? Double.NEGATIVE_INFINITY : lowers[low - 1];
        double upper = high > uppers.length ? Double.POSITIVE_INFINITY : uppers[high - 1];
        return Optional.of(new Quantity(value, Math.min(lower, value), Math.max(upper, value), false));
    }

    /**
     * The share of the samples in which a requirement is met, with the exact bounds of Clopper and Pearson. A sample that
     * failed or is undecided counts as not met. Empty for an output that is no requirement.
     */
    public Optional<Quantity> probabilityMet() {
        int n = outcomes.size();
        int met = count(Verdict.MET);
        return outcomes.get(0)
                .verdict()
                .map(any -> new Quantity((double) met / n, atLeast(met, n), 1 - atLeast(n - met, n), false));
    }

    private static double atLeast(int successes, int n) {
        return successes == 0
                ? 0
                : Math.max(
                        0,
                        new BetaDistribution(null, successes, n - successes + 1.0, ACCURACY)
                                        .inverseCumulativeProbability(1 - CONFIDENCE)
                                - 2 * ACCURACY);
    }

    private double[] sorted(ToDoubleFunction<Quantity> part) {
        return outcomes.stream()
                .flatMap(outcome -> outcome.value().stream())
                .mapToDouble(part)
                .sorted()
                .toArray();
    }
}
