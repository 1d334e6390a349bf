package org.phasemark.solver.sparse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.phasemark.solver.number.Real;

/**
 * The expected rewards at a time, called a reading. A reward is a column with a value for each state, such as 1 for
 * the failed ones, and it shows the sum of its entries weighted by the probabilities.
 *
 * @param integrals of the values, since the start
 * @param exact whether no step size has played a part, so that a finer one would give the same
 * @param doubt a further relative error, from extrapolation
 * @param grain a time within which the values cannot turn twice
 * @param misplaced probability that long steps may have put in the wrong states; see {@link OscillationCheck}
 */
public record ExpectedRewards(
        List<Real> values, List<Real> integrals, boolean exact, double doubt, double grain, Real misplaced) {
    /** A reading without any doubt, apart from that of the step size. */
    public ExpectedRewards(List<Real> values, List<Real> integrals, boolean exact, double grain) {
        this(values, integrals, exact, 0, grain, Real.ZERO);
    }

    public static ExpectedRewards zero(int rewards) {
        List<Real> zeros = Collections.nCopies(rewards, Real.ZERO);
        return new ExpectedRewards(zeros, zeros, true, Double.POSITIVE_INFINITY);
    }

    private static List<Real> sums(List<Real> a, List<Real> b) {
        return IntStream.range(0, a.size())
                .mapToObj(i -> a.get(i).add(b.get(i)))
                .toList();
    }

    /** This reading, of a stretch that starts where an earlier one ended. */
    public ExpectedRewards after(ExpectedRewards earlier) {
        return with(values, sums(integrals, earlier.integrals)).relyingOn(earlier);
    }

    /** The reading of this and another part of the probability together. */
    public ExpectedRewards plus(ExpectedRewards other) {
        return new ExpectedRewards(
                sums(values, other.values),
                sums(integrals, other.integrals),
                exact && other.exact,
                Math.max(doubt, other.doubt),
                Math.min(grain, other.grain),
                misplaced.add(other.misplaced));
    }

    public ExpectedRewards times(Real factor) {
        return with(
                        values.stream().map(factor::multiply).toList(),
                        integrals.stream().map(factor::multiply).toList())
                .withMisplaced(misplaced.multiply(factor.abs()));
    }

    /** This, with more in one integral. */
    public ExpectedRewards plus(int reward, Real amount) {
        List<Real> sums = new ArrayList<>(integrals);
        sums.set(reward, sums.get(reward).add(amount));
        return with(values, sums);
    }

    /** Other amounts with the same doubts. */
    public ExpectedRewards with(List<Real> otherValues, List<Real> otherIntegrals) {
        return new ExpectedRewards(otherValues, otherIntegrals, exact, doubt, grain, misplaced);
    }

    public ExpectedRewards withMisplaced(Real probability) {
        return new ExpectedRewards(values, integrals, exact, doubt, grain, probability);
    }

    /** This, with another's doubts and none of its amounts. */
    public ExpectedRewards relyingOn(ExpectedRewards other) {
        return new ExpectedRewards(
                values, integrals, exact && other.exact, doubt + other.doubt, grain, misplaced.add(other.misplaced));
    }
}
