package org.phasemark.solver.course;

import java.util.IdentityHashMap;
import java.util.Map;
import org.phasemark.solver.Progress;
import org.phasemark.solver.cache.Lazy;
import org.phasemark.solver.cache.Recent;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.dense.Exponential;
import org.phasemark.solver.dense.Transfer;

/** Turns plans into segments, sharing the powers of each chain's matrix between the phases that use it. */
final class Segments {
    private final Recent<SparseMatrix, Exponential> exponentials = new Recent<>(64);
    private final Progress progress;

    Segments(Progress progress) {
        this.progress = progress;
    }

    Segment of(Plan plan) {
        return of(plan, new IdentityHashMap<>());
    }

    private Segment of(Plan plan, Map<Plan, Segment> made) {
        Segment segment = made.get(plan);
        if (segment == null) {
            segment = make(plan, made);
            made.put(plan, segment);
        }
        return segment;
    }

    private Segment make(Plan plan, Map<Plan, Segment> made) {
        if (plan instanceof Plan.Phase phase) {
            return new PhaseSegment(
                    phase.rates(),
                    phase.duration(),
                    new Lazy<>(() ->
                            exponentials.computeIfAbsent(phase.rates(), rates -> new Exponential(rates, progress))));
        }
        if (plan instanceof Plan.Connection connection) {
            return new ConnectionSegment(
                    connection, new Lazy<>(() -> Transfer.of(connection.probabilities(), progress)));
        }
        if (plan instanceof Plan.Sequence sequence) {
            return new SequenceSegment(
                    sequence.parts().stream().map(part -> of(part, made)).toList());
        }
        Plan.Repetition repetition = (Plan.Repetition) plan;
        return new RepetitionSegment(of(repetition.body(), made), repetition.count(), progress);
    }
}
