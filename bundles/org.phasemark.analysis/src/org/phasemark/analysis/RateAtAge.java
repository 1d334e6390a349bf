package org.phasemark.analysis;

/**
 * The rate of a transition at one age of its system.
 *
 * @param rate per hour; it may be infinite at the age zero
 * @param dependsOnAge whether its formula reads the age at all
 */
public record RateAtAge(Quantity rate, boolean dependsOnAge) {}
