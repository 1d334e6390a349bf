package org.phasemark.ui.internal.results;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.entity.ChartEntity;
import org.phasemark.chart.Chart;
import org.phasemark.chart.ChartTheme;

/** A chart as pixels, with the places of its values. Drawing it needs no UI thread. */
record ChartImage(ImageData pixels, Point size, Rectangle2D dataArea, List<Value> values) {
    /** A point of a curve, or a bar. */
    record Value(Rectangle2D area, String text) {
        double distance(int x, int y) {
            return area.contains(x, y) ? 0 : Math.hypot(area.getCenterX() - x, area.getCenterY() - y);
        }
    }

    /** @param zoom the screen's, in percent */
    static ChartImage draw(Chart chart, ChartTheme theme, Point size, int zoom) {
        int width = size.x * zoom / 100;
        int height = size.y * zoom / 100;
        ChartRenderingInfo info = new ChartRenderingInfo();
        BufferedImage drawn = chart.toJFreeChart(theme).createBufferedImage(width, height, size.x, size.y, info);
        ImageData pixels = new ImageData(width, height, 24, new PaletteData(0xff0000, 0xff00, 0xff));
        pixels.setPixels(0, 0, width * height, drawn.getRGB(0, 0, width, height, null, 0, width), 0);
        List<Value> values = new ArrayList<>();
        for (Object entity : info.getEntityCollection().getEntities()) {
            if (entity instanceof ChartEntity item && item.getToolTipText() != null) {
                values.add(new Value(item.getArea().getBounds2D(), item.getToolTipText()));
            }
        }
        return new ChartImage(pixels, size, info.getPlotInfo().getDataArea(), values);
    }

    /** The value nearest to a pointer that is between the axes. */
    Optional<Value> valueAt(int x, int y) {
        return dataArea.contains(x, y)
                ? values.stream().min(Comparator.comparingDouble(value -> value.distance(x, y)))
                : Optional.empty();
    }
}
