package org.phasemark.exchange.internal.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.phasemark.analysis.ExplicitChain;
import org.phasemark.analysis.Unfolding;
import org.phasemark.exchange.internal.ChainElements;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.StateKind;

/** A system as a chain of numbers, state by state, in the form that other tools want. */
public final class ExportedChain {
    private static final int REMEMBERED_NUMBERS = 1 << 14;

    /** All that leads from one state to another. */
    public record Exit(int target, double rate) {}

    private final String name;
    private final Optional<MarkovSystem> element;
    private final Unfolding unfolding;
    private final ExplicitChain chain;
    private final Map<String, BitSet> labels = new LinkedHashMap<>();
    private final Map<Double, String> numbers = new HashMap<>();

    /** The transitions in the order of their sources; those of a state begin at its start. */
    private final int[] order;

    private final int[] starts;

    ExportedChain(String name, Optional<MarkovSystem> element, Unfolding unfolding) {
        this.name = name;
        this.element = element;
        this.unfolding = unfolding;
        chain = unfolding.chain();
        starts = new int[chain.size() + 1];
        order = new int[chain.transitionCount()];
        for (int transition = 0; transition < order.length; transition++) {
            starts[chain.source(transition)]++;
        }
        Arrays.parallelPrefix(starts, Integer::sum);
        for (int transition = order.length - 1; transition >= 0; transition--) {
            order[--starts[chain.source(transition)]] = transition;
        }
        if (!unfolding.counters().isEmpty()) {
            states().forEach(state -> labels.computeIfAbsent(
                            unfolding.origins().get(state).state().getName(), drawn -> new BitSet())
                    .set(state));
        }
        chain.labels()
                .forEach(label ->
                        labels.computeIfAbsent(label, key -> new BitSet()).or(chain.labelled(label)));
    }

    public String name() {
        return name;
    }

    /** The system in the model, unless it was given other parameters. */
    public Optional<MarkovSystem> element() {
        return element;
    }

    public Unfolding unfolding() {
        return unfolding;
    }

    public ExplicitChain chain() {
        return chain;
    }

    public IntStream states() {
        return IntStream.range(0, chain.size());
    }

    public BitSet where(IntPredicate condition) {
        BitSet states = new BitSet();
        states().filter(condition).forEach(states::set);
        return states;
    }

    public BitSet ofKind(StateKind kind) {
        return where(state -> chain.kind(state) == kind);
    }

    /** The chain's labels, after one for each drawn state if there are fragments, so that S.X keeps its meaning. */
    public Map<String, BitSet> labels() {
        return labels;
    }

    /** The keys of those sets that hold a state. */
    public static List<String> carriedBy(int state, Map<String, BitSet> sets) {
        List<String> carried = new ArrayList<>();
        sets.forEach((label, states) -> {
            if (states.get(state)) {
                carried.add(label);
            }
        });
        return carried;
    }

    /** The positive rates to other states, added up for each target, in the order of the targets. */
    public List<Exit> exits(int state) {
        List<Exit> all = new ArrayList<>();
        for (int at = starts[state]; at < starts[state + 1]; at++) {
            if (chain.rate(order[at]) > 0 && chain.target(order[at]) != state) {
                all.add(new Exit(chain.target(order[at]), chain.rate(order[at])));
            }
        }
        all.sort((one, other) -> Integer.compare(one.target(), other.target()));
        List<Exit> merged = new ArrayList<>();
        for (Exit exit : all) {
            int last = merged.size() - 1;
            if (last >= 0 && merged.get(last).target() == exit.target()) {
                merged.set(last, new Exit(exit.target(), merged.get(last).rate() + exit.rate()));
            } else {
                merged.add(exit);
            }
        }
        return merged;
    }

    /** A number in full. A large chain has few different rates, and writing one is slow. */
    public String number(double value) {
        if (numbers.size() > REMEMBERED_NUMBERS) {
            numbers.clear();
        }
        return numbers.computeIfAbsent(value, ChainElements::exact);
    }
}
