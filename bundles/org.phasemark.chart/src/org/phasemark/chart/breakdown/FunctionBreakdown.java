package org.phasemark.chart.breakdown;

import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.Evaluation;
import org.phasemark.analysis.Figures;
import org.phasemark.analysis.FunctionDesign;
import org.phasemark.analysis.FunctionFigure;
import org.phasemark.analysis.Rule;
import org.phasemark.diagram.ShownSystem;
import org.phasemark.diagram.text.ModelWords;
import org.phasemark.diagram.text.ProblemText;
import org.phasemark.model.function.SafetyFunction;

/**
 * The figures of a safety function and of each subsystem, over its mission time.
 *
 * @param subsystems in the order of the design's
 */
public record FunctionBreakdown(
        double hours, FunctionDesign design, Part whole, List<Part> subsystems, List<String> warnings)
        implements SystemBreakdown {

    /** The function or a subsystem, with those of its figures that have a value. */
    public record Part(String name, Map<FunctionFigure, Evaluation> figures) {

        public Optional<Evaluation> figure(FunctionFigure figure) {
            return Optional.ofNullable(figures.get(figure));
        }

        /** Whether a formula of Annex B gives less than the exact value. */
        public boolean isTooLow(FunctionFigure formula) {
            return figure(formula).stream()
                    .flatMap(value -> value.warnings().stream())
                    .anyMatch(warning -> warning.rule() == Rule.OPTIMISTIC_FORMULA);
        }
    }

    /** @throws AnalysisException if the function is at fault */
    public static FunctionBreakdown of(Analysis analysis, SafetyFunction function) {
        ShownSystem shown = ShownSystem.of(analysis, function);
        FunctionDesign design = analysis.design(shown.name());
        double hours = shown.hours(analysis);
        Set<String> warnings = new LinkedHashSet<>();
        Set<FunctionFigure> ofWhole =
                EnumSet.complementOf(EnumSet.of(FunctionFigure.PFD_SHARE, FunctionFigure.PFH_SHARE));
        Part whole = new Part(ModelWords.name(function), evaluate(analysis, shown, ofWhole, warnings));
        Set<FunctionFigure> ofParts = EnumSet.complementOf(EnumSet.of(FunctionFigure.RISK_REDUCTION));
        List<Part> subsystems = function.getSubsystems().stream()
                .map(subsystem -> new Part(
                        ModelWords.name(subsystem),
                        evaluate(analysis, new ShownSystem(shown.part(subsystem), shown.time()), ofParts, warnings)))
                .toList();
        return new FunctionBreakdown(hours, design, whole, subsystems, List.copyOf(warnings));
    }

    private static Map<FunctionFigure, Evaluation> evaluate(
            Analysis analysis, ShownSystem shown, Set<FunctionFigure> wanted, Set<String> warnings) {
        Map<FunctionFigure, Evaluation> figures = new EnumMap<>(FunctionFigure.class);
        for (FunctionFigure figure : wanted) {
            try {
                Evaluation value = analysis.evaluate(figure.expression(shown.name(), shown.time()));
                figures.put(figure, value);
                value.warnings().forEach(warning -> warnings.add(ProblemText.sentence(warning)));
            } catch (AnalysisException lacking) {
                warnings.add(ProblemText.sentence(lacking.problem()));
            }
        }
        return Collections.unmodifiableMap(figures);
    }

    @Override
    public boolean isProven() {
        return Stream.concat(Stream.of(whole), subsystems.stream())
                .flatMap(part -> Stream.of(FunctionFigure.PFD_AVG, FunctionFigure.PFH)
                        .flatMap(figure -> part.figure(figure).stream()))
                .allMatch(value -> value.quantity().proven());
    }

    @Override
    public String summary() {
        return Stream.of(FunctionFigure.PFD_AVG, FunctionFigure.PFH)
                .map(figure -> figure.title() + " "
                        + whole.figure(figure)
                                .map(value -> Figures.value(value, 3))
                                .orElse("has no value"))
                .collect(Collectors.joining(", ", "Over " + Figures.duration(hours, 4) + ": ", ""));
    }

    @Override
    public List<BreakdownTable> tables() {
        return new FunctionTables(this).all();
    }
}
