package org.phasemark.chart.study;

import java.util.List;
import org.phasemark.analysis.study.GoalSeek;
import org.phasemark.analysis.study.Sensitivity;
import org.phasemark.analysis.study.Sweep;
import org.phasemark.analysis.study.Uncertainty;
import org.phasemark.chart.Chart;
import org.phasemark.chart.DataTable;

/**
 * The result of a study as the command line and the workbench show it.
 *
 * @param summary what was studied, or the answer
 * @param tables for a reader
 * @param warnings the points that failed, are undecided or rest on a doubt; never to be hidden
 * @param data every point with its bounds, for CSV
 * @param charts one for each output, in their order
 */
public record StudyPresentation(
        String summary, List<DataTable> tables, List<String> warnings, DataTable data, List<Chart> charts) {
    /** The percentiles that are shown unless the user asks for others. */
    public static final List<Double> PERCENTILES = List.of(5.0, 50.0, 95.0);

    public static StudyPresentation of(Sweep sweep) {
        return SweepPresentation.of(sweep);
    }

    public static StudyPresentation of(Sensitivity sensitivity) {
        return SensitivityPresentation.of(sensitivity);
    }

    public static StudyPresentation of(Uncertainty uncertainty, List<Double> percentiles) {
        return UncertaintyPresentation.of(uncertainty, percentiles);
    }

    public static StudyPresentation of(GoalSeek seek) {
        return GoalSeekPresentation.of(seek);
    }
}
