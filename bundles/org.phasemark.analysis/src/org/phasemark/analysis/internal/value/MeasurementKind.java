package org.phasemark.analysis.internal.value;

/** What a measurement is, as far as that decides what may be done with it. */
public enum MeasurementKind {
    /** The rate of a block that fails at exactly that rate at every age, or the inverse of that rate. */
    CONSTANT_RATE,
    /** A rate λ with F(t) ≤ 1 − exp(−λt) up to the horizon. */
    CUMULATIVE_BOUND,
    /** A bound on the instantaneous rate at every age up to the horizon. */
    PEAK_BOUND,
    /** A bound on the probability of being down at every time up to the horizon. */
    PROBABILITY_BOUND,
    /** A probability at one time. */
    PROBABILITY,
    /** A probability or a frequency, averaged over time. */
    AVERAGE,
    MEAN_TIME,
    /** One over a mean time. */
    INVERSE_MEAN_TIME,
    /** The factor that makes a {@link #CUMULATIVE_BOUND} of the inverse mean time of its system. */
    CORRECTION,
    /** An expected count or reward. Those of one system may be added, whichever states they come from. */
    AMOUNT,
    /** Anything else, which bounds nothing. */
    OTHER;

    /** Whether a rate made of it stands for a block that is not modelled in full. */
    public boolean isReduction() {
        return this == CUMULATIVE_BOUND || this == PEAK_BOUND || this == PROBABILITY_BOUND;
    }

    boolean isRate() {
        return this == CONSTANT_RATE || this == CUMULATIVE_BOUND || this == PEAK_BOUND || this == INVERSE_MEAN_TIME;
    }

    /** Whether it has an answer for the mission as a whole, and none for any moment of it. */
    public boolean isAverage() {
        return this == AVERAGE || this == MEAN_TIME || this == INVERSE_MEAN_TIME;
    }

    boolean isProbability() {
        return this == PROBABILITY || this == PROBABILITY_BOUND;
    }
}
