package org.phasemark.editor.sheet;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.phasemark.editor.document.EditRefusedException;
import org.phasemark.editor.widget.DisplayCell;
import org.phasemark.editor.widget.TextEntry;
import org.phasemark.model.Element;
import org.phasemark.model.edit.ElementClip;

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

    /** Empties the cells of the rows in one column. */
    String clear(int[] rows, int column);

    /** Deletes the rows' elements, or in a grid their entries. */
    String deleteRows(int[] rows);

    /** The elements that a cell names. */
    List<Element> declarations(int row, int column);

    /** Whether the rows are elements that are copied whole, rather than the rows of a grid. */
    boolean listsElements();

    /** Where whole elements are pasted from a row, which may lie past the last one. */
    Optional<Element> pasteTarget(int row);

    /** Whether a single copied cell that is pasted here stands for its whole element, rather than for its text. */
    default boolean takesWhole(ElementClip clip, int row, int column) {
        return false;
    }

    /** Refuses to cut cells whose text is not all that they hold. */
    default void requireText(int[] rows, OptionalInt column) {}

    /** The words in a last row that adds an element; empty if there is no such row. */
    default Optional<String> invitation() {
        return Optional.empty();
    }

    /** Adds an element as the invitation says. */
    default Element add() {
        throw new EditRefusedException("Nothing can be added here");
    }
}
