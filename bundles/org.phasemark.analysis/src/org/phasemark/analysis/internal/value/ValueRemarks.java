package org.phasemark.analysis.internal.value;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Rule;

/**
 * What a number keeps of everything that went into it, through every operation and every level of a hierarchy.
 *
 * @param proven whether a theorem covers its bounds
 * @param dilutable whether a system in it can be out of service, so that it has another value for the time in service
 * @param doubts why the side on which it errs is not known
 * @param pending such reasons that still lack their place, which the evaluator gives them
 * @param warnings all that the user should be told, the doubts included
 * @param assumptions what the user has declared and the number relies on, each as a sentence
 * @param hazards those from which the rates and probabilities of its systems come
 */
public record ValueRemarks(
        boolean proven,
        boolean dilutable,
        Set<Problem> doubts,
        Set<String> pending,
        Set<Problem> warnings,
        Set<String> assumptions,
        Set<HazardOrigin> hazards) {

    static final ValueRemarks NONE = flags(true, false);

    static ValueRemarks flags(boolean proven, boolean dilutable) {
        return new ValueRemarks(proven, dilutable, Set.of(), Set.of(), Set.of(), Set.of(), Set.of());
    }

    static ValueRemarks ofProblems(Collection<Problem> problems, boolean doubts) {
        Set<Problem> all = new LinkedHashSet<>(problems);
        return new ValueRemarks(true, false, doubts ? all : Set.of(), Set.of(), all, Set.of(), Set.of());
    }

    static ValueRemarks ofPending(String finding) {
        return new ValueRemarks(true, false, Set.of(), Set.of(finding), Set.of(), Set.of(), Set.of());
    }

    static ValueRemarks ofAssumption(String sentence) {
        return new ValueRemarks(true, false, Set.of(), Set.of(), Set.of(), Set.of(sentence), Set.of());
    }

    static ValueRemarks ofHazards(Set<HazardOrigin> hazards) {
        return new ValueRemarks(true, false, Set.of(), Set.of(), Set.of(), Set.of(), hazards);
    }

    ValueRemarks and(ValueRemarks other) {
        if (this == NONE || other == NONE || this == other) {
            return this == NONE ? other : this;
        }
        return new ValueRemarks(
                proven && other.proven,
                dilutable || other.dilutable,
                union(doubts, other.doubts),
                union(pending, other.pending),
                union(warnings, other.warnings),
                union(assumptions, other.assumptions),
                union(hazards, other.hazards));
    }

    /** The same, with the pending doubts as problems at a place. */
    ValueRemarks at(ProblemLocation place) {
        List<Problem> found = pending.stream()
                .map(finding -> place.problem(Rule.UNPROVEN_REDUCTION, finding))
                .toList();
        return new ValueRemarks(proven, dilutable, doubts, Set.of(), warnings, assumptions, hazards)
                .and(ofProblems(found, true));
    }

    static <T> Set<T> union(Set<T> first, Set<T> second) {
        if (first.containsAll(second)) {
            return first;
        }
        Set<T> both = new LinkedHashSet<>(first);
        both.addAll(second);
        return both;
    }
}
