package org.phasemark.exchange.internal.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a file writes its numbers. It first {@linkplain #observe observes} them all, since {@code 1,250} can be read only
 * if other numbers show that the comma is the decimal mark.
 */
final class DecimalNotation {
    /** A number without its sign, with any marks and digit groups. */
    static final Pattern NUMBER =
            Pattern.compile("((?:\\d|[.,](?=\\d))(?:[\\d.,]|[ '’](?=\\d{3}))*+)([eE][-+]?\\d++)?");

    private static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern SIMPLE = Pattern.compile("\\d*+([.,])?\\d*+");
    private static final Pattern GROUPED =
            Pattern.compile("[1-9]\\d{0,2}([ '’.,])\\d{3}(?:\\1\\d{3})*+(?:(?!\\1)([.,])\\d*+)?");

    private final boolean pointByDefault;
    private boolean points;
    private boolean commas;

    /** @param pointByDefault whether {@code 1.250} is a decimal as long as no number has a decimal comma */
    DecimalNotation(boolean pointByDefault) {
        this.pointByDefault = pointByDefault;
    }

    /** Takes note of the number with which a cell starts. */
    void observe(String cell) {
        Matcher number = NUMBER.matcher(cell);
        if (number.lookingAt() && !isAmbiguous(number)) {
            Matcher grouped = GROUPED.matcher(number.group(1));
            String mark = number.group(1);
            if (!SIMPLE.matcher(mark).matches()) {
                mark = grouped.matches() && grouped.group(2) != null ? grouped.group(2) : "";
            }
            points |= mark.contains(".");
            commas |= mark.contains(",");
        }
    }

    boolean hasDecimalCommas() {
        return commas;
    }

    /** Whether a match of {@link #NUMBER} could be a thousand times as much, for all that the file shows. */
    boolean leavesOpen(Matcher number) {
        return isAmbiguous(number)
                && (number.group(1).contains(",") ? points || !commas : commas || !points && !pointByDefault);
    }

    private static boolean isAmbiguous(Matcher number) {
        return number.group(2) == null && AMBIGUOUS.matcher(number.group(1)).matches();
    }

    /** A match of {@link #NUMBER} as an expression writes it; empty if its marks make no sense. */
    static Optional<String> plain(Matcher number) {
        String digits = number.group(1);
        if (!SIMPLE.matcher(digits).matches()) {
            Matcher grouped = GROUPED.matcher(digits);
            if (!grouped.matches()) {
                return Optional.empty();
            }
            digits = digits.replace(grouped.group(1), "");
        }
        return Optional.of(digits.replace(',', '.') + (number.group(2) == null ? "" : number.group(2)));
    }
}
