package org.phasemark.chart.study;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.phasemark.analysis.Figures;
import org.phasemark.analysis.Quantity;
import org.phasemark.analysis.study.Outcome;
import org.phasemark.analysis.study.Sensitivity;
import org.phasemark.chart.DataTable;
import org.phasemark.chart.DataTable.Cell;
import org.phasemark.chart.TornadoChart;

/** Elasticities as a ranked table and a tornado chart. */
final class SensitivityPresentation {
    private static final int MOST_BARS = 20;
    private static final int DIGITS = 4;

    private SensitivityPresentation() {}

    static StudyPresentation of(Sensitivity sensitivity) {
        String name = sensitivity.output().name();
        Outcome baseline = sensitivity.baseline();
        DataTable table = new DataTable(
                List.of("Parameter", "Value", "Elasticity", "Lower", "Upper", "Remark"),
                sensitivity.entries().stream().map(SensitivityPresentation::row).toList());
        List<TornadoChart.Bar> bars = sensitivity.entries().stream()
                .flatMap(entry ->
                        entry.elasticity().stream().map(e -> new TornadoChart.Bar(entry.parameter(), e.value())))
                .toList();
        List<String> warnings = baseline.remark().isEmpty() ? List.of() : List.of(baseline.remark());
        List<String> notes = new ArrayList<>(warnings);
        if (bars.size() > MOST_BARS) {
            notes.add("The " + MOST_BARS + " greatest of " + bars.size() + " are drawn.");
        }
        List<String> lacking = sensitivity.entries().stream()
                .filter(entry -> entry.elasticity().isEmpty())
                .map(Sensitivity.Entry::parameter)
                .toList();
        if (!lacking.isEmpty()) {
            notes.add("Without an elasticity: " + String.join(", ", lacking) + ".");
        }
        String summary = "Sensitivity of " + name + " = "
                + Figures.value(baseline.value().orElseThrow().value(), 6, baseline.unit());
        TornadoChart chart = new TornadoChart(
                summary,
                "Elasticity: % of change for 1 % of the parameter",
                bars.stream().limit(MOST_BARS).toList(),
                List.copyOf(notes));
        return new StudyPresentation(summary, List.of(table), warnings, table, List.of(chart));
    }

    private static List<Cell> row(Sensitivity.Entry entry) {
        Optional<Quantity> elasticity = entry.elasticity();
        return List.of(
                Cell.of(entry.parameter()),
                Cell.of(entry.value()),
                cell(elasticity.map(Quantity::value), RoundingMode.HALF_EVEN),
                cell(elasticity.map(Quantity::lower), RoundingMode.FLOOR),
                cell(elasticity.map(Quantity::upper), RoundingMode.CEILING),
                Cell.of(entry.remark()));
    }

    private static Cell cell(Optional<Double> number, RoundingMode rounding) {
        return number.map(value -> new Cell(Figures.of(value, DIGITS, rounding), OptionalDouble.of(value)))
                .orElse(Cell.of(""));
    }
}
