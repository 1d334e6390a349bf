package org.phasemark.report.html;

import java.util.List;
import java.util.function.BiConsumer;
import org.phasemark.analysis.Judgement;
import org.phasemark.analysis.JudgementText;
import org.phasemark.analysis.Results;
import org.phasemark.analysis.VerdictSummary;
import org.phasemark.diagram.text.ModelWords;
import org.phasemark.model.LimitRequirement;
import org.phasemark.report.html.HtmlPage.Column;
import org.phasemark.report.html.HtmlPage.Text;

/** The verdict on one model, and on each of its requirements. */
record VerdictsSection(HtmlPage page, Results results) {
    void summary() {
        VerdictSummary summary = new VerdictSummary(results);
        page.paragraph(
                "banner"
                        + summary.overall()
                                .map(verdict -> " " + ModelWords.of(verdict))
                                .orElse(""),
                ModelWords.capitalized(summary.text())
                        + (results.isValid() ? "." : ". No verdict on it can be relied on."));
    }

    void requirements() {
        List<ShownVerdict> all = ShownVerdict.of(results);
        if (all.isEmpty()) {
            page.paragraph("plain", "The model has no requirements.");
        }
        if (all.size() > 1) {
            page.wholeTable(
                    "",
                    all,
                    List.of(
                            new Column<>("Requirement", shown -> new Text("name", shown.name(), "")),
                            new Column<>("Verdict", ShownVerdict::cell),
                            new Column<>("Value", ShownVerdict::briefValue),
                            new Column<>("Limit", ShownVerdict::limit),
                            new Column<>("Margin", ShownVerdict::margin)));
        }
        for (ShownVerdict shown : all) {
            page.block("requirement " + shown.style(), () -> {
                page.heading(3, shown.name() + ": " + shown.word());
                page.paragraph("plain", shown.message());
                page.paragraph("note", shown.judgement().requirement().getDescription());
                page.facts(fact -> grounds(shown, fact));
            });
        }
    }

    private static void grounds(ShownVerdict shown, BiConsumer<String, Text> fact) {
        Judgement judgement = shown.judgement();
        fact.accept("Target", Text.plain(shown.target()));
        fact.accept("Measure", Text.code(judgement.expression()));
        fact.accept("Value", shown.value());
        judgement.measured().ifPresent(measured -> fact.accept("Method", Text.plain(ValuesSection.method(measured))));
        String written = judgement.requirement() instanceof LimitRequirement limited ? limited.getLimit() : "";
        fact.accept("Limit", shown.limit().over(ModelWords.optional("in the file: ", written, "")));
        fact.accept("Margin", shown.margin());
        if (!shown.valid()) {
            return;
        }
        judgement
                .sil()
                .ifPresent(sil -> fact.accept(
                        "Reaches", Text.plain(sil == 0 ? "no SIL" : "the random-failure target of SIL " + sil)));
        if (judgement.negligible()) {
            fact.accept("Negligible", Text.plain("yes: below 1e-8/h"));
        }
        new JudgementText(judgement).longestLife().ifPresent(life -> fact.accept("Longest life", Text.plain(life)));
    }
}
