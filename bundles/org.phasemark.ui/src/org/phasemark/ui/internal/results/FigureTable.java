package org.phasemark.ui.internal.results;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.phasemark.chart.DataTable;
import org.phasemark.editor.sheet.SpreadsheetClipboard;
import org.phasemark.editor.widget.MenuActions;
import org.phasemark.model.resource.AtomicFiles;
import org.phasemark.ui.internal.WorkbenchUi;

/** A read-only table of any length, which can be copied and saved. */
public final class FigureTable {
    private static final int MEASURED_ROWS = 200;
    private static final int FITTED_ROWS = 5;
    private static final int WIDEST_COLUMN = 360;
    private static final int PADDING = 18;
    private static final int ICON = 22;

    /** What a row has besides its cells. */
    record Decoration(Optional<ImageDescriptor> icon, String tip) {
        static final Decoration NONE = new Decoration(Optional.empty(), "");
    }

    private final org.eclipse.swt.widgets.Table widget;
    private final ResourceManager images;
    private DataTable content = new DataTable(List.of(), List.of());
    private IntFunction<Decoration> decorations = row -> Decoration.NONE;

    public FigureTable(Composite parent, int style) {
        widget = new org.eclipse.swt.widgets.Table(parent, style | SWT.VIRTUAL | SWT.FULL_SELECTION);
        widget.setHeaderVisible(true);
        images = new LocalResourceManager(JFaceResources.getResources(), widget);
        widget.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
        widget.addListener(SWT.MouseMove, event -> {
            TableItem item = widget.getItem(new Point(event.x, event.y));
            String tip =
                    item == null ? "" : decorations.apply(widget.indexOf(item)).tip();
            widget.setToolTipText(LegacyActionTools.escapeMnemonics(tip));
        });
        MenuActions.contextMenu(widget, menu -> {
            menu.add(MenuActions.of("&Copy as Table", () -> copy(content, widget.getDisplay())));
            menu.add(MenuActions.of("&Save Table As...", () -> save(content, widget.getShell())));
        });
    }

    public org.eclipse.swt.widgets.Table widget() {
        return widget;
    }

    public DataTable content() {
        return content;
    }

    public void show(DataTable table) {
        show(table, row -> Decoration.NONE);
    }

    void show(DataTable table, IntFunction<Decoration> rows) {
        content = table;
        decorations = rows;
        widget.setEnabled(true);
        widget.removeAll();
        while (widget.getColumnCount() > table.header().size()) {
            widget.getColumn(widget.getColumnCount() - 1).dispose();
        }
        GC gc = new GC(widget);
        for (int i = 0; i < table.header().size(); i++) {
            TableColumn column = i < widget.getColumnCount() ? widget.getColumn(i) : new TableColumn(widget, SWT.LEFT);
            column.setText(table.header().get(i));
            column.setWidth(width(gc, i));
        }
        gc.dispose();
        widget.setItemCount(table.rows().size());
        WorkbenchUi.later(widget, this::measureAgain);
    }

    /** GTK may leave the rows of a table blank if it was filled before it had a size, until the width of a column changes. */
    private void measureAgain() {
        if (!content.header().isEmpty()) {
            TableColumn first = widget.getColumn(0);
            GC gc = new GC(widget);
            int width = width(gc, 0);
            gc.dispose();
            first.setWidth(width + 1);
            first.setWidth(width);
        }
    }

    /** Marks the figures as out of date. Not every theme greys a disabled table, so the icons change too. */
    void withdraw() {
        decorations = row -> new Decoration(Optional.of(WorkbenchUi.icon("pending")), "");
        widget.clearAll();
        widget.setEnabled(false);
    }

    /** Lets the table take the width of its grid, and the height of its first few rows. */
    public void fitRows() {
        int rows = Math.min(FITTED_ROWS, content.rows().size());
        int header = Math.max(widget.getHeaderHeight(), 3 * widget.getItemHeight() / 2);
        widget.setVisible(rows > 0);
        // The spare row is room for a scroll bar.
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .exclude(rows == 0)
                .hint(1, header + (rows + 1) * widget.getItemHeight())
                .applyTo(widget);
    }

    void onOpen(IntConsumer row) {
        widget.addListener(SWT.DefaultSelection, event -> row.accept(widget.indexOf((TableItem) event.item)));
    }

    private int width(GC gc, int column) {
        int icon = column == 0
                        && !content.rows().isEmpty()
                        && decorations.apply(0).icon().isPresent()
                ? ICON
                : 0;
        int cells = content.rows().stream()
                .limit(MEASURED_ROWS)
                .mapToInt(row -> gc.textExtent(row.get(column).text()).x + icon)
                .max()
                .orElse(0);
        // Headings are bold on some platforms.
        int heading = gc.textExtent(content.header().get(column)).x * 6 / 5;
        return Math.min(WIDEST_COLUMN, Math.max(cells, heading) + PADDING);
    }

    private void fill(TableItem item, int row) {
        item.setText(content.rows().get(row).stream().map(DataTable.Cell::text).toArray(String[]::new));
        decorations.apply(row).icon().ifPresent(icon -> item.setImage(images.get(icon)));
    }

    /** Asks for a file, and saves the table as CSV. */
    public static void save(DataTable saved, Shell shell) {
        OutputFiles.ask(shell, "Save Table", OutputFiles.named("table"), List.of("csv"))
                .ifPresent(file -> OutputFiles.write(
                        file, path -> AtomicFiles.write(path, saved.toCsv().getBytes(StandardCharsets.UTF_8))));
    }

    /** Puts a table on the clipboard, as a spreadsheet takes it. */
    public static void copy(DataTable table, Display display) {
        Stream<List<DataTable.Cell>> header =
                Stream.of(table.header().stream().map(DataTable.Cell::of).toList());
        SpreadsheetClipboard.toClipboard(
                display,
                Stream.concat(header, table.rows().stream())
                        .map(row -> row.stream().map(FigureTable::field).toList())
                        .toList());
    }

    /** Text stays text: an apostrophe goes before what a spreadsheet would take for a formula. */
    private static String field(DataTable.Cell cell) {
        String text = cell.text().replaceAll("\\s+", " ").strip();
        return cell.number().isEmpty() && text.matches("[=+\\-@].*") ? "'" + text : text;
    }
}
