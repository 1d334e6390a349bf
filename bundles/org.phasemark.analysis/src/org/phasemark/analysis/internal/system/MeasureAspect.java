package org.phasemark.analysis.internal.system;

/** What a measure asks of its states. A reduced rate can be pessimistic for one aspect and not for another. */
public enum MeasureAspect {
    /** The time of the first entry. */
    FIRST_PASSAGE,
    /** The probability of being in them. */
    OCCUPANCY,
    /** The number of entries. */
    FREQUENCY,
    /** The instantaneous rate of the first entry. */
    INSTANT;

    boolean endsAtFirstEntry() {
        return this == FIRST_PASSAGE || this == INSTANT;
    }
}
