package org.phasemark.solver;

import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.number.Interval;

/**
 * A probability as a function of time in hours, smooth between phase boundaries. Curves cache what they compute and
 * are not for use by several threads. Any method may throw a {@link SolverException}.
 */
public interface ProbabilityCurve {
    EventProbability at(BigFraction time, BoundarySide side);

    /** One side of that chance, which can be much cheaper if the other is tiny: that of the event, or its complement. */
    default Interval at(BigFraction time, BoundarySide side, boolean event) {
        EventProbability chance = at(time, side);
        return event ? chance.yes() : chance.no();
    }

    /** Announces that many times will be asked for, so that a method which they all share pays from the first. */
    default void expectManyTimes() {}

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
