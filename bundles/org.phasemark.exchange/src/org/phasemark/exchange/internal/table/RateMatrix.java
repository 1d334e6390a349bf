package org.phasemark.exchange.internal.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.phasemark.analysis.Figures;
import org.phasemark.exchange.ImportException;
import org.phasemark.exchange.internal.read.DecimalNumbers;
import org.phasemark.exchange.internal.read.FileContent;
import org.phasemark.exchange.internal.read.InputFile;
import org.phasemark.exchange.internal.read.StateNumbering;
import org.phasemark.model.expression.ExpressionParser;
import org.phasemark.model.expression.Unit;

/**
 * A square table in a {@link MatrixFrame}. A row holds the rates out of its state, unless the corner says
 * {@code to\from}. A diagonal is checked against the rates, which shows a transposed matrix or one of probabilities.
 */
final class RateMatrix implements SheetTable {
    private static final Pattern NOTHING = Pattern.compile("[-–—.·]?|-?0(?:[.,]0*)?(?:[eE][-+]?0+)?");
    private static final Pattern TRANSPOSED = Pattern.compile("(?i)\\W*(to|target|nach)\\b.*\\b(from|source|von)\\b.*");

    /** A diagonal may have been rounded to three digits. */
    private static final double DIAGONAL_TOLERANCE = 0.01;

    /** An identity between formulas holds for any values of their names, so all but units get arbitrary ones. */
    private static final DecimalEvaluator TRIAL = new DecimalEvaluator(name -> Optional.of(Unit.ofSymbol(name)
            .map(unit -> DecimalNumbers.of(BigDecimal.ONE, unit))
            .orElse(BigDecimal.valueOf(100 + Math.floorMod(name.hashCode() * 7919L, 797), 3))));

    private final SheetRow header;
    private final int corner;
    private final boolean namedRows;
    private final boolean transposed;
    private final boolean commas;
    private final String unit;
    private final InputFile source;
    private final FormulaReader formulas;
    private final StateNumbering states;
    private final PendingTransitions arcs;
    private final List<PendingTransitions.Arc> diagonal = new ArrayList<>();
    private final BitSet seen = new BitSet();

    /** @param commas whether commas separate the cells */
    RateMatrix(MatrixFrame frame, FileContent content, FormulaReader formulas, boolean commas) throws ImportException {
        header = frame.header();
        namedRows = frame.naming() == MatrixFrame.Naming.ROWS_AND_COLUMNS;
        this.formulas = formulas;
        this.commas = commas;
        corner = frame.corner();
        transposed = TRANSPOSED.matcher(header.cell(corner)).matches();
        unit = HeaderRow.unitIn(header.cell(corner));
        source = content.source();
        states = new StateNumbering(content);
        arcs = new PendingTransitions(content, states, formulas);
        int end = header.cells().size()
                - (HeaderRow.isDescription(header.cell(header.cells().size() - 1)) ? 1 : 0);
        for (int column = corner + 1; column < end; column++) {
            String name = CellText.required(header, column, "name of a column's state", source);
            if (states.number(name, header.line()) != column - corner - 1) {
                throw source.refusal(header.line(), "Two columns are headed " + InputFile.quote(name));
            }
        }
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
        if (namedRows) {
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
        String name = CellText.required(row, corner, "name of the row's state", source);
        if (!states.has(name) && !states.respell(name)) {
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
                formulas.observe(rate);
                diagonal.add(new PendingTransitions.Arc(state, state, rate, ""));
            } else {
                arcs.add(new PendingTransitions.Arc(transposed ? other : state, transposed ? state : other, rate, ""));
            }
        }
    }

    @Override
    public void finish() throws ImportException {
        if (seen.cardinality() < states.size()) {
            throw source.refusal(
                    header.line(),
                    "The matrix has no row for " + InputFile.quote(states.name(seen.nextClearBit(0)))
                            + ": an absorbing state needs a row of zeros");
        }
        arcs.finish();
        checkDiagonal();
        states.finish(0);
    }

    private void checkDiagonal() throws ImportException {
        double[] sums = new double[states.size()];
        for (PendingTransitions.Arc arc : diagonal.isEmpty() ? List.<PendingTransitions.Arc>of() : arcs.all()) {
            sums[arc.from()] += trial(arc);
        }
        for (PendingTransitions.Arc entry : diagonal) {
            double sum = sums[entry.from()];
            double value = trial(entry);
            String subject =
                    "The diagonal entry " + InputFile.quote(entry.rate().text());
            if (value > 0) {
                throw source.refusal(
                        entry.rate().line(), subject + " is positive: the matrix must hold rates, not probabilities");
            }
            if (Math.abs(sum + value) > DIAGONAL_TOLERANCE * Math.abs(sum)) {
                boolean numeric = formulas.names().isEmpty();
                throw source.refusal(
                        entry.rate().line(),
                        subject + " is not minus the sum of the rates out of its state"
                                + (numeric ? ", " + Figures.of(sum, 6, "/h") : "")
                                + ": correct it"
                                + (namedRows
                                        ? ", or write " + (transposed ? "from\\to" : "to\\from")
                                                + " in the corner if the matrix is transposed"
                                        : ", or transpose the matrix"));
            }
        }
    }

    /** NaN, which passes every check, for a formula that only a model can evaluate. */
    private double trial(PendingTransitions.Arc arc) throws ImportException {
        FormulaReader.Formula formula = formulas.value(arc.rate());
        return formula.value()
                .orElseGet(() -> TRIAL.value(ExpressionParser.parse(formula.expression()))
                        .map(BigDecimal::doubleValue)
                        .orElse(Double.NaN));
    }
}
