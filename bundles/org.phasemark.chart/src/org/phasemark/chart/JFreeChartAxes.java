package org.phasemark.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** JFreeChart's axes with the ticks of a {@link AxisScale}, which reach down to 1e-300 and ignore the locale. */
final class JFreeChartAxes {
    private JFreeChartAxes() {}

    static ValueAxis of(String label, AxisScale scale, ChartTheme theme) {
        ValueAxis axis = scale.logarithmic() ? new Logarithmic() : new Linear();
        axis.setLabel(label);
        axis.setRange(scale.low(), scale.high());
        style(axis, theme);
        return axis;
    }

    static void style(Axis axis, ChartTheme theme) {
        Color ink = new Color(theme.ink);
        axis.setLabelFont(JFreeCharts.FONT);
        axis.setTickLabelFont(JFreeCharts.FONT);
        axis.setLabelPaint(ink);
        axis.setTickLabelPaint(ink);
        axis.setAxisLinePaint(ink);
        axis.setTickMarkPaint(ink);
    }

    /** Where there is little room, only every few ticks have a label. */
    private static List<NumberTick> ticks(ValueAxis axis, Graphics2D graphics, Rectangle2D area, RectangleEdge edge) {
        List<Double> values =
                new AxisScale(axis.getLowerBound(), axis.getUpperBound(), axis instanceof LogAxis).ticks();
        boolean across = RectangleEdge.isTopOrBottom(edge);
        TextAnchor anchor = across ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        int widest = values.stream()
                .mapToInt(value -> graphics.getFontMetrics(JFreeCharts.FONT).stringWidth(AxisScale.label(value)))
                .max()
                .orElse(0);
        double room = Math.max(1, across ? area.getWidth() : area.getHeight()) / Math.max(1, values.size());
        int stride = (int) Math.ceil((across ? widest + 6 : JFreeCharts.FONT.getSize() + 2) / room);
        List<NumberTick> ticks = new ArrayList<>();
        for (double value : values) {
            ticks.add(
                    new NumberTick(value, ticks.size() % stride == 0 ? AxisScale.label(value) : "", anchor, anchor, 0));
        }
        return ticks;
    }

    private static final class Linear extends NumberAxis {
        private static final long serialVersionUID = 1L;

        @Override
        public List<NumberTick> refreshTicks(
                Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
            return ticks(this, graphics, area, edge);
        }
    }

    private static final class Logarithmic extends LogAxis {
        private static final long serialVersionUID = 1L;

        Logarithmic() {
            setSmallestValue(Double.MIN_NORMAL);
        }

        @Override
        public List<NumberTick> refreshTicks(
                Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
            return ticks(this, graphics, area, edge);
        }
    }
}
