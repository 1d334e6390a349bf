package org.phasemark.chart;

import java.util.List;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.Reduced;

/**
 * A chart over time that is yet to be computed. It holds expressions, not elements, so it outlives a reload.
 *
 * @param systems expressions that name them; several are overlaid
 * @param horizon in hours, finite and above zero
 * @param reduction the one that a chart of {@link Kind#UNRELIABILITY} of one system shows
 * @param limit the expression that limits that reduction
 * @param asked whether a measure or a requirement of the model is about it
 * @param reward the expression that a chart of {@link Kind#REWARD} accumulates; otherwise empty
 */
public record ChartRequest(
        Kind kind,
        List<String> systems,
        double horizon,
        Reduced.Limit reduction,
        String limit,
        boolean asked,
        String reward) {
    /** What is drawn. */
    public enum Kind {
        /** F(t); for one system against its reduction, with the limit time marked. */
        UNRELIABILITY("Probability of failure"),
        /** With the SIL bands, and for one system its average. For one safety function also with each subsystem. */
        PFD("PFD"),
        /** For one system with its average. */
        UNAVAILABILITY("Unavailability"),
        /** The most probable states of the first system. */
        STATES("State probabilities"),
        /** The expected failures per hour; for one system with their average, the PFH. */
        FREQUENCY("Failure frequency"),
        /** The rate of the first failure, among the systems that have had none. */
        FAILURE_RATE("Instantaneous failure rate"),
        /** The integral of a reward of the first system. */
        REWARD("Accumulated reward");

        /** The kinds in which several systems can be compared. */
        public static final List<Kind> OVERLAID = List.of(UNRELIABILITY, PFD, UNAVAILABILITY, FREQUENCY, FAILURE_RATE);

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    public ChartRequest {
        systems = List.copyOf(systems);
        if (systems.isEmpty() || !(horizon > 0 && Double.isFinite(horizon))) {
            throw new IllegalArgumentException("A chart needs a system, and a finite horizon above 0");
        }
    }

    /** A chart of any kind but {@link Kind#REWARD}. */
    public ChartRequest(
            Kind kind, List<String> systems, double horizon, Reduced.Limit reduction, String limit, boolean asked) {
        this(kind, systems, horizon, reduction, limit, asked, "");
    }

    /**
     * The charts that suit a model: those that its requirements and measures are about, with their times, then overlays
     * of them, then the rest. Systems are solved only to find a horizon that the model does not give.
     */
    public static List<ChartRequest> suiting(Analysis analysis) {
        return new ChartCatalogue(analysis).list();
    }

    /** For a menu and for the chart itself. */
    public String title() {
        String names = String.join(", ", systems) + (reward.isEmpty() ? "" : ", " + reward);
        return kind.label() + ": " + (systems.size() > 1 && names.length() > 50 ? systems.size() + " systems" : names);
    }

    public ChartRequest withHorizon(double hours) {
        return new ChartRequest(kind, systems, hours, reduction, limit, asked, reward);
    }

    /**
     * Solves the systems, which may take long. The axis of values is the one that suits; see {@link LineChart#withAxes}.
     *
     * @throws org.phasemark.analysis.AnalysisException if no system can be solved
     */
    public LineChart compute(Analysis analysis, boolean logarithmicTime) {
        return new TimeChartBuilder(analysis, this, logarithmicTime).plot();
    }
}
