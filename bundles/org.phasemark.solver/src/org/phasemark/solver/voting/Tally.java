package org.phasemark.solver.voting;

import java.util.Arrays;
import java.util.List;
import org.phasemark.solver.Chance;
import org.phasemark.solver.number.Interval;

/** The distribution of how many of some independent blocks are up. It is built from sums of products alone. */
final class Tally {
    static final Tally EMPTY = new Tally(new Interval[] {Interval.ONE});

    private final Interval[] probabilities;

    private Tally(Interval[] probabilities) {
        this.probabilities = probabilities;
    }

    /** The binomial distribution of equal blocks, each down with the given chance. */
    static Tally of(int count, Chance down) {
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
        return new Tally(terms);
    }

    static Tally sum(List<Tally> tallies) {
        return tallies.stream().reduce(EMPTY, Tally::plus);
    }

    /** For each tally, the sum of all the others. */
    static List<Tally> others(List<Tally> tallies) {
        Tally[] others = new Tally[tallies.size()];
        fillOthers(tallies, 0, others.length, EMPTY, others);
        return List.of(others);
    }

    private static void fillOthers(List<Tally> tallies, int from, int to, Tally outside, Tally[] others) {
        if (to - from == 1) {
            others[from] = outside;
            return;
        }
        int middle = (from + to) >>> 1;
        fillOthers(tallies, from, middle, outside.plus(sum(tallies.subList(middle, to))), others);
        fillOthers(tallies, middle, to, outside.plus(sum(tallies.subList(from, middle))), others);
    }

    Tally plus(Tally other) {
        if (this == EMPTY || other == EMPTY) {
            return this == EMPTY ? other : this;
        }
        Interval[] sums = new Interval[probabilities.length + other.probabilities.length - 1];
        Arrays.setAll(sums, total -> jointly(other, total));
        return new Tally(sums);
    }

    /** The probability that this and an independent tally add up to the total. */
    Interval jointly(Tally other, int total) {
        return weighted(other, total, false);
    }

    /** The expected value of this, given that it and an independent tally add up to the total. */
    Interval expectedGiven(Tally other, int total) {
        Interval possible = Interval.of(
                Math.max(0, total - (other.probabilities.length - 1)), Math.min(total, probabilities.length - 1));
        Interval evidence = jointly(other, total);
        return evidence.isPositive()
                ? weighted(other, total, true).divide(evidence).within(possible)
                : possible;
    }

    private Interval weighted(Tally other, int total, boolean byCount) {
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
    Chance shortOf(int needed) {
        return Chance.of(between(0, needed), between(needed, probabilities.length));
    }

    /** The probability that no block is to spare, given that enough are up. */
    Interval critical(int needed) {
        Interval spare = between(needed + 1, probabilities.length);
        return Interval.ONE
                .divide(Interval.ONE.add(spare.divide(probabilities[needed])))
                .within(Interval.UNIT);
    }
}
