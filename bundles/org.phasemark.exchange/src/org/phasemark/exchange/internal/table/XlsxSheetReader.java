package org.phasemark.exchange.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.phasemark.exchange.ImportException;
import org.phasemark.exchange.internal.read.ImportLimits;
import org.phasemark.exchange.internal.read.InputFile;

/** The rows of a sheet in a workbook. A formula counts with the value that was saved. */
final class XlsxSheetReader implements SheetReader {
    private static final int LETTERS = 26;
    private static final Pattern COUNT = Pattern.compile("\\d{1,9}");

    private final WorkbookArchive.Xml xml;
    private final List<String> strings;
    private final List<CellNumberFormat> styles;
    private final InputFile source;
    private int line;

    XlsxSheetReader(WorkbookArchive.Xml xml, List<String> strings, List<CellNumberFormat> styles, InputFile source) {
        this.xml = xml;
        this.strings = strings;
        this.styles = styles;
        this.source = source;
    }

    @Override
    public Optional<SheetRow> next() throws IOException {
        while (xml.nextStart("row")) {
            line = xml.attribute("r").isEmpty() ? line + 1 : number(xml.attribute("r"));
            List<String> cells = new ArrayList<>();
            int column = -1;
            for (int depth = xml.depth(); xml.nextChild(depth); ) {
                if (xml.is("c")) {
                    column = column(xml.attribute("r"), column);
                    String value = value();
                    while (!value.isEmpty() && cells.size() <= column) {
                        cells.add(cells.size() < column ? "" : value);
                    }
                }
            }
            xml.charge(cells.size());
            SheetRow row = SheetRow.of(line, cells);
            if (!row.isEmpty()) {
                return Optional.of(row);
            }
        }
        return Optional.empty();
    }

    /** The column of a reference such as {@code AB7}, counted from 0. */
    private int column(String reference, int previous) throws ImportException {
        int column = 0;
        for (int i = 0; i < Math.min(reference.length(), 4) && Character.isLetter(reference.charAt(i)); i++) {
            column = LETTERS * column + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
        }
        column = column == 0 ? previous + 1 : column - 1;
        if (column <= previous || column >= ImportLimits.TABLE_COLUMNS) {
            throw WorkbookArchive.damaged(source, "the cells of row " + line + " are out of order");
        }
        return column;
    }

    private String value() throws IOException {
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        Optional<String> stored = Optional.empty();
        boolean formula = false;
        for (int depth = xml.depth(); xml.nextChild(depth); ) {
            formula |= xml.is("f");
            if (xml.is("v") || xml.is("is")) {
                stored = Optional.of(xml.text());
            }
        }
        String text = stored.orElse("");
        if (text.isBlank()) {
            return formula && !(stored.isPresent() && type.equals("str")) ? CellText.NO_VALUE : "";
        }
        return switch (type) {
            case "s" -> entry(strings, text.strip());
            case "b" -> text.strip().equals("0") ? "FALSE" : "TRUE";
            case "d" -> CellText.DATE;
            case "", "n" ->
                (style.isEmpty() || styles.isEmpty() ? CellNumberFormat.GENERAL : entry(styles, style))
                        .show(text.strip());
            default -> text;
        };
    }

    private <T> T entry(List<T> list, String index) throws ImportException {
        if (number(index) >= list.size()) {
            throw WorkbookArchive.damaged(source, "row " + line + " refers to a text or style that is missing");
        }
        return list.get(number(index));
    }

    private int number(String text) throws ImportException {
        if (!COUNT.matcher(text).matches()) {
            throw WorkbookArchive.damaged(source, InputFile.quote(text) + " stands where a count belongs");
        }
        return Integer.parseInt(text);
    }
}
