package org.phasemark.analysis.study;

import java.util.List;

/** One point of a study: a value for each parameter that it varies, and an outcome for each output. */
public record Trial(List<Double> values, List<Outcome> outcomes) {
    /** The most points or samples in a study. */
    public static final int MAX_COUNT = 100_000;

    /** The most values and outcomes of all its points together. */
    public static final int MAX_FIGURES = 500_000;
}
