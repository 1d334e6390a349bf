package org.phasemark.analysis.internal.system;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.phasemark.solver.Progress;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.number.Real;

/**
 * The commutator MA − AM of two generators, restricted to the states in which a system has not yet failed. Where no
 * entry of it is negative, a move of A followed by one of M never leaves more surviving than the same two moves in the
 * other order. The cost is the number of paths of two transitions.
 */
record GeneratorCommutator(BitSet live, Progress progress) {

    /** A term of a row of a generator. Those in the same column add up. */
    record Entry(int column, Real weight) {}

    /** The rows of a chain's generator, with each rate at its upper bound. */
    static IntFunction<List<Entry>> generator(SparseMatrix rates) {
        return state -> {
            List<Entry> row = new ArrayList<>();
            for (int entry = rates.start(state); entry < rates.start(state + 1); entry++) {
                row.add(new Entry(rates.target(entry), rates.weight(entry).upper()));
            }
            row.add(new Entry(state, rates.total(state).upper().negate()));
            return row;
        };
    }

    boolean isNonNegative(IntFunction<List<Entry>> M, IntFunction<List<Entry>> A) {
        for (int state = live.nextSetBit(0); state >= 0; state = live.nextSetBit(state + 1)) {
            progress.checkCanceled();
            Map<Integer, SignedSum> row = new HashMap<>();
            addProduct(M.apply(state), A, Real.ONE, row);
            addProduct(A.apply(state), M, Real.ONE.negate(), row);
            if (row.values().stream().anyMatch(SignedSum::isNegative)) {
                return false;
            }
        }
        return true;
    }

    private void addProduct(
            List<Entry> first, IntFunction<List<Entry>> second, Real sign, Map<Integer, SignedSum> row) {
        for (Entry step : first) {
            for (Entry next : live.get(step.column()) ? second.apply(step.column()) : List.<Entry>of()) {
                if (live.get(next.column())) {
                    row.computeIfAbsent(next.column(), column -> new SignedSum())
                            .add(sign.multiply(step.weight()).multiply(next.weight()));
                }
            }
        }
    }
}
