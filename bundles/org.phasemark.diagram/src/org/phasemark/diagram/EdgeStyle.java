package org.phasemark.diagram;

/** How an edge is drawn. */
public enum EdgeStyle {
    /** A transition, the step to the next phase, or the use of a system. */
    SOLID,
    /** A transition that steps a counter, a repetition of phases, or the way to a base chain. */
    DASHED
}
