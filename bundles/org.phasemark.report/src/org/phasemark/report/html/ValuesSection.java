package org.phasemark.report.html;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.Evaluation;
import org.phasemark.analysis.Figures;
import org.phasemark.analysis.Results;
import org.phasemark.diagram.text.ModelWords;
import org.phasemark.model.Distribution;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovPackage;
import org.phasemark.model.Measure;
import org.phasemark.model.Model;
import org.phasemark.model.Parameter;
import org.phasemark.report.html.HtmlPage.Column;
import org.phasemark.report.html.HtmlPage.Text;

/** The tables of measures and of parameters. */
record ValuesSection(
        HtmlPage page, Analysis analysis, Results results, SourceFiles sources, ParameterSources settings) {
    private static final Text ERROR = new Text("verdict violated", "error", "");

    static String method(Evaluation evaluation) {
        return ModelWords.orElse(evaluation.method(), "arithmetic") + "; "
                + evaluation.quantity().bound() + " bounds"
                + (evaluation.warnings().isEmpty() ? "" : "; see the warnings in section 2");
    }

    /** The value of an expression that an element holds; blank if it has none. */
    static Text of(Analysis analysis, Element element, EAttribute attribute) {
        try {
            return analysis.evaluate(element, attribute)
                    .map(ValuesSection::number)
                    .orElse(Text.plain(""));
        } catch (AnalysisException e) {
            return ERROR;
        }
    }

    /** The same, over the expression if that reads otherwise. */
    static Text withExpression(Analysis analysis, Element element, EAttribute attribute) {
        Text value = of(analysis, element, attribute);
        String written = ModelWords.orElse((String) element.eGet(attribute), "").strip();
        return value.over(written.equals(value.text()) ? "" : written);
    }

    void measures() {
        if (results.measures().isEmpty()) {
            page.paragraph("plain", "The model has no measures.");
        }
        page.<Results.Value<Measure>>table(
                "",
                results.measures(),
                List.of(
                        new Column<>(
                                "Measure",
                                measure -> Text.name(measure.element())
                                        .over(measure.element().getDescription())),
                        new Column<>(
                                "Expression and method",
                                measure -> Text.code(measure.element().getExpression())
                                        .over(measure.evaluation()
                                                .map(ValuesSection::method)
                                                .orElse(""))),
                        new Column<>(
                                "Value and bounds",
                                measure ->
                                        measure.evaluation().map(Text::bounded).orElse(ERROR))));
    }

    void parameters() {
        if (sources.models().stream().allMatch(model -> model.getParameters().isEmpty())) {
            page.paragraph("plain", "There are none.");
        }
        for (Model model : sources.models()) {
            page.<Parameter>table(
                    model == analysis.model() ? "" : "From " + sources.name(model),
                    model.getParameters(),
                    List.of(
                            new Column<>(
                                    "Parameter",
                                    parameter -> Text.name(parameter).over(parameter.getDescription())),
                            new Column<>(
                                    "In the file",
                                    parameter -> Text.code(parameter.getExpression())
                                            .over(distribution(parameter.getUncertainty()))),
                            new Column<>("Value used", this::value),
                            new Column<>("Source", settings::source)));
        }
    }

    private Text value(Parameter parameter) {
        return of(analysis, parameter, MarkovPackage.Literals.PARAMETER__EXPRESSION);
    }

    private static Text number(Evaluation evaluation) {
        return Text.number(Figures.value(evaluation, HtmlPage.DIGITS));
    }

    /** {@code log normal: error factor 3}, from the names in the metamodel. */
    private static String distribution(Distribution distribution) {
        return distribution == null
                ? ""
                : distribution.eClass().getEAttributes().stream()
                        .filter(distribution::eIsSet)
                        .map(attribute -> spaced(attribute.getName()) + " " + distribution.eGet(attribute))
                        .collect(Collectors.joining(
                                ", ", spaced(distribution.eClass().getName()) + ": ", ""));
    }

    private static String spaced(String camelCase) {
        return camelCase.replaceAll("(?<=.)(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    }
}
