package org.phasemark.exchange.internal.prism;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.phasemark.model.expression.Expression.BinaryOperator;

/**
 * The ranges of a program's counters. PRISM's symbolic engines refuse a command that could leave a range from any
 * values at all, even from those that are never reached.
 */
final class CounterRanges {
    /** With more combinations of values than this, a guard is added without trying whether it is needed. */
    private static final int TRIED = 100_000;

    private record Range(PrismExpression least, PrismExpression most) {
        int size() {
            return (int) (most.constant() - least.constant() + 1);
        }
    }

    private final List<Range> ranges = new ArrayList<>();

    void add(PrismExpression least, PrismExpression most) {
        ranges.add(new Range(least, most));
    }

    /** The guard of a command in a drawn state, strengthened where an update could leave its range. */
    PrismExpression confine(int state, PrismExpression guard, Map<Integer, PrismExpression> updates) {
        PrismExpression confined = guard;
        for (Map.Entry<Integer, PrismExpression> update : updates.entrySet()) {
            if (update.getKey() > 0) {
                Range range = ranges.get(update.getKey() - 1);
                for (PrismExpression bound : List.of(
                        PrismOperators.binary(BinaryOperator.GREATER_OR_EQUAL, update.getValue(), range.least()),
                        PrismOperators.binary(BinaryOperator.LESS_OR_EQUAL, update.getValue(), range.most()))) {
                    confined = canHold(state, confined.and(bound.not())) ? confined.and(bound) : confined;
                }
            }
        }
        return confined;
    }

    private boolean canHold(int state, PrismExpression condition) {
        double combinations = ranges.stream().mapToDouble(Range::size).reduce(1, (a, b) -> a * b);
        int[] variables = new int[ranges.size() + 1];
        variables[0] = state;
        for (int combination = 0; combination < combinations && combinations <= TRIED; combination++) {
            int rest = combination;
            for (int i = 0; i < ranges.size(); i++) {
                variables[i + 1] = (int) ranges.get(i).least().constant()
                        + rest % ranges.get(i).size();
                rest /= ranges.get(i).size();
            }
            if (condition.holds(variables)) {
                return true;
            }
        }
        return combinations > TRIED;
    }
}
