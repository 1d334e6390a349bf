package org.phasemark.exchange.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.phasemark.exchange.ImportException;
import org.phasemark.exchange.internal.read.Content;
import org.phasemark.exchange.internal.read.Limits;
import org.phasemark.exchange.internal.read.NamedStates;
import org.phasemark.exchange.internal.read.Source;
import org.phasemark.exchange.internal.table.Header.Column;
import org.phasemark.model.expression.Names;

/** A table with a row for each parameter: {@code name,value}. */
final class ParameterTable implements Table {
    private record Entry(String name, Formulas.Cell value, String source, String description) {}

    private final Header header;
    private final Content content;
    private final Source source;
    private final Formulas formulas;
    private final boolean commas;
    private final List<Entry> entries = new ArrayList<>();

    /** @param commas whether commas separate the cells */
    ParameterTable(Header header, Content content, Formulas formulas, boolean commas) throws ImportException {
        this.header = header;
        this.content = content;
        this.formulas = formulas;
        this.commas = commas;
        source = content.source();
        header.use(List.of(Column.NAME, Column.VALUE, Column.UNIT, Column.SOURCE, Column.DESCRIPTION), content);
    }

    static boolean isHeadedBy(Header header) {
        return header.has(Column.NAME, Column.VALUE);
    }

    @Override
    public boolean resembles(Row row) {
        return Names.isValid(cell(row, Column.NAME).replaceFirst("^(#|//) *", ""))
                && Notation.NUMBER.matcher(cell(row, Column.VALUE)).matches();
    }

    @Override
    public boolean repeatsHeader(Row row) {
        return header.isRepeatedBy(row);
    }

    @Override
    public boolean claims(Row row) {
        return false;
    }

    @Override
    public void add(Row row) throws ImportException {
        if (entries.isEmpty() && header.takeUnit(row, Column.VALUE, Column.NAME, source)) {
            return;
        }
        header.checkFit(row, Column.VALUE, commas, source);
        String name = Cells.required(row, header.index(Column.NAME), "name", source);
        NamedStates.check(name, row.line(), source);
        String text = Cells.required(row, header.index(Column.VALUE), "value of " + Source.quote(name), source);
        if (entries.size() + content.parameters().size() >= Limits.PARAMETERS) {
            throw source.refusal(row.line(), Limits.exceeded(Limits.PARAMETERS, "parameters"));
        }
        Formulas.Cell value = new Formulas.Cell(text, header.unit(row, Column.VALUE, source), row.line());
        formulas.observe(value);
        entries.add(new Entry(name, value, cell(row, Column.SOURCE), cell(row, Column.DESCRIPTION)));
    }

    private String cell(Row row, Column column) {
        return Cells.unguard(row.cell(header.index(column)));
    }

    @Override
    public void finish() throws ImportException {
        if (entries.isEmpty()) {
            throw source.refusal(header.line(), "The table has no rows under its header");
        }
        Map<String, Integer> lines = new HashMap<>();
        content.parameters().forEach(earlier -> lines.put(Names.normalize(earlier.name()), earlier.line()));
        for (Entry entry : entries) {
            int line = entry.value().line();
            Integer earlier = lines.put(Names.normalize(entry.name()), line);
            if (earlier != null) {
                throw source.refusal(line, "Line " + earlier + " also gives a value to " + Source.quote(entry.name()));
            }
            if (Arcs.mayBeRounded(entry.value())) {
                content.warn(line, Arcs.rounded(entry.value()));
            }
            String expression = formulas.value(entry.value()).expression();
            content.parameters()
                    .add(new Content.Definition(entry.name(), expression, entry.source(), entry.description(), line));
        }
    }
}
