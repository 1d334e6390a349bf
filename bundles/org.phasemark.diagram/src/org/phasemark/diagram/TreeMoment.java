package org.phasemark.diagram;

import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.Figures;
import org.phasemark.analysis.TreeResults;
import org.phasemark.model.tree.EventLaw;

/**
 * The results of a fault tree at the time for which it is shown.
 *
 * <p>A mission usually ends on the day of a periodic test. Just after that test every tested event has the probability
 * 0, and a ranking would hide the very events that matter most. So if the top event's probability drops at that time,
 * the results are those just before it.
 *
 * @param beforeTest whether they are
 */
public record TreeMoment(TreeResults results, double hours, boolean beforeTest) {

    private static final String JUST_BEFORE = "(%s) * (1 - 1e-12)";
    /** Far more than a continuous curve changes in that instant. */
    private static final double DROP = 1e-6;

    /** @throws org.phasemark.analysis.AnalysisException if the top event has no probability */
    public static TreeMoment of(Analysis analysis, ShownSystem shown) {
        TreeResults at = analysis.tree(shown.name(), shown.time());
        double probability = at.top().quantity().upper();
        double hours = shown.hours(analysis);
        if (at.tree().getEvents().stream()
                .anyMatch(event -> event.getLaw() == EventLaw.TESTED || event.getLaw() == EventLaw.SYSTEM)) {
            TreeResults before = analysis.tree(shown.name(), justBefore(shown.time()));
            if (before.top().quantity().lower() > probability * (1 + DROP)) {
                return new TreeMoment(before, hours, true);
            }
        }
        return new TreeMoment(at, hours, false);
    }

    /** An expression for the instant before a time, at which a test that falls on that time is still to come. */
    public static String justBefore(String time) {
        return JUST_BEFORE.formatted(time);
    }

    /** {@code at 20 y}, or {@code just before the test at 20 y}. */
    public static String words(double hours, boolean beforeTest) {
        return (beforeTest ? "just before the test at " : "at ") + Figures.duration(hours, 4);
    }
}
