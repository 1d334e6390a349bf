package org.phasemark.solver.chain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.rate.AgeFunction;
import org.phasemark.solver.rate.RateTerm;

/**
 * Non-negative weights from states to states, stored by rows: the rates of a chain or the probabilities of a
 * connection matrix. A pair of states may occur more than once; its weights add up. Each row may also lose weight to
 * states that were {@linkplain #restrict taken out}.
 *
 * <p>A rate may depend on the age. It then has a {@link #term} but no {@link #weight}, so that nothing can take it for a
 * constant.
 */
public final class SparseMatrix {
    private final int columns;
    private final int[] starts;
    private final int[] targets;
    private final Interval[] weights;
    private final Interval[] losses;

    /** What each weight is multiplied by, if anything. The array is empty if no weight depends on the age. */
    private final AgeFunction[] ageing;

    private SparseMatrix(
            int columns, int[] starts, int[] targets, Interval[] weights, Interval[] losses, AgeFunction[] ageing) {
        this.ageing = ageing;
        this.columns = columns;
        this.starts = starts;
        this.targets = targets;
        this.weights = weights;
        this.losses = losses;
    }

    public int rows() {
        return losses.length;
    }

    public int columns() {
        return columns;
    }

    /** The row's entries are numbered from here up to, but not including, {@code start(row + 1)}. */
    public int start(int row) {
        return starts[row];
    }

    public int target(int entry) {
        return targets[entry];
    }

    /** @throws SolverException if it depends on the age */
    public Interval weight(int entry) {
        if (ages() && ageing[entry] != null) {
            throw new SolverException(
                    "a rate depends on the age, but this result needs constant rates; ask for a probability"
                            + " at a time, or use a constant rate");
        }
        return weights[entry];
    }

    public RateTerm term(int entry) {
        return new RateTerm(weights[entry], ages() ? Optional.ofNullable(ageing[entry]) : Optional.empty());
    }

    /** Whether any weight depends on the age. */
    public boolean ages() {
        return ageing.length > 0;
    }

    public Interval loss(int row) {
        return losses[row];
    }

    public int[] successors(int row) {
        return Arrays.copyOfRange(targets, starts[row], starts[row + 1]);
    }

    /** The row's weight on the given columns. */
    public Interval weightInto(int row, BitSet chosen) {
        Interval sum = Interval.ZERO;
        for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
            sum = chosen.get(targets[entry]) ? sum.add(weight(entry)) : sum;
        }
        return sum;
    }

    /** The row's whole weight, its loss included. */
    public Interval total(int row) {
        Interval sum = losses[row];
        for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
            sum = sum.add(weight(entry));
        }
        return sum;
    }

    /** The chosen rows and columns, renumbered in order. Weight on the other columns becomes loss. */
    public SparseMatrix restrict(BitSet keptRows, BitSet keptColumns) {
        int[] renumbered = new int[columns];
        int count = 0;
        for (int column = 0; column < columns; column++) {
            renumbered[column] = keptColumns.get(column) ? count++ : -1;
        }
        Builder builder = new Builder();
        int next = 0;
        for (int row = keptRows.nextSetBit(0); row >= 0; row = keptRows.nextSetBit(row + 1)) {
            for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
                builder.append(next, renumbered[targets[entry]], weight(entry));
            }
            builder.append(next++, -1, losses[row]);
        }
        return builder.build(next, count);
    }

    /** Collects entries in any order. */
    public static final class Builder {
        private int[] sources = new int[16];
        private int[] targets = new int[16];
        private Interval[] weights = new Interval[16];
        private final Map<Integer, AgeFunction> ageing = new HashMap<>();
        private int size;
        private int lastRow = -1;
        private int lastColumn = -1;

        /** Whether the entries have come row by row, and none of them is a loss. */
        private boolean inOrder = true;

        /** Makes room for so many entries in all. */
        public void expect(int entries) {
            if (entries > sources.length) {
                sources = Arrays.copyOf(sources, entries);
                targets = Arrays.copyOf(targets, entries);
                weights = Arrays.copyOf(weights, entries);
            }
        }

        /** Adds a finite, non-negative weight. A weight of exactly zero makes no entry. */
        public Builder add(int source, int target, Interval weight) {
            if (source < 0 || target < 0 || weight.lower().signum() < 0 || !weight.isFinite()) {
                throw new IllegalArgumentException("weight " + weight + " from " + source + " to " + target);
            }
            append(source, target, weight);
            return this;
        }

        public Builder add(int source, int target, RateTerm rate) {
            if (rate.ageing().isPresent() && !rate.coefficient().isZero()) {
                ageing.put(size, rate.ageing().get());
            }
            return add(source, target, rate.coefficient());
        }

        private void append(int source, int target, Interval weight) {
            if (weight.isZero()) {
                return;
            }
            if (size == sources.length) {
                expect(2 * size);
            }
            inOrder &= target >= 0 && (size == 0 || source >= sources[size - 1]);
            lastRow = Math.max(lastRow, source);
            lastColumn = Math.max(lastColumn, target);
            sources[size] = source;
            targets[size] = target;
            weights[size++] = weight;
        }

        public SparseMatrix build(int rows, int columns) {
            Interval[] losses = new Interval[rows];
            Arrays.fill(losses, Interval.ZERO);
            int[] starts = new int[rows + 1];
            if (lastRow >= rows || lastColumn >= columns) {
                throw new IllegalArgumentException("no place for row " + lastRow + " or column " + lastColumn);
            }
            for (int i = 0; i < size; i++) {
                starts[sources[i] + 1] += targets[i] < 0 ? 0 : 1;
            }
            for (int row = 0; row < rows; row++) {
                starts[row + 1] += starts[row];
            }
            if (inOrder && ageing.isEmpty()) {
                return new SparseMatrix(
                        columns,
                        starts,
                        Arrays.copyOf(targets, size),
                        Arrays.copyOf(weights, size),
                        losses,
                        new AgeFunction[0]);
            }
            int[] free = starts.clone();
            int[] sortedTargets = new int[starts[rows]];
            Interval[] sortedWeights = new Interval[starts[rows]];
            AgeFunction[] sortedAgeing = new AgeFunction[ageing.isEmpty() ? 0 : starts[rows]];
            for (int i = 0; i < size; i++) {
                if (targets[i] < 0) {
                    losses[sources[i]] = losses[sources[i]].add(weights[i]);
                } else {
                    if (!ageing.isEmpty()) {
                        sortedAgeing[free[sources[i]]] = ageing.get(i);
                    }
                    sortedTargets[free[sources[i]]] = targets[i];
                    sortedWeights[free[sources[i]]++] = weights[i];
                }
            }
            return new SparseMatrix(columns, starts, sortedTargets, sortedWeights, losses, sortedAgeing);
        }
    }
}
