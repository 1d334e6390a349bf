package org.phasemark.chart;

import java.util.List;
import java.util.stream.DoubleStream;
import org.jfree.chart.JFreeChart;
import org.phasemark.chart.DataTable.Cell;

/** Bars to either side of zero, the first on top. */
public record TornadoChart(String title, String axis, List<Bar> bars, List<String> notes) implements Chart {
    /** @param value finite */
    public record Bar(String name, double value) {}

    @Override
    public DataTable table() {
        return new DataTable(
                List.of("Name", axis),
                bars.stream()
                        .map(bar -> List.of(Cell.of(bar.name()), Cell.of(bar.value())))
                        .toList());
    }

    @Override
    public String toSvg(ChartTheme theme) {
        return ChartSvg.of(this, theme);
    }

    @Override
    public JFreeChart toJFreeChart(ChartTheme theme) {
        return JFreeCharts.of(this, theme);
    }

    /** Symmetric, with room for the figure at the end of each bar. */
    AxisScale scale() {
        double longest = 1.2
                * bars.stream().mapToDouble(bar -> Math.abs(bar.value())).max().orElse(1);
        return AxisScale.spanning(DoubleStream.of(-longest, longest).toArray(), false)
                .rounded();
    }
}
