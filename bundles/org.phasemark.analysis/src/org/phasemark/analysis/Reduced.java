package org.phasemark.analysis;

import java.util.List;

/**
 * A system reduced to one constant hazard rate, which is pessimistic up to a limit time.
 *
 * @param time the limit time in hours; infinite for the full reduction
 * @param probability the probability of failure by that time
 * @param comparison what the reduction costs, at several times up to the limit
 */
public record Reduced(
        Quantity time, Quantity rate, Quantity probability, List<Cost> comparison, List<Problem> warnings) {
    /** What limits a reduction. */
    public enum Limit {
        NONE,
        TIME,
        PROBABILITY,
        HAZARD_RATE
    }

    /** The exact F, and 1 − exp(−rate · time); {@code pessimism} is the second over the first. */
    public record Cost(double time, Quantity exact, Quantity reduced, Quantity pessimism) {}
}
