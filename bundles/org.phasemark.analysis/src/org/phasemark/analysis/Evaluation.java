package org.phasemark.analysis;

import java.util.List;

/**
 * The value of an expression.
 *
 * @param unit {@code /h}, {@code h}, a measure's own unit, or empty
 * @param method how the value was computed, in a few words; empty for plain arithmetic
 * @param warnings the doubts on which the value rests
 */
public record Evaluation(Quantity quantity, String unit, String method, List<Problem> warnings) {}
