package org.phasemark.solver;

import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * A probability as a function of time in hours, smooth between phase boundaries. Curves cache what they compute and
 * are not for use by several threads. Any method may throw a {@link SolverException}.
 */
public interface Curve {
    Chance at(BigFraction time, Side side);

    /** Whether the bounds of this curve are proven rather than estimated. */
    boolean proven();

    /** The end of the last phase, if that comes at or before the given time. */
    Optional<BigFraction> endBy(BigFraction time);

    /** A phase boundary strictly between two times, at which it is best to divide them; empty if there is none. */
    Optional<BigFraction> boundaryWithin(BigFraction from, BigFraction to);

    /** The period, if the stretch is exactly a run of several equal cycles. */
    Optional<BigFraction> periodOver(BigFraction from, BigFraction to);

    /** A time so short that the curve is nearly a polynomial over it, in the phase that holds the given time. */
    BigFraction timeScale(BigFraction time);

    /** Whether a connection matrix can bring about the curve's event, up to and including the given time. */
    boolean jumpsBy(BigFraction time);
}
