package org.phasemark.chart;

import java.util.List;
import java.util.stream.Collectors;
import org.phasemark.analysis.Figures;
import org.phasemark.chart.PlotGeometry.Dot;
import org.phasemark.chart.PlotGeometry.Stroke;
import org.phasemark.diagram.text.MarkupWriter;
import org.phasemark.diagram.text.TextWidth;

/** Writes a chart as SVG from top to bottom: title, frame, legend, notes. It uses no fonts, ids or style sheets. */
final class ChartSvg {
    private static final double WIDTH = 720;
    private static final double MARGIN = 12;
    private static final double LINE = 17;
    private static final double FRAME_HEIGHT = 230;
    private static final double BAR_PITCH = 24;
    private static final double SWATCH = 28;
    private static final double RIGHT = WIDTH - 50;
    private static final double BASELINE = 4;
    private static final int TITLE_SIZE = 14;

    private final MarkupWriter body = new MarkupWriter();
    private final Chart chart;
    private final ChartTheme theme;
    private double left;
    private double top;
    private double bottom;

    /** Where the next line starts. */
    private double cursor = MARGIN;

    private ChartSvg(Chart chart, ChartTheme theme) {
        this.chart = chart;
        this.theme = theme;
        body.open("g", "font-size", TITLE_SIZE, "font-weight", "bold");
        paragraph(chart.title(), TITLE_SIZE + 1);
        body.close();
        top = cursor + MARGIN;
    }

    static String of(LineChart plot, ChartTheme theme) {
        ChartSvg svg = new ChartSvg(plot, theme);
        svg.plot(plot, PlotGeometry.of(plot, theme));
        return svg.finish();
    }

    static String of(TornadoChart tornado, ChartTheme theme) {
        ChartSvg svg = new ChartSvg(tornado, theme);
        svg.tornado(tornado, tornado.scale());
        return svg.finish();
    }

    private void plot(LineChart plot, PlotGeometry drawing) {
        AxisScale y = drawing.y();
        left = MARGIN
                + LINE
                + 10
                + widest(y.ticks().stream().map(AxisScale::label).toList());
        bottom = top + FRAME_HEIGHT;
        for (int i = 0; i < drawing.bands().size(); i++) {
            LineChart.Band band = drawing.bands().get(i);
            double upper = down(y, band.high());
            double height = down(y, band.low()) - upper;
            rectangle(left, upper, RIGHT - left, height, i % 2 == 0 ? theme.band : theme.background);
            if (drawing.isNamed(band)) {
                text(band.name(), RIGHT + 6, upper + height / 2, "start");
            }
        }
        for (double tick : y.ticks()) {
            line(left, down(y, tick), RIGHT, down(y, tick), theme.grid);
            text(AxisScale.label(tick), left - 6, down(y, tick), "end");
        }
        body.open("g", "transform", "rotate(-90)");
        text(TextWidth.shorten(plot.y().label(), 40), -(top + bottom) / 2, MARGIN + LINE / 2, "middle");
        body.close();
        abscissa(drawing.x(), plot.x().label());
        drawing.strokes().forEach(stroke -> curve(drawing, stroke));
        legend(drawing.strokes());
    }

    private void tornado(TornadoChart tornado, AxisScale x) {
        List<String> names = tornado.bars().stream()
                .map(bar -> TextWidth.shorten(bar.name(), 30))
                .toList();
        left = MARGIN + 8 + Math.max(widest(names), 30);
        bottom = top + BAR_PITCH * Math.max(1, names.size());
        abscissa(x, tornado.axis());
        for (int i = 0; i < names.size(); i++) {
            double value = tornado.bars().get(i).value();
            double middle = top + (i + 0.5) * BAR_PITCH;
            double from = across(x, Math.min(0, value));
            double to = across(x, Math.max(0, value));
            text(names.get(i), left - 8, middle, "end");
            rectangle(from, middle - BAR_PITCH / 3, to - from, BAR_PITCH * 2 / 3, theme.curve(value < 0 ? 0 : 1));
            text(Figures.of(value, 3), value < 0 ? from - 4 : to + 4, middle, value < 0 ? "end" : "start");
        }
        line(across(x, 0), top, across(x, 0), bottom, theme.ink);
    }

