package org.phasemark.editor.page;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.phasemark.editor.sheet.ElementRows;
import org.phasemark.editor.sheet.SheetViewer;
import org.phasemark.editor.widget.MessageSeverity;
import org.phasemark.editor.widget.StatusLine;
import org.phasemark.editor.widget.StatusMessage;

/** The field that finds a row of a table. A long table always has it, and a short one on request. */
final class RowFinder {
    private static final int LONG_TABLE = 50;

    private final SheetViewer sheet;
    private final ElementRows rows;
    private final StatusLine status;
    private final Text text;
    private boolean requested;

    /** @param parent has a grid layout and holds the sheet */
    RowFinder(Composite parent, SheetViewer sheet, ElementRows rows, StatusLine status) {
        this.sheet = sheet;
        this.rows = rows;
        this.status = status;
        text = new Text(parent, SWT.SINGLE | SWT.BORDER);
        text.setMessage("Find a row (Enter for the next)");
        text.setVisible(false);
        GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(text);
        text.addListener(SWT.Modify, event -> find(Math.max(0, sheet.row()), 1));
        text.addListener(SWT.Traverse, this::traverse);
    }

    void open() {
        requested = true;
        update();
        text.setFocus();
        text.selectAll();
    }

    /** Call it when the number of rows may have changed. */
    void update() {
        boolean shown = requested || rows.rowCount() > LONG_TABLE;
        if (shown != text.getVisible()) {
            text.setVisible(shown);
            ((GridData) text.getLayoutData()).exclude = !shown;
            text.getParent().layout();
        }
    }

    private void traverse(Event event) {
        if (event.detail == SWT.TRAVERSE_RETURN) {
            int step = (event.stateMask & SWT.SHIFT) == 0 ? 1 : -1;
            find(sheet.row() + step, step);
            event.doit = false;
        } else if (event.detail == SWT.TRAVERSE_ESCAPE) {
            sheet.table().setFocus();
            requested = false;
            update();
            event.doit = false;
        }
    }

    private void find(int from, int step) {
        if (text.getText().isBlank()) {
            status.follow(sheet::description);
            return;
        }
        Optional<Point> cell = rows.find(text.getText(), from, step);
        cell.ifPresentOrElse(
                found -> sheet.select(found.y, found.x),
                () -> status.accept(new StatusMessage(
                        MessageSeverity.WARNING, "No row has " + text.getText().strip())));
    }
}
