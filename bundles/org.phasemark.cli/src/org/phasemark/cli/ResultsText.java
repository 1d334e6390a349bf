package org.phasemark.cli;

import java.io.PrintWriter;
import java.util.Objects;
import org.phasemark.analysis.Evaluation;
import org.phasemark.analysis.Figures;
import org.phasemark.analysis.Judgement;
import org.phasemark.analysis.JudgementText;
import org.phasemark.analysis.Results;
import org.phasemark.analysis.VerdictSummary;
import org.phasemark.cli.command.ConsoleOutput;
import org.phasemark.model.Measure;
import org.phasemark.model.NamedElement;

/** The results of a model, for people. */
final class ResultsText {
    private static final int DIGITS = 6;

    private ResultsText() {}

    static void print(String file, Results results, PrintWriter out) {
        VerdictSummary summary = new VerdictSummary(results);
        out.println(ConsoleOutput.plain(file + ": " + summary.text()));
        if (!results.measures().isEmpty()) {
            ValueTable table = new ValueTable("Measure");
            for (Results.Value<Measure> measure : results.measures()) {
                String name = name(measure.element());
                measure.evaluation().ifPresentOrElse(value -> table.add(name, value), () -> table.addFailed(name));
            }
            out.println();
            table.print(out);
        }
        for (Judgement judgement : results.requirements()) {
            out.println();
            print(judgement, out);
        }
        summary.scope().ifPresent(scope -> {
            out.println();
            out.println(scope);
        });
    }

    private static void print(Judgement judgement, PrintWriter out) {
        JudgementText text = new JudgementText(judgement);
        out.println(ConsoleOutput.plain("Requirement " + name(judgement.requirement()) + ": " + text.verdict()));
        String unit = judgement.measured().map(Evaluation::unit).orElse("");
        line(out, "Measure", judgement.expression());
        judgement
                .measured()
                .ifPresent(value -> line(
                        out,
                        "Value",
                        Figures.value(value, DIGITS) + "  " + Figures.boundsOf(value, DIGITS) + "  "
                                + value.quantity().bound()));
        text.limit(DIGITS).ifPresent(limit -> line(out, "Limit", limit));
        text.margin().ifPresent(margin -> line(out, "Margin", "factor " + margin));
        text.silReached().ifPresent(sil -> line(out, "Reaches", sil));
        if (judgement.negligible() || unit.equals("/h")) {
            line(out, "Negligible", judgement.negligible() ? "yes (below 1e-8/h)" : "no");
        }
        text.longestLife().ifPresent(life -> line(out, "Longest life", life));
        judgement.assumptions().forEach(assumption -> line(out, "Assumes", assumption));
    }

    private static void line(PrintWriter out, String heading, String text) {
        out.println(ConsoleOutput.plain("  " + heading + " ".repeat(14 - heading.length()) + text));
    }

    private static String name(NamedElement element) {
        return Objects.toString(element.getName(), "(unnamed)");
    }
}
