package org.phasemark.chart;

import java.math.RoundingMode;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.phasemark.analysis.Quantity;
import org.phasemark.chart.DataTable.Cell;

/** Curves over two axes. */
public record LineChart(
        String title, Axis x, Axis y, List<Series> series, List<Mark> marks, List<Band> bands, List<String> notes)
        implements Chart {
    /** @param label with the unit */
    public record Axis(String label, boolean logarithmic) {}

    /** A point of a curve. One that is not finite leaves a gap. */
    public record Sample(double x, Quantity y) {}

    /** @param derived whether it is an average or an approximation of another, and so dashed */
    public record Series(String name, boolean derived, List<Sample> samples) {}

    /** A limit: a line across the plot, upright for a value of x. */
    public record Mark(String name, boolean upright, double value) {}

    /** A named range of y. It does not widen the axis. */
    public record Band(String name, double low, double high) {}

    /** The same data on other axes. For a logarithmic time axis, compute them anew: the points are spread otherwise. */
    public LineChart withAxes(boolean logarithmicX, boolean logarithmicY) {
        Axis otherX = new Axis(x.label(), logarithmicX);
        return new LineChart(title, otherX, new Axis(y.label(), logarithmicY), series, marks, bands, notes);
    }

    /** A row for each point of each curve. */
    @Override
    public DataTable table() {
        List<List<Cell>> rows = series.stream()
                .flatMap(curve -> curve.samples().stream()
                        .map(sample -> List.of(
                                Cell.of(curve.name()),
                                Cell.of(sample.x()),
                                Cell.of(sample.y().value()),
                                Cell.of(sample.y().lower(), RoundingMode.FLOOR),
                                Cell.of(sample.y().upper(), RoundingMode.CEILING))))
                .toList();
        return new DataTable(List.of("Curve", x.label(), y.label(), "Lower", "Upper"), rows);
    }

    @Override
    public String toSvg(ChartTheme theme) {
        return ChartSvg.of(this, theme);
    }

    @Override
    public JFreeChart toJFreeChart(ChartTheme theme) {
        return JFreeCharts.of(this, theme);
    }
}