    private void abscissa(AxisScale x, String label) {
        double free = 0;
        for (double tick : x.ticks()) {
            double at = across(x, tick);
            double half = widest(List.of(AxisScale.label(tick))) / 2;
            line(at, top, at, bottom, theme.grid);
            if (at - half > free) {
                text(AxisScale.label(tick), at, bottom + 12, "middle");
                free = at + half + 4;
            }
        }
        line(left, bottom, RIGHT, bottom, theme.ink);
        text(TextWidth.shorten(label, 90), (left + RIGHT) / 2, bottom + 12 + LINE, "middle");
        cursor = bottom + 12 + 2 * LINE;
    }

    private void curve(PlotGeometry drawing, Stroke stroke) {
        StringBuilder path = new StringBuilder();
        for (int i = 0; i < stroke.dots().size(); i++) {
            if (!stroke.isGap(i)) {
                Dot dot = stroke.dots().get(i);
                double x = across(drawing.x(), dot.x());
                double y = down(drawing.y(), dot.y());
                path.append(stroke.isGap(i - 1) ? "M" : " ")
                        .append(MarkupWriter.number(x) + "," + MarkupWriter.number(y));
                if (stroke.isMarked(i)) {
                    body.empty("circle", "cx", x, "cy", y, "r", 2.5, "fill", MarkupWriter.colour(stroke.colour()));
                }
            }
        }
        path(path.toString(), stroke);
    }

    private void legend(List<Stroke> strokes) {
        double x = MARGIN;
        for (Stroke stroke : strokes) {
            double width = SWATCH + 6 + widest(List.of(stroke.name()));
            if (x > MARGIN && x + width > WIDTH - MARGIN) {
                x = MARGIN;
                cursor += LINE;
            }
            path(
                    "M" + MarkupWriter.number(x) + "," + MarkupWriter.number(cursor + LINE / 2) + "h"
                            + MarkupWriter.number(SWATCH),
                    stroke);
            text(stroke.name(), x + SWATCH + 6, cursor + LINE / 2, "start");
            x += width + MARGIN;
        }
        cursor += LINE + 4;
    }

    private String finish() {
        body.open("g", "font-style", "italic");
        chart.notes().forEach(note -> paragraph(note, TextWidth.FONT_SIZE));
        MarkupWriter svg = MarkupWriter.svg(chart.title(), WIDTH, cursor + MARGIN / 2);
        svg.empty("rect", "width", "100%", "height", "100%", "fill", MarkupWriter.colour(theme.background));
        svg.open("g", "fill", MarkupWriter.colour(theme.ink), "stroke-linejoin", "round");
        return svg.embed(body.finish()).finish();
    }

    private void paragraph(String text, int size) {
        for (String line : TextWidth.wrap(text, words -> TextWidth.of(words, size) <= WIDTH - 2 * MARGIN)) {
            text(line.contains(" ") ? line : TextWidth.shorten(line, 70), MARGIN, cursor + LINE / 2, "start");
            cursor += LINE;
        }
    }

    private void path(String path, Stroke stroke) {
        String dashes = stroke.dashes().stream().map(String::valueOf).collect(Collectors.joining(" "));
        body.open("g", "stroke", MarkupWriter.colour(stroke.colour()), "stroke-width", (double) stroke.width());
        body.empty("path", "d", path, "fill", "none", "stroke-dasharray", dashes.isEmpty() ? "none" : dashes);
        body.close().line();
    }

    private void text(String text, double x, double middle, String anchor) {
        body.element("text", text, "x", x, "y", middle + BASELINE, "text-anchor", anchor)
                .line();
    }

    private void line(double x1, double y1, double x2, double y2, int colour) {
        body.empty("line", "x1", x1, "y1", y1, "x2", x2, "y2", y2, "stroke", MarkupWriter.colour(colour));
    }

    private void rectangle(double x, double y, double width, double height, int colour) {
        body.empty("rect", "x", x, "y", y, "width", width, "height", height, "fill", MarkupWriter.colour(colour));
    }

    private double across(AxisScale x, double value) {
        return left + x.share(value) * (RIGHT - left);
    }

    private double down(AxisScale y, double value) {
        return bottom - y.share(value) * (bottom - top);
    }

    private static double widest(List<String> lines) {
        return lines.stream()
                .mapToDouble(line -> TextWidth.of(line, TextWidth.FONT_SIZE))
                .max()
                .orElse(0);
    }
}
