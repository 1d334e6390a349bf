package org.phasemark.solver.dense.curve;

import java.math.BigInteger;
import org.phasemark.solver.dense.DenseDistribution;
import org.phasemark.solver.schedule.CompositeSegment;

/** The arithmetic of a sequence or a repetition. */
sealed interface DenseComposite extends DenseSegment permits DenseSequence, DenseRepetition {
    @Override
    CompositeSegment timing();

    DenseSegment part(BigInteger index);

    /** The distribution with which a part starts, from that with which an earlier part starts. */
    DenseDistribution skip(DenseDistribution entering, BigInteger from, BigInteger to);
}
