package org.phasemark.solver.course;

import java.math.BigInteger;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.Side;
import org.phasemark.solver.dense.Distribution;

/** A segment made of numbered parts. */
sealed interface Composite extends Segment permits SequenceSegment, RepetitionSegment {
    /** The part that holds an offset from the start; never one of no duration, unless it is the last. */
    BigInteger indexAt(BigFraction offset, Side side);

    BigFraction offsetOf(BigInteger index);

    Segment part(BigInteger index);

    /** The distribution with which a part starts, from that with which an earlier part starts. */
    Distribution skip(Distribution entering, BigInteger from, BigInteger to);
}
