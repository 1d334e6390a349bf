package org.phasemark.editor.sheet;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Display;
import org.phasemark.editor.document.ModelDocument;
import org.phasemark.editor.widget.ElementClipboard;
import org.phasemark.editor.widget.ElementTransfer;
import org.phasemark.editor.widget.StatusLine;
import org.phasemark.editor.widget.StatusMessage;
import org.phasemark.editor.widget.TextEntry;
import org.phasemark.model.Element;
import org.phasemark.model.edit.ElementClip;

/**
 * Cut, Copy, Paste and Duplicate in a sheet. The clipboard gets cells as text for spreadsheets, and with them the whole
 * elements of the rows, which hold much that has no column.
 */
public final class SheetClipboard {
    private final SheetViewer sheet;
    private final SheetModel content;
    private final StatusLine status;
    private final ElementClipboard elements;

    SheetClipboard(SheetViewer sheet, ModelDocument model, StatusLine status) {
        this.sheet = sheet;
        this.status = status;
        content = sheet.content();
        elements = new ElementClipboard(model, sheet::select);
    }

    public void copyRows() {
        copy(content.copy(sheet.rows()));
    }

    public void cutRows() {
        int[] rows = sheet.rows();
        if (content.listsElements()) {
            sheet.report(elements.cut(sheet.selection(), SpreadsheetClipboard.format(content.copy(rows))));
        } else if (rows.length > 0) {
            sheet.report(StatusMessage.ofEdit(() -> {
                content.requireText(rows, OptionalInt.empty());
                copyRows();
                return content.deleteRows(rows);
            }));
        }
    }

    /** Pastes the cells even if they came with whole elements, so that they overwrite rows of the same name. */
    public void pasteText() {
        List<List<String>> cells = SpreadsheetClipboard.fromClipboard(display());
        int top = top();
        int left = top >= content.rowCount() ? 0 : sheet.column();
        BusyIndicator.showWhile(
                display(),
                () -> status.accept(
                        cells.isEmpty()
                                ? StatusMessage.plain("The clipboard holds no text")
                                : StatusMessage.ofEdit(() -> content.paste(top, left, cells))));
    }

    /** One row gives the current cell, and several give whole rows. */
    void copy() {
        if (sheet.rows().length != 1) {
            copyRows();
        } else if (sheet.column() == 0 || !currentCell().get(0).get(0).isEmpty()) {
            copy(currentCell());
        }
    }

    /** The first column stands for the row, as do several selected rows. */
    void cut() {
        int[] rows = sheet.rows();
        int column = sheet.column();
        if (rows.length != 1 || column == 0) {
            cutRows();
            return;
        }
        sheet.report(StatusMessage.ofEdit(() -> {
            content.requireText(rows, OptionalInt.of(column));
            List<List<String>> cell = currentCell();
            String remark = content.clear(rows, column);
            SpreadsheetClipboard.toClipboard(display(), cell);
            return remark;
        }));
    }

    void paste() {
        int top = top();
        Optional<Element> target = content.pasteTarget(top);
        Optional<ElementClip> clip = ElementTransfer.fromClipboard(display())
                .filter(found -> !isOneCell() || content.takesWhole(found, top, sheet.column()));
        if (clip.isPresent() && target.isPresent()) {
            BusyIndicator.showWhile(display(), () -> status.accept(elements.paste(clip.get(), target.get())));
        } else {
            pasteText();
        }
    }

    void duplicate() {
        if (content.listsElements()) {
            status.accept(elements.duplicate(sheet.selection()));
        }
    }

    private void copy(List<List<String>> cells) {
        if (content.listsElements()) {
            elements.copy(sheet.selection(), SpreadsheetClipboard.format(cells));
        } else if (sheet.rows().length > 0) {
            SpreadsheetClipboard.toClipboard(display(), cells);
        }
    }

    private boolean isOneCell() {
        List<List<String>> cells = SpreadsheetClipboard.fromClipboard(display());
        return cells.size() == 1 && cells.get(0).size() == 1;
    }

    private List<List<String>> currentCell() {
        int row = sheet.rows()[0];
        return List.of(List.of(content.entry(row, sheet.column())
                .map(TextEntry::text)
                .orElse(sheet.cell(row, sheet.column()).text())));
    }

    private int top() {
        return sheet.row() < 0
                ? content.rowCount()
                : Math.min(sheet.row(), Math.max(0, sheet.table().getSelectionIndex()));
    }

    private Display display() {
        return sheet.table().getDisplay();
    }
}
