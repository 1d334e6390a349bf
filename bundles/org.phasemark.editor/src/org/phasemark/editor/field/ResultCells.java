package org.phasemark.editor.field;

import java.util.Locale;
import org.phasemark.analysis.Evaluation;
import org.phasemark.analysis.Figures;
import org.phasemark.analysis.Judgement;
import org.phasemark.analysis.Quantity;
import org.phasemark.editor.widget.DisplayCell;
import org.phasemark.editor.widget.StatusMessage;

/** Results in a few characters. */
public final class ResultCells {
    private static final int DIGITS = 6;
    private static final int ALL_DIGITS = 17;

    private ResultCells() {}

    /** A number with more digits the nearer it is to 1, so that 0.9999999 does not read as certainty. */
    public static String number(double value, int digits) {
        double gap = Math.abs(1 - value);
        int nines = gap > 0 && gap < 0.1 ? (int) -Math.log10(gap) : 0;
        return Figures.of(value, Math.min(ALL_DIGITS, digits + nines));
    }

    public static String verdict(Judgement judgement) {
        return judgement.verdict().name().toLowerCase(Locale.ROOT);
    }

    /** @param unit for a value that has none of its own */
    public static String value(Evaluation evaluation, int digits, String unit) {
        return Figures.withUnit(
                number(evaluation.quantity().value(), digits), evaluation.unit().isEmpty() ? unit : evaluation.unit());
    }

    static DisplayCell cell(Evaluation evaluation, String unit) {
        Quantity quantity = evaluation.quantity();
        StatusMessage grounds = evaluation.method().isEmpty()
                ? StatusMessage.NONE
                : StatusMessage.plain("Between " + Figures.bounds(quantity, 2 * DIGITS) + ", " + quantity.bound() + ": "
                        + evaluation.method());
        return DisplayCell.of(value(evaluation, DIGITS, unit))
                .withMessage(StatusMessage.of(evaluation.warnings()).or(grounds));
    }
}
