package org.phasemark.editor.widget;

import java.util.Objects;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** A message of a fixed number of lines, with the icon and the colour of its tone. A tool tip has what is cut off. */
public final class MessageLabel extends Canvas {
    private static final int PADDING = 4;
    private static final int ICON = 16;

    private final int lines;
    private StatusMessage message = StatusMessage.NONE;

    public MessageLabel(Composite parent, int lines) {
        super(parent, SWT.NO_FOCUS | SWT.DOUBLE_BUFFERED);
        this.lines = lines;
        addPaintListener(event -> paint(event.gc));
        getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = message.text()));
    }

    public StatusMessage message() {
        return message;
    }

    public void show(StatusMessage other) {
        if (!isDisposed() && !message.equals(other)) {
            message = other;

            redraw();
        }
    }

    @Override
    public Point computeSize(int width, int height, boolean changed) {
        GC gc = new GC(this);
        int line = gc.textExtent("X").y;
        gc.dispose();
        return new Point(Math.max(width, ICON), Math.max(ICON, lines * line) + 2 * PADDING);
    }

    private void paint(GC gc) {
        ThemeColours colours = ThemeColours.of(getParent());
        Rectangle area = getClientArea();
        gc.setBackground(colours.tint(message.tone()));
        gc.fillRectangle(area);
        int x = 2 * PADDING;
        if (message.tone().icon().isPresent()) {
            gc.drawImage(EditorIcons.image(message.tone().icon().get()), x, PADDING + 1);
            x += ICON + PADDING + 2;
        }
        gc.setForeground(message.tone() == MessageSeverity.PLAIN ? colours.faint() : colours.ink());
        String rest = message.text().replaceAll("\\s+", " ");
        int width = area.width - x - PADDING;
        boolean isCut = false;
        for (int i = 0; i < lines && !rest.isEmpty(); i++) {
            String line = TextElision.fit(gc, rest, width);
            int cut = line.equals(rest) || i == lines - 1 ? -1 : line.lastIndexOf(' ');
            gc.drawString(cut < 0 ? line : line.substring(0, cut), x, PADDING + i * gc.textExtent("X").y, true);
            isCut = cut < 0 && !line.equals(rest);
            rest = cut < 0 ? "" : rest.substring(cut + 1);
        }
        String tip = isCut ? message.text().replace("&", "&&") : null;
        if (!Objects.equals(tip, getToolTipText())) {
            setToolTipText(tip);
        }
    }
}
