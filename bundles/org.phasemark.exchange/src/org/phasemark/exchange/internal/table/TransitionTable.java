package org.phasemark.exchange.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phasemark.exchange.ImportException;
import org.phasemark.exchange.internal.read.Content;
import org.phasemark.exchange.internal.read.NamedStates;
import org.phasemark.exchange.internal.read.Source;
import org.phasemark.exchange.internal.table.Header.Column;

/** A table with a row for each transition: {@code from,to,rate}. */
final class TransitionTable implements Table {
    private static final Pattern LABEL = Pattern.compile("'((?:[^']++|'')*+)'|[^\\s,;]+");

    private record Start(int state, Formulas.Cell probability) {}

    private final Header header;
    private final Source source;
    private final Formulas formulas;
    private final boolean commas;
    private final NamedStates states;
    private final Arcs arcs;
    private final List<Start> starts = new ArrayList<>();

    /** @param commas whether commas separate the cells */
    TransitionTable(Header header, Content content, Formulas formulas, boolean commas) throws ImportException {
        this.header = header;
        this.formulas = formulas;
        this.commas = commas;
        source = content.source();
        states = new NamedStates(content);
        arcs = new Arcs(content, states, formulas);
        header.use(
                List.of(
                        Column.FROM,
                        Column.TO,
                        Column.RATE,
                        Column.UNIT,
                        Column.DESCRIPTION,
                        Column.FROM_KIND,
                        Column.TO_KIND,
                        Column.FROM_INITIAL,
                        Column.FROM_LABELS),
                content);
    }

    static boolean isHeadedBy(Header header) {
        return header.has(Column.FROM, Column.TO, Column.RATE);
    }

    @Override
    public boolean resembles(Row row) {
        return !cell(row, Column.FROM).isEmpty()
                && !cell(row, Column.TO).isEmpty()
                && Notation.NUMBER.matcher(cell(row, Column.RATE)).matches();
    }

    @Override
    public boolean repeatsHeader(Row row) {
        return header.isRepeatedBy(row);
    }

    @Override
    public boolean claims(Row row) {
        return states.has(row.cell(row.start()));
    }

    @Override
    public void add(Row row) throws ImportException {
        if (states.size() == 0 && header.takeUnit(row, Column.RATE, Column.FROM, source)) {
            return;
        }
        int line = row.line();
        header.checkFit(row, Column.RATE, commas, source);
        int from = states.number(Cells.required(row, header.index(Column.FROM), "state to leave", source), line);
        int to = states.number(Cells.required(row, header.index(Column.TO), "state to enter", source), line);
        String rate = Cells.required(row, header.index(Column.RATE), "rate", source);
        arcs.add(new Arcs.Arc(
                from,
                to,
                new Formulas.Cell(rate, header.unit(row, Column.RATE, source), line),
                cell(row, Column.DESCRIPTION)));
        if (!cell(row, Column.FROM_KIND).isEmpty()) {
            states.kind(from, cell(row, Column.FROM_KIND), line);
        }
        if (!cell(row, Column.TO_KIND).isEmpty()) {
            states.kind(to, cell(row, Column.TO_KIND), line);
        }
        if (!cell(row, Column.FROM_INITIAL).isEmpty()) {
            starts.add(new Start(from, new Formulas.Cell(cell(row, Column.FROM_INITIAL), "", line)));
        }
        for (Matcher label = LABEL.matcher(cell(row, Column.FROM_LABELS)); label.find(); ) {
            states.label(
                    from,
                    label.group(1) == null ? label.group() : label.group(1).replace("''", "'"),
                    line);
        }
    }

    private String cell(Row row, Column column) {
        return Cells.unguard(row.cell(header.index(column)));
    }

    @Override
    public void finish() throws ImportException {
        if (states.size() == 0) {
            throw source.refusal(header.line(), "The table has no rows under its header");
        }
        arcs.finish();
        for (Start start : starts) {
            double probability = formulas.value(start.probability()).value().orElse(Double.NaN);
            states.initial(start.state(), probability, start.probability().line());
        }
        states.doubtSpellings();
        states.finish(0);
    }
}
