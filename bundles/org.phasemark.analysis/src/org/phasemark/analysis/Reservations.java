package org.phasemark.analysis;

import java.util.List;
import java.util.stream.Stream;

/**
 * What numbers rest on, beyond the model's own data.
 *
 * @param reducedFrom the measures of other systems that went into them, such as {@code hazardRate(Unit, 1 y)}
 * @param validUntil the time in hours up to which those measures hold; infinite if they have no limit
 * @param warnings the doubts on which they rest
 */
public record Reservations(List<String> reducedFrom, double validUntil, List<Problem> warnings) {
    public static final Reservations NONE = new Reservations(List.of(), Double.POSITIVE_INFINITY, List.of());

    /** Those of a number that is made of two. */
    public Reservations and(Reservations other) {
        return new Reservations(
                Stream.concat(reducedFrom.stream(), other.reducedFrom.stream())
                        .distinct()
                        .toList(),
                Math.min(validUntil, other.validUntil),
                Stream.concat(warnings.stream(), other.warnings.stream())
                        .distinct()
                        .toList());
    }
}
