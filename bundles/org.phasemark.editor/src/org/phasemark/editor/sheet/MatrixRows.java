package org.phasemark.editor.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.phasemark.analysis.MatrixRowSum;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Rule;
import org.phasemark.editor.document.EditRefusedException;
import org.phasemark.editor.document.LiveResults;
import org.phasemark.editor.document.ModelDocument;
import org.phasemark.editor.document.ModelEdit;
import org.phasemark.editor.field.ExpressionInput;
import org.phasemark.editor.widget.DisplayCell;
import org.phasemark.editor.widget.EditorIcons;
import org.phasemark.editor.widget.StatusMessage;
import org.phasemark.editor.widget.TextEntry;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.MatrixEntry;
import org.phasemark.model.Phase;
import org.phasemark.model.State;
import org.phasemark.model.edit.ElementUse;
import org.phasemark.model.edit.MatrixGrid;
import org.phasemark.model.edit.ModelCommands;
import org.phasemark.model.expression.Names;

/** The connection matrix after a phase: a row for each state that is left, with its sum, and a column for each target. */
public final class MatrixRows implements SheetModel {
    /** A wider matrix is only listed by its entries. */
    public static final int MOST_COLUMNS = 100;

    private static final int FIRST_TARGET = 2;

    private final ModelDocument model;
    private Optional<Phase> phase = Optional.empty();
    private MatrixGrid grid;
    private List<State> sources = List.of();
    private List<State> targets = List.of();
    private boolean tooWide;

    public MatrixRows(ModelDocument model) {
        this.model = model;
    }

    public Optional<Phase> phase() {
        return phase;
    }

    public void setPhase(Optional<Phase> other) {
        phase = other;
    }

    public boolean isTooWide() {
        return tooWide;
    }

    /** The row and column of an entry, if it is in the grid. */
    public Optional<Point> place(MatrixEntry entry) {
        for (int row = 0; row < sources.size(); row++) {
            if (grid.row(sources.get(row)).contains(entry)) {
                for (int column = 0; column < targets.size(); column++) {
                    if (grid.cell(sources.get(row), targets.get(column)).equals(List.of(entry))) {
                        return Optional.of(new Point(column + FIRST_TARGET, row));
                    }
                }
            }
        }
        return Optional.empty();
    }

    @Override
    public void reload() {
        grid = phase.map(MatrixGrid::of).orElse(null);
        tooWide = grid != null && grid.columns().size() > MOST_COLUMNS;
        sources = grid == null || tooWide ? List.of() : grid.rows();
        targets = grid == null || tooWide ? List.of() : grid.columns();
    }

    @Override
    public List<Column> columns() {
        List<Column> columns = new ArrayList<>();
        columns.add(new Column("From \\ To", "The state at the end of the phase.", false));
        columns.add(new Column("Sum", "The probabilities in a row must sum to 1.", false));
        targets.forEach(target -> columns.add(new Column(name(target), "To " + name(target), false)));
        // The last column of a table takes the room that is left over.
        columns.add(new Column("", "", true));
        return columns;
    }

    @Override
    public int rowCount() {
        return sources.size();
    }

    @Override
    public Element element(int row) {
        return sources.get(row);
    }

    @Override
    public Element element(int row, int column) {
        List<MatrixEntry> entries = entries(row, column);
        return entries.isEmpty() ? phase.orElseThrow() : entries.get(0);
    }

    @Override
    public DisplayCell cell(int row, int column) {
        State source = sources.get(row);
        if (column < FIRST_TARGET) {
            return column == 0 ? DisplayCell.of(name(source)).withIcon(EditorIcons.of(model, source)) : sum(source);
        }
        if (!isTarget(column)) {
            return DisplayCell.EMPTY;
        }
        State target = targets.get(column - FIRST_TARGET);
        List<MatrixEntry> entries = grid.cell(source, target);
        String move = name(source) + " → " + name(target);
        if (entries.isEmpty()) {
            return grid.isImplied(source, target)
                    ? DisplayCell.faint("1")
                            .withMessage(StatusMessage.plain(move + ": a state without entries stays as it is"))
                    : DisplayCell.EMPTY.withMessage(StatusMessage.plain(move));
        }
        boolean steps = entries.stream().anyMatch(entry -> !entry.getSteps().isEmpty());
        String detail = entries.stream().map(model.items()::getText).collect(Collectors.joining(" | "))
                + (entries.size() > 1 ? ". Edit these under Entries." : "");
        return DisplayCell.of(grid.text(source, target) + (steps ? " ↷" : ""))
                .withMessage(StatusMessage.of(problems(entries, false)).or(StatusMessage.plain(detail)));
    }

