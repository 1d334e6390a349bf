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

/**
 * Finds the tables in the sheets of one file: at most one chain, and any number of tables of parameters and safety functions. A row that might
 * be data is never passed over in silence.
 */
final class TableFinder {

    private static final Pattern COMMON_FACTOR = Pattern.compile("\\s*1(\\.0*)?[eE][-+]?\\d+\\s*\\*");

    private final FileContent content;
    private final InputFile source;
    private final FormulaReader formulas;
    private final boolean commas;
    private final List<SheetTable> tables = new ArrayList<>();
    private final UnitMentions mentions = new UnitMentions();
    private List<SheetRow> above = List.of();
    private Optional<SheetRow> likelyHeader = Optional.empty();
    private boolean hasChain;
    private int rows;

    /** @param delimiter that of a text; none for a workbook */
    TableFinder(FileContent content, Optional<Character> delimiter) {
        this.content = content;
        source = content.source();
        commas = delimiter.equals(Optional.of(','));
        // Semicolons are the sign of a country where the point sets off thousands.
        formulas = new FormulaReader(source, new DecimalNotation(!delimiter.equals(Optional.of(';'))));
    }

    static boolean isHeader(SheetRow row, Optional<SheetRow> next) {
        return isColumnHeader(row)
                || next.flatMap(first -> MatrixFrame.of(row, first)).isPresent();
    }

    private static boolean isColumnHeader(SheetRow row) {
        HeaderRow header = new HeaderRow(row);
        return TransitionTable.isHeadedBy(header) || ParameterTable.isHeadedBy(header) || FunctionHeader.heads(row);
    }

    /** Reads a sheet, which has a name if it is in a workbook; false if it has content but no table. */
    boolean read(SheetReader sheet, String name) throws IOException {
        SheetPreamble preamble = new SheetPreamble(sheet);
        if (preamble.header().isEmpty()) {
            likelyHeader = likelyHeader.or(preamble::widest);
            preamble.titles()
                    .forEach(row -> mentions.note(
                            row.line(), "The sheet " + InputFile.quote(name), String.join(" ", row.cells())));
            return preamble.titles().isEmpty();
        }
        SheetRow previous = preamble.header().get();
        Optional<SheetRow> next = preamble.following();
        mentions.note(0, "The name of the sheet " + InputFile.quote(name), name.replace('_', ' '));
        above = preamble.titles();
        SheetTable table = open(previous, next, name);
        for (SheetRow title : preamble.titles()) {
            if (table.resembles(title)) {
                throw source.refusal(
                        title.line(), "This row stands above the header, which is in line " + previous.line());
            }
            checkForUnit(title);
        }
        boolean apart = false;
        while (next.isPresent()) {
            SheetRow row = next.get();
            next = sheet.next();
            if (++rows > ImportLimits.TABLE_ROWS) {
                throw source.refusal(row.line(), ImportLimits.exceeded(ImportLimits.TABLE_ROWS, "rows"));
            }
            above = previous.hasOneCell() ? List.of(previous) : List.of();
            apart |= row.line() > previous.line() + 1;
            previous = row;
            if (table.repeatsHeader(row)) {
                continue;
            }
            if (apart && !table.resembles(row) && (isColumnHeader(row) || !hasChain && isHeader(row, next))) {
                table = open(row, next, name);
            } else if (row.isComment() && !row.cell(row.start()).matches("#[A-Z].*[!?]")) {
                passComment(row, table);
                continue;
            } else if (apart
                    && row.hasOneCell()
                    && !table.claims(row)
                    && !(next.isPresent() && table.isHeadingOf(row, next.get()))
                    && !hasNumberAfterDelimiter(row)) {
                content.warn(row.line(), InputFile.quote(row.cell(row.start())) + " is taken for a note and ignored");
                checkForUnit(row);
                continue;
            } else {
                table.add(row);
            }
            apart = false;
        }
        return true;
    }

    /** A row that was typed with another delimiter than the rest is one cell, but no note. */
    private static boolean hasNumberAfterDelimiter(SheetRow row) {
        return row.cell(row.start()).matches("(?s)[^,;\t|]*[,;\t|]([^,;\t|]*[,;\t|].*| ?[\\d.].*)");
    }

    private void passComment(SheetRow row, SheetTable table) throws ImportException {
        if (table.resembles(row)) {
            throw source.refusal(
                    row.line(),
                    "The row may be a comment or data: delete it, or put an apostrophe before its first name");
        }
        checkForUnit(row);
    }

    private void checkForUnit(SheetRow note) throws ImportException {
        if (COMMON_FACTOR.matcher(String.join(" ", note.cells())).matches()) {
            throw source.refusal(
                    note.line(),
                    "This line is a factor for all numbers below it, which MATLAB then shows rounded: save the matrix with writematrix");
        }
        mentions.note(note.line(), "This line", String.join(" ", note.cells()));
    }

    private SheetTable open(SheetRow row, Optional<SheetRow> next, String sheet) throws ImportException {
        HeaderRow header = new HeaderRow(row);
        boolean transitions = TransitionTable.isHeadedBy(header);
        SheetTable table;
        if (!transitions && FunctionHeader.heads(row)) {
            table = new FunctionTable(row, sheet, content, formulas, commas);
        } else if (!transitions && ParameterTable.isHeadedBy(header)) {
            table = new ParameterTable(header, content, formulas, commas);
        } else if (hasChain) {
            throw source.refusal(row.line(), "A second chain starts here: keep one in each file");
        } else {
            hasChain = true;
            table = transitions
                    ? new TransitionTable(header, above, content, formulas, commas)
                    : matrix(row, next.orElseThrow());
        }
        tables.add(table);
        return table;
    }

    private SheetTable matrix(SheetRow row, SheetRow next) throws ImportException {
        MatrixFrame frame = MatrixFrame.of(row, next).orElseThrow();
        SheetTable matrix = new RateMatrix(frame, above, content, formulas, commas);
        if (frame.naming() == MatrixFrame.Naming.NOWHERE) {
            matrix.add(row);
        } else if (frame.naming() == MatrixFrame.Naming.COLUMNS) {
            checkForUnit(row);
        }
        return matrix;
    }

    /** Fills the content. */
    void finish() throws ImportException {
        if (tables.isEmpty()) {
            throw likelyHeader
                    .map(
                            row -> source.refusal(
                                    row.line(),
                                    InputFile.quote(String.join(",", row.cells()))
                                            + " is no header: expected from,to,rate for transitions, name,value for"
                                            + " parameters, function,subsystem,vote,lambdaDU,… for safety functions, or a matrix with the same states above and to its left"))
                    .orElseGet(() -> source.refusal(0, "The file is empty"));
        }
        for (SheetTable table : tables) {
            table.finish();
        }
        if (source.step().isPresent() && !hasChain) {
            throw source.refusal(0, "A step is for the probabilities of a chain, and the file holds none");
        }
        formulas.finish(content, mentions);
    }
}
