package org.phasemark.editor.sheet;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Widget;
import org.phasemark.editor.widget.DisplayCell;
import org.phasemark.editor.widget.EditorIcons;
import org.phasemark.editor.widget.MessageSeverity;
import org.phasemark.editor.widget.TextElision;
import org.phasemark.editor.widget.ThemeColours;

/** Draws the cells of a sheet, and fits its columns to their content. */
final class SheetPainter {
    private static final int PADDING = 6;
    private static final int ICON = 16;
    private static final int INDENT = 18;
    private static final int MEASURED_ROWS = 60;
    private static final int WIDEST = 380;
    private static final int NARROWEST_PROSE = 110;
    private static final int NARROWEST_SQUEEZED = 170;

    private final Table table;
    private final SheetViewer sheet;
    private final Set<TableColumn> sizedByUser = new HashSet<>();
    private boolean fitting;
    private boolean remeasured;

    /** The width for all columns, kept because GTK asks the display server for it; 0 if it is not known. */
    private int room;

    /** The whole of the cell that is being drawn, which only the event that erases it tells. */
    private Rectangle box = new Rectangle(0, 0, 0, 0);

    SheetPainter(Table table, SheetViewer sheet) {
        this.table = table;
        this.sheet = sheet;
        table.addListener(SWT.MeasureItem, event -> event.height = rowHeight(event.gc));
        table.addListener(SWT.Resize, event -> room = 0);
        table.addListener(SWT.EraseItem, this::erase);
        table.addListener(SWT.PaintItem, this::paint);
    }

    void showColumns(List<SheetModel.Column> columns) {
        while (table.getColumnCount() > columns.size()) {
            table.getColumn(table.getColumnCount() - 1).dispose();
        }
        sizedByUser.removeIf(Widget::isDisposed);
        while (table.getColumnCount() < columns.size()) {
            TableColumn column = new TableColumn(table, SWT.LEFT);
            column.addListener(SWT.Resize, event -> {
                boolean isLast = table.indexOf(column) == table.getColumnCount() - 1;
                if (!fitting
                        && !isLast
                        && column.getData() instanceof Integer set
                        && set != column.getWidth()
                        && table.getDisplay().getCursorControl() == table) {
                    sizedByUser.add(column);
                }
            });
        }
        for (int i = 0; i < columns.size(); i++) {
            table.getColumn(i).setText(columns.get(i).title().replace("&", "&&"));
            table.getColumn(i).setToolTipText(columns.get(i).help());
        }
    }

    void fitColumns(List<SheetModel.Column> columns, int rows) {
        room = room > 0 ? room : table.getClientArea().width;
        if (columns.isEmpty() || room <= 0 || fitting) {
            return;
        }
        int[] widths = new int[columns.size()];
        GC gc = new GC(table);
        int first = Math.max(0, Math.min(table.getTopIndex(), rows - MEASURED_ROWS));
        for (int column = 0; column < widths.length; column++) {
            widths[column] = gc.stringExtent(columns.get(column).title()).x + 4 * PADDING;
            for (int row = first; row < Math.min(rows, first + MEASURED_ROWS); row++) {
                widths[column] = Math.max(widths[column], Math.min(WIDEST, width(gc, sheet.cell(row, column))));
            }
            // Values come and go while the analysis runs, and the columns should not dance to that.
            widths[column] = (widths[column] + 9) / 10 * 10;
        }
        gc.dispose();
        share(widths, room, column -> columns.get(column).prose(), NARROWEST_PROSE);
        share(widths, room, column -> true, NARROWEST_SQUEEZED);
        int spare = room - Arrays.stream(widths).sum();
        fitting = true;
        for (int i = 0; i < widths.length; i++) {
            int extra = spare <= 0 ? 0 : i == widths.length - 1 ? spare : Math.min(spare / widths.length, 40);
            spare -= extra;
            TableColumn column = table.getColumn(i);
            if (!sizedByUser.contains(column) && column.getWidth() != widths[i] + extra) {
                column.setData(widths[i] + extra);
                column.setWidth(widths[i] + extra);
            }
        }
        fitting = false;
    }

