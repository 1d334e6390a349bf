package org.phasemark.solver.sparse.curve;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.phasemark.solver.number.Real;

/**
 * What a number of cycles does to the {@linkplain SlowModes slow modes}: where each one's probability goes, and what
 * the rewards collect meanwhile. A row is scaled to sum to 1 less what is lost. So a leak is what the entries beside the
 * diagonal say, with all their digits however slow it is, and rounding on the diagonal makes none.
 *
 * @param moves from the mode of the row to that of the column
 * @param integrals for each mode, of each reward
 * @param absorbing whether the entries into the event are lost
 */
record CycleMatrix(Real[][] moves, Real[][] integrals, boolean absorbing) {
    private static final Real HALF = Real.of(0.5);

    /** Takes over the arrays. */
    CycleMatrix {
        for (int mode = 0; mode < moves.length; mode++) {
            Real kept = sum(moves[mode]);
            if (kept.isAbove(HALF)) {
                Real lost = absorbing ? integrals[mode][CurveRewards.ENTRIES] : Real.ZERO;
                Real correction = Real.ONE.subtract(lost).divide(kept);
                moves[mode] =
                        Arrays.stream(moves[mode]).map(correction::multiply).toArray(Real[]::new);
            }
        }
    }

    static Real sum(Real[] terms) {
        return Arrays.stream(terms).reduce(Real.ZERO, Real::add);
    }

    private static Real[] times(Real[] row, Real[][] matrix, Real[] added) {
        Real[] result = added.clone();
        for (int i = 0; i < row.length; i++) {
            for (int j = 0; j < result.length; j++) {
                result[j] = result[j].add(row[i].multiply(matrix[i][j]));
            }
        }
        return result;
    }

    static Real[] filled(int size, Real value) {
        Real[] row = new Real[size];
        Arrays.fill(row, value);
        return row;
    }

    /** The probability of each mode afterwards. */
    Real[] push(Real[] weights) {
        return times(weights, moves, filled(moves.length, Real.ZERO));
    }

    /** The integrals afterwards, from those before. */
    Real[] collect(Real[] weights, Real[] before) {
        return times(weights, integrals, before);
    }

    CycleMatrix squared() {
        Real[][] collected = new Real[moves.length][];
        Arrays.setAll(collected, mode -> collect(moves[mode], integrals[mode]));
        return new CycleMatrix(Arrays.stream(moves).map(this::push).toArray(Real[][]::new), collected, absorbing);
    }

    /** The probability of leaving a mode, for another or for good. */
    Real leak(int mode) {
        return leak(mode, Real::abs);
    }

    /** The same with the signs of the moves, which is 1 less what stays. */
    Real netLeak(int mode) {
        return leak(mode, UnaryOperator.identity());
    }

    private Real leak(int mode, UnaryOperator<Real> counted) {
        Real leak = absorbing ? counted.apply(integrals[mode][CurveRewards.ENTRIES]) : Real.ZERO;
        for (int other = 0; other < moves.length; other++) {
            leak = other == mode ? leak : leak.add(counted.apply(moves[mode][other]));
        }
        return leak;
    }

    /** The greatest relative difference in an entry. One that two moves in a row outweigh is measured against those. */
    double distance(CycleMatrix other) {
        double distance = 0;
        for (int mode = 0; mode < moves.length; mode++) {
            distance = Math.max(distance, distance(mode, moves, other.moves[mode]));
            distance = Math.max(distance, distance(mode, integrals, other.integrals[mode]));
        }
        return distance;
    }

    private double distance(int mode, Real[][] matrix, Real[] row) {
        double distance = 0;
        for (int column = 0; column < row.length; column++) {
            Real scale = row[column].abs();
            for (int via = 0; via < moves.length; via++) {
                scale = scale.max((via == mode ? Real.ONE : moves[mode][via])
                        .multiply(matrix[via][column])
                        .abs());
            }
            distance = Math.max(
                    distance,
                    row[column]
                            .subtract(matrix[mode][column])
                            .abs()
                            .divide(scale)
                            .doubleValue());
        }
        return distance;
    }
}
