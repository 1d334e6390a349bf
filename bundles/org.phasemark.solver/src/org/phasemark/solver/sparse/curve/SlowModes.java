package org.phasemark.solver.sparse.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasemark.solver.number.Real;
import org.phasemark.solver.sparse.ScaledDistribution;

/**
 * Distributions that a cycle only turns into mixtures of each other. Each stands for a set of states that mixes within
 * a few cycles and is left slowly. It has a pivot, a likely state in which all the other modes are zero, so its weight
 * in a distribution is read off there. A slow leak into a mode is then not a tiny change of a large number, but all
 * that arrives at its pivot.
 *
 * @param shapes each sums to 1
 */
record SlowModes(List<ScaledDistribution> shapes, List<Integer> pivots) {
    static final SlowModes NONE = new SlowModes(List.of(), List.of());

    /** A mode whose pivot holds less than this share of its likeliest state, or whose parts cancel, is none. */
    private static final Real LEAST_SHARE = Real.of(1e-3);

    /** The modes that span the same space as the rows, by Gauss–Jordan elimination. Rows that do not fit are dropped. */
    static SlowModes of(List<ScaledDistribution> rows, List<Integer> pivots) {
        List<ScaledDistribution> shapes = new ArrayList<>(rows);
        for (int mode = 0; mode < shapes.size(); mode++) {
            ScaledDistribution shape = shapes.get(mode);
            int pivot = pivots.get(mode);
            if (!isPivot(shape, pivot)
                    || !shape.total().abs().isAbove(shape.norm().multiply(LEAST_SHARE))) {
                return of(without(rows, mode), without(pivots, mode));
            }
            for (int other = 0; other < shapes.size(); other++) {
                if (other != mode) {
                    shapes.set(other, shapes.get(other).eliminated(pivot, shape));
                }
            }
        }
        shapes.replaceAll(shape -> shape.times(Real.ONE.divide(shape.total())));
        return new SlowModes(shapes, pivots);
    }

    static boolean isPivot(ScaledDistribution row, int state) {
        return row.get(state).abs().isAbove(row.get(row.heaviest()).abs().multiply(LEAST_SHARE));
    }

    private static <T> List<T> without(List<T> list, int index) {
        List<T> rest = new ArrayList<>(list);
        rest.remove(index);
        return rest;
    }

    int count() {
        return shapes.size();
    }

    SlowModes with(ScaledDistribution row, int pivot) {
        return of(
                Stream.concat(shapes.stream(), Stream.of(row)).toList(),
                Stream.concat(pivots.stream(), Stream.of(pivot)).toList());
    }

    Real[] weights(ScaledDistribution row) {
        return IntStream.range(0, count())
                .mapToObj(mode ->
                        row.get(pivots.get(mode)).divide(shapes.get(mode).get(pivots.get(mode))))
                .toArray(Real[]::new);
    }

    /** The part of a row that the modes do not explain. */
    ScaledDistribution residual(ScaledDistribution row) {
        ScaledDistribution rest = row;
        for (int mode = 0; mode < count(); mode++) {
            rest = rest.eliminated(pivots.get(mode), shapes.get(mode));
        }
        return rest;
    }

    /** How far a row is from a mixture of the modes, in the state where that is furthest relatively. */
    double misfit(ScaledDistribution row) {
        Real[] weights = weights(row);
        ScaledDistribution scale = row.abs();
        for (int mode = 0; mode < count(); mode++) {
            scale = scale.plus(weights[mode].abs(), shapes.get(mode).abs());
        }
        return residual(row).greatestRatio(scale);
    }

    /** The matrix of a cycle, from its walks from each mode. */
    CycleMatrix matrix(List<ScaledDistribution> ends, List<SegmentTransient> walks, CurveRewards rewards) {
        return new CycleMatrix(
                ends.stream().map(this::weights).toArray(Real[][]::new),
                walks.stream()
                        .map(walk -> walk.total().integrals().toArray(Real[]::new))
                        .toArray(Real[][]::new),
                rewards.absorbing());
    }
}
