package org.phasemark.ui.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.phasemark.analysis.Evaluation;
import org.phasemark.analysis.Figures;
import org.phasemark.analysis.Judgement;
import org.phasemark.analysis.JudgementText;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Results;
import org.phasemark.analysis.Severity;
import org.phasemark.analysis.VerdictSummary;
import org.phasemark.chart.DataTable;
import org.phasemark.chart.DataTable.Cell;
import org.phasemark.diagram.text.ModelWords;
import org.phasemark.model.Measure;
import org.phasemark.model.NamedElement;
import org.phasemark.ui.internal.WorkbenchUi;
import org.phasemark.ui.internal.results.FigureTable.Decoration;

/** The words and figures of the Results view. Bounds are rounded outwards, and margins down. */
final class ResultRows {
    private static final int DIGITS = 5;
    private static final Cell NONE = Cell.of("");
    private static final List<String> REQUIREMENTS =
            List.of("Requirement", "Verdict", "Value", "Limit", "Margin", "Reaches", "Bounds", "Expression");
    private static final List<String> MEASURES = List.of("Measure", "Value", "Bounds", "Expression");

    /** The overall verdict, and the name of its icon. */
    record Summary(String text, String icon) {}

    private ResultRows() {}

    static Summary summary(Results results) {
        VerdictSummary summary = new VerdictSummary(results);
        Severity severity = results.isValid() ? Severity.WARNING : Severity.ERROR;
        int faults = results.faults(severity).size();
        return new Summary(
                summary.text()
                        + (faults == 0
                                ? ""
                                : "; " + ModelWords.count(faults, ModelWords.of(severity)) + ", see Problems"),
                summary.overall().map(ModelWords::of).orElse("results"));
    }

    static DataTable requirements(Results results) {
        return new DataTable(
                REQUIREMENTS,
                results.requirements().stream().map(ResultRows::row).toList());
    }

    static DataTable measures(Results results) {
        return new DataTable(
                MEASURES,
                results.measures().stream()
                        .map(measure -> List.of(
                                name(measure.element()),
                                value(measure.evaluation()),
                                bounds(measure.evaluation()),
                                Cell.of(Objects.toString(measure.element().getExpression(), ""))))
                        .toList());
    }

    /** Both tables as one, for a spreadsheet. */
    static DataTable all(Results results) {
        List<List<Cell>> rows = new ArrayList<>(requirements(results).rows());
        for (List<Cell> measure : measures(results).rows()) {
            rows.add(List.of(measure.get(0), NONE, measure.get(1), NONE, NONE, NONE, measure.get(2), measure.get(3)));
        }
        return new DataTable(
                Stream.concat(Stream.of("Name"), REQUIREMENTS.stream().skip(1)).toList(), rows);
    }

    private static List<Cell> row(Judgement judgement) {
        String unit = judgement.measured().map(Evaluation::unit).orElse("");
        JudgementText text = new JudgementText(judgement);
        return List.of(
                name(judgement.requirement()),
                Cell.of(text.verdict()),
                value(judgement.measured()),
                judgement.limit().map(limit -> figure(limit.value(), unit)).orElse(NONE),
                text.margin()
                        .map(margin -> new Cell(margin, judgement.decidedMargin()))
                        .orElse(NONE),
                text.silReached().map(Cell::of).orElse(NONE),
                bounds(judgement.measured()),
                Cell.of(judgement.expression()));
    }

    private static Cell name(NamedElement element) {
        return Cell.of(Objects.toString(element.getName(), "(no name)"));
    }

    private static Cell value(Optional<Evaluation> evaluation) {
        return evaluation
                .map(known -> figure(known.quantity().value(), known.unit()))
                .orElse(Cell.of("no value"));
    }

    private static Cell figure(double value, String unit) {
        return new Cell(Figures.value(value, DIGITS, unit), OptionalDouble.of(value));
    }

    private static Cell bounds(Optional<Evaluation> evaluation) {
        return evaluation
                .map(known -> Cell.of(
                        Figures.boundsOf(known, DIGITS) + " " + known.quantity().bound()))
                .orElse(NONE);
    }

    static Decoration decoration(Judgement judgement) {
        JudgementText text = new JudgementText(judgement);
        Stream<String> margin = text.margin().stream()
                .map(factor -> "Margin: " + factor + ", the factor by which the result may worsen");
        Stream<String> life =
                text.longestLife().stream().map(longest -> "Longest mission time that meets the limit: " + longest);
        return new Decoration(
                Optional.of(WorkbenchUi.icon(text.verdict())),
                Stream.of(Stream.of(judgement.message()), margin, life, grounds(judgement.measured()))
                        .flatMap(lines -> lines)
                        .collect(Collectors.joining("\n")));
    }

    static Decoration decoration(Results.Value<Measure> measure) {
        ISharedImages shared = PlatformUI.getWorkbench().getSharedImages();
        ImageDescriptor icon = measure.evaluation()
                .map(known -> known.warnings().isEmpty()
                        ? WorkbenchUi.elementIcon("Measure")
                        : shared.getImageDescriptor(ISharedImages.IMG_OBJS_WARN_TSK))
                .orElse(shared.getImageDescriptor(ISharedImages.IMG_OBJS_ERROR_TSK));
        return new Decoration(
                Optional.of(icon),
                Stream.concat(Stream.ofNullable(measure.element().getDescription()), grounds(measure.evaluation()))
                        .collect(Collectors.joining("\n")));
    }

    private static Stream<String> grounds(Optional<Evaluation> evaluation) {
        return evaluation.stream()
                .flatMap(known -> Stream.concat(
                        Stream.of(
                                "Bounds: " + Figures.boundsOf(known, 12) + " "
                                        + known.quantity().bound(),
                                known.method().isEmpty() ? "" : "Method: " + known.method()),
                        known.warnings().stream().map(Problem::message)))
                .filter(line -> !line.isEmpty());
    }
}
