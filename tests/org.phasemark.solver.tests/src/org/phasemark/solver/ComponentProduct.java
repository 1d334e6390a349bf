package org.phasemark.solver;

import java.util.BitSet;
import java.util.List;

/** Independent chains as one: its states are the tuples of theirs, with the first chain as the lowest digit. */
record ComponentProduct(List<SampleChain> factors) {
    int size() {
        return factors.stream().mapToInt(SampleChain::size).reduce(1, Math::multiplyExact);
    }

    private int stride(int factor) {
        return new ComponentProduct(factors.subList(0, factor)).size();
    }

    SampleChain chain() {
        SampleChain chain = new SampleChain();
        int size = size();
        for (int factor = 0; factor < factors.size(); factor++) {
            int stride = stride(factor);
            for (SampleChain.Arc arc : factors.get(factor).arcs()) {
                for (int state = 0; state < size; state++) {
                    if (state / stride % factors.get(factor).size() == arc.from()) {
                        chain.arc(state, state + (arc.to() - arc.from()) * stride, arc.rate());
                    }
                }
            }
        }
        return chain;
    }

    /** The tuples in which fewer than so many factors are outside their last state. */
    BitSet shortOf(int needed) {
        BitSet states = new BitSet();
        int size = size();
        for (int state = 0; state < size; state++) {
            int up = 0;
            int rest = state;
            for (SampleChain factor : factors) {
                up += rest % factor.size() < factor.size() - 1 ? 1 : 0;
                rest /= factor.size();
            }
            states.set(state, up < needed);
        }
        return states;
    }
}
