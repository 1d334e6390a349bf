package org.phasemark.exchange.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A row of a sheet. Its cells have no blanks around them, and the last one is not empty.
 *
 * @param width the number of cells as written, with the empty ones at the end
 */
record SheetRow(int line, List<String> cells, int width) {
    static SheetRow of(int line, List<String> raw) {
        List<String> cells = raw.stream().map(CellText::clean).toList();
        int length = cells.size();
        while (length > 0 && cells.get(length - 1).isEmpty()) {
            length--;
        }
        return new SheetRow(line, cells.subList(0, length), raw.size());
    }

    /** Empty beyond the last cell, and for the column −1. */
    String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** With one more cell, which gets this column. */
    SheetRow with(int column, String cell) {
        List<String> more = new ArrayList<>(cells);
        more.add(column, cell);
        return new SheetRow(line, more, width + 1);
    }

    /** With this cell, which is not the last, made empty. */
    SheetRow without(int column) {
        List<String> fewer = new ArrayList<>(cells);
        fewer.set(column, "");
        return new SheetRow(line, fewer, width);
    }

    /** The address of a cell as a spreadsheet shows it, such as {@code AB7}. */
    String address(int column) {
        return CellText.address(column, line);
    }

    boolean isEmpty() {
        return cells.isEmpty();
    }

    /** The column of the first cell that is not empty. */
    int start() {
        return IntStream.range(0, cells.size())
                .filter(column -> !cells.get(column).isEmpty())
                .findFirst()
                .orElse(0);
    }

    boolean hasOneCell() {
        return start() == cells.size() - 1;
    }

    boolean isComment() {
        return cell(start()).startsWith("#") || cell(start()).startsWith("//");
    }
}
