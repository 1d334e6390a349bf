package org.phasemark.report.html;

import java.math.RoundingMode;
import java.util.List;
import java.util.function.BiConsumer;
import org.phasemark.analysis.Evaluation;
import org.phasemark.analysis.Figures;
import org.phasemark.analysis.Judgement;
import org.phasemark.analysis.Results;
import org.phasemark.analysis.Verdict;
import org.phasemark.analysis.study.Output;
import org.phasemark.diagram.text.ModelWords;
import org.phasemark.model.DemandMode;
import org.phasemark.model.LimitRequirement;
import org.phasemark.model.SilRequirement;
import org.phasemark.report.html.HtmlPage.Column;
import org.phasemark.report.html.HtmlPage.Text;

/** The verdict on the whole and on each requirement. Margins and service lives are rounded down. */
record VerdictsSection(HtmlPage page, Results results) {
    private static final int ROUGH_DIGITS = 3;

    void summary() {
        List<Judgement> all = results.requirements();
        long violated = count(Verdict.VIOLATED);
        long undecided = count(Verdict.UNDECIDED);
        if (!results.isValid()) {
            page.paragraph("banner violated", "The model has errors. No verdict in this report can be relied on.");
        } else if (all.isEmpty()) {
            page.paragraph("banner", "The model states no requirement, so there is no verdict.");
        } else {
            page.paragraph(
                    "banner " + (violated > 0 ? "violated" : undecided > 0 ? "undecided" : "met"),
                    count(Verdict.MET) + " of " + ModelWords.count(all.size(), "requirement") + " met"
                            + (violated > 0 ? ", " + violated + " violated" : "")
                            + (undecided > 0 ? ", " + undecided + " undecided" : "") + ".");
        }
    }

    void requirements() {
        List<Judgement> all = results.requirements();
        if (all.isEmpty()) {
            page.paragraph("plain", "There are none.");
        }
        if (all.size() > 1) {
            page.table(
                    "",
                    all,
                    List.of(
                            new Column<>("Requirement", judgement -> new Text("name", name(judgement), "")),
                            new Column<>(
                                    "Verdict",
                                    judgement -> new Text("verdict " + verdict(judgement), verdict(judgement), "")),
                            new Column<>("Value", judgement -> value(judgement).over("")),
                            new Column<>("Limit", VerdictsSection::limit),
                            new Column<>("Margin", VerdictsSection::margin)));
        }
        for (Judgement judgement : all) {
            page.block("requirement " + verdict(judgement), () -> {
                page.heading(3, name(judgement) + ": " + verdict(judgement));
                page.paragraph("plain", judgement.message());
                page.paragraph("note", judgement.requirement().getDescription());
                page.facts(fact -> grounds(judgement, fact));
            });
        }
    }

    private static void grounds(Judgement judgement, BiConsumer<String, Text> fact) {
        if (judgement.requirement() instanceof SilRequirement sil) {
            String mode = sil.getDemand() == DemandMode.CONTINUOUS ? " mode" : " demand mode";
            fact.accept("Target", Text.plain("SIL " + sil.getSil() + ", " + ModelWords.of(sil.getDemand()) + mode));
        }
        fact.accept("Measure", Text.code(judgement.expression()));
        fact.accept("Value", value(judgement));
        judgement.measured().ifPresent(measured -> fact.accept("Method", Text.plain(ValuesSection.method(measured))));
        String written = judgement.requirement() instanceof LimitRequirement limited ? limited.getLimit() : "";
        fact.accept("Limit", limit(judgement).over(ModelWords.optional("in the file: ", written, "")));
        fact.accept("Margin", margin(judgement));
        judgement
                .sil()
                .ifPresent(sil -> fact.accept(
                        "Reaches", Text.plain(sil == 0 ? "no SIL" : "the random-failure target of SIL " + sil)));
        if (judgement.negligible()) {
            fact.accept("Negligible", Text.plain("yes: below 1e-8/h"));
        }
        judgement
                .longestLife()
                .ifPresent(life -> fact.accept(
                        "Longest life",
                        Text.plain(life.lower() > 0 ? Figures.duration(life.lower(), ROUGH_DIGITS) : "none")));
    }

    private static Text value(Judgement judgement) {
        return judgement
                .measured()
                .map(value -> Text.bounded(value.quantity(), value.unit()))
                .orElse(Text.plain("cannot be computed"));
    }

    private static Text limit(Judgement judgement) {
        String comparison = judgement.requirement() instanceof LimitRequirement limited
                ? ModelWords.of(limited.getComparison())
                : "below";
        String unit = judgement.measured().map(Evaluation::unit).orElse("");
        return Text.number(judgement
                .limit()
                .map(limit -> comparison + " " + Figures.of(limit.value(), HtmlPage.DIGITS, unit))
                .orElse(""));
    }

    /** That of an undecided requirement would read as an assurance. */
    private static Text margin(Judgement judgement) {
        return Text.number(
                judgement.margin().isPresent() && judgement.verdict() != Verdict.UNDECIDED
                        ? "factor " + Figures.of(judgement.margin().getAsDouble(), ROUGH_DIGITS, RoundingMode.FLOOR)
                        : "");
    }

    private static String name(Judgement judgement) {
        return Output.of(judgement.requirement()).name();
    }

    private static String verdict(Judgement judgement) {
        return ModelWords.of(judgement.verdict());
    }

    private long count(Verdict verdict) {
        return results.requirements().stream()
                .filter(judgement -> judgement.verdict() == verdict)
                .count();
    }
}
