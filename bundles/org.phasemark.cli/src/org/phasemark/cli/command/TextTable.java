package org.phasemark.cli.command;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A table in columns that are two spaces apart. A column whose cells are all empty is left out. */
public final class TextTable {
    private final List<List<String>> rows = new ArrayList<>();

    public TextTable(String... headings) {
        row(headings);
    }

    /** Adds a row, with a cell for each heading. */
    public TextTable row(String... cells) {
        rows.add(Arrays.stream(cells).map(ConsoleOutput::plain).toList());
        return this;
    }

    public void print(PrintWriter out) {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows.subList(1, rows.size())) {
            Arrays.setAll(widths, column -> Math.max(widths[column], width(row.get(column))));
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                if (widths[column] > 0) {
                    int width = Math.max(widths[column], width(rows.get(0).get(column)));
                    line.append(row.get(column)).append(" ".repeat(width - width(row.get(column)) + 2));
                }
            }
            out.println(line.toString().stripTrailing());
        }
    }

    private static int width(String cell) {
        return (int) cell.codePoints()
                .filter(point -> Character.getType(point) != Character.NON_SPACING_MARK)
                .count();
    }
}
