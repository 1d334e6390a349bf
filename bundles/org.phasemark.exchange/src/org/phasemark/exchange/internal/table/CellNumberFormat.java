package org.phasemark.exchange.internal.table;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phasemark.exchange.internal.ChainElements;
import org.phasemark.exchange.internal.read.DecimalNumbers;

/**
 * What a cell's number format adds to its meaning: that it is a date or a percentage, or a unit, as in {@code 0 "FIT"}.
 *
 * @param numerator what the format shows before the number if it divides by it, as in {@code "1/"0 "h"}
 * @param text the other words that the format shows with the number
 */
record CellNumberFormat(boolean date, boolean percent, String numerator, String text) {
    static final CellNumberFormat GENERAL = new CellNumberFormat(false, false, "", "");

    private static final Pattern BUILT_IN_DATES = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");
    private static final Pattern TOKEN =
            Pattern.compile("(?is)\"([^\"]*+)\"|\\\\(.)|[_*].|General|\\[(?![hms]+])[^]]*+]|(.)");
    private static final Pattern CURRENCY = Pattern.compile("\\[\\$([^-\\]]++)[^]]*+]");
    private static final int LONGEST_CODE = 255;

    /** @param code that of a format which the workbook defines itself */
    static CellNumberFormat of(String id, Optional<String> code) {
        if (code.isEmpty() || code.get().length() > LONGEST_CODE) {
            return new CellNumberFormat(
                    BUILT_IN_DATES.matcher(id).matches(), id.equals("9") || id.equals("10"), "", "");
        }
        boolean date = false;
        boolean percent = false;
        String numerator = "";
        StringBuilder text = new StringBuilder();
        // Only the first section counts, which is for positive numbers.
        for (Matcher token = TOKEN.matcher(code.get()); token.find() && !";".equals(token.group(3)); ) {
            date |= token.group(3) != null && token.group(3).matches("(?i)[dmyhs]");
            percent |= "%".equals(token.group(3));
            boolean digit = token.group().matches("(?i)[0#?]|General");
            if (digit && numerator.isEmpty() && text.toString().strip().endsWith("/")) {
                numerator = text.toString().strip();
                text.setLength(0);
            }
            // A unit can be chosen like a currency.
            Matcher currency = CURRENCY.matcher(token.group());
            if (currency.matches() && TableUnit.of(currency.group(1)).isPresent()) {
                text.append(currency.group(1));
            }
            text.append(token.group(1) != null ? token.group(1) : token.group(2) != null ? token.group(2) : "");
        }
        return new CellNumberFormat(date, percent, numerator, text.toString().strip());
    }

    /** The text of a cell that stores a number: all its digits, in a form that no notation leaves open. */
    String show(String stored) {
        if (date) {
            return CellText.DATE;
        }
        double value = DecimalNumbers.parse(stored);
        // Excel stores 17 digits: the 1e-6 that the user typed as 9.9999999999999995E-7.
        String number = !DecimalNumbers.isRate(Math.abs(value))
                ? stored
                : value == Math.rint(value) && Math.abs(value) < 1e15
                        ? Long.toString((long) value)
                        : ChainElements.exact(value);
        // The cell stores 0.1 and shows 10 %. As 10 % it means the same with or without that unit in its heading.
        boolean scaled = percent && DecimalNumbers.isRate(Math.abs(value)) && stored.indexOf('/') < 0;
        if (scaled) {
            number = new BigDecimal(number).movePointRight(2).toString();
        }
        return numerator
                + (number.matches("-?[1-9]\\d{0,2}\\.\\d{3}") ? number + "0" : number)
                + (scaled ? " %" : "")
                + (text.isEmpty() ? "" : " " + text);
    }
}
