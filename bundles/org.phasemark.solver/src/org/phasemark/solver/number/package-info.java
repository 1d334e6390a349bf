/**
 * The numbers that all results are made of. A {@code Real} has 32 digits and does not underflow, an {@code Interval}
 * is two of them rounded outwards, and {@code ElementaryFunctions} works on intervals. Times are exact fractions,
 * which {@code ExactTimes} handles.
 */
package org.phasemark.solver.number;
