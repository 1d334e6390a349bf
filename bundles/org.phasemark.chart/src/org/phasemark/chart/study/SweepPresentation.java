package org.phasemark.chart.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.phasemark.analysis.Figures;
import org.phasemark.analysis.study.Sweep;
import org.phasemark.analysis.study.Trial;
import org.phasemark.chart.Chart;
import org.phasemark.chart.LineChart;
import org.phasemark.diagram.text.ModelWords;

/** A sweep as a table, and as a curve over its first parameter for each value of the second. */
final class SweepPresentation {
    private static final int MOST_CURVES = 12;

    private SweepPresentation() {}

    static StudyPresentation of(Sweep sweep) {
        List<String> names = sweep.axes().stream().map(Sweep.Axis::parameter).toList();
        StudyPoints trials = new StudyPoints("point", names, sweep.outputs(), sweep.trials());
        Sweep.Axis first = sweep.axes().get(0);
        boolean logarithmic = first.spacing() == Sweep.Spacing.LISTED
                ? StudyPoints.spanDecades(first.values().stream())
                : first.spacing() == Sweep.Spacing.LOGARITHMIC;
        List<Chart> charts = IntStream.range(0, sweep.outputs().size())
                .<Chart>mapToObj(output -> plot(trials, output, first.values().size(), logarithmic))
                .toList();
        String summary = "Sweep of " + String.join(" and ", names) + ": "
                + ModelWords.count(sweep.trials().size(), "point");
        return new StudyPresentation(
                summary, List.of(trials.table(false)), trials.warnings(), trials.table(true), charts);
    }

    /** @param length how many trials in a row make one curve */
    static LineChart plot(StudyPoints trials, int output, int length, boolean logarithmic) {
        int curves = trials.trials().size() / length;
        int shown = Math.min(curves, MOST_CURVES);
        String name = trials.outputs().get(output).name();
        List<LineChart.Series> series = new ArrayList<>();
        for (int i = 0; i < shown; i++) {
            int start = length * (shown == 1 ? 0 : i * (curves - 1) / (shown - 1));
            List<Trial> run = trials.trials().subList(start, start + length);
            List<LineChart.Sample> samples = run.stream()
                    .map(trial -> new LineChart.Sample(
                            trial.values().get(0),
                            trial.outcomes().get(output).value().orElse(StudyPoints.GAP)))
                    .sorted(Comparator.comparingDouble(LineChart.Sample::x))
                    .toList();
            String label = trials.parameters().size() == 1
                    ? name
                    : trials.parameters().get(1) + " = "
                            + Figures.value(run.get(0).values().get(1), 6);
            series.add(new LineChart.Series(label, false, samples));
        }
        List<String> notes = new ArrayList<>(trials.warnings(output));
        if (shown < curves) {
            notes.add(shown + " of the " + curves + " values of "
                    + trials.parameters().get(1) + " are drawn.");
        }
        String parameter = trials.parameters().get(0);
        boolean wide = StudyPoints.spanDecades(series.stream()
                .flatMap(curve -> curve.samples().stream())
                .map(sample -> sample.y().value()));
        return new LineChart(
                name + " against " + parameter,
                new LineChart.Axis(parameter, logarithmic),
                new LineChart.Axis(trials.heading(output), wide),
                List.copyOf(series),
                trials.limit(output, false),
                List.of(),
                List.copyOf(notes));
    }
}
