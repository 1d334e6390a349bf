package org.phasemark.solver.proof;

import org.phasemark.solver.number.Interval;

/** Finite bounds on each entry of a row that has no negative one. The arrays are not changed once they are filled. */
record VectorBounds(double[] lower, double[] upper) {
    /** All zero, to be filled. */
    VectorBounds(int size) {
        this(new double[size], new double[size]);
    }

    Interval get(int state) {
        return Interval.of(lower[state], upper[state]);
    }

    void set(int state, Interval bounds) {
        lower[state] = Math.max(0, bounds.lower().doubleDown());
        upper[state] = bounds.upper().doubleUp();
        NotProvenException.require(Double.isFinite(upper[state]), "a number overflows");
    }

    /** The product with a column that has no negative entry. */
    Interval dot(double[] column) {
        double least = 0;
        double most = 0;
        for (int state = 0; state < column.length; state++) {
            if (column[state] > 0 && upper[state] > 0) {
                least = Roundoff.down(least + Roundoff.down(lower[state] * column[state]));
                most = Roundoff.up(most + Roundoff.up(upper[state] * column[state]));
            }
        }
        return Interval.of(least, most);
    }
}
