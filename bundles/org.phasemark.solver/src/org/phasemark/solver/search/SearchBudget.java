package org.phasemark.solver.search;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.phasemark.solver.Progress;
import org.phasemark.solver.SolverException;

/** The number of steps that a search may take. It counts steps, not seconds, so results are the same everywhere. */
final class SearchBudget {
    private static final List<Double> TOLERANCES = List.of(1e-12, 1e-9, 1e-7, 1e-4, 1e-1);
    private static final int STEPS = 10_000;
    private static final int REFUND = 40;
    private static final int MOST_REFUNDS = 25_000;

    private final Progress progress;
    private long left = STEPS;
    private int refunds;

    /** Unwinds a search that has no steps left. */
    private static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Spent() {
            super(null, null, false, false);
        }
    }

    private SearchBudget(Progress progress) {
        this.progress = progress;
    }

    /** Runs a search with ever looser tolerances until one ends within its budget. Its bounds hold either way. */
    static <T> T tightest(Progress progress, BiFunction<Double, SearchBudget, T> search) {
        for (double tolerance : TOLERANCES) {
            Optional<T> result = attempt(tolerance, new SearchBudget(progress), search);
            if (result.isPresent()) {
                return result.get();
            }
        }
        throw new SolverException("the curve could not be bounded over so long a time; try a shorter one");
    }

    private static <T> Optional<T> attempt(
            double tolerance, SearchBudget budget, BiFunction<Double, SearchBudget, T> search) {
        try {
            return Optional.of(search.apply(tolerance, budget));
        } catch (Spent spent) {
            return Optional.empty();
        }
    }

    void spend() {
        progress.checkCanceled();
        if (--left < 0) {
            throw new Spent();
        }
    }

    /**
     * Gives back some steps for a phase boundary that was cut at. Phases that no shortcut covers then cost time in
     * proportion to their number, up to a limit, and do not use up what a hard phase needs.
     */
    void refund() {
        if (refunds++ < MOST_REFUNDS) {
            left += REFUND;
        }
    }
}
