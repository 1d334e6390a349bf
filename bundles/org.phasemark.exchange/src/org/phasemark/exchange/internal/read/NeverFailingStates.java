package org.phasemark.exchange.internal.read;

import java.util.Arrays;
import java.util.BitSet;
import org.phasemark.analysis.ExplicitChain;
import org.phasemark.model.StateKind;

/** Finds the states from which only operational ones can be reached, by a search backwards from all the others. */
final class NeverFailingStates {
    private NeverFailingStates() {}

    static BitSet of(ExplicitChain chain) {
        // The transitions into each state, as linked lists.
        int[] first = new int[chain.size()];
        int[] next = new int[chain.transitionCount()];
        Arrays.fill(first, -1);
        for (int transition = 0; transition < next.length; transition++) {
            next[transition] = first[chain.target(transition)];
            first[chain.target(transition)] = transition;
        }
        BitSet survivors = new BitSet();
        int[] queue = new int[chain.size()];
        int queued = 0;
        for (int state = 0; state < chain.size(); state++) {
            if (chain.kind(state) == StateKind.OPERATIONAL) {
                survivors.set(state);
            } else {
                queue[queued++] = state;
            }
        }
        for (int done = 0; done < queued && queued < queue.length; done++) {
            for (int transition = first[queue[done]]; transition >= 0; transition = next[transition]) {
                if (chain.rate(transition) > 0 && survivors.get(chain.source(transition))) {
                    survivors.clear(chain.source(transition));
                    queue[queued++] = chain.source(transition);
                }
            }
        }
        return survivors;
    }
}
