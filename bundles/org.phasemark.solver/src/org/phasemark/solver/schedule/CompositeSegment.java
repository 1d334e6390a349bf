package org.phasemark.solver.schedule;

import java.math.BigInteger;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;

/** A segment made of numbered parts. */
public sealed interface CompositeSegment extends Segment permits SequenceSegment, RepetitionSegment {
    /** The part that holds an offset from the start; never one of no duration, unless it is the last. */
    BigInteger indexAt(BigFraction offset, BoundarySide side);

    BigFraction offsetOf(BigInteger index);

    Segment part(BigInteger index);
}
