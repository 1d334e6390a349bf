/**
 * Questions about a whole stretch of time, answered from the bounds of any curve. {@code HazardRateReduction}, {@code
 * ProbabilityExtremes} and {@code TimeBelow} are the entry points. The first two state a {@code SearchObjective} and
 * run a {@code SupremumSearch} or a {@code FirstCrossingSearch} on it. These divide time until a {@code LevelProof} covers
 * each part, within a {@code SearchBudget}.
 */
package org.phasemark.solver.search;
