package org.phasemark.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.Assumptions;
import org.phasemark.analysis.Evaluation;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Results;
import org.phasemark.analysis.VerdictSummary;
import org.phasemark.diagram.text.ModelWords;
import org.phasemark.model.Element;
import org.phasemark.model.Parameter;
import org.phasemark.model.SilRequirement;
import org.phasemark.model.scope.SystemKinds;
import org.phasemark.report.html.HtmlPage.Column;
import org.phasemark.report.html.HtmlPage.Text;

/** All that an assessor should weigh before trusting a verdict. */
record WarningsSection(HtmlPage page, Analysis analysis, Results results, SourceFiles sources, List<String> ofReading) {
    /** Beside the verdict: what makes this analysis differ from one of the files as they are. */
    void cautions(Set<URI> edited) {
        String settings = analysis.options().settings().stream()
                .map(setting -> setting.name() + " = " + setting.expression().strip())
                .collect(Collectors.joining("; "));
        page.paragraph(
                "banner undecided caution",
                ModelWords.optional("Computed with settings that are not in the files: ", settings, ""));
        page.paragraph(
                "banner undecided caution",
                ModelWords.optional(
                        "What was analysed differs from what is saved in ", String.join(", ", sources.unsaved()), "."));
        page.paragraph(
                "banner undecided caution",
                ModelWords.optional(
                        "There are unsaved edits to ",
                        String.join(", ", sources.namesAmong(edited)),
                        ". This report is of the saved files, and does not include them."));
    }

    void write() {
        List<Problem> problems = Stream.concat(
                        results.problems().stream(), evaluations().flatMap(value -> value.warnings().stream()))
                .filter(problem -> !problem.rule().isVerdict())
                .distinct()
                .toList();
        if (problems.isEmpty() && ofReading.isEmpty()) {
            page.paragraph("plain", "Validation found no errors and gave no warnings.");
        }
        page.table(
                "",
                problems,
                List.of(
                        new Column<>(
                                "Rule",
                                problem -> Text.number(ModelWords.of(problem.severity()))
                                        .over(problem.rule().id())),
                        new Column<>("Where", this::place),
                        new Column<>("Message", problem -> Text.plain(problem.message()))));
        List<String> untold = ofReading.stream()
                .filter(warning ->
                        problems.stream().noneMatch(problem -> problem.message().contains(warning)))
                .toList();
        page.table("", untold, List.of(new Column<>("Warnings on reading the files", Text::plain)));
        page.heading(3, "Assumptions");
        page.list(assumptions());
    }

    private Text place(Problem problem) {
        return Text.plain(problem.element().map(sources::name).orElse(""))
                .over(problem.line() > 0 ? "line " + problem.line() : "");
    }

    private List<String> assumptions() {
        List<String> all = new ArrayList<>(List.of(
                "The time to each transition is exponentially distributed. Times are in hours, rates are per"
                        + " hour, and a year has 8760 hours.",
                "Failure is the first entry into a dangerous or hazard state.",
                "A requirement is met only if the unfavourable bound of its measure meets the limit, also for the time in"
                        + " service, and every reduction in it is known to be pessimistic. Undecided is not a pass.",
                "Bounds cover the error of the computation, not that of the model or its parameters. Proven"
                        + " bounds rest on a theorem that covers truncation and rounding; estimated ones on an"
                        + " error estimate."));
        if (has(SilRequirement.class::isInstance)) {
            all.add(VerdictSummary.SIL_SCOPE + " A value on a limit is in the lower SIL.");
        }
        sources.systems().stream()
                .sorted(Comparator.comparingInt(system -> SystemKinds.all().indexOf(system.eClass())))
                .flatMap(system -> SystemSection.KINDS.apply(system).assumption().stream())
                .distinct()
                .forEach(all::add);
        if (has(element -> element instanceof Parameter parameter && parameter.getUncertainty() != null)) {
            all.add("All results are at the parameters' stated values. Their distributions are not used here.");
        }
        sources.models().stream()
                .flatMap(model -> model.getSystems().stream())
                .flatMap(system -> Assumptions.of(system).stream())
                .distinct()
                .forEach(all::add);
        return all;
    }

    private boolean has(Predicate<Element> wanted) {
        return sources.models().stream()
                .flatMap(model -> model.eContents().stream())
                .anyMatch(element -> wanted.test((Element) element));
    }

    private Stream<Evaluation> evaluations() {
        return Stream.concat(
                results.measures().stream().flatMap(measure -> measure.evaluation().stream()),
                results.requirements().stream().flatMap(judgement -> judgement.measured().stream()));
    }
}
