package org.phasemark.benchmark;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Prints a Markdown table, a row at a time, so that a long run shows its progress. */
final class Table {
    private Table() {}

    static void head(String... columns) {
        System.out.println();
        row(List.of(columns));
        System.out.println("|---".repeat(columns.length) + "|");
    }

    static void row(List<String> cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    static String value(double value) {
        return String.format(Locale.ROOT, "%.10e", value);
    }

    /** Two digits, which is all that a timing can bear. */
    static String figure(double number) {
        return new BigDecimal(number).round(new MathContext(2)).toPlainString();
    }

    static String time(double seconds) {
        return seconds < 0.995 ? figure(1000 * seconds) + " ms" : figure(seconds) + " s";
    }
}
