package org.phasemark.ui.internal.results;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Results;
import org.phasemark.analysis.Severity;
import org.phasemark.analysis.Verdict;
import org.phasemark.chart.DataTable;
import org.phasemark.chart.DataTable.Cell;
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
        long errors = faults(results, Severity.ERROR);
        if (errors > 0) {
            return new Summary(counted(errors, "error") + ", see Problems", "violated");
        }
        Summary verdict = verdict(results);
        long warnings = faults(results, Severity.WARNING);
        return warnings == 0
                ? verdict
                : new Summary(verdict.text() + "; " + counted(warnings, "warning") + ", see Problems", verdict.icon());
    }

    private static Summary verdict(Results results) {
        int all = results.requirements().size();
        long met = count(results, Verdict.MET);
        if (all == 0) {
            return new Summary("no requirement to judge", "results");
        }
        if (met == all) {
            String every = all == 2 ? "both" : "all " + all;
            return new Summary(all == 1 ? "the requirement is met" : every + " requirements are met", "met");
        }
        return new Summary(
                all == 1 ? "the requirement is not met" : (all - met) + " of " + all + " requirements not met",
                count(results, Verdict.VIOLATED) > 0 ? "violated" : "undecided");
    }

    /** What the verdicts leave open; empty if none is on a SIL. */
    static String scope(Results results) {
        return results.requirements().stream()
                        .anyMatch(judgement -> judgement.sil().isPresent())
                ? "A SIL verdict is on the random-failure target only."
                : "";
    }

    private static long faults(Results results, Severity severity) {
        return results.problems().stream()
                .filter(problem ->
                        problem.severity() == severity && !problem.rule().isVerdict())
                .count();
    }

    private static String counted(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private static long count(Results results, Verdict verdict) {
        return results.requirements().stream()
                .filter(judgement -> judgement.verdict() == verdict)
                .count();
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
        return List.of(
                name(judgement.requirement()),
                Cell.of(word(judgement.verdict())),
                value(judgement.measured()),
                judgement.limit().map(limit -> figure(limit.value(), unit)).orElse(NONE),
                judgement.margin().isPresent()
                        ? new Cell(margin(judgement.margin().getAsDouble()), judgement.margin())
                        : NONE,
                judgement.sil().stream()
                        .mapToObj(sil -> Cell.of(sil == 0 ? "no SIL" : "SIL " + sil))
                        .findFirst()
                        .orElse(NONE),
                bounds(judgement.measured()),
                Cell.of(judgement.expression()));
    }

    private static String margin(double factor) {
        return Figures.of(factor, 3, RoundingMode.FLOOR);
    }

    private static String word(Verdict verdict) {
        return verdict.name().toLowerCase(Locale.ROOT);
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
        return new Cell(Figures.of(value, DIGITS, unit), OptionalDouble.of(value));
    }

    private static Cell bounds(Optional<Evaluation> evaluation) {
        return evaluation
                .map(Evaluation::quantity)
                .map(quantity -> Cell.of(Figures.bounds(quantity, DIGITS) + " " + quantity.bound()))
                .orElse(NONE);
    }

    static Decoration decoration(Judgement judgement) {
        Stream<String> margin = judgement.margin().stream()
                .mapToObj(factor -> "Margin: " + margin(factor) + ", the factor by which the result may worsen");
        // The search for a longer life may stop early, so only the lower bound says anything.
        Stream<String> life = judgement.longestLife().stream()
                .filter(longest -> longest.lower() > 0)
                .map(longest -> "It is met for a mission time of " + Figures.duration(longest.lower(), 3));
        return new Decoration(
                Optional.of(WorkbenchUi.icon(word(judgement.verdict()))),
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
                                "Bounds: " + Figures.bounds(known.quantity(), 12) + " "
                                        + known.quantity().bound(),
                                known.method().isEmpty() ? "" : "Method: " + known.method()),
                        known.warnings().stream().map(Problem::message)))
                .filter(line -> !line.isEmpty());
    }
}
