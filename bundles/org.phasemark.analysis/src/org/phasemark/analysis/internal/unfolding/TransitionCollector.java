package org.phasemark.analysis.internal.unfolding;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.ElementNames;
import org.phasemark.analysis.internal.value.ProblemLocation;
import org.phasemark.analysis.internal.value.ValueBasis;
import org.phasemark.model.Element;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.rate.AgeFunction;
import org.phasemark.solver.rate.RateTerm;

/** Collects the transitions of a chain in the order of their sources, and refuses a chain that grows too large. */
final class TransitionCollector {
    static final int STATE_LIMIT = 1_500_000;
    static final int TRANSITION_LIMIT = 15_000_000;

    private static final int AGEING_STATE_LIMIT = 2_000;
    private static final int EXACT_LIMIT = 10_000;
    private static final int BYTES_PER_TRANSITION = 32;
    private static final int BYTES_PER_RATE = 104;

    private final Element owner;
    private final SparseMatrix.Builder matrix = new SparseMatrix.Builder();
    private final List<BoundedValue> exact = new ArrayList<>();
    private final List<UnfoldedChain.ReducedRate> reduced = new ArrayList<>();
    private final Map<AgeFunction, List<RateTerm>> terms = new IdentityHashMap<>();
    private boolean ages;
    private int count;
    private long distinct;
    private boolean switchedOff;

    TransitionCollector(Element owner) {
        this.owner = owner;
    }

    void add(int source, int target, CompiledMove.Outcome outcome, ProblemLocation place) {
        BoundedValue rate = outcome.weight();
        if (rate.ageing().isPresent()) {
            terms.computeIfAbsent(rate.ageing().get(), RateTerm::of).forEach(term -> add(source, target, term));
        } else {
            add(source, target, rate.bounds());
        }
        if (count <= EXACT_LIMIT) {
            exact.add(rate);
        }
        addReductions(source, target, rate, place);
    }

    /** Makes room at once for so many transitions, unless they are more than there is room for. */
    void expect(int states, int transitions) {
        if (transitions <= TRANSITION_LIMIT && 24L * states + (long) BYTES_PER_TRANSITION * transitions <= room()) {
            matrix.expect(transitions);
        }
    }

    private static long room() {
        return Math.min(Runtime.getRuntime().maxMemory() / 5 * 3, Integer.MAX_VALUE);
    }

    void add(int source, int target, Interval rate) {
        matrix.add(source, target, rate);
        count += rate.isZero() ? 0 : 1;
    }

    void add(int source, int target, RateTerm rate) {
        matrix.add(source, target, rate);
        count += rate.coefficient().isZero() ? 0 : 1;
        ages |= rate.ageing().isPresent();
    }

    /** Notes the reduced rates in the rate of a transition. */
    void addReductions(int source, int target, BoundedValue rate, ProblemLocation place) {
        rate.basis()
                .reductions()
                .forEach(reduction -> add(new UnfoldedChain.ReducedRate(source, target, place, reduction)));
    }

    void add(UnfoldedChain.ReducedRate use) {
        reduced.add(use);
    }

    /** Notes that a rate has been computed that no earlier transition shares. */
    void countDistinct() {
        distinct++;
    }

    void switchOff() {
        switchedOff = true;
    }

    /** @param width the number of integers that describe one state */
    void requireRoom(int states, int width) {
        requireFewIfAgeing(states, AGEING_STATE_LIMIT);
        long bytes = 12L * states * (width + 2)
                + (long) BYTES_PER_TRANSITION * count
                + BYTES_PER_RATE * (distinct + 2L * reduced.size());
        boolean pastLimit = states > STATE_LIMIT || count > TRANSITION_LIMIT;
        if (pastLimit || bytes > room()) {
            String size = ElementNames.count(states) + " states and " + ElementNames.count(count) + " transitions";
            String limit = pastLimit
                    ? "the limit is " + ElementNames.count(STATE_LIMIT) + " and " + ElementNames.count(TRANSITION_LIMIT)
                    : "that fills the memory which Java may use (-Xmx)";
            throw ProblemLocation.of(owner)
                    .fault(
                            Rule.TOO_LARGE,
                            "it unfolds to at least " + size + ", and " + limit
                                    + "; narrow the ranges of its counters, or make it smaller");
        }
    }

    void requireFewIfAgeing(int states, int limit) {
        if (ages && states > limit) {
            throw ProblemLocation.of(owner)
                    .fault(
                            Rule.TOO_LARGE,
                            "its rates depend on the age and it unfolds to more than " + ElementNames.count(limit)
                                    + " states, which is the limit for that; make it smaller");
        }
    }

    UnfoldedChain build(NumberedStates states, ValueBasis basis) {
        return new UnfoldedChain(
                states,
                matrix.build(states.size(), states.size()),
                exact.size() == count && !ages ? exact : List.of(),
                reduced,
                switchedOff,
                basis);
    }
}
