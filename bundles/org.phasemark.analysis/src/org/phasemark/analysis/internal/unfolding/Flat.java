package org.phasemark.analysis.internal.unfolding;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.phasemark.analysis.internal.value.Basis;
import org.phasemark.analysis.internal.value.Num;
import org.phasemark.analysis.internal.value.Place;
import org.phasemark.analysis.internal.value.Reliance;
import org.phasemark.solver.chain.Graph;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.number.Interval;

/**
 * A chain with numbers for rates.
 *
 * @param exact the rates in the order of the matrix's entries; empty for a chain with very many
 * @param reduced the transitions whose rates rest on a reduction
 * @param switchedOff whether a rate of zero has switched off a way to failure
 */
public record Flat(
        States states,
        SparseMatrix rates,
        List<Num> exact,
        List<ReducedRate> reduced,
        boolean switchedOff,
        Basis basis) {
    /**
     * One use of a reduced rate, by the rate at a place.
     *
     * @param share the terms of that rate that rest on reductions
     */
    public record ReducedRate(int source, int target, Interval share, Place place, Reliance reliance) {}

    /** The states that can be reached from the given ones before any of a set is entered, those of the set left out. */
    public BitSet reachableBefore(BitSet set, BitSet sources) {
        BitSet reached = absorbing(set).reachableFrom(sources);
        reached.andNot(set);
        return reached;
    }

    /** The transitions, without those that leave the states of a set. */
    public Graph absorbing(BitSet set) {
        return new Graph(rates.rows(), state -> set.get(state) ? new int[0] : rates.successors(state));
    }

    /** Whether no transition leaves the set. */
    public boolean isClosed(BitSet set) {
        return set.stream()
                .allMatch(state -> Arrays.stream(rates.successors(state)).allMatch(set::get));
    }
}
