package org.phasemark.chart;

import java.awt.AWTError;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Paint;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.io.IOException;
import java.util.List;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.labels.ItemLabelAnchor;
import org.jfree.chart.labels.ItemLabelPosition;
import org.jfree.chart.labels.StandardCategoryItemLabelGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.phasemark.analysis.Figures;
import org.phasemark.chart.PlotGeometry.Stroke;
import org.phasemark.diagram.text.TextWidth;

/** Builds the JFreeChart of a chart. */
final class JFreeCharts {
    static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, TextWidth.FONT_SIZE);

    private static final int PNG_WIDTH = 800;
    private static final int PNG_HEIGHT = 480;
    private static final int PNG_SCALE = 2;

    private JFreeCharts() {}

    static JFreeChart of(LineChart data, ChartTheme theme) {
        PlotGeometry drawing = PlotGeometry.of(data, theme);
        XYSeriesCollection dataset = new XYSeriesCollection();
        for (Stroke stroke : drawing.strokes()) {
            XYSeries series = new XYSeries(dataset.getSeriesCount(), false, true);
            stroke.dots().forEach(dot -> series.add(dot.x(), dot.y(), false));
            dataset.addSeries(series);
        }
        XYPlot plot = new XYPlot(
                dataset,
                JFreeChartAxes.of(data.x().label(), drawing.x(), theme),
                JFreeChartAxes.of(data.y().label(), drawing.y(), theme),
                lines(drawing.strokes()));
        plot.setDomainGridlinePaint(new Color(theme.grid));
        plot.setRangeGridlinePaint(new Color(theme.grid));
        plot.setDomainGridlineStroke(new BasicStroke());
        plot.setRangeGridlineStroke(new BasicStroke());
        for (int i = 0; i < drawing.bands().size(); i++) {
            LineChart.Band band = drawing.bands().get(i);
            Color shade = new Color(theme.ink & 0xffffff | (i % 2 == 0 ? 0x12 : 0) << 24, true);
            IntervalMarker marker = new IntervalMarker(band.low(), band.high(), shade);
            marker.setOutlinePaint(null);
            marker.setLabel(drawing.isNamed(band) ? band.name() : null);
            marker.setLabelFont(FONT);
            marker.setLabelPaint(new Color(theme.ink));
            marker.setLabelBackgroundColor(new Color(theme.background));
            marker.setLabelAnchor(RectangleAnchor.RIGHT);
            marker.setLabelTextAnchor(TextAnchor.CENTER_RIGHT);
            plot.addRangeMarker(marker, Layer.FOREGROUND);
        }
        JFreeChart chart = framed(data, plot, true, theme);
        chart.getLegend().setItemFont(FONT);
        chart.getLegend().setItemPaint(new Color(theme.ink));
        chart.getLegend().setBackgroundPaint(null);
        chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 2, 2, 12));
        return chart;
    }

    static JFreeChart of(TornadoChart data, ChartTheme theme) {
        DefaultCategoryDataset dataset = new DefaultCategoryDataset();
        data.bars().forEach(bar -> dataset.addValue(bar.value(), data.axis(), bar.name()));
        CategoryAxis names = new CategoryAxis();
        JFreeChartAxes.style(names, theme);
        CategoryPlot plot =
                new CategoryPlot(dataset, names, JFreeChartAxes.of(data.axis(), data.scale(), theme), bars(theme));
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
        plot.setRangeGridlinePaint(new Color(theme.grid));
        plot.setRangeGridlineStroke(new BasicStroke());
        plot.setRangeZeroBaselineVisible(true);
        plot.setRangeZeroBaselinePaint(new Color(theme.ink));
        return framed(data, plot, false, theme);
    }

    static byte[] png(Chart chart) throws IOException {
        try {
            return ChartUtils.encodeAsPNG(chart.toJFreeChart(ChartTheme.LIGHT)
                    .createBufferedImage(PNG_WIDTH * PNG_SCALE, PNG_HEIGHT * PNG_SCALE, PNG_WIDTH, PNG_HEIGHT, null));
        } catch (AWTError | LinkageError | InternalError | RuntimeException e) {
            // Which of these a Java without fonts throws depends on its version.
            throw new IOException(
                    "Java cannot draw here, probably for lack of fonts; save the chart as SVG (" + e + ")", e);
        }
    }

    private static XYLineAndShapeRenderer lines(List<Stroke> strokes) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer() {
            private static final long serialVersionUID = 1L;

            @Override
            public boolean getItemShapeVisible(int series, int item) {
                return item < strokes.get(series).dots().size()
                        && strokes.get(series).isMarked(item);
            }
        };
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setLegendLine(new Line2D.Double(-12, 0, 12, 0));
        renderer.setLegendItemLabelGenerator(
                (dataset, series) -> strokes.get(series).name());
        renderer.setDefaultToolTipGenerator(
                (dataset, series, item) -> strokes.get(series).dots().get(item).tip());
        for (int i = 0; i < strokes.size(); i++) {
            Stroke stroke = strokes.get(i);
            float[] dashes =
                    stroke.dashes().isEmpty() ? null : new float[stroke.dashes().size()];
            for (int j = 0; j < stroke.dashes().size(); j++) {
                dashes[j] = stroke.dashes().get(j);
            }
            renderer.setSeriesPaint(i, new Color(stroke.colour()));
            renderer.setSeriesShape(i, new Ellipse2D.Double(-2.5, -2.5, 5, 5));
            renderer.setSeriesStroke(
                    i, new BasicStroke(stroke.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        }
        return renderer;
    }

    private static BarRenderer bars(ChartTheme theme) {
        BarRenderer renderer = new BarRenderer() {
            private static final long serialVersionUID = 1L;

            @Override
            public Paint getItemPaint(int row, int column) {
                return new Color(
                        theme.curve(getPlot().getDataset().getValue(row, column).doubleValue() < 0 ? 0 : 1));
            }
        };
        renderer.setBarPainter(new StandardBarPainter());
        renderer.setShadowVisible(false);
        renderer.setMaximumBarWidth(0.1);
        renderer.setDefaultItemLabelsVisible(true);
        renderer.setDefaultPositiveItemLabelPosition(
                new ItemLabelPosition(ItemLabelAnchor.OUTSIDE3, TextAnchor.CENTER_LEFT));
        renderer.setDefaultNegativeItemLabelPosition(
                new ItemLabelPosition(ItemLabelAnchor.OUTSIDE9, TextAnchor.CENTER_RIGHT));
        renderer.setDefaultItemLabelFont(FONT);
        renderer.setDefaultItemLabelPaint(new Color(theme.ink));
        renderer.setDefaultItemLabelGenerator(new StandardCategoryItemLabelGenerator() {
            private static final long serialVersionUID = 1L;

            @Override
            public String generateLabel(CategoryDataset dataset, int row, int column) {
                return Figures.of(dataset.getValue(row, column).doubleValue(), 3);
            }
        });
        renderer.setDefaultToolTipGenerator((dataset, row, column) -> dataset.getColumnKey(column) + ": "
                + Figures.of(dataset.getValue(row, column).doubleValue(), 4));
        return renderer;
    }

    private static JFreeChart framed(Chart data, org.jfree.chart.plot.Plot plot, boolean legend, ChartTheme theme) {
        plot.setBackgroundPaint(new Color(theme.background));
        plot.setOutlineVisible(false);
        JFreeChart chart = new JFreeChart(data.title(), FONT.deriveFont(Font.BOLD, FONT.getSize() + 1f), plot, legend);
        chart.setBackgroundPaint(new Color(theme.background));
        chart.setPadding(new RectangleInsets(4, 0, 2, 16));
        chart.getTitle().setPaint(new Color(theme.ink));
        if (!data.notes().isEmpty()) {
            TextTitle notes = new TextTitle(String.join(" ", data.notes()), FONT.deriveFont(Font.ITALIC));
            notes.setPaint(new Color(theme.ink));
            notes.setPosition(RectangleEdge.BOTTOM);
            notes.setTextAlignment(HorizontalAlignment.LEFT);
            chart.addSubtitle(0, notes);
        }
        return chart;
    }
}
