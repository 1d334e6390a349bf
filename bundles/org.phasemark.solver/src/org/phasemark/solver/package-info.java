/**
 * What the solver answers, in terms that every method shares. A {@code Lifetime} is the distribution of the time to
 * the first failure, and an {@code Occupancy} is the probability of a set of states over time. Both are {@code
 * ProbabilityCurve}s, and every value has bounds. A caller describes a system with the packages {@code chain} and
 * {@code plan}, has it solved by {@code method}, combines curves with {@code voting}, and finds suprema and limit
 * times with {@code search}. The solver knows nothing of models, names or units.
 */
package org.phasemark.solver;
