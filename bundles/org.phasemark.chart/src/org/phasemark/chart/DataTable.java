package org.phasemark.chart;

import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.csv.CSVFormat;
import org.phasemark.analysis.Figures;

/** The figures of a chart or a study. Each row has a cell for each heading. */
public record DataTable(List<String> header, List<List<Cell>> rows) {
    private static final int SHOWN_DIGITS = 6;
    private static final int ALL_DIGITS = 17;

    /** @param text what a reader is shown, which for a number is rounded */
    public record Cell(String text, OptionalDouble number) {
        public static Cell of(String text) {
            return new Cell(text, OptionalDouble.empty());
        }

        public static Cell of(double number) {
            return of(number, RoundingMode.HALF_EVEN);
        }

        public static Cell of(double number, RoundingMode rounding) {
            return new Cell(
                    Figures.of(number, Figures.digitsFor(number, SHOWN_DIGITS, ""), rounding),
                    OptionalDouble.of(number));
        }
    }

    /** RFC 4180, with numbers in full. Text that a spreadsheet would take for a formula gets an apostrophe first. */
    public String toCsv() {
        StringBuilder csv =
                new StringBuilder(record(header.stream().map(Cell::of).toList()));
        rows.forEach(row -> csv.append(record(row)));
        return csv.toString();
    }

    private static String record(List<Cell> cells) {
        return CSVFormat.RFC4180.format(cells.stream().map(DataTable::field).toArray()) + "\r\n";
    }

    private static String field(Cell cell) {
        if (cell.number().isPresent()) {
            return Figures.of(cell.number().getAsDouble(), ALL_DIGITS);
        }
        // Where the semicolon or the tab separates, a cell also starts after one of them or on a new line.
        return cell.text().replaceAll("(^|[;\\t\\r\\n])(?=[ \"]*[=+\\-@])", "$1'");
    }
}
