package org.phasemark.solver.sparse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.phasemark.solver.number.Real;

/**
 * What some gauges show at a time. A gauge is a column: it shows the sum of its entries weighted by the probabilities.
 *
 * @param integrals of the values, since the start
 * @param exact whether no step size has played a part, so that a finer one would give the same
 * @param doubt a further relative error, from extrapolation
 * @param grain a time within which the values cannot turn twice
 */
public record Reading(List<Real> values, List<Real> integrals, boolean exact, double doubt, double grain) {
    public static Reading zero(int gauges) {
        List<Real> zeros = Collections.nCopies(gauges, Real.ZERO);
        return new Reading(zeros, zeros, true, 0, Double.POSITIVE_INFINITY);
    }

    /** This reading, of a stretch that starts where an earlier one ended. */
    public Reading after(Reading earlier) {
        List<Real> sums = IntStream.range(0, integrals.size())
                .mapToObj(i -> integrals.get(i).add(earlier.integrals.get(i)))
                .toList();
        return new Reading(values, sums, exact && earlier.exact, doubt + earlier.doubt, grain);
    }

    public Reading times(Real factor) {
        return new Reading(
                values.stream().map(factor::multiply).toList(),
                integrals.stream().map(factor::multiply).toList(),
                exact,
                doubt,
                grain);
    }

    /** This, with more in one integral. */
    public Reading plus(int gauge, Real amount) {
        List<Real> sums = new ArrayList<>(integrals);
        sums.set(gauge, sums.get(gauge).add(amount));
        return new Reading(values, sums, exact, doubt, grain);
    }

    /** This, with another's doubts and none of its amounts. */
    public Reading relyingOn(Reading other) {
        return new Reading(values, integrals, exact && other.exact, doubt + other.doubt, grain);
    }

    public Reading doubted(double more) {
        return new Reading(values, integrals, exact, doubt + more, grain);
    }
}
