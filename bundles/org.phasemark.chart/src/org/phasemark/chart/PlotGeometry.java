package org.phasemark.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.phasemark.analysis.Figures;
import org.phasemark.diagram.text.TextWidth;

/** What is drawn of a plot, in the plot's own units: the part that the screen and SVG have in common. */
record PlotGeometry(AxisScale x, AxisScale y, List<Stroke> strokes, List<LineChart.Band> bands) {
    /** How far a logarithmic axis reaches below the top of the lowest curve. */
    private static final double DEPTH = 1e-6;

    private static final double ROOM = 0.04;
    private static final int LONGEST_NAME = 70;

    /** @param y on the axis, or NaN for a gap */
    record Dot(double x, double y, String tip) {}

    /** @param dashes the lengths of dashes and gaps; empty for a solid line */
    record Stroke(String name, int colour, float width, List<Integer> dashes, List<Dot> dots) {
        private static final int FEW = 25;

        /** Whether a point is marked: if there are few, or if no line leads to it. */
        boolean isMarked(int i) {
            return !Double.isNaN(dots.get(i).y())
                    && (dashes.isEmpty() && dots.size() <= FEW || isGap(i - 1) && isGap(i + 1));
        }

        boolean isGap(int i) {
            return i < 0 || i >= dots.size() || Double.isNaN(dots.get(i).y());
        }
    }

    static PlotGeometry of(LineChart plot, ChartTheme theme) {
        AxisScale x = abscissa(plot);
        AxisScale y = ordinate(plot);
        List<Stroke> strokes = new ArrayList<>();
        for (LineChart.Series series : plot.series()) {
            int index = strokes.size();
            List<Integer> dashes =
                    series.derived() ? List.of(7, 4) : index < theme.curveColours() ? List.of() : List.of(10, 3, 2, 3);
            List<Dot> dots = series.samples().stream()
                    .filter(sample -> sample.x() == x.clamp(sample.x()))
                    .map(sample -> dot(plot, series, sample, y))
                    .toList();
            strokes.add(
                    new Stroke(TextWidth.shorten(series.name(), LONGEST_NAME), theme.curve(index), 1.8f, dashes, dots));
        }
        for (LineChart.Mark mark : plot.marks()) {
            double at = mark.value();
            String name = TextWidth.shorten(mark.name(), LONGEST_NAME);
            if (mark.upright() && at == x.clamp(at)) {
                List<Dot> ends = List.of(new Dot(at, y.low(), name), new Dot(at, y.high(), name));
                strokes.add(new Stroke(name, theme.limit, 1.4f, List.of(2, 3), ends));
            } else if (!mark.upright() && at == y.clamp(at)) {
                List<Dot> ends = List.of(new Dot(x.low(), at, name), new Dot(x.high(), at, name));
                strokes.add(new Stroke(name, theme.limit, 1.4f, List.of(4, 3), ends));
            }
        }
        List<LineChart.Band> bands = plot.bands().stream()
                .map(band -> new LineChart.Band(band.name(), y.clamp(band.low()), y.clamp(band.high())))
                .filter(band -> band.low() < band.high())
                .toList();
        return new PlotGeometry(x, y, strokes, bands);
    }

    /** Whether a band is high enough for its name. */
    boolean isNamed(LineChart.Band band) {
        return y.share(band.high()) - y.share(band.low()) > 0.05;
    }

    /** A mark at an end gets some room beyond it, or it would look like the frame. */
    private static AxisScale abscissa(LineChart plot) {
        DoubleStream xs = plot.series().stream()
                .flatMap(series -> series.samples().stream())
                .mapToDouble(LineChart.Sample::x);
        AxisScale x = AxisScale.spanning(
                DoubleStream.concat(xs, marks(plot, true)).toArray(), plot.x().logarithmic());
        double low = marks(plot, true).anyMatch(mark -> x.share(mark) < ROOM && mark != 0) ? x.at(-ROOM) : x.low();
        double high = marks(plot, true).anyMatch(mark -> x.share(mark) > 1 - ROOM) ? x.at(1 + ROOM) : x.high();
        return new AxisScale(low, high, x.logarithmic());
    }

    private static AxisScale ordinate(LineChart plot) {
        double[] values = DoubleStream.concat(
                        plot.series().stream().flatMapToDouble(PlotGeometry::values), marks(plot, false))
                .toArray();
        // Curves that are zero throughout would lie on the frame of a logarithmic axis, and seem to have its value.
        boolean positive =
                plot.series().stream().flatMapToDouble(PlotGeometry::values).anyMatch(value -> value > 0);
        // So would the negative part of a reward.
        boolean negative =
                plot.series().stream().flatMapToDouble(PlotGeometry::values).anyMatch(value -> value < 0);
        AxisScale all = AxisScale.spanning(values, plot.y().logarithmic() && positive && !negative);
        if (!all.logarithmic() && plot.y().fromZero() && positive) {
            return new AxisScale(0, all.high() * (1 + ROOM), false).rounded();
        }
        if (!all.logarithmic()) {
            return (all.low() > 0 && all.low() < all.high() / 3 ? new AxisScale(0, all.high(), false) : all).rounded();
        }
        DoubleStream tops = plot.series().stream()
                .mapToDouble(series -> values(series).max().orElse(0));
        double lowestTop = DoubleStream.concat(tops, marks(plot, false))
                .filter(top -> top > 0)
                .min()
                .orElse(0);
        double floor = plot.x().logarithmic() ? 0 : lowestTop * DEPTH;
        return new AxisScale(Math.max(all.low(), floor), all.high(), true).rounded();
    }

    private static Dot dot(LineChart plot, LineChart.Series series, LineChart.Sample sample, AxisScale y) {
        double value = sample.y().value();
        String tip = series.name() + "\n" + plot.y().label() + ": " + Figures.value(value, 6) + "\n"
                + plot.x().label() + ": " + Figures.value(sample.x(), 6);
        return new Dot(sample.x(), Double.isFinite(value) ? y.clamp(value) : Double.NaN, tip);
    }

    private static DoubleStream values(LineChart.Series series) {
        return series.samples().stream()
                .mapToDouble(sample -> sample.y().value())
                .filter(Double::isFinite);
    }

    private static DoubleStream marks(LineChart plot, boolean upright) {
        return plot.marks().stream()
                .filter(mark -> mark.upright() == upright)
                .mapToDouble(LineChart.Mark::value)
                .filter(Double::isFinite);
    }
}
