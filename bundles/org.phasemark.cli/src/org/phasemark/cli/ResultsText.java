package org.phasemark.cli;

import java.io.PrintWriter;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import org.phasemark.analysis.Evaluation;
import org.phasemark.analysis.Figures;
import org.phasemark.analysis.Judgement;
import org.phasemark.analysis.Results;
import org.phasemark.analysis.Verdict;
import org.phasemark.model.LimitRequirement;
import org.phasemark.model.Measure;
import org.phasemark.model.NamedElement;

/** The results of a model, for people. Margins and service lives are rounded down. */
final class ResultsText {
    private static final int DIGITS = 6;
    private static final int ROUGH_DIGITS = 3;

    private ResultsText() {}

    static void print(String file, Results results, PrintWriter out) {
        out.println(Terminal.plain(file + ": " + summary(results)));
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
        if (results.requirements().stream()
                .anyMatch(judgement -> judgement.sil().isPresent())) {
            out.println();
            out.println("A SIL verdict is on the random-failure target only, not on architecture or systematic"
                    + " capability.");
        }
    }

    private static String summary(Results results) {
        List<Judgement> all = results.requirements();
        long met = all.stream()
                .filter(judgement -> judgement.verdict() == Verdict.MET)
                .count();
        if (!results.isValid()) {
            return "the model has errors";
        }
        return all.isEmpty()
                ? "valid, with no requirements"
                : met + " of " + all.size() + (all.size() == 1 ? " requirement" : " requirements") + " met";
    }

    private static void print(Judgement judgement, PrintWriter out) {
        out.println(Terminal.plain("Requirement " + name(judgement.requirement()) + ": " + verdict(judgement)));
        String unit = judgement.measured().map(Evaluation::unit).orElse("");
        line(out, "Measure", judgement.expression());
        judgement
                .measured()
                .map(Evaluation::quantity)
                .ifPresent(value -> line(
                        out,
                        "Value",
                        Figures.of(value.value(), DIGITS, unit) + "  " + Figures.bounds(value, DIGITS) + "  "
                                + value.bound()));
        judgement
                .limit()
                .ifPresent(limit ->
                        line(out, "Limit", comparison(judgement) + " " + Figures.of(limit.value(), DIGITS, unit)));
        OptionalDouble margin = judgement.margin();
        if (margin.isPresent()) {
            line(out, "Margin", "factor " + Figures.of(margin.getAsDouble(), ROUGH_DIGITS, RoundingMode.FLOOR));
        }
        judgement.sil().ifPresent(sil -> line(out, "Reaches", sil == 0 ? "no SIL" : "SIL " + sil));
        if (judgement.negligible() || unit.equals("/h")) {
            line(out, "Negligible", judgement.negligible() ? "yes (below 1e-8/h)" : "no");
        }
        judgement
                .longestLife()
                .ifPresent(life -> line(
                        out, "Longest life", life.lower() > 0 ? Figures.duration(life.lower(), ROUGH_DIGITS) : "none"));
    }

    private static void line(PrintWriter out, String heading, String text) {
        out.println(Terminal.plain("  " + heading + " ".repeat(14 - heading.length()) + text));
    }

    private static String comparison(Judgement judgement) {
        if (!(judgement.requirement() instanceof LimitRequirement limit)) {
            return "below";
        }
        return switch (limit.getComparison()) {
            case BELOW -> "below";
            case AT_MOST -> "at most";
            case AT_LEAST -> "at least";
            case ABOVE -> "above";
        };
    }

    static String verdict(Judgement judgement) {
        return judgement.verdict().name().toLowerCase(Locale.ROOT);
    }

    private static String name(NamedElement element) {
        return Objects.toString(element.getName(), "(unnamed)");
    }
}