    /** Whether a column is too narrow for all of a cell's text. */
    boolean cuts(DisplayCell cell, int column) {
        GC gc = new GC(table);
        int needed = width(gc, cell) - PADDING;
        gc.dispose();
        return needed > table.getColumn(column).getWidth();
    }

    /** Narrows the widest of some columns until all fit, but not below a width. */
    private static void share(int[] widths, int room, IntPredicate yields, int narrowest) {
        for (int cap = WIDEST; cap >= narrowest && Arrays.stream(widths).sum() > room; cap -= 2) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = yields.test(i) ? Math.min(widths[i], cap) : widths[i];
            }
        }
    }

    private static int width(GC gc, DisplayCell cell) {
        String text = oneLine(cell.text());
        return gc.stringExtent(text.substring(0, Math.min(text.length(), WIDEST / 3))).x
                + 3 * PADDING
                + cell.indent() * INDENT
                + (cell.icon().isPresent() ? ICON + PADDING : 0)
                + (cell.message().tone() == MessageSeverity.PLAIN ? 0 : ICON);
    }

    private void erase(Event event) {
        boolean selected = (event.detail & SWT.SELECTED) != 0;
        event.detail &= ~(SWT.SELECTED | SWT.HOT | SWT.FOCUSED | SWT.FOREGROUND | SWT.BACKGROUND);
        ThemeColours colours = ThemeColours.of(table);
        MessageSeverity tone = cell(event).message().tone();
        event.gc.setBackground(tone == MessageSeverity.PLAIN && selected ? colours.selection() : colours.tint(tone));
        box = event.getBounds();
        event.gc.fillRectangle(box);
        if (!remeasured && box.height < rowHeight(event.gc)) {
            // GTK keeps the height of a row that it measured before the table showed, until the font is set.
            remeasured = true;
            table.getDisplay().asyncExec(() -> {
                if (!table.isDisposed()) {
                    table.setFont(table.getFont());
                    table.setFont(null);
                }
            });
        }
    }

    private static int rowHeight(GC gc) {
        return Math.max(gc.stringExtent("X").y, ICON) + 4;
    }

    private void paint(Event event) {
        DisplayCell cell = cell(event);
        GC gc = event.gc;
        ThemeColours colours = ThemeColours.of(table);

        int left = box.x + PADDING + cell.indent() * INDENT;
        int right = box.x + box.width - PADDING;
        int iconY = box.y + (box.height - ICON) / 2;
        if (cell.icon().isPresent()) {
            gc.drawImage(EditorIcons.image(cell.icon().get()), left, iconY);
            left += ICON + PADDING;
        }
        if (cell.message().tone().icon().isPresent()) {
            right -= ICON;
            gc.drawImage(EditorIcons.image(cell.message().tone().icon().get()), right + 2, iconY);
        }
        gc.setForeground(cell.faint() ? colours.faint() : colours.ink());
        String text = TextElision.fit(gc, oneLine(cell.text()), right - left);
        gc.drawString(text, left, box.y + (box.height - gc.stringExtent("X").y) / 2, true);
        gc.setForeground(colours.rule());
        gc.drawLine(box.x, box.y + box.height - 1, box.x + box.width, box.y + box.height - 1);
        gc.drawLine(box.x + box.width - 1, box.y, box.x + box.width - 1, box.y + box.height);
        if (table.isFocusControl() && sheet.isCurrent((TableItem) event.item, event.index)) {
            gc.setForeground(colours.accent());
            gc.drawRectangle(box.x, box.y, box.width - 2, box.height - 1);
        }
    }

    private DisplayCell cell(Event event) {
        return event.item.getData() instanceof DisplayCell[] cells && event.index < cells.length
                ? cells[event.index]
                : DisplayCell.EMPTY;
    }

    private static String oneLine(String text) {
        return text.replace('\n', ' ').replace('\r', ' ').replace('\t', ' ');
    }
}
