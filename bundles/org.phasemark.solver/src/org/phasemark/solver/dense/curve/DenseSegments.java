package org.phasemark.solver.dense.curve;

import java.util.IdentityHashMap;
import java.util.Map;
import org.phasemark.solver.Progress;
import org.phasemark.solver.cache.LazyValue;
import org.phasemark.solver.cache.SoftLruCache;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.dense.MatrixExponential;
import org.phasemark.solver.dense.StochasticMatrix;
import org.phasemark.solver.schedule.ConnectionSegment;
import org.phasemark.solver.schedule.PhaseSegment;
import org.phasemark.solver.schedule.RepetitionSegment;
import org.phasemark.solver.schedule.Segment;
import org.phasemark.solver.schedule.SequenceSegment;

/** Gives segments their matrices, sharing the powers of each chain's matrix between the phases that use it. */
final class DenseSegments {
    private final SoftLruCache<SparseMatrix, MatrixExponential> exponentials = new SoftLruCache<>(64);
    private final Progress progress;

    DenseSegments(Progress progress) {
        this.progress = progress;
    }

    DenseSegment of(Segment timing) {
        return of(timing, new IdentityHashMap<>());
    }

    private DenseSegment of(Segment timing, Map<Segment, DenseSegment> made) {
        DenseSegment segment = made.get(timing);
        if (segment == null) {
            segment = make(timing, made);
            made.put(timing, segment);
        }
        return segment;
    }

    private DenseSegment make(Segment timing, Map<Segment, DenseSegment> made) {
        if (timing instanceof PhaseSegment phase) {
            return new DensePhase(
                    phase,
                    new LazyValue<>(() -> exponentials.computeIfAbsent(
                            phase.rates(), rates -> new MatrixExponential(rates, progress))));
        }
        if (timing instanceof ConnectionSegment connection) {
            return new DenseConnection(
                    connection,
                    new LazyValue<>(() -> StochasticMatrix.of(connection.plan().probabilities(), progress)));
        }
        if (timing instanceof SequenceSegment sequence) {
            return new DenseSequence(
                    sequence,
                    sequence.parts().stream().map(part -> of(part, made)).toList());
        }
        RepetitionSegment repetition = (RepetitionSegment) timing;
        return new DenseRepetition(repetition, of(repetition.body(), made), progress);
    }
}
