package org.phasemark.analysis;

/** Whether a requirement holds. Only {@link #MET} is a pass. */
public enum Verdict {
    /** The unfavourable bound meets the limit. */
    MET,
    /** Not even the favourable bound meets it. */
    VIOLATED,
    /** The bounds straddle the limit, or the value rests on a doubt such as an unproven reduction, or it cannot be computed. */
    UNDECIDED
}
