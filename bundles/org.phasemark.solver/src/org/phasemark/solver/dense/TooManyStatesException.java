package org.phasemark.solver.dense;

import org.phasemark.solver.SolverException;

/** The chain is too large for full matrices. */
public final class TooManyStatesException extends SolverException {
    private static final long serialVersionUID = 1L;

    public TooManyStatesException(int states, int limit) {
        super("full matrices are limited to " + limit + " states, and there are " + states);
    }
}
