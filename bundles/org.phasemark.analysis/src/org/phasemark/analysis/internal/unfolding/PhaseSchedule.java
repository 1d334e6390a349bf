package org.phasemark.analysis.internal.unfolding;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.language.EvaluationFrame;
import org.phasemark.analysis.internal.value.ProblemLocation;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.Phase;
import org.phasemark.model.PhasedSystem;
import org.phasemark.model.Sequence;
import org.phasemark.model.Stage;

/** The stages of a phased system with their counts as numbers, and without those that run zero times. */
sealed interface PhaseSchedule {
    /** Each level doubles the work of an average. */
    int NESTING_LIMIT = 10;

    Phase first();

    Phase last();

    /** Whether nothing in it depends on the state probabilities. */
    boolean isLinear();

    /** How many parts it runs, if those that pass the test count as one; empty if there is no end to them. */
    Optional<BigInteger> runs(Predicate<PhaseSchedule> whole);

    default boolean isEndless() {
        return runs(part -> false).isEmpty();
    }

    /** One phase. */
    record Step(Phase phase) implements PhaseSchedule {
        @Override
        public Phase first() {
            return phase;
        }

        @Override
        public Phase last() {
            return phase;
        }

        @Override
        public boolean isLinear() {
            return phase.getRules().isEmpty() && phase.getObservation() == null;
        }

        @Override
        public Optional<BigInteger> runs(Predicate<PhaseSchedule> whole) {
            return Optional.of(BigInteger.ONE);
        }
    }

    /** Parts in order, run at least once, or for ever if there is no count. */
    record Loop(List<PhaseSchedule> parts, Optional<BigInteger> count) implements PhaseSchedule {
        boolean repeats() {
            return !count.equals(Optional.of(BigInteger.ONE));
        }

        @Override
        public Phase first() {
            return parts.get(0).first();
        }

        @Override
        public Phase last() {
            return parts.get(parts.size() - 1).last();
        }

        @Override
        public boolean isLinear() {
            return parts.stream().allMatch(PhaseSchedule::isLinear);
        }

        @Override
        public Optional<BigInteger> runs(Predicate<PhaseSchedule> whole) {
            if (whole.test(this)) {
                return Optional.of(BigInteger.ONE);
            }
            Optional<BigInteger> once = Optional.of(BigInteger.ZERO);
            for (PhaseSchedule part : parts) {
                once = once.flatMap(sum -> part.runs(whole).map(sum::add));
            }
            return once.flatMap(sum -> count.map(sum::multiply));
        }
    }

    static Loop of(PhasedSystem system, EvaluationFrame frame, ModelValueReader reading) {
        return of(system, frame, reading, 0)
                .orElseThrow(() -> ProblemLocation.of(system)
                        .fault(Rule.MISSING_VALUE, "no phase ever runs; add a phase, or raise a count that is 0"));
    }

    private static Optional<Loop> of(Sequence sequence, EvaluationFrame frame, ModelValueReader reading, int depth) {
        Element owner = (Element) sequence;
        if (depth > NESTING_LIMIT) {
            throw ProblemLocation.of(owner)
                    .fault(Rule.TOO_LARGE, "repetitions nest more than " + NESTING_LIMIT + " deep; merge some");
        }
        Optional<BigInteger> count = sequence.isForever()
                ? Optional.empty()
                : Optional.of(reading.terms()
                        .optional(owner, Literals.SEQUENCE__COUNT)
                        .map(term -> reading.count(term, frame))
                        .orElse(BigInteger.ONE));
        List<PhaseSchedule> parts = new ArrayList<>();
        for (Stage stage : sequence.getStages()) {
            if (!parts.isEmpty() && parts.get(parts.size() - 1).isEndless()) {
                throw ProblemLocation.of(stage)
                        .fault(
                                Rule.BAD_VALUE,
                                "it never runs, because it follows a repetition that"
                                        + " never ends; give that repetition a count");
            }
            if (stage instanceof Phase phase) {
                parts.add(new Step(phase));
            } else {
                of((Sequence) stage, frame, reading, depth + 1).ifPresent(parts::add);
            }
        }
        if (parts.isEmpty() || count.equals(Optional.of(BigInteger.ZERO))) {
            return Optional.empty();
        }
        Loop loop = new Loop(parts, count);
        if (loop.repeats() && parts.get(parts.size() - 1).isEndless()) {
            throw ProblemLocation.of(owner)
                    .fault(
                            Rule.BAD_VALUE,
                            "it repeats a repetition that never ends; give the inner repetition a count");
        }
        return Optional.of(loop);
    }
}
