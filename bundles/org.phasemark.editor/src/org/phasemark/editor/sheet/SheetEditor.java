package org.phasemark.editor.sheet;

import java.util.Optional;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.phasemark.editor.document.EditRefusedException;
import org.phasemark.editor.document.ModelDocument;
import org.phasemark.editor.widget.StatusLine;
import org.phasemark.editor.widget.StatusMessage;
import org.phasemark.editor.widget.TextEntry;
import org.phasemark.editor.widget.TextFieldController;
import org.phasemark.editor.widget.ThemeColours;
import org.phasemark.model.Element;

/** The text field over a sheet's current cell. Tab goes on to the next cell, and Enter to the next row. */
final class SheetEditor {
    private static final int NARROWEST = 160;

    private final Table table;
    private final SheetViewer sheet;
    private final ModelDocument model;
    private final StatusLine status;
    private final TableEditor overlay;
    private Text text;
    private TextFieldController typist;

    /** The column at which a run of tabs began, to which Enter returns; -1 outside one. */
    private int firstColumn = -1;

    /** The command that made the row for this field, which is undone if nothing is entered; null for an old row. */
    private Command addition;

    SheetEditor(Table table, SheetViewer sheet, ModelDocument model, StatusLine status) {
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
        Optional<TextEntry> entry = content.entry(sheet.row(), sheet.column());
        if (entry.isEmpty()) {
            status.accept(
                    model.owns(content.element(sheet.row()))
                            ? sheet.description()
                            : StatusMessage.plain("This comes from an imported file: edit it there"));
            return;
        }
        text = new Text(table, SWT.SINGLE);
        ThemeColours.of(table).makeOpaque(text);
        typist = new TextFieldController(text, model, status, this::ended);
        TextEntry shown = entry.get();
        // A single line cannot hold line breaks, and merely passing through must not remove them.
        typist.begin(new TextEntry(shown.text().replaceAll("\\R", " "), shown.input(), shown.hint(), shown.commit()));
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
        } catch (EditRefusedException refusal) {
            status.accept(StatusMessage.error(refusal.getMessage()));
            return false;
        }
    }

    private void ended(TextFieldController.End end, StatusMessage outcome) {
        Text closed = text;
        text = null;
        if (table.isDisposed()) {
            return;
        }
        if (closed.isFocusControl() || end != TextFieldController.End.LEFT) {
            table.setFocus();
        }
        closed.dispose();
        CommandStack stack = model.domain().getCommandStack();
        if (end == TextFieldController.End.CANCELLED && addition != null && stack.getUndoCommand() == addition) {
            stack.undo();
        }
        sheet.repaint();
        if (end == TextFieldController.End.NEXT || end == TextFieldController.End.PREVIOUS) {
            tab(end == TextFieldController.End.NEXT ? 1 : -1);
        } else {
            if (end == TextFieldController.End.ENTER) {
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
