package org.phasemark.solver.proof;

import org.phasemark.solver.number.Interval;

/**
 * Bounds on a curve that is not negative, over a stretch of time. It lies below the line that joins the upper bounds at
 * the two ends and, unless one of them is zero, above the line that joins the lower ones.
 *
 * @param all bounds on every value
 */
record StretchBounds(Interval first, Interval last, Interval all) {
    /** The quotient of two lines is monotone. */
    Interval divide(StretchBounds other) {
        return all.divide(other.all).within(first.divide(other.first).hull(last.divide(other.last)));
    }
}
