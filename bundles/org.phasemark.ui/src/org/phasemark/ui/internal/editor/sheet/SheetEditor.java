package org.phasemark.ui.internal.editor.sheet;

import java.util.Optional;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.phasemark.model.Element;
import org.phasemark.ui.internal.editor.document.OpenModel;
import org.phasemark.ui.internal.editor.document.Refusal;
import org.phasemark.ui.internal.editor.widget.Colours;
import org.phasemark.ui.internal.editor.widget.Entry;
import org.phasemark.ui.internal.editor.widget.Message;
import org.phasemark.ui.internal.editor.widget.StatusLine;
import org.phasemark.ui.internal.editor.widget.Typist;

/** The text field over a sheet's current cell. Tab goes on to the next cell, and Enter to the next row. */
final class SheetEditor {
    private static final int NARROWEST = 160;

    private final Table table;
    private final Sheet sheet;
    private final OpenModel model;
    private final StatusLine status;
    private final TableEditor overlay;
    private Text text;
    private Typist typist;

    /** The column at which a run of tabs began, to which Enter returns; -1 outside one. */
    private int firstColumn = -1;

    /** The command that made the row for this field, which is undone if nothing is entered; null for an old row. */
    private Command addition;

    SheetEditor(Table table, Sheet sheet, OpenModel model, StatusLine status) {
        this.table = table;
        this.sheet = sheet;
        this.model = model;
        this.status = status;
        overlay = new TableEditor(table);
        overlay.grabHorizontal = true;
        overlay.horizontalAlignment = SWT.LEFT;
    }

    boolean isActive() {
        return text != null;
    }

    void finish() {
        if (isActive()) {
            typist.finish();
        }
    }

    /** @param typed replaces the cell's text */
    void start(Optional<String> typed) {
        finish();
        SheetModel content = sheet.content();
        addition = null;
        if ((sheet.row() < 0 || sheet.row() >= content.rowCount()) && !addRow()) {
            return;
        }
        Optional<Entry> entry = content.entry(sheet.row(), sheet.column());
        if (entry.isEmpty()) {
            status.accept(
                    model.owns(content.element(sheet.row()))
                            ? sheet.description()
                            : Message.plain("This comes from an imported file: edit it there"));
            return;
        }
        text = new Text(table, SWT.SINGLE);
        Colours.of(table).makeOpaque(text);
        typist = new Typist(text, model, status, this::ended);
        Entry shown = entry.get();
        // A single line cannot hold line breaks, and merely passing through must not remove them.
        typist.begin(new Entry(shown.text().replaceAll("\\R", " "), shown.input(), shown.hint(), shown.commit()));
        TableItem item = table.getItem(sheet.row());
        overlay.minimumWidth = Math.min(NARROWEST, table.getClientArea().width - item.getBounds(sheet.column()).x);
        overlay.setEditor(text, item, sheet.column());
        text.setFocus();
        if (typed.isPresent()) {
            text.setText(typed.get());
            text.setSelection(typed.get().length());
        } else {
            text.selectAll();
        }
        typist.offerChoices();
    }

    private boolean addRow() {
        if (sheet.content().invitation().isEmpty()) {
            return false;
        }
        try {
            Element added = sheet.content().add();
            addition = model.domain().getCommandStack().getUndoCommand();
            sheet.select(sheet.rowOf(added), 0);
            return true;
        } catch (Refusal refusal) {
            status.accept(Message.error(refusal.getMessage()));
            return false;
        }
    }

    private void ended(Typist.End end, Message outcome) {
        Text closed = text;
        text = null;
        if (table.isDisposed()) {
            return;
        }
        if (closed.isFocusControl() || end != Typist.End.LEFT) {
            table.setFocus();
        }
        closed.dispose();
        CommandStack stack = model.domain().getCommandStack();
        if (end == Typist.End.CANCELLED && addition != null && stack.getUndoCommand() == addition) {
            stack.undo();
        }
        sheet.repaint();
        if (end == Typist.End.NEXT || end == Typist.End.PREVIOUS) {
            tab(end == Typist.End.NEXT ? 1 : -1);
        } else {
            if (end == Typist.End.ENTER) {
                int below = Math.min(sheet.row() + 1, table.getItemCount() - 1);
                sheet.select(below, firstColumn < 0 ? sheet.column() : firstColumn);
            }
            firstColumn = -1;
            status.follow(sheet::description);
        }
        if (!outcome.text().isEmpty()) {
            status.accept(outcome);
        }
    }

    private void tab(int step) {
        firstColumn = firstColumn < 0 ? sheet.column() : firstColumn;
        int columns = table.getColumnCount();
        int cells = sheet.content().rowCount() * columns;
        for (int next = sheet.row() * columns + sheet.column() + step; next >= 0 && next < cells; next += step) {
            if (sheet.content().entry(next / columns, next % columns).isPresent()) {
                sheet.select(next / columns, next % columns);
                start(Optional.empty());
                return;
            }
        }
        firstColumn = -1;
        sheet.select(step > 0 ? table.getItemCount() - 1 : 0, 0);
    }
}