    @Override
    public Optional<TextEntry> entry(int row, int column) {
        List<MatrixEntry> entries = entries(row, column);
        if (!isTarget(column) || entries.size() > 1) {
            return Optional.empty();
        }
        Phase owner = phase.orElseThrow();
        State source = sources.get(row);
        State target = targets.get(column - FIRST_TARGET);
        // Both see the counters of the phase's chain.
        Element place = owner.getMatrix() != null ? owner.getMatrix() : model.owns(source) ? source : owner;
        return Optional.of(new TextEntry(
                entries.isEmpty() ? "" : Objects.toString(entries.get(0).getProbability(), "1"),
                new ExpressionInput(model, place, Literals.MATRIX_ENTRY__PROBABILITY),
                "The probability of " + name(source) + " → " + name(target) + " at the end of the phase.",
                typed -> model.edit("Set Probability", edit -> set(edit, source, target, typed))));
    }

    @Override
    public List<List<String>> copy(int[] rows) {
        List<List<String>> cells = new ArrayList<>();
        cells.add(Stream.concat(Stream.of("From \\ To"), targets.stream().map(MatrixRows::name))
                .toList());
        for (int row : rows) {
            State source = sources.get(row);
            Stream<String> texts =
                    targets.stream().map(target -> grid.isImplied(source, target) ? "1" : grid.text(source, target));
            cells.add(Stream.concat(Stream.of(name(source)), texts).toList());
        }
        return cells;
    }

    /** With state names along the top and down the side the cells go by name, and otherwise by position. */
    @Override
    public String paste(int top, int left, List<List<String>> cells) {
        List<String> titles = cells.get(0);
        boolean named = cells.size() > 1
                && titles.size() > 1
                && find(sources, cells.get(1).get(0)).isPresent()
                && find(targets, titles.get(1)).isPresent()
                && !titles.get(0).matches("[0-9.].*");
        int skip = named ? 1 : 0;
        int firstRow = top >= sources.size() ? 0 : top;
        return model.edit("Paste", edit -> {
            for (int line = skip; line < cells.size(); line++) {
                List<String> texts = cells.get(line);
                State source = named ? required(sources, texts.get(0)) : at(sources, firstRow + line);
                Map<State, String> row = new LinkedHashMap<>();
                for (int i = skip; i < texts.size(); i++) {
                    row.put(
                            named
                                    ? required(targets, i < titles.size() ? titles.get(i) : "")
                                    : at(targets, Math.max(0, left - FIRST_TARGET) + i),
                            texts.get(i));
                }
                pasteRow(edit, source, row);
            }
        });
    }

    @Override
    public String clear(int[] rows, int column) {
        if (!isTarget(column)) {
            return "To empty the whole row, press Ctrl+Delete.";
        }
        return model.edit("Clear Probability", edit -> edit.delete(entries(rows, OptionalInt.of(column))));
    }

    @Override
    public String deleteRows(int[] rows) {
        return model.edit("Clear Row", edit -> edit.delete(entries(rows, OptionalInt.empty())));
    }

    @Override
    public void requireText(int[] rows, OptionalInt column) {
        if (entries(rows, column).stream()
                .anyMatch(entry -> entry.getGuard() != null || !entry.getSteps().isEmpty())) {
            throw new EditRefusedException("The grid cannot carry guards and counter steps: cut these under Entries.");
        }
    }

    @Override
    public List<Element> declarations(int row, int column) {
        if (column == 0) {
            return List.of(sources.get(row));
        }
        return entries(row, column).stream()
                .flatMap(entry -> ElementUse.declarationsIn(
                        entry, Literals.MATRIX_ENTRY__PROBABILITY, Objects.toString(entry.getProbability(), ""))
                        .stream())
                .distinct()
                .toList();
    }

    @Override
    public boolean listsElements() {
        return false;
    }

    @Override
    public Optional<Element> pasteTarget(int row) {
        return phase.map(Element.class::cast);
    }

