package org.phasemark.exchange.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.phasemark.exchange.internal.read.DecimalNumbers;

/**
 * The names around a rate matrix. Programs leave some or all of them out. Such a matrix is known by its negative
 * diagonal or by rows that sum to 1, without which three rows of three numbers might as well be three transitions.
 *
 * @param header the corner and the names of the states, whether or not the file has them
 * @param corner the column of the corner, after which the rates start in a row that has its name
 * @param beside the word From or To to the left of the first row, or nothing
 */
record MatrixFrame(SheetRow header, int corner, Naming naming, String beside) {
    private static final Pattern CORNER = Pattern.compile(
            "(?i)(from|source|von)\\W+(to|target|nach)\\b.*|(to|target|nach)\\W+(from|source|von)\\b.*");
    private static final Pattern NUMBER = Pattern.compile("[-−+]?" + DecimalNotation.NUMBER);
    private static final Pattern NEGATIVE = Pattern.compile("[-−][0.,]*+[1-9].*");

    private static final double ROUNDED_SUM = 1e-3;

    /** Where the file names the states. */
    enum Naming {
        ROWS_AND_COLUMNS,
        COLUMNS,
        NOWHERE
    }

    private MatrixFrame(SheetRow header, int corner, Naming naming) {
        this(header, corner, naming, "");
    }

    /** The frame of a matrix that starts with these two rows, if one does. */
    static Optional<MatrixFrame> of(SheetRow row, SheetRow next) {
        int left = next.start();
        String beside = next.cell(left);
        if (MatrixDirection.isLabel(beside)
                && row.start() > left
                && !next.cell(left + 1).isEmpty()
                && !row.cells().contains(beside)
                && listsStates(row, next.without(left))) {
            return Optional.of(new MatrixFrame(row, left + 1, Naming.ROWS_AND_COLUMNS, beside));
        }
        return unlabelled(row, next);
    }

    private static Optional<MatrixFrame> unlabelled(SheetRow row, SheetRow next) {
        int corner = next.start();
        int size = row.cells().size();
        boolean aligned = row.start() == corner && size - corner > 1 && !row.isComment();
        if (aligned && next.cells().size() == size && hasNumbers(next, corner)) {
            if (startsDiagonal(row, corner)
                    || isZero(row, corner) && hasDiagonalOrZeros(next, corner + 1)
                    || sumsToOne(row, corner) && sumsToOne(next, corner)) {
                List<String> names = IntStream.range(0, size)
                        .mapToObj(column -> column < corner ? "" : "S" + (column - corner + 1))
                        .toList();
                SheetRow header = new SheetRow(row.line(), names, row.width());
                return Optional.of(new MatrixFrame(header.with(corner, ""), corner, Naming.NOWHERE));
            }
            if (startsDiagonal(next, corner)
                    || sumsToOne(next, corner)
                            && row.cells().stream().skip(corner).noneMatch(NUMBER.asMatchPredicate())) {
                return Optional.of(new MatrixFrame(row.with(corner, ""), corner, Naming.COLUMNS));
            }
        }
        if (aligned
                && next.cells().size() == size + 1
                && (row.cell(corner).equals(next.cell(corner))
                        || row.cell(corner).equals("[,1]")
                        || next.cell(corner).equals("[1,]"))
                && startsMatrix(next, corner + 1)) {
            return Optional.of(new MatrixFrame(row.with(corner, ""), corner, Naming.ROWS_AND_COLUMNS));
        }
        return listsStates(row, next)
                ? Optional.of(new MatrixFrame(row, corner, Naming.ROWS_AND_COLUMNS))
                : Optional.empty();
    }

    /**
     * Whether a row lists states, one of which starts the next row. Two transitions without a header look alike. If the
     * corner shows that this is a matrix, a name that does not match is left for the reading to point at.
     */
    private static boolean listsStates(SheetRow row, SheetRow next) {
        int corner = next.start();
        List<String> names = row.cells()
                .subList(Math.min(corner + 1, row.cells().size()), row.cells().size());
        boolean likeTransitions = names.size() == 2
                && !row.cell(corner).isEmpty()
                && !names.get(1).isEmpty()
                && Character.isDigit(names.get(1).charAt(0))
                && !(names.get(0).matches("\\d+")
                        && names.get(1).matches("\\d+")
                        && !row.cell(corner).matches("\\d+"));
        boolean hasCorner = CORNER.matcher(row.cell(corner)).matches() && !next.hasOneCell()
                || row.start() == corner + 1 && startsMatrix(next, corner + 1);
        return row.start() >= corner
                && names.size() > 1
                && (hasCorner || names.stream().anyMatch(next.cell(corner)::equalsIgnoreCase) && !likeTransitions);
    }

    /** Whether the numbers from a column on can be the first row of a generator or of a matrix of probabilities. */
    private static boolean startsMatrix(SheetRow row, int column) {
        return column < row.cells().size()
                && (startsDiagonal(row, column) || isZero(row, column) || sumsToOne(row, column));
    }

    private static boolean hasDiagonalOrZeros(SheetRow row, int column) {
        return startsDiagonal(row, column) || isZero(row, column - 1);
    }

    private static boolean isZero(SheetRow row, int column) {
        return hasNumbers(row, column) && numbers(row, column).allMatch(number -> number == 0);
    }

    private static boolean sumsToOne(SheetRow row, int column) {
        return hasNumbers(row, column)
                && numbers(row, column).allMatch(number -> number >= 0)
                && Math.abs(numbers(row, column).sum() - 1) < ROUNDED_SUM;
    }

    private static DoubleStream numbers(SheetRow row, int column) {
        return row.cells().stream().skip(column).mapToDouble(cell -> DecimalNumbers.parse(cell.replace(',', '.')));
    }

    private static boolean startsDiagonal(SheetRow row, int column) {
        return NEGATIVE.matcher(row.cell(column)).matches() && hasNumbers(row, column);
    }

    /** Whether all cells from a column on are plain numbers. */
    static boolean hasNumbers(SheetRow row, int column) {
        return row.cells().stream().skip(column).allMatch(NUMBER.asMatchPredicate());
    }
}
