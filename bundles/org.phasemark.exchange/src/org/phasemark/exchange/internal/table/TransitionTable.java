package org.phasemark.exchange.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.phasemark.exchange.ImportException;
import org.phasemark.exchange.internal.read.FileContent;
import org.phasemark.exchange.internal.read.InputFile;
import org.phasemark.exchange.internal.read.StateNumbering;
import org.phasemark.exchange.internal.table.HeaderRow.Column;

/** A table with a row for each transition: {@code from,to,rate}. It may list the diagonal of a generator too. */
final class TransitionTable implements SheetTable {
    private static final Pattern LABEL = Pattern.compile("'((?:[^']++|'')*+)'|[^\\s,;]+");

    private record Start(int state, FormulaReader.Cell probability) {}

    private final HeaderRow header;
    private final Column number;
    private final FileContent content;
    private final InputFile source;
    private final FormulaReader formulas;
    private final boolean commas;
    private final StateNumbering states;
    private final PendingTransitions arcs;
    private final List<Start> starts = new ArrayList<>();
    private String unitAbove = "";

    /**
     * @param titles the rows above the header
     * @param commas whether commas separate the cells
     */
    TransitionTable(
            HeaderRow header, List<SheetRow> titles, FileContent content, FormulaReader formulas, boolean commas)
            throws ImportException {
        this.header = header;
        this.formulas = formulas;
        this.commas = commas;
        this.content = content;
        source = content.source();
        states = new StateNumbering(content);
        arcs = new PendingTransitions(content, states, formulas);
        number = Stream.of(Column.RATE, Column.MEAN_TIME, Column.PROBABILITY)
                .filter(header::has)
                .findFirst()
                .orElseThrow();
        if (number == Column.PROBABILITY && source.step().isEmpty()) {
            throw source.refusal(
                    header.line(),
                    "The table holds probabilities, not rates: if they are for each step of time, give that step, as in --step '1 h'");
        }
        if (number == Column.MEAN_TIME) {
            arcs.readAsMeanTimes();
        }
        header.use(
                List.of(
                        Column.FROM,
                        Column.TO,
                        number,
                        Column.UNIT,
                        Column.DESCRIPTION,
                        Column.FROM_KIND,
                        Column.TO_KIND,
                        Column.FROM_INITIAL,
                        Column.FROM_LABELS),
                content);
        if (number == Column.RATE && header.word(number).matches("value|expression|formula")) {
            arcs.doubtQuantity(titles);
        } else if (number == Column.RATE && source.step().isPresent()) {
            throw source.refusal(
                    header.line(),
                    "The heading says that the table holds rates: give no step, or head the column \"probability\"");
        }
    }

    static boolean isHeadedBy(HeaderRow header) {
        return header.has(Column.FROM, Column.TO)
                && (header.has(Column.RATE) || header.has(Column.MEAN_TIME) || header.has(Column.PROBABILITY));
    }

    @Override
    public boolean resembles(SheetRow row) {
        return !cell(row, Column.FROM).isEmpty()
                && !cell(row, Column.TO).isEmpty()
                && DecimalNotation.NUMBER.matcher(cell(row, number)).matches();
    }

    @Override
    public boolean repeatsHeader(SheetRow row) {
        return header.isRepeatedBy(row);
    }

    @Override
    public boolean claims(SheetRow row) {
        return states.has(row.cell(row.start()));
    }

    @Override
    public void add(SheetRow row) throws ImportException {
        if (states.size() == 0 && header.takeUnit(row, number, Column.FROM, source)) {
            return;
        }
        int line = row.line();
        if (CellText.isTotal(row.cell(row.start()))
                && (cell(row, Column.FROM).isEmpty() || cell(row, Column.TO).isEmpty())) {
            throw source.refusal(line, InputFile.quote(row.cell(row.start())) + " is a row of totals: delete it");
        }
        header.checkFit(row, number, commas, source);
        int from = states.number(CellText.required(row, header.index(Column.FROM), "state to leave", source), line);
        int to = states.number(CellText.required(row, header.index(Column.TO), "state to enter", source), line);
        String rate = CellText.required(row, header.index(number), "rate", source);
        FormulaReader.Cell entry = new FormulaReader.Cell(rate, header.unit(row, number, source), line);
        if (entry.unit().isEmpty()
                && DecimalNotation.NUMBER.matcher(rate).matches()
                && !rate.equals("0")
                && TableUnit.of(unitAbove).filter(unit -> !unit.isNeutral()).isPresent()) {
            // A merged cell, once saved as CSV, fills only its first row.
            content.warn(
                    line,
                    "The unit is empty, so " + InputFile.quote(rate) + " is not in " + InputFile.quote(unitAbove)
                            + " like the row above: give each row its unit");
        }
        unitAbove = entry.unit();
        if (from == to
                && (source.step().isPresent()
                        || number == Column.RATE
                                && rate.matches("(?s)[-−–].*[\\p{L}1-9].*")
                                && !rate.matches("[-−–][0.,]+[eE].*"))) {
            arcs.diagonal().add(from, entry);
        } else {
            arcs.add(new PendingTransitions.Arc(
                    from, to, entry, CellText.remark(row.cell(header.index(Column.DESCRIPTION)))));
        }
        if (!cell(row, Column.FROM_KIND).isEmpty()) {
            states.kind(from, cell(row, Column.FROM_KIND), line);
        }
        if (!cell(row, Column.TO_KIND).isEmpty()) {
            states.kind(to, cell(row, Column.TO_KIND), line);
        }
        if (!cell(row, Column.FROM_INITIAL).isEmpty()) {
            starts.add(new Start(from, new FormulaReader.Cell(cell(row, Column.FROM_INITIAL), "", line)));
        }
        for (Matcher label = LABEL.matcher(cell(row, Column.FROM_LABELS)); label.find(); ) {
            states.label(
                    from,
                    label.group(1) == null ? label.group() : label.group(1).replace("''", "'"),
                    line);
        }
    }

    private String cell(SheetRow row, Column column) {
        return CellText.unguard(row.cell(header.index(column)));
    }

    @Override
    public void finish() throws ImportException {
        if (states.size() == 0) {
            throw source.refusal(header.line(), "The table has no rows under its header");
        }
        arcs.finish(", or swap the headings from and to");
        for (Start start : starts) {
            double probability = formulas.value(start.probability()).value().orElse(Double.NaN);
            states.initial(start.state(), probability, start.probability().line());
        }
        states.doubtSpellings();
        states.finish(0);
    }
}
