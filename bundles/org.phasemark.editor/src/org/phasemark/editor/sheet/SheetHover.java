package org.phasemark.editor.sheet;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.TableItem;
import org.phasemark.editor.document.ModelDocument;
import org.phasemark.editor.widget.DisplayCell;
import org.phasemark.editor.widget.NameHover;
import org.phasemark.model.Element;

/** The tool tip of a cell: its problem or its whole text, and what its names stand for. */
final class SheetHover {
    private final SheetViewer sheet;
    private final ModelDocument model;
    private final SheetPainter painter;
    private Point last = new Point(-1, -1);

    SheetHover(SheetViewer sheet, ModelDocument model, SheetPainter painter) {
        this.sheet = sheet;
        this.model = model;
        this.painter = painter;
        // Entering a cell asks for its values, so that they are there once the pointer rests.
        sheet.table().addListener(SWT.MouseMove, this::update);
        sheet.table().addListener(SWT.MouseHover, this::update);
    }

    private void update(Event event) {
        TableItem item = sheet.table().getItem(new Point(event.x, event.y));
        Point cell = item == null
                ? new Point(-1, -1)
                : new Point(sheet.columnAt(item, event.x), sheet.table().indexOf(item));
        if (event.type == SWT.MouseHover || !cell.equals(last)) {
            last = cell;
            sheet.table().setToolTipText(item == null ? "" : tip(cell.y, cell.x).replace("&", "&&"));
        }
    }

    private String tip(int row, int column) {
        DisplayCell cell = sheet.cell(row, column);
        String own = cell.message().text().isEmpty() && painter.cuts(cell, column)
                ? cell.text()
                : cell.message().text();
        List<Element> named = row < sheet.content().rowCount() ? sheet.content().declarations(row, column) : List.of();
        // A bare name would only repeat the cell.
        String names = NameHover.text(model, named);
        return names.equals(cell.text()) ? own : (own + "\n\n" + names).strip();
    }
}
