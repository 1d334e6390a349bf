package org.phasemark.chart.study;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.phasemark.analysis.Figures;
import org.phasemark.analysis.Quantity;
import org.phasemark.analysis.Verdict;
import org.phasemark.analysis.study.Statistics;
import org.phasemark.analysis.study.Uncertainty;
import org.phasemark.chart.Chart;
import org.phasemark.chart.DataTable;
import org.phasemark.chart.DataTable.Cell;
import org.phasemark.chart.LineChart;
import org.phasemark.diagram.text.ModelWords;

/** Samples as probabilities of meeting the requirements, percentiles, and a distribution function for each output. */
final class UncertaintyPresentation {
    private static final int DIGITS = 3;
    private static final int MOST_POINTS = 400;

    private UncertaintyPresentation() {}

    static StudyPresentation of(Uncertainty study, List<Double> percentiles) {
        StudyPoints trials = new StudyPoints("sample", study.parameters(), study.outputs(), study.trials());
        List<List<Cell>> verdicts = new ArrayList<>();
        List<List<Cell>> spreads = new ArrayList<>();
        List<Chart> charts = new ArrayList<>();
        for (int i = 0; i < study.outputs().size(); i++) {
            Statistics statistics = study.statistics(i);
            String name = study.outputs().get(i).name();
            statistics.probabilityMet().ifPresent(met -> verdicts.add(verdicts(name, statistics, met)));
            spreads.add(spread(trials.heading(i), study.baseline().get(i).value(), statistics, percentiles));
            charts.add(plot(trials, i));
        }
        List<DataTable> tables = new ArrayList<>();
        if (!verdicts.isEmpty()) {
            tables.add(new DataTable(
                    List.of("Requirement", "Met", "Violated", "Undecided", "Failed", "Probability met", "At least"),
                    List.copyOf(verdicts)));
        }
        List<String> header = new ArrayList<>(List.of("Output", "Nominal", "Mean"));
        percentiles.forEach(percent -> header.add(Figures.of(percent, 6) + " %"));
        tables.add(new DataTable(List.copyOf(header), List.copyOf(spreads)));
        List<String> warnings = new ArrayList<>(trials.warnings());
        study.fixed().forEach(name -> warnings.add(name + " is set to a value, so its distribution is not used"));
        String summary = ModelWords.count(study.trials().size(), "sample") + " of "
                + String.join(", ", study.parameters())
                + " from seed " + study.seed() + ". Each bound holds with " + Math.round(100 * Statistics.CONFIDENCE)
                + " % confidence.";
        return new StudyPresentation(
                summary, List.copyOf(tables), List.copyOf(warnings), trials.table(true), List.copyOf(charts));
    }

    private static List<Cell> verdicts(String name, Statistics statistics, Quantity met) {
        return List.of(
                Cell.of(name),
                Cell.of(statistics.count(Verdict.MET)),
                Cell.of(statistics.count(Verdict.VIOLATED)),
                Cell.of(statistics.count(Verdict.UNDECIDED) - statistics.failed()),
                Cell.of(statistics.failed()),
                Cell.of(met.value(), RoundingMode.FLOOR),
                new Cell(Figures.of(met.lower(), DIGITS + 2, RoundingMode.FLOOR), OptionalDouble.of(met.lower())));
    }

    private static List<Cell> spread(
            String name, Optional<Quantity> nominal, Statistics statistics, List<Double> percentiles) {
        List<Cell> row = new ArrayList<>(List.of(Cell.of(name)));
        row.add(nominal.map(value -> Cell.of(value.value())).orElse(Cell.of("error")));
        row.add(statistics.mean().isPresent() ? Cell.of(statistics.mean().getAsDouble()) : Cell.of("unknown"));
        for (double percent : percentiles) {
            row.add(statistics
                    .percentile(percent)
                    .map(UncertaintyPresentation::bounded)
                    .orElse(Cell.of("unknown")));
        }
        return List.copyOf(row);
    }

    /** With enough digits to tell the bounds apart, as for an availability. */
    private static Cell bounded(Quantity quantity) {
        double width = (quantity.upper() - quantity.lower()) / Math.abs(quantity.value());
        int digits = width > 1e-14 ? (int) Math.max(DIGITS, 1 - Math.floor(StrictMath.log10(width))) : DIGITS;
        return new Cell(
                Figures.value(quantity.value(), digits) + " " + Figures.bounds(quantity, digits),
                OptionalDouble.of(quantity.value()));
    }

    /** The shares are of all samples, so the curve ends below 1 if any failed. */
    private static LineChart plot(StudyPoints trials, int output) {
        double[] values = trials.outcomes(output)
                .flatMap(outcome -> outcome.value().stream())
                .mapToDouble(Quantity::value)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        int points = Math.min(values.length, MOST_POINTS);
        List<LineChart.Sample> samples = IntStream.range(0, points)
                .map(i -> points == 1 ? 0 : i * (values.length - 1) / (points - 1))
                .mapToObj(rank -> {
                    double share = (rank + 1.0) / trials.trials().size();
                    return new LineChart.Sample(values[rank], new Quantity(share, share, share, false));
                })
                .toList();
        String name = trials.outputs().get(output).name();
        return new LineChart(
                "Uncertainty of " + name,
                new LineChart.Axis(
                        trials.heading(output),
                        StudyPoints.spanDecades(DoubleStream.of(values).boxed())),
                new LineChart.Axis("Share of samples up to this", false),
                List.of(new LineChart.Series(ModelWords.count(trials.trials().size(), "sample"), false, samples)),
                trials.limit(output, true),
                List.of(),
                trials.warnings(output));
    }
}
