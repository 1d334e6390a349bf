package org.phasemark.report.html;

import java.util.List;
import org.phasemark.analysis.Judgement;
import org.phasemark.analysis.JudgementText;
import org.phasemark.analysis.Results;
import org.phasemark.analysis.Verdict;
import org.phasemark.analysis.study.Output;
import org.phasemark.diagram.text.ModelWords;
import org.phasemark.model.DemandMode;
import org.phasemark.model.SilRequirement;
import org.phasemark.report.html.HtmlPage.Text;

/**
 * A verdict as the report writes it. In a model with errors, no requirement reads as met.
 *
 * @param valid whether the model is free of errors
 */
record ShownVerdict(Judgement judgement, boolean valid) {
    static List<ShownVerdict> of(Results results) {
        boolean valid = results.isValid();
        return results.requirements().stream()
                .map(judgement -> new ShownVerdict(judgement, valid))
                .toList();
    }

    private boolean isVoid() {
        return !valid && judgement.verdict() == Verdict.MET;
    }

    String name() {
        return Output.of(judgement.requirement()).name();
    }

    String word() {
        return isVoid() ? "not valid" : new JudgementText(judgement).verdict();
    }

    /** A class of the style sheet. */
    String style() {
        return isVoid() ? "undecided" : word();
    }

    String message() {
        return isVoid()
                ? "The model has errors, so the verdict on " + name() + " cannot be relied on."
                : judgement.message();
    }

    Text cell() {
        return new Text("verdict " + style(), word(), "");
    }

    Text value() {
        return judgement.measured().map(Text::bounded).orElse(Text.plain("cannot be computed"));
    }

    /** The value, and below it a word if its bounds are not proven. */
    Text briefValue() {
        return value().over(
                        judgement
                                        .measured()
                                        .filter(value -> !value.quantity().proven())
                                        .isPresent()
                                ? "estimated bounds"
                                : "");
    }

    Text limit() {
        return Text.number(new JudgementText(judgement).limit(HtmlPage.DIGITS).orElse(""));
    }

    Text margin() {
        return Text.number(new JudgementText(judgement)
                .margin()
                .filter(margin -> !isVoid())
                .map(margin -> "factor " + margin)
                .orElse(""));
    }

    /** Such as {@code SIL 2, low demand mode}; empty unless the requirement is on a SIL. */
    String target() {
        return judgement.requirement() instanceof SilRequirement sil
                ? "SIL " + sil.getSil() + ", " + ModelWords.of(sil.getDemand())
                        + (sil.getDemand() == DemandMode.CONTINUOUS ? " mode" : " demand mode")
                : "";
    }
}
