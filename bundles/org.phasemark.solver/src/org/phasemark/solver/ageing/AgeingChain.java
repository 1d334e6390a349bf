package org.phasemark.solver.ageing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.chain.TransitionGraph;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.rate.AgeFunction;
import org.phasemark.solver.rate.RateTerm;

/** The transitions of one chain in plain numbers, between the states of a {@link StateView}. */
final class AgeingChain {

    /** The doubt in a coefficient is carried to first order, which holds only while it is small. */
    private static final double WIDEST = 1e-4;

    private static final double ROUNDING = 1e-15;

    private final int size;
    private final BitSet failed;
    private final List<Arc> arcs = new ArrayList<>();
    private final List<AgeFunction> functions = new ArrayList<>(List.of(AgeFunction.ONE));
    private final double[] greatest;
    private final EliminationOrder order;
    private final int[] blocks;

    /** A rate that is a coefficient, give or take its doubt, times the function with an index. The first is 1. */
    record Arc(int source, int target, double coefficient, double doubt, int function) {

        boolean enters(CountedSet set) {
            return set.states().get(target) && set.origins().get(source);
        }
    }

    AgeingChain(SparseMatrix rates, StateView view) {
        size = view.size(rates);
        failed = view.failed(rates);
        Map<AgeFunction, Integer> indices = new HashMap<>(Map.of(AgeFunction.ONE, 0));
        view.forEachEntry(rates, rates, rates, (source, target, entry) -> {
            RateTerm term = rates.term(entry);
            int function = indices.computeIfAbsent(term.ageing().orElse(AgeFunction.ONE), added -> {
                functions.add(added);
                return functions.size() - 1;
            });
            if (source != target) {
                arcs.add(arc(source, target, term.coefficient(), function));
            }
        });
        greatest = new double[functions.size()];
        arcs.forEach(arc -> greatest[arc.function()] = Math.max(greatest[arc.function()], arc.coefficient()));
        order = new EliminationOrder(size, arcs);
        blocks = arcs.stream()
                .mapToInt(arc -> order.block(arc.source(), arc.target()))
                .toArray();
    }

    private static Arc arc(int source, int target, Interval coefficient, int function) {
        double width = coefficient.relativeWidth();
        if (width > WIDEST) {
            throw new SolverException(
                    "a rate has bounds that are too far apart for a chain whose rates depend on the age;"
                            + " enter that rate as a number");
        }
        double middle = Math.max(Double.MIN_VALUE, coefficient.middle().doubleValue());
        return new Arc(source, target, middle, width > ROUNDING ? width * middle : 0, function);
    }

    int size() {
        return size;
    }

    /** The states that stand for a first failure; none unless a lifetime is followed. */
    BitSet failed() {
        return failed;
    }

    List<Arc> arcs() {
        return arcs;
    }

    List<AgeFunction> functions() {
        return functions;
    }

    /** The greatest coefficient of a function. */
    double greatest(int function) {
        return greatest[function];
    }

    /** Whether every rate is a sum of powers of the age, and so has no jump and no pulse. */
    boolean hasOnlyPowers() {
        return functions.stream().skip(1).allMatch(AgeFunction.PowerOfAge.class::isInstance);
    }

    /** A bound on each single rate at these ages. */
    double fastest(Interval ages) {
        return IntStream.range(0, functions.size())
                .mapToDouble(
                        k -> greatest[k] * functions.get(k).range(ages).upper().doubleUp())
                .filter(rate -> rate > 0)
                .max()
                .orElse(0);
    }

    TransitionGraph graph() {
        Map<Integer, List<Arc>> leaving = arcs.stream().collect(Collectors.groupingBy(Arc::source));
        return new TransitionGraph(
                size,
                state -> leaving.getOrDefault(state, List.of()).stream()
                        .mapToInt(Arc::target)
                        .toArray());
    }

    EliminationOrder order() {
        return order;
    }

    /** The number that the order gives to the block of the arc with an index. */
    int block(int arc) {
        return blocks[arc];
    }
}
