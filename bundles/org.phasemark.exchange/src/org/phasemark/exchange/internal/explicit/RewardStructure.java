package org.phasemark.exchange.internal.explicit;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.phasemark.exchange.internal.read.ImportLimits;

/**
 * One reward of a model checker's file, as an amount per hour in each state. What a transition earns counts at its rate
 * in the state that it leaves, which gives every expected total the same value.
 */
final class RewardStructure {
    private String name = "";
    private double[] perHour = new double[0];
    private boolean ofStates;

    /** The transitions that earn something, in order, and what each earns. */
    private long[] pairs = new long[0];

    private double[] amounts = new double[0];
    /** At the first entry of each pair of states, how many transitions of the chain have joined them. */
    private int[] found = new int[0];

    static long pair(int from, int to) {
        return (long) from * ImportLimits.STATES + to;
    }

    /** Empty if the file gives none. */
    String name() {
        return name;
    }

    void name(String given) {
        name = given.isEmpty() ? name : given;
    }

    /** Whether a list of state rewards has been read. */
    boolean hasStates() {
        return ofStates;
    }

    void beginStates() {
        ofStates = true;
    }

    void add(int state, double amount) {
        if (state >= perHour.length) {
            perHour = Arrays.copyOf(perHour, Math.max(state + 1, 2 * perHour.length));
        }
        perHour[state] += amount;
    }

    /**
     * Takes what transitions earn, in any order. Several between the same states, which differ in their actions, come in
     * the order that they have in the chain's file.
     */
    void earnOn(long[] transitions, double[] earned) {
        pairs = Arrays.stream(transitions).sorted().toArray();
        amounts = new double[pairs.length];
        found = new int[pairs.length];
        for (int i = 0; i < transitions.length; i++) {
            int first = position(transitions[i]);
            amounts[first + found[first]++] = earned[i];
        }
        Arrays.fill(found, 0);
    }

    /** The first entry that is not below a pair. */
    private int position(long pair) {
        int low = 0;
        int high = pairs.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (pairs[middle] < pair) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private int entries(int first) {
        return position(pairs[first] + 1) - first;
    }

    /** Notes a transition of the chain. A self-loop earns too. */
    void transition(int from, int to, double rate) {
        int first = position(pair(from, to));
        if (first < pairs.length && pairs[first] == pair(from, to)) {
            add(from, rate * amounts[first + Math.min(found[first]++, entries(first) - 1)]);
        }
    }

    private String way(int entry) {
        return "from " + pairs[entry] / ImportLimits.STATES + " to " + pairs[entry] % ImportLimits.STATES;
    }

    /**
     * PRISM's symbolic engines write one mean reward for all transitions between two states, but its explicit engine
     * writes one for each and leaves out those of 0. So one entry for several transitions may mean either.
     */
    Optional<String> doubt() {
        return IntStream.range(0, pairs.length)
                .filter(entry -> found[entry] > entries(entry))
                .mapToObj(entry -> "The " + found[entry] + " transitions " + way(entry)
                        + " have one reward, which counts for each of them."
                        + " That is wrong if PRISM wrote the files with -explicit: write them again without it")
                .findFirst();
    }

    /** Why it does not fit the chain, once all transitions are noted. */
    Optional<String> misfit(int size) {
        for (int entry = 0; entry < pairs.length; entry += entries(entry)) {
            if (found[entry] == 0) {
                return Optional.of("The chain has no transition " + way(entry));
            }
            if (entries(entry) > 1 && entries(entry) != found[entry]) {
                return Optional.of(
                        "The reward " + way(entry) + " is given twice or more, but not once for each such transition");
            }
        }
        return IntStream.range(0, perHour.length)
                .filter(state -> state >= size && perHour[state] != 0 || !Double.isFinite(perHour[state]))
                .mapToObj(state -> state >= size
                        ? "The chain has no state " + state
                        : "The reward of the state " + state + " is too large")
                .findFirst();
    }

    double[] perHour(int size) {
        return Arrays.copyOf(perHour, size);
    }
}
