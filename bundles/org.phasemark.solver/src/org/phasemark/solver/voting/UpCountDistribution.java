package org.phasemark.solver.voting;

import java.util.Arrays;
import java.util.List;
import org.phasemark.solver.EventProbability;
import org.phasemark.solver.number.Interval;

/**
 * The distribution of how many of some independent blocks are up. It is built from sums of products alone.
 *
 * <p>It is a convolution of binomial distributions in interval arithmetic, so its bounds are proven. It is not for
 * blocks that depend on each other.
 */
final class UpCountDistribution {
    static final UpCountDistribution EMPTY = new UpCountDistribution(new Interval[] {Interval.ONE});

    private final Interval[] probabilities;

    private UpCountDistribution(Interval[] probabilities) {
        this.probabilities = probabilities;
    }

    /** The binomial distribution of equal blocks, each down with the given chance. */
    static UpCountDistribution of(int count, EventProbability down) {
        Interval[] terms = new Interval[count + 1];
        terms[0] = Interval.ONE;
        for (int up = 1; up <= count; up++) {
            terms[up] = terms[up - 1]
                    .multiply(down.no())
                    .multiply(Interval.of(count - up + 1))
                    .divide(Interval.of(up));
        }
        Interval allDown = Interval.ONE;
        for (int up = count - 1; up >= 0; up--) {
            allDown = allDown.multiply(down.yes());
            terms[up] = terms[up].multiply(allDown);
        }
        return new UpCountDistribution(terms);
    }

    static UpCountDistribution sum(List<UpCountDistribution> tallies) {
        return tallies.stream().reduce(EMPTY, UpCountDistribution::plus);
    }

    /** For each tally, the sum of all the others. */
    static List<UpCountDistribution> others(List<UpCountDistribution> tallies) {
        UpCountDistribution[] others = new UpCountDistribution[tallies.size()];
        fillOthers(tallies, 0, others.length, EMPTY, others);
        return List.of(others);
    }

    private static void fillOthers(
            List<UpCountDistribution> tallies,
            int from,
            int to,
            UpCountDistribution outside,
            UpCountDistribution[] others) {
        if (to - from == 1) {
            others[from] = outside;
            return;
        }
        int middle = (from + to) >>> 1;
        fillOthers(tallies, from, middle, outside.plus(sum(tallies.subList(middle, to))), others);
        fillOthers(tallies, middle, to, outside.plus(sum(tallies.subList(from, middle))), others);
    }

    UpCountDistribution plus(UpCountDistribution other) {
        if (this == EMPTY || other == EMPTY) {
            return this == EMPTY ? other : this;
        }
        Interval[] sums = new Interval[probabilities.length + other.probabilities.length - 1];
        Arrays.setAll(sums, total -> jointly(other, total));
        return new UpCountDistribution(sums);
    }

    /** The probability that this and an independent tally add up to the total. */
    Interval jointly(UpCountDistribution other, int total) {
        return weighted(other, total, false);
    }

    /** The expected value of this, given that it and an independent tally add up to the total. */
    Interval expectedGiven(UpCountDistribution other, int total) {
        Interval possible = Interval.of(
                Math.max(0, total - (other.probabilities.length - 1)), Math.min(total, probabilities.length - 1));
        Interval evidence = jointly(other, total);
        return evidence.isPositive()
                ? weighted(other, total, true).divide(evidence).within(possible)
                : possible;
    }

    private Interval weighted(UpCountDistribution other, int total, boolean byCount) {
        Interval sum = Interval.ZERO;
        int most = Math.min(total, probabilities.length - 1);
        for (int up = Math.max(0, total - (other.probabilities.length - 1)); up <= most; up++) {
            Interval term = probabilities[up].multiply(other.probabilities[total - up]);
            sum = sum.add(byCount ? term.multiply(Interval.of(up)) : term);
        }
        return sum;
    }

    private Interval between(int from, int to) {
        return Arrays.stream(probabilities, from, to).reduce(Interval.ZERO, Interval::add);
    }

    /** The chance that fewer than the needed blocks are up. */
    EventProbability shortOf(int needed) {
        return EventProbability.of(between(0, needed), between(needed, probabilities.length));
    }

    /** The probability that no block is to spare, given that enough are up. */
    Interval critical(int needed) {
        Interval spare = between(needed + 1, probabilities.length);
        return Interval.ONE
                .divide(Interval.ONE.add(spare.divide(probabilities[needed])))
                .within(Interval.UNIT);
    }
}
