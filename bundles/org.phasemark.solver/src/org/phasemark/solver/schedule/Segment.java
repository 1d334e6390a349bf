package org.phasemark.solver.schedule;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.plan.PhasePlan;

/** One part of a {@link PhasePlan}, with its duration and the offsets of the parts within it. */
public sealed interface Segment permits PhaseSegment, ConnectionSegment, CompositeSegment {
    /** Empty if it never ends. */
    Optional<BigFraction> duration();

    /** A part that the plan uses twice becomes one segment. */
    static Segment of(PhasePlan plan) {
        return of(plan, new IdentityHashMap<>());
    }

    private static Segment of(PhasePlan plan, Map<PhasePlan, Segment> made) {
        Segment segment = made.get(plan);
        if (segment == null) {
            segment = make(plan, made);
            made.put(plan, segment);
        }
        return segment;
    }

    private static Segment make(PhasePlan plan, Map<PhasePlan, Segment> made) {
        if (plan instanceof PhasePlan.Phase phase) {
            return new PhaseSegment(phase.rates(), phase.duration());
        }
        if (plan instanceof PhasePlan.Connection connection) {
            return new ConnectionSegment(connection);
        }
        if (plan instanceof PhasePlan.Sequence sequence) {
            return new SequenceSegment(
                    sequence.parts().stream().map(part -> of(part, made)).toList());
        }
        PhasePlan.Repetition repetition = (PhasePlan.Repetition) plan;
        return new RepetitionSegment(of(repetition.body(), made), repetition.count());
    }
}
