package org.phasemark.solver.ageing;

import org.phasemark.solver.Progress;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.rate.AgeFunction;

/** Limits the work and the memory of one trajectory. It counts steps, not seconds, so results are the same everywhere. */
final class StepBudget {

    /** In products of blocks, which take about a microsecond each. */
    private static final long WORK_LIMIT = 40_000_000;

    /** In the values of one state over one step, which take about 150 bytes. */
    private static final long MEMORY_LIMIT = 1_500_000;

    private static final int WORK_PER_OPERATION = 5;
    private static final int MEMORY_PER_STEP = 10;

    private final Progress progress;
    private long work;
    private long memory;

    StepBudget(Progress progress) {
        this.progress = progress;
    }

    void enclose(AgeingChain chain) {
        work += WORK_PER_OPERATION
                * chain.functions().stream().mapToLong(AgeFunction::size).sum();
        check();
    }

    void solve(AgeingChain chain) {
        work += chain.order().work();
    }

    void keep(AgeingChain chain) {
        memory += MEMORY_PER_STEP + chain.size() + chain.functions().size();
    }

    private void check() {
        progress.checkCanceled();
        if (work > WORK_LIMIT || memory > MEMORY_LIMIT) {
            throw new SolverException(
                    "solving with rates that depend on the age takes too many steps; ask for an earlier time,"
                            + " or use fewer phases or states");
        }
    }
}
