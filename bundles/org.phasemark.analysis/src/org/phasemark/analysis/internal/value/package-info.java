/**
 * Numbers, and all that is known of them. A {@code BoundedValue} is an exact fraction or an interval, with a {@code
 * Dimension} and a {@code ValueBasis}. The basis holds the {@code ErrorSide}, and a {@code Contribution} for each
 * {@code Measurement} of a system that went into the number.
 *
 * <p>{@code ValueArithmetic} computes, and leaves the basis to {@code BasisPropagation}, whose special cases are
 * {@code TimeHorizonRules} and {@code HazardRecombination}. {@code ValueUseRules} decides whether a number is fit to be
 * a rate, a probability or a time. {@code ProblemLocation} and {@code ElementNames} say where and of what a message
 * speaks.
 */
package org.phasemark.analysis.internal.value;
