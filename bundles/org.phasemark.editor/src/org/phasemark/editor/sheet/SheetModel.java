package org.phasemark.editor.sheet;

import java.util.List;
import java.util.Optional;
import org.phasemark.editor.document.EditRefusedException;
import org.phasemark.editor.widget.DisplayCell;
import org.phasemark.editor.widget.TextEntry;
import org.phasemark.model.Element;

/** The rows and columns of a {@link SheetViewer}. Its edits return remarks, or throw an {@code EditRefusedException}. */
public interface SheetModel {
    /** @param prose whether the column holds long text, which gives way when room is short */
    record Column(String title, String help, boolean prose) {}

    /** Reads the model again. */
    void reload();

    List<Column> columns();

    int rowCount();

    DisplayCell cell(int row, int column);

    /** Empty if the cell cannot be edited. */
    Optional<TextEntry> entry(int row, int column);

    /** What the row stands for. */
    Element element(int row);

    /** What selecting the cell selects. */
    default Element element(int row, int column) {
        return element(row);
    }

    String paste(int row, int column, List<List<String>> cells);

    /** The rows under a row of titles, in the form that {@link #paste} takes. */
    List<List<String>> copy(int[] rows);

    String delete(int[] rows, int column);

    /** Whether {@link #delete} takes a single row as a whole, rather than its cell in the column. */
    default boolean deletesRows(int column) {
        return true;
    }

    /** The words in a last row that adds an element; empty if there is no such row. */
    default Optional<String> invitation() {
        return Optional.empty();
    }

    /** Adds an element as the invitation says. */
    default Element add() {
        throw new EditRefusedException("Nothing can be added here");
    }
}
