package org.phasemark.analysis;

/** A question that has no answer, because of a fault in it or in the model. */
public final class AnalysisException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Problem problem;

    public AnalysisException(Problem problem) {
        super(problem.message());
        this.problem = problem;
    }

    /** The fault. Its element may lie in an imported file. */
    public Problem problem() {
        return problem;
    }
}