    private List<MatrixEntry> entries(int[] rows, OptionalInt column) {
        return Arrays.stream(rows)
                .mapToObj(row -> column.isPresent() ? entries(row, column.getAsInt()) : grid.row(sources.get(row)))
                .flatMap(List::stream)
                .toList();
    }

    /** Zeros are left out, except in a row of nothing else: without entries it would pass as "stays". */
    private void pasteRow(ModelEdit edit, State source, Map<State, String> row) {
        Predicate<String> isZero = text -> text.matches("(0+([.,]0*)?([eE][-+]?[0-9]+)?)?");
        boolean allZero = row.values().stream().allMatch(isZero);
        boolean marked = false;
        for (Map.Entry<State, String> cell : row.entrySet()) {
            String text = cell.getValue();
            boolean keep = !isZero.test(text) || allZero && !marked && !text.isEmpty();
            marked |= keep;
            if (!text.equals(grid.text(source, cell.getKey()))) {
                set(edit, source, cell.getKey(), keep ? text : "");
            }
        }
    }

    private void set(ModelEdit edit, State source, State target, String text) {
        int entries = grid.cell(source, target).size();
        if (entries > 1 && !text.isBlank()) {
            throw new EditRefusedException(
                    name(source) + " → " + name(target) + " has several entries: edit them under Entries");
        }
        if (entries > 0 || !text.isBlank()) {
            edit.run(ModelCommands.setCell(edit.domain(), phase.orElseThrow(), source, target, text));
        }
    }

    private DisplayCell sum(State source) {
        List<MatrixEntry> entries = grid.row(source);
        MatrixRowSum sum = MatrixRowSum.of(
                entries,
                targets.stream().anyMatch(target -> grid.isImplied(source, target)),
                entry -> probability(entry).map(reading -> reading.evaluation().quantity()));
        if (entries.isEmpty()) {
            return sum.status() == MatrixRowSum.Status.ONE
                    ? DisplayCell.faint(sum.text())
                    : DisplayCell.of(sum.text())
                            .withMessage(StatusMessage.error("The next phase has no state " + name(source)
                                    + ": if it can be reached, say where it goes"));
        }
        StatusMessage fault = StatusMessage.of(problems(entries, true));
        if (sum.status() == MatrixRowSum.Status.GUARDED) {
            return DisplayCell.faint(sum.text())
                    .withMessage(fault.or(StatusMessage.plain("The sum is checked in each fragment.")));
        }
        boolean current =
                entries.stream().flatMap(entry -> probability(entry).stream()).allMatch(LiveResults.Reading::current);
        boolean wrong = current && sum.status() == MatrixRowSum.Status.NOT_ONE;
        return DisplayCell.of(sum.text())
                .withFaint(!current)
                .withMessage(fault.or(
                        wrong
                                ? StatusMessage.error("The row sums to " + sum.text() + ", not to 1")
                                : StatusMessage.NONE));
    }

    private Optional<LiveResults.Reading> probability(MatrixEntry entry) {
        return model.findings().value(entry, Literals.MATRIX_ENTRY__PROBABILITY);
    }

    private List<Problem> problems(List<MatrixEntry> entries, boolean ofSum) {
        return entries.stream()
                .flatMap(entry -> model.findings().problems(entry).stream())
                .filter(problem -> problem.rule() == Rule.ROW_SUM == ofSum)
                .toList();
    }

    private boolean isTarget(int column) {
        return column >= FIRST_TARGET && column - FIRST_TARGET < targets.size();
    }

    private List<MatrixEntry> entries(int row, int column) {
        return isTarget(column) ? grid.cell(sources.get(row), targets.get(column - FIRST_TARGET)) : List.of();
    }

    private static State at(List<State> states, int index) {
        if (index >= states.size()) {
            throw new EditRefusedException("Nothing was pasted: the cells reach beyond the matrix");
        }
        return states.get(index);
    }

    private static State required(List<State> states, String name) {
        return find(states, name)
                .orElseThrow(() -> new EditRefusedException("Nothing was pasted: there is no state " + name));
    }

    private static Optional<State> find(List<State> states, String name) {
        return states.stream()
                .filter(state -> Names.normalize(state.getName()).equals(Names.normalize(name)))
                .findFirst();
    }

    private static String name(State state) {
        return Objects.toString(state.getName(), "?");
    }
}
