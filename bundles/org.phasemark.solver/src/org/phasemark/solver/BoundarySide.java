package org.phasemark.solver;

/** Which value is meant at a phase boundary, where a connection matrix may make a curve jump. */
public enum BoundarySide {
    /** The limit from earlier times; the time must be positive. */
    BEFORE,
    /** The value after the matrix, which is the value at that time. */
    AFTER
}
