package org.phasemark.analysis.internal.unfolding;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.phasemark.analysis.ExplicitChain;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.ProblemLocation;
import org.phasemark.analysis.internal.value.ValueBasis;
import org.phasemark.model.Chain;
import org.phasemark.model.StateKind;
import org.phasemark.model.expression.Names;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/** The states of a chain that was read from a file. All are there from the start. */
public final class ExternalStateSpace extends StateSpace {
    private static final double SUM_TOLERANCE = 1e-9;
    private static final Interval REWARD_ROUNDING = Interval.ONE.widen(Real.of(1e-14));
    private static final int SHARED_BITS = 16;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private final Chain owner;
    private final ExplicitChain chain;
    private final ValueBasis basis;
    private final Map<String, Integer> indices = new HashMap<>();
    private final BitSet retired;
    private boolean explored;

    public ExternalStateSpace(Chain owner, ExplicitChain chain, ValueBasis basis) {
        this.basis = basis;
        this.owner = owner;
        this.chain = chain;
        retired = RetiredStates.of(owner.getExternal(), this);
    }

    /** The numbers that round to a {@code double}. */
    private static Interval around(double value) {
        Real middle = Real.of(value);
        return value == 0
                ? Interval.ZERO
                : Interval.of(middle).widen(Real.of(Math.ulp(value)).scale(-1));
    }

    @Override
    public Map<Integer, Interval> start() {
        Map<Integer, Interval> probabilities = new HashMap<>();
        for (int state = 0; state < size(); state++) {
            if (chain.initial(state) > 0) {
                probabilities.put(state, around(chain.initial(state)));
            }
        }
        Interval sum = probabilities.values().stream().reduce(Interval.ZERO, Interval::add);
        if (Math.abs(sum.middle().doubleValue() - 1) > SUM_TOLERANCE) {
            throw ProblemLocation.of(owner)
                    .fault(
                            Rule.INITIAL_SUM,
                            "the initial probabilities sum to " + BoundedValue.of(sum, ValueBasis.PLAIN)
                                    + "; name the initial state");
        }
        boolean single = probabilities.size() == 1;
        probabilities.replaceAll((state, probability) -> single ? Interval.ONE : probability.divide(sum));
        return probabilities;
    }

    @Override
    public void explore() {
        explored = true;
    }

    @Override
    public UnfoldedChain flat() {
        TransitionCollector rates = new TransitionCollector(owner);
        if (explored) {
            rates.expect(size(), chain.transitionCount());
            double[] known = new double[1 << SHARED_BITS];
            Interval[] shared = new Interval[known.length];
            for (int i = 0; i < chain.transitionCount(); i++) {
                collect(i, rates, known, shared);
            }
        }
        rates.requireRoom(size(), 0);
        return rates.build(this, basis);
    }

    /** Equal rates share their bounds, which a table finds by a hash of the rate. */
    private void collect(int transition, TransitionCollector rates, double[] known, Interval[] shared) {
        int source = chain.source(transition);
        int target = chain.target(transition);
        double rate = chain.rate(transition);
        if (source == target || rate == 0) {
            return;
        }
        if (kind(source) == StateKind.HAZARD) {
            throw ProblemLocation.of(owner)
                    .fault(
                            Rule.LEAVES_HAZARD,
                            "a transition leaves the hazard state " + name(source)
                                    + "; make it dangerous if it can be repaired");
        }
        if (retired.get(source)) {
            RetiredStates.requireKept(this, source, this, target, ProblemLocation.of(owner));
        }
        int slot = (int) (Double.doubleToRawLongBits(rate) * GOLDEN_RATIO >>> Long.SIZE - SHARED_BITS);
        // Two rates with one hash take neighbouring places, or they would displace each other at every turn.
        slot ^= known[slot] != rate && (known[slot ^ 1] == rate || known[slot ^ 1] == 0) ? 1 : 0;
        if (known[slot] != rate) {
            rates.countDistinct();
            rates.requireRoom(size(), 0);
            known[slot] = rate;
            shared[slot] = around(rate);
        }
        rates.add(source, target, shared[slot]);
    }

    @Override
    String stateName(int state) {
        return Names.normalize(chain.name(state));
    }

    @Override
    int[] node(int state) {
        return new int[] {state};
    }

    private OptionalInt find(String name) {
        for (int state = indices.isEmpty() ? 0 : size(); state < size(); state++) {
            indices.put(stateName(state), state);
        }
        return indices.containsKey(name) ? OptionalInt.of(indices.get(name)) : OptionalInt.empty();
    }

    @Override
    OptionalInt enter(String name, StateSpace from, int source, List<CompiledMove.Step> steps, ProblemLocation cause) {
        return from instanceof ExternalStateSpace other && other.chain == chain ? OptionalInt.of(source) : find(name);
    }

    @Override
    public int size() {
        return chain.size();
    }

    @Override
    public StateKind kind(int state) {
        return chain.kind(state);
    }

    @Override
    public boolean isRetired(int state) {
        return retired.get(state);
    }

    @Override
    public String name(int state) {
        return chain.name(state);
    }

    @Override
    public List<String> labels() {
        return chain.labels();
    }

    /** A file's reward is a sum of rounded products. */
    @Override
    public Optional<IntFunction<Interval>> reward(String name) {
        return chain.rewards().stream()
                .filter(own -> Names.normalize(own).equals(name))
                .findFirst()
                .map(own -> state -> Interval.of(chain.reward(own, state)).multiply(REWARD_ROUNDING));
    }

    @Override
    public BitSet labelled(String label) {
        return chain.labelled(label);
    }

    @Override
    public Optional<BitSet> members(String name) {
        List<String> labels = chain.labels().stream()
                .filter(label -> Names.normalize(label).equals(name))
                .toList();
        BitSet chosen = new BitSet();
        labels.forEach(label -> chosen.or(chain.labelled(label)));
        for (int state = 0, size = size(); state < size; state++) {
            if (stateName(state).equals(name)) {
                chosen.set(state);
            }
        }
        return labels.isEmpty() && chosen.isEmpty() ? Optional.empty() : Optional.of(chosen);
    }
}
