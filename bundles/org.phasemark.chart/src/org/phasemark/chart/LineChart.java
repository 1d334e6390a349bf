package org.phasemark.chart;

import java.math.RoundingMode;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.phasemark.analysis.Quantity;
import org.phasemark.chart.DataTable.Cell;
import org.phasemark.model.expression.Unit;

/** Curves over two axes. */
public record LineChart(
        String title, Axis x, Axis y, List<Series> series, List<Mark> marks, List<Band> bands, List<String> notes)
        implements Chart {
    private static final String HOURS = "Time (h)";

    /**
     * @param label with the unit
     * @param fromZero whether it starts at zero while it is linear, so that a nearly constant rate looks it
     */
    public record Axis(String label, boolean logarithmic, boolean fromZero) {
        public Axis(String label, boolean logarithmic) {
            this(label, logarithmic, false);
        }

        /** An axis of hours, which is drawn in years if it reaches that far. */
        static Axis time(boolean logarithmic) {
            return new Axis(HOURS, logarithmic);
        }
    }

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
        return new LineChart(
                title, otherX, new Axis(y.label(), logarithmicY, y.fromZero()), series, marks, bands, notes);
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
        return ChartSvg.of(asDrawn(), theme);
    }

    @Override
    public JFreeChart toJFreeChart(ChartTheme theme) {
        return JFreeCharts.of(asDrawn(), theme);
    }

    /** With times in years, if they reach a year. The table keeps hours, as all results do. */
    private LineChart asDrawn() {
        double year = Unit.YEAR.numerator();
        if (!x.label().equals(HOURS)
                || series.stream().flatMap(curve -> curve.samples().stream()).noneMatch(sample -> sample.x() >= year)) {
            return this;
        }
        List<Series> curves = series.stream()
                .map(curve -> new Series(
                        curve.name(),
                        curve.derived(),
                        curve.samples().stream()
                                .map(sample -> new Sample(sample.x() / year, sample.y()))
                                .toList()))
                .toList();
        List<Mark> limits = marks.stream()
                .map(mark -> mark.upright() ? new Mark(mark.name(), true, mark.value() / year) : mark)
                .toList();
        return new LineChart(title, new Axis("Time (y)", x.logarithmic()), y, curves, limits, bands, notes);
    }
}
