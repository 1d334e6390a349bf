package org.phasemark.chart.breakdown;

import java.util.List;
import org.phasemark.analysis.Analysis;
import org.phasemark.model.MarkovSystem;

/** What the figures of one system are made of, at its mission time. It is immutable, and showing it computes nothing. */
public sealed interface SystemBreakdown permits FunctionBreakdown, StateBreakdown, TreeBreakdown {

    /** Where a breakdown is shown, which decides how long its rankings are. */
    enum Extent {
        /** Without importances, and without the states of chains. */
        TERMINAL(10),
        PAPER(100),
        SCREEN(1000);

        private final int rows;

        Extent(int rows) {
            this.rows = rows;
        }

        int rows() {
            return rows;
        }
    }

    /** Whether a system is broken down in that place. */
    static boolean exists(MarkovSystem system, Extent extent) {
        return extent != Extent.TERMINAL || BreakdownKinds.KINDS.apply(system).inTerminal();
    }

    /**
     * Solves a system, which may take long. A part that has no value becomes
     * a warning.
     *
     * @throws org.phasemark.analysis.AnalysisException if the system is at fault
     */
    static SystemBreakdown of(Analysis analysis, MarkovSystem system, Extent extent) {
        return BreakdownKinds.KINDS.apply(system).maker().apply(analysis, extent);
    }

    /** The time and the main figures, in one line. */
    String summary();

    List<BreakdownTable> tables();

    /** Whether the bounds of its probabilities are proven, and not estimated. */
    boolean isProven();

    /** The doubts on which its figures rest, and why any is missing, as sentences. */
    List<String> warnings();
}
