package org.phasemark.analysis.internal.system;

import org.phasemark.solver.number.Real;

/** A sum of rates with signs, which counts as zero if they cancel to 26 digits. Their rounding is a million times finer. */
final class SignedSum {
    private static final Real TOLERANCE = Real.of(1e-26);

    private Real gains = Real.ZERO;
    private Real losses = Real.ZERO;

    /** Whether one number that is not negative is greater than another, by more than their rounding. */
    static boolean exceeds(Real first, Real second) {
        return first.isAbove(second.add(second.multiply(TOLERANCE)));
    }

    void add(Real term) {
        if (term.signum() < 0) {
            losses = losses.subtract(term);
        } else {
            gains = gains.add(term);
        }
    }

    boolean isNegative() {
        return exceeds(losses, gains);
    }
}
