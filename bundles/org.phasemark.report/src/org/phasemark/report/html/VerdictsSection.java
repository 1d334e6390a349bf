package org.phasemark.report.html;

import java.util.List;
import java.util.function.BiConsumer;
import org.phasemark.analysis.Judgement;
import org.phasemark.analysis.JudgementText;
import org.phasemark.analysis.Results;
import org.phasemark.analysis.VerdictSummary;
import org.phasemark.analysis.study.Output;
import org.phasemark.diagram.text.ModelWords;
import org.phasemark.model.DemandMode;
import org.phasemark.model.LimitRequirement;
import org.phasemark.model.SilRequirement;
import org.phasemark.report.html.HtmlPage.Column;
import org.phasemark.report.html.HtmlPage.Text;

/** The verdict on the whole and on each requirement. */
record VerdictsSection(HtmlPage page, Results results) {

    void summary() {
        VerdictSummary summary = new VerdictSummary(results);
        page.paragraph(
                "banner"
                        + summary.overall()
                                .map(verdict -> " " + ModelWords.of(verdict))
                                .orElse(""),
                ModelWords.capitalized(summary.text())
                        + (results.isValid() ? "." : ". No verdict in this report can be relied on."));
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
        new JudgementText(judgement).longestLife().ifPresent(life -> fact.accept("Longest life", Text.plain(life)));
    }

    private static Text value(Judgement judgement) {
        return judgement.measured().map(Text::bounded).orElse(Text.plain("cannot be computed"));
    }

    private static Text limit(Judgement judgement) {
        return Text.number(new JudgementText(judgement).limit(HtmlPage.DIGITS).orElse(""));
    }

    private static Text margin(Judgement judgement) {
        return Text.number(new JudgementText(judgement)
                .margin()
                .map(margin -> "factor " + margin)
                .orElse(""));
    }

    private static String name(Judgement judgement) {
        return Output.of(judgement.requirement()).name();
    }

    private static String verdict(Judgement judgement) {
        return new JudgementText(judgement).verdict();
    }
}
