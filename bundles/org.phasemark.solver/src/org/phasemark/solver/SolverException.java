package org.phasemark.solver;

/** The solver cannot deliver a result. The message says why, in words for the user. */
public class SolverException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SolverException(String message) {
        super(message);
    }
}
