/**
 * Arithmetic for one small chain, in full matrices and with proven bounds. A {@code StochasticMatrix} has {@code
 * BallVector}s as rows. {@code MatrixExponential} and {@code MatrixPowers} give the transient solution. {@code
 * DenseAbsorption}, on {@code DenseGth}, gives limits and mean times. Phases are the job of {@code dense.curve}.
 */
package org.phasemark.solver.dense;
