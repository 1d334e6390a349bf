/**
 * What is to be solved. A {@code PhasePlan} arranges phases and connection matrices in sequences and repetitions.
 * Where the next rates depend on the state probabilities, through a boundary rule or an observation, a system is cut
 * into {@code PlanSection}s, each of which makes the next. A {@code SystemSolution} is what a method makes of them: it
 * gives the curves of a {@code StateSelection}.
 */
package org.phasemark.solver.plan;
