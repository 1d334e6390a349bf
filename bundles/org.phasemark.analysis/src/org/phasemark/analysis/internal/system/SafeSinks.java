package org.phasemark.analysis.internal.system;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.phasemark.analysis.internal.unfolding.UnfoldedChain;
import org.phasemark.model.StateKind;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.chain.TransitionGraph;
import org.phasemark.solver.plan.PhasePlan;

/** Finds the safe states that do not retire a system, and from which it neither works again nor is retired. */
final class SafeSinks {
    private SafeSinks() {}

    /** Those of one chain. */
    static BitSet of(UnfoldedChain flat) {
        BitSet safe = flat.states().ofKinds(Set.of(StateKind.SAFE));
        if (!safe.isEmpty()) {
            safe.andNot(leadingToService(flat, new BitSet()));
        }
        return safe;
    }

    /** Those of each phase, where a connection matrix may restart the system too. */
    static Map<SparseMatrix, BitSet> of(
            Map<SparseMatrix, UnfoldedChain> flats, List<PhasePlan.Connection> connections) {
        Map<SparseMatrix, BitSet> restarted = new HashMap<>();
        flats.forEach((rates, flat) -> restarted.put(rates, leadingToService(flat, new BitSet())));
        for (boolean grown = true; grown; ) {
            grown = false;
            for (PhasePlan.Connection connection : connections) {
                BitSet known = restarted.get(connection.from());
                BitSet more = new BitSet();
                for (int state = known.nextClearBit(0);
                        state < connection.probabilities().rows();
                        state = known.nextClearBit(state + 1)) {
                    more.set(
                            state,
                            !connection
                                    .probabilities()
                                    .weightInto(state, restarted.get(connection.to()))
                                    .isZero());
                }
                if (!more.isEmpty()) {
                    known.or(leadingToService(flats.get(connection.from()), more));
                    grown = true;
                }
            }
        }
        Map<SparseMatrix, BitSet> sinks = new HashMap<>();
        flats.forEach((rates, flat) -> {
            sinks.put(rates, flat.states().ofKinds(Set.of(StateKind.SAFE)));
            sinks.get(rates).andNot(restarted.get(rates));
        });
        return sinks;
    }

    private static BitSet leadingToService(UnfoldedChain flat, BitSet also) {
        BitSet targets = CountedStates.IN_SERVICE.selection().apply(flat.states());
        targets.or(also);
        return TransitionGraph.of(flat.rates()).leadingTo(targets);
    }
}
