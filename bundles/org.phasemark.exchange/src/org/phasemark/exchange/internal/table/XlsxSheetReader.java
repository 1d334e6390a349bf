package org.phasemark.exchange.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.phasemark.exchange.ImportException;
import org.phasemark.exchange.internal.read.FileContent;
import org.phasemark.exchange.internal.read.ImportLimits;
import org.phasemark.exchange.internal.read.InputFile;

/** The rows of a sheet in a workbook. A formula counts with the value that was saved. */
final class XlsxSheetReader implements SheetReader {

    private static final Pattern COUNT = Pattern.compile("\\d{1,9}");

    private final WorkbookArchive.Xml xml;
    private final List<RichText> strings;
    private final List<XlsxWorkbook.Style> styles;
    private final MergedCells merged;
    private final boolean uncalculated;
    private final FileContent content;
    private final InputFile source;
    private int line;

    /** @param uncalculated whether the workbook leaves it to the next spreadsheet to calculate its formulas */
    XlsxSheetReader(
            WorkbookArchive.Xml xml,
            List<RichText> strings,
            List<XlsxWorkbook.Style> styles,
            MergedCells merged,
            boolean uncalculated,
            FileContent content) {
        this.uncalculated = uncalculated;
        this.xml = xml;
        this.strings = strings;
        this.styles = styles;
        this.merged = merged;
        this.content = content;
        source = content.source();
    }

    @Override
    public Optional<SheetRow> next() throws IOException {
        while (xml.nextStart("row")) {
            line = xml.attribute("r").isEmpty() ? line + 1 : number(xml.attribute("r"));
            boolean hidden = xml.attribute("hidden").matches("1|true");
            List<String> cells = new ArrayList<>();
            int column = -1;
            for (int depth = xml.depth(); xml.nextChild(depth); ) {
                if (xml.is("c")) {
                    column = column(xml.attribute("r"), column);
                    String value = value(column);
                    while (!value.isEmpty() && cells.size() <= column) {
                        cells.add(cells.size() < column ? "" : value);
                    }
                }
            }
            xml.charge(merged.fill(line, cells) + cells.size());
            SheetRow row = SheetRow.of(line, cells);
            if (!row.isEmpty()) {
                if (hidden) {
                    content.warn(line, "This row is hidden, and is read all the same");
                }
                return Optional.of(row);
            }
        }
        return Optional.empty();
    }

    /** The column of a reference such as {@code AB7}, counted from 0. */
    private int column(String reference, int previous) throws ImportException {
        int column = CellText.column(reference) < 0 ? previous + 1 : CellText.column(reference);
        if (column <= previous || column >= ImportLimits.TABLE_COLUMNS) {
            throw WorkbookArchive.damaged(source, "the cells of row " + line + " are out of order");
        }
        return column;
    }

    private String value(int column) throws IOException {
        String type = xml.attribute("t");
        String index = xml.attribute("s");
        Optional<String> stored = Optional.empty();
        Optional<RichText> inline = Optional.empty();
        boolean formula = false;
        for (int depth = xml.depth(); xml.nextChild(depth); ) {
            formula |= xml.is("f");
            if (xml.is("v")) {
                stored = Optional.of(xml.text());
            } else if (xml.is("is")) {
                inline = Optional.of(RichText.read(xml));
            }
        }
        String text = stored.orElse("");
        if (text.isBlank() && inline.isEmpty()) {
            return formula && !(stored.isPresent() && type.equals("str")) ? CellText.NO_VALUE : "";
        }
        // A library that writes formulas, and cannot calculate them, saves 0 for each.
        if (formula && uncalculated && text.strip().matches("0(\\.0*)?")) {
            return CellText.NO_VALUE;
        }
        XlsxWorkbook.Style style =
                index.isEmpty() || styles.isEmpty() ? XlsxWorkbook.Style.PLAIN : entry(styles, index);
        if (inline.isPresent() || type.equals("s")) {
            return (inline.isPresent() ? inline.get() : entry(strings, text.strip()))
                    .show(
                            style.font(),
                            part -> content.warn(
                                    line,
                                    "Cell " + CellText.address(column, line) + ": " + part + ", and is left out"));
        }
        if (style.font().struck()) {
            return CellText.STRUCK;
        }
        return switch (type) {
            case "b" -> text.strip().equals("0") ? "FALSE" : "TRUE";
            case "d" -> CellText.DATE;
            case "", "n" -> style.format().show(text.strip());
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
