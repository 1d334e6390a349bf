/**
 * The entry point, {@code MarkovSolver}, and the only package that knows both methods. It gives a small system to
 * {@code dense.curve} and a large one to {@code sparse.curve}. A {@code FallbackCurve} asks the other method, through
 * a {@code MethodFallback}, where the first cannot deliver, and has the results of a large chain confirmed by
 * {@code proof}.
 */
package org.phasemark.solver.method;
