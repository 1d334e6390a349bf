package org.phasemark.exchange.internal.table;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phasemark.exchange.ImportException;
import org.phasemark.exchange.internal.read.FileContent;
import org.phasemark.exchange.internal.read.InputFile;
import org.phasemark.exchange.internal.read.StateNumbering;

/**
 * A square table in a {@link MatrixFrame}. A row holds the rates out of its state, unless its
 * {@link MatrixDirection} says otherwise.
 */
final class RateMatrix implements SheetTable {
    private static final Pattern NOTHING = Pattern.compile("[-–—.·]?|-?0(?:[.,]0*)?(?:[eE][-+]?0+)?");
    private static final Pattern UNNAMED_IN_R = Pattern.compile("\\[,(\\d+)]|\\[(\\d+),]");

    private final SheetRow header;
    private final int corner;
    private final boolean namedRows;
    private final boolean transposed;
    private final MatrixDirection direction;
    private final boolean commas;
    private final String unit;
    private final InputFile source;
    private final StateNumbering states;
    private final PendingTransitions arcs;

    private final BitSet seen = new BitSet();

    /**
     * @param titles the rows above the header
     * @param commas whether commas separate the cells
     */
    RateMatrix(MatrixFrame frame, List<SheetRow> titles, FileContent content, FormulaReader formulas, boolean commas)
            throws ImportException {
        header = frame.header();
        namedRows = frame.naming() == MatrixFrame.Naming.ROWS_AND_COLUMNS;
        this.commas = commas;
        corner = frame.corner();

        unit = HeaderRow.unitIn(header.cell(corner));
        source = content.source();
        direction = new MatrixDirection(header.cell(corner), corner, titles);
        direction.readBeside(frame.beside());
        if (direction.isContradictory()) {
            throw unclearDirection();
        }
        transposed = direction.isTransposed();
        states = new StateNumbering(content);
        arcs = new PendingTransitions(content, states, formulas);
        arcs.doubtQuantity(titles);
        int end = header.cells().size()
                - (HeaderRow.isDescription(header.cell(header.cells().size() - 1)) ? 1 : 0);
        for (int column = corner + 1; column < end; column++) {
            String name = named(CellText.required(header, column, "name of a column's state", source));
            if (states.number(name, header.line()) != column - corner - 1) {
                throw source.refusal(header.line(), "Two columns are headed " + InputFile.quote(name));
            }
        }
    }

    private ImportException unclearDirection() {
        return source.refusal(
                header.line(),
                "It is not clear whether a row or a column holds the rates out of its state:"
                        + " write from\\to in the corner for rows, or to\\from for columns, and nothing of it above");
    }

    /** R prints the third row and column of a matrix without names as [3,] and [,3]. */
    private static String named(String name) {
        Matcher unnamed = UNNAMED_IN_R.matcher(name);
        return unnamed.matches() ? unnamed.replaceFirst("S$1$2") : name;
    }

    /** Whether R has made the heading of the next column: V1 or X1 for none, or State.1 for the row's State 1. */
    private boolean takesNameOfRow(String name) {
        int next = seen.cardinality();
        if (next == states.size() || seen.length() != next) {
            return false;
        }
        String dotted = name.replaceAll("[^\\p{L}\\d_]", ".");
        String heading = states.name(next);
        boolean made = heading.matches("[VX]" + (next + 1)) && !name.matches("(?i)[VX]\\W?\\d+")
                || heading.equals(dotted)
                || heading.equals("X" + dotted)
                || header.cell(corner + 1 + next).equals("[," + (next + 1) + "]");
        if (made) {
            states.rename(next, name);
        }
        return made;
    }

    @Override
    public boolean resembles(SheetRow row) {
        return !row.hasOneCell()
                && (namedRows
                        ? states.has(row.cell(corner).replaceFirst("^(#|//) *", ""))
                        : row.cells().size() == corner + states.size() && MatrixFrame.hasNumbers(row, corner));
    }

    @Override
    public boolean repeatsHeader(SheetRow row) {
        return header.cells().equals(row.cells());
    }

    @Override
    public boolean claims(SheetRow row) {
        return namedRows ? states.has(row.cell(corner)) : MatrixFrame.hasNumbers(row, row.start());
    }

    @Override
    public void add(SheetRow row) throws ImportException {
        if (namedRows && MatrixDirection.isLabel(row.cell(corner - 1))) {
            direction.readBeside(row.cell(corner - 1));
            addNamed(row.without(corner - 1));
        } else if (namedRows) {
            addNamed(row);
        } else if (seen.length() < states.size() && row.cells().size() == corner + states.size()) {
            addNamed(row.with(corner, CellText.guard(states.name(seen.length()))));
        } else {
            throw source.refusal(
                    row.line(), "The matrix must have " + states.size() + " rows of " + states.size() + " rates");
        }
    }

    private void addNamed(SheetRow row) throws ImportException {
        int line = row.line();
        String name = named(CellText.required(row, corner, "name of the row's state", source));
        StateNumbering.check(name, line, source);
        if (CellText.isTotal(name) && (!states.has(name) || states.number(name, line) == states.size() - 1)) {
            throw source.refusal(
                    line, InputFile.quote(name) + " is a row of totals: delete it, and any column of totals");
        }
        if (!states.has(name) && !states.respell(name) && !takesNameOfRow(name)) {
            throw source.refusal(line, "The matrix has no column for the state " + InputFile.quote(name));
        }
        int state = states.number(name, line);
        if (seen.get(state)) {
            throw source.refusal(line, "The state " + InputFile.quote(name) + " has a row already");
        }
        if (row.cells().size() > header.cells().size()
                || commas && row.width() > header.width()
                || row.start() < corner) {
            throw source.refusal(line, "The row has more cells than the header: write a decimal comma as a point");
        }
        seen.set(state);
        for (int other = 0; other < states.size(); other++) {
            String text = CellText.unguard(CellText.checked(row.cell(corner + 1 + other), "rate", line, source));
            FormulaReader.Cell rate = new FormulaReader.Cell(text, unit, line);
            if (NOTHING.matcher(text).matches()) {
                arcs.checkZero(rate);
            } else if (other == state) {
                arcs.diagonal().add(state, rate);
            } else {
                arcs.add(new PendingTransitions.Arc(transposed ? other : state, transposed ? state : other, rate, ""));
            }
        }
    }

    @Override
    public void finish() throws ImportException {
        if (seen.cardinality() < states.size() && CellText.isTotal(states.name(seen.nextClearBit(0)))) {
            throw source.refusal(
                    header.line(),
                    InputFile.quote(states.name(seen.nextClearBit(0))) + " is a column of totals: delete it");
        }
        if (direction.isContradictory()
                || direction.isTransposed() != transposed
                || direction.isOpen() && arcs.diagonal().isEmpty()) {
            throw unclearDirection();
        }
        if (seen.cardinality() < states.size()) {
            throw source.refusal(
                    header.line(),
                    "The matrix has no row for " + InputFile.quote(states.name(seen.nextClearBit(0)))
                            + ": an absorbing state needs a row of zeros");
        }
        arcs.finish(
                namedRows
                        ? ", or write " + (transposed ? "from\\to" : "to\\from")
                                + " in the corner if the matrix is transposed"
                        : ", or transpose the matrix");
        states.finish(0);
    }
}
