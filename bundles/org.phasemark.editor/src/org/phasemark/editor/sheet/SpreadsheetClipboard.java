package org.phasemark.editor.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;

/** Cells as spreadsheets put them on the clipboard: tabs between cells, and quotes around awkward ones. */
public final class SpreadsheetClipboard {
    private static final CSVFormat QUOTED = CSVFormat.DEFAULT
            .builder()
            .setDelimiter('\t')
            .setIgnoreEmptyLines(false)
            .get();

    private SpreadsheetClipboard() {}

    /** The stripped cells of each row, without the blank rows at the end. */
    public static List<List<String>> parse(String text) {
        List<List<String>> rows;
        try (CSVParser parser = CSVParser.parse(text, QUOTED)) {
            rows = parser.stream().map(CSVRecord::toList).toList();
        } catch (IOException | UncheckedIOException strayQuote) {
            rows = text.lines().map(line -> List.of(line.split("\t", -1))).toList();
        }
        int end = rows.size();
        while (end > 0 && rows.get(end - 1).stream().allMatch(String::isBlank)) {
            end--;
        }
        return rows.subList(0, end).stream()
                .map(row -> row.stream().map(String::strip).toList())
                .toList();
    }

    public static String format(List<List<String>> rows) {
        return rows.stream()
                .map(row -> row.stream().map(SpreadsheetClipboard::quoted).collect(Collectors.joining("\t")))
                .collect(Collectors.joining(System.lineSeparator()));
    }

    private static String quoted(String cell) {
        return cell.chars().anyMatch(letter -> "\t\r\n\"".indexOf(letter) >= 0)
                ? '"' + cell.replace("\"", "\"\"") + '"'
                : cell;
    }

    static List<List<String>> fromClipboard(Display display) {
        Clipboard clipboard = new Clipboard(display);
        try {
            return clipboard.getContents(TextTransfer.getInstance()) instanceof String text ? parse(text) : List.of();
        } finally {
            clipboard.dispose();
        }
    }

    public static void toClipboard(Display display, List<List<String>> rows) {
        String text = format(rows);
        if (!text.isEmpty()) {
            Clipboard clipboard = new Clipboard(display);
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }
}
