package org.phasemark.analysis.internal.unfolding;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasemark.analysis.ChainNumbers;
import org.phasemark.analysis.InputNumber;
import org.phasemark.analysis.Quantity;
import org.phasemark.analysis.Reservations;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.ValueBasis;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.number.Interval;

/** An unfolded chain as callers see it. */
public final class UnfoldedNumbers implements ChainNumbers {
    private final UnfoldedChain flat;
    private final Map<Integer, Interval> start;

    public UnfoldedNumbers(UnfoldedChain flat, Map<Integer, Interval> start) {
        this.flat = flat;
        this.start = start;
    }

    private Optional<DrawnStateSpace> drawn() {
        return flat.states() instanceof DrawnStateSpace space ? Optional.of(space) : Optional.empty();
    }

    @Override
    public int stateCount() {
        return flat.rates().rows();
    }

    @Override
    public int transitionCount() {
        // The matrix has an entry for each term of a rate that depends on the age.
        return ages() ? transitions().size() : flat.rates().start(stateCount());
    }

    @Override
    public boolean ages() {
        return flat.rates().ages();
    }

    @Override
    public List<String> counters() {
        return drawn().map(DrawnStateSpace::counterNames).orElse(List.of());
    }

    @Override
    public List<ChainNumbers.Node> states() {
        NumberedStates states = flat.states();
        List<List<String>> labels = Stream.<List<String>>generate(ArrayList::new)
                .limit(states.size())
                .toList();
        for (String label : states.labels()) {
            states.labelled(label).stream().forEach(state -> labels.get(state).add(label));
        }
        return IntStream.range(0, stateCount())
                .mapToObj(state -> new ChainNumbers.Node(
                        states.name(state),
                        states.kind(state),
                        states.isRetired(state),
                        Math.min(
                                1,
                                quantity(start.getOrDefault(state, Interval.ZERO))
                                        .value()),
                        List.copyOf(labels.get(state)),
                        counters().stream()
                                .map(name -> states.counter(state, name).orElseThrow())
                                .toList(),
                        drawn().map(space -> space.drawnState(state))))
                .toList();
    }

    @Override
    public List<Edge> transitions() {
        if (drawn().isPresent()) {
            return drawn().get().edges();
        }
        List<Edge> edges = new ArrayList<>();
        SparseMatrix rates = flat.rates();
        for (int state = 0; state < rates.rows(); state++) {
            for (int entry = rates.start(state); entry < rates.start(state + 1); entry++) {
                InputNumber rate = new InputNumber(Optional.of(quantity(rates.weight(entry))), Reservations.NONE);
                edges.add(new Edge(state, rates.target(entry), rate, Optional.empty()));
            }
        }
        return edges;
    }

    private static Quantity quantity(Interval bounds) {
        return BoundedValue.of(bounds, ValueBasis.PLAIN).quantity();
    }
}
