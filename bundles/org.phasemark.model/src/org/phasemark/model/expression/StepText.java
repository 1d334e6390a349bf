package org.phasemark.model.expression;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How diagrams and labels write the step of a counter. */
public final class StepText {
    private static final Pattern ONE_TERM = Pattern.compile("([-+]?)\\s*([\\p{L}\\p{N}_?]+|\\([^()]*\\))");

    private StepText() {}

    /** The counter's value after the step, such as {@code k − 1} or {@code k + (n - 1)}. A missing change reads {@code ?}. */
    public static String of(String counter, String change) {
        String amount = change == null || change.isBlank() ? "?" : change.strip();
        Matcher term = ONE_TERM.matcher(amount);
        return term.matches()
                ? counter + (term.group(1).equals("-") ? " − " : " + ") + term.group(2)
                : counter + " + (" + amount + ")";
    }
}
