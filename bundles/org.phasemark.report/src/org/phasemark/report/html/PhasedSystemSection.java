package org.phasemark.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasemark.analysis.Analysis;
import org.phasemark.diagram.Diagram;
import org.phasemark.diagram.text.ModelWords;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.MatrixEntry;
import org.phasemark.model.Phase;
import org.phasemark.model.PhasedSystem;
import org.phasemark.model.Repetition;
import org.phasemark.model.Sequence;
import org.phasemark.model.Stage;
import org.phasemark.model.State;
import org.phasemark.model.scope.SystemStructure;
import org.phasemark.report.html.HtmlPage.Column;
import org.phasemark.report.html.HtmlPage.Text;

/** The stages of a phased system, and its connection matrices. */
record PhasedSystemSection(PhasedSystem system) implements SystemSection {
    /** In characters. A wider matrix is listed entry by entry. */
    private static final int WIDEST_GRID = 80;

    private static final int CELL_PADDING = 4;

    /** @param number such as {@code 2.1} for the first stage in the second */
    private record Row(String number, Stage stage) {
        String name() {
            return number + ModelWords.optional(" ", stage.getName(), "");
        }

        Text ofPhase(Function<Phase, Text> cell) {
            return stage instanceof Phase phase ? cell.apply(phase) : Text.plain("");
        }
    }

    @Override
    public List<String> assumptions(Analysis analysis) {
        Stream<String> observations = SystemStructure.of(system).phases().stream()
                .filter(phase -> phase.getObservation() != null)
                .map(phase -> "In " + ModelWords.name(system) + ", “"
                        + ModelWords.orElse(phase.getObservation().getEvent(), "?")
                        + "” is taken to have been observed at the end of the phase " + ModelWords.name(phase)
                        + ". Later results are conditional on it.");
        return Stream.concat(
                        Stream.of(
                                "Phases have fixed durations, and a connection matrix acts at once. At a boundary, a value is the one after the matrix."),
                        observations)
                .toList();
    }

    @Override
    public void write(SectionContext context) {
        HtmlPage page = context.page();
        context.figure(
                "The phases of " + ModelWords.name(system), system, () -> Diagram.of(context.analysis(), system));
        List<Row> rows = new ArrayList<>();
        collect(system, "", rows);
        page.table(
                "Stages, run " + ModelWords.orElse(ModelWords.runs(system), "once"),
                rows,
                List.of(
                        new Column<>(
                                "Stage",
                                row -> new Text("name", row.name(), "")
                                        .over(row.stage().getDescription())),
                        new Column<>("Chain", row -> row.ofPhase(phase -> Text.name(phase.getChain()))),
                        new Column<>("Lasts", row -> length(context.analysis(), row)),
                        new Column<>("Overrides", row -> row.ofPhase(phase -> Text.overrides(phase.getOverrides()))),
                        new Column<>("At its end", row -> row.ofPhase(PhasedSystemSection::end))));
        for (Row row : rows) {
            if (row.stage() instanceof Phase phase && phase.getMatrix() != null) {
                matrix(
                        page,
                        "Connection matrix after stage " + row.number(),
                        phase.getMatrix().getEntries());
                page.paragraph(
                        "note",
                        ModelWords.optional("", phase.getMatrix().getDescription(), " ")
                                + "A state without a row goes to the state of the same name."
                                + (phase.getMatrix().isRenewsAge() ? " The age starts again from zero." : ""));
            }
        }
        new BreakdownSection(context, system).states();
    }

    private static void collect(Sequence sequence, String prefix, List<Row> rows) {
        int number = 0;
        for (Stage stage : sequence.getStages()) {
            number++;
            rows.add(new Row(prefix + number, stage));
            if (stage instanceof Repetition repetition) {
                collect(repetition, prefix + number + ".", rows);
            }
        }
    }

    private static Text length(Analysis analysis, Row row) {
        return row.stage() instanceof Repetition repetition
                ? Text.code(ModelWords.orElse(ModelWords.runs(repetition), "once"))
                : row.ofPhase(phase -> Text.code(phase.getDuration())
                        .over(ValuesSection.of(analysis, phase, Literals.PHASE__DURATION)
                                .text()));
    }

    private static Text end(Phase phase) {
        List<String> lines = new ArrayList<>();
        if (phase.getObservation() != null) {
            lines.add("observed: " + phase.getObservation().getEvent());
        }
        phase.getRules()
                .forEach(rule -> lines.add(ModelWords.name(rule.getParameter()) + " ← " + rule.getExpression()));
        return Text.code(String.join("\n", lines));
    }

    private static void matrix(HtmlPage page, String caption, List<MatrixEntry> entries) {
        List<State> targets =
                entries.stream().map(MatrixEntry::getTarget).distinct().toList();
        int width = targets.stream()
                .mapToInt(target -> ModelWords.name(target).length() + CELL_PADDING)
                .sum();
        if (width > WIDEST_GRID || entries.stream().anyMatch(PhasedSystemSection::needsARow)) {
            page.table(
                    caption,
                    entries,
                    List.of(
                            new Column<>("From", entry -> Text.name(entry.getSource())),
                            new Column<>("To", entry -> Text.name(entry.getTarget())),
                            new Column<>("Probability", entry -> Text.code(probability(entry))),
                            new Column<>("Only if", entry -> Text.code(entry.getGuard())),
                            new Column<>("Steps", entry -> Text.code(ModelWords.steps(entry))),
                            new Column<>("Description", entry -> Text.plain(entry.getDescription()))));
            return;
        }
        List<Column<State>> columns = new ArrayList<>(List.of(new Column<>("From ↓ to →", Text::name)));
        for (State target : targets) {
            columns.add(new Column<>(
                    ModelWords.name(target),
                    source -> Text.code(entries.stream()
                            .filter(entry -> entry.getSource() == source && entry.getTarget() == target)
                            .map(PhasedSystemSection::probability)
                            .collect(Collectors.joining(" + ")))));
        }
        page.block(
                "matrix",
                () -> page.table(
                        caption,
                        entries.stream().map(MatrixEntry::getSource).distinct().toList(),
                        columns));
    }

    private static boolean needsARow(MatrixEntry entry) {
        return !entry.getSteps().isEmpty()
                || !(ModelWords.orElse(entry.getGuard(), "") + ModelWords.orElse(entry.getDescription(), "")).isEmpty();
    }

    private static String probability(MatrixEntry entry) {
        return ModelWords.orElse(entry.getProbability(), "1");
    }
}
