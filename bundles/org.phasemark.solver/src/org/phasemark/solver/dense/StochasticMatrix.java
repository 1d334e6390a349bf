package org.phasemark.solver.dense;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.phasemark.solver.Progress;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.chain.TransitionGraph;
import org.phasemark.solver.number.Interval;

/** A stochastic matrix: for each state the distribution that it leads to. Each row's true total, with its loss, is 1. */
public final class StochasticMatrix {
    /** The most states that are held in full matrices. */
    public static final int STATE_LIMIT = 1200;

    /** Below this relative width a row is too exact for its known total to be worth the work. */
    private static final double WORTH_CENTRING = 0x1p-84;

    private final int columns;
    private final BallVector[] rows;
    private final Interval[] losses;
    private final BallVector lossColumn;

    private StochasticMatrix(int columns, BallVector[] rows, Interval[] losses) {
        this.columns = columns;
        this.rows = rows;
        this.losses = losses;
        lossColumn = BallVector.of(rows.length, i -> losses[i]);
    }

    public static StochasticMatrix of(
            int rowCount, int columns, IntFunction<DenseDistribution> row, Progress progress) {
        if (Math.max(rowCount, columns) > STATE_LIMIT) {
            throw new TooManyStatesException(Math.max(rowCount, columns), STATE_LIMIT);
        }
        BallVector[] rows = new BallVector[rowCount];
        Interval[] losses = new Interval[rowCount];
        for (int i = 0; i < rowCount; i++) {
            progress.checkCanceled();
            DenseDistribution next = row.apply(i);
            rows[i] = next.states();
            losses[i] = next.lost();
        }
        return new StochasticMatrix(columns, rows, losses);
    }

    /** The matrix times 2<sup>power</sup>, plus a diagonal that makes its rows stochastic. */
    static StochasticMatrix of(SparseMatrix matrix, int power, IntFunction<Interval> diagonal, Progress progress) {
        IntFunction<DenseDistribution> row = i -> {
            Interval[] entries = new Interval[matrix.columns()];
            Arrays.setAll(entries, j -> i == j ? diagonal.apply(i) : Interval.ZERO);
            for (int entry = matrix.start(i); entry < matrix.start(i + 1); entry++) {
                int j = matrix.target(entry);
                entries[j] = entries[j].add(matrix.weight(entry).scale(power));
            }
            return new DenseDistribution(
                    BallVector.of(entries.length, j -> entries[j]),
                    matrix.loss(i).scale(power));
        };
        return of(matrix.rows(), matrix.columns(), row, progress);
    }

    public static StochasticMatrix of(SparseMatrix probabilities, Progress progress) {
        return of(probabilities, 0, i -> Interval.ZERO, progress);
    }

    public int size() {
        return rows.length;
    }

    public DenseDistribution row(int i) {
        return new DenseDistribution(rows[i], losses[i]);
    }

    /** The probability of loss from each state. */
    public BallVector losses() {
        return lossColumn;
    }

    public TransitionGraph graph() {
        return new TransitionGraph(rows.length, i -> rows[i].indices().clone());
    }

    /** The row vector times this. */
    public BallVector push(BallVector row) {
        return RowCombination.of(row, columns, rows);
    }

    public DenseDistribution push(DenseDistribution start) {
        return new DenseDistribution(push(start.states()), lostFrom(start));
    }

    private Interval lostFrom(DenseDistribution start) {
        return start.lost().add(start.states().dot(lossColumn));
    }

    /** This times the column vector. */
    public BallVector pull(BallVector column) {
        return BallVector.of(rows.length, i -> rows[i].dot(column));
    }

    StochasticMatrix squared(Progress progress) {
        return of(rows.length, columns, this::squaredRow, progress);
    }

    private DenseDistribution squaredRow(int i) {
        Interval kept = rows[i].sum();
        boolean centred = kept.relativeWidth() > WORTH_CENTRING && kept.lower().isAbove(losses[i].upper());
        BallVector states = centred
                ? RowCombination.ofKnownTotal(rows[i], Interval.ONE.subtract(losses[i]), columns, rows)
                : push(rows[i]);
        return new DenseDistribution(states, lostFrom(row(i)).within(Interval.UNIT));
    }
}
