package org.phasemark.ui.internal.results;

import java.awt.AWTError;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.phasemark.chart.Chart;
import org.phasemark.chart.ChartTheme;
import org.phasemark.editor.widget.MenuActions;
import org.phasemark.editor.widget.ThemeColours;
import org.phasemark.ui.internal.WorkbenchUi;

/** Shows a chart with the value under the pointer, or a message in its place. */
public final class ChartCanvas extends Canvas {
    private static final int MARGIN = 12;
    private static final int LEAST_SIZE = 60;

    /** All that a picture depends on. */
    private record Order(Chart chart, ChartTheme theme, Point size, int zoom) {}

    private Chart chart;
    private String message = "";
    private Order ordered;
    private boolean drawing;
    private ChartImage drawn;
    private Image image;
    private ChartImage.Value pointedAt;

    public ChartCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(
                SWT.MouseMove, event -> pointAt(drawn == null ? Optional.empty() : drawn.valueAt(event.x, event.y)));
        addListener(SWT.MouseExit, event -> pointAt(Optional.empty()));
        addListener(SWT.Dispose, event -> setPicture(null));
        MenuActions.contextMenu(
                this,
                menu -> chart().ifPresent(shown -> {
                    menu.add(MenuActions.of("&Copy as Table", () -> FigureTable.copy(shown.table(), getDisplay())));
                    menu.add(MenuActions.of("&Save Chart As...", this::save));
                }));
    }

    public void show(Chart other) {
        chart = other;
        pointedAt = null;
        message = "";
        redraw();
    }

    public void show(String text) {
        chart = null;
        ordered = null;
        message = text;
        setPicture(null);
        redraw();
    }

    public Optional<Chart> chart() {
        return Optional.ofNullable(chart);
    }

    /** What is shown in place of a chart; empty if there is one. */
    public String message() {
        return message;
    }

    /** The text of the value under the pointer. */
    public Optional<String> pointedAt() {
        return Optional.ofNullable(pointedAt).map(ChartImage.Value::text);
    }

    /** Asks for a file, and saves the chart as SVG, PNG or CSV. */
    public void save() {
        chart().ifPresent(shown -> OutputFiles.ask(
                        getShell(), "Save Chart", OutputFiles.named(shown.title()), Chart.FORMATS)
                .ifPresent(file -> OutputFiles.write(file, shown::save)));
    }

    private void paint(GC gc) {
        Point size = getSize();
        if (chart != null && size.x >= LEAST_SIZE && size.y >= LEAST_SIZE) {
            order(new Order(
                    chart,
                    ThemeColours.of(this).isDark() ? ChartTheme.DARK : ChartTheme.LIGHT,
                    size,
                    Math.max(100, getMonitor().getZoom())));
        }
        if (image != null) {
            ImageData pixels = drawn.pixels();
            gc.drawImage(image, 0, 0, pixels.width, pixels.height, 0, 0, size.x, size.y);
            if (pointedAt != null && drawn.size().equals(size)) {
                paintValue(gc, size);
            }
        } else if (!message.isEmpty()) {
            TextLayout text = new TextLayout(getDisplay());
            text.setFont(getFont());
            text.setText(message);
            text.setAlignment(SWT.CENTER);
            text.setWidth(Math.max(1, size.x - 2 * MARGIN));
            gc.setForeground(ThemeColours.of(this).ink());
            text.draw(gc, MARGIN, Math.max(0, (size.y - text.getBounds().height) / 2));
            text.dispose();
        }
    }

    private void paintValue(GC gc, Point size) {
        int x = (int) Math.round(pointedAt.area().getCenterX());
        int y = (int) Math.round(pointedAt.area().getCenterY());
        Point extent = gc.textExtent(pointedAt.text());
        int width = extent.x + MARGIN;
        int height = extent.y + MARGIN / 2;
        int left = Math.max(0, x + MARGIN + width < size.x ? x + MARGIN : x - MARGIN - width);
        int top = y - MARGIN - height > 0 ? y - MARGIN - height : y + MARGIN;
        gc.setAntialias(SWT.ON);
        gc.setForeground(ThemeColours.of(this).ink());
        gc.setBackground(getBackground());
        gc.drawOval(x - 4, y - 4, 8, 8);
        gc.fillRoundRectangle(left, top, width, height, 6, 6);
        gc.drawRoundRectangle(left, top, width, height, 6, 6);
        gc.drawText(pointedAt.text(), left + MARGIN / 2, top + MARGIN / 4, true);
    }

    private void pointAt(Optional<ChartImage.Value> value) {
        if (value.orElse(null) != pointedAt) {
            pointedAt = value.orElse(null);
            redraw();
        }
    }

    /** One picture is drawn at a time. Its arrival paints the canvas, which orders the next if that is needed. */
    private void order(Order order) {
        if (drawing || order.equals(ordered)) {
            return;
        }
        drawing = true;
        ordered = order;
        Job.createSystem("Drawing a chart", progress -> {
                    try {
                        ChartImage picture = ChartImage.draw(order.chart(), order.theme(), order.size(), order.zoom());
                        arrive(order, () -> setPicture(picture));
                    } catch (RuntimeException | AWTError | LinkageError | InternalError failure) {
                        ILog.of(ChartCanvas.class)
                                .error("Cannot draw " + order.chart().title(), failure);
                        arrive(order, () -> {
                            setPicture(null);
                            message = "This Java cannot draw the chart. It can still be saved as SVG.";
                        });
                    }
                    return Status.OK_STATUS;
                })
                .schedule();
    }

    private void arrive(Order order, Runnable delivery) {
        WorkbenchUi.later(this, () -> {
            drawing = false;
            if (order == ordered) {
                delivery.run();
            }
            redraw();
        });
    }

    private void setPicture(ChartImage picture) {
        if (image != null) {
            image.dispose();
        }
        drawn = picture;
        image = picture == null ? null : new Image(getDisplay(), picture.pixels());
        pointedAt = null;
    }
}
