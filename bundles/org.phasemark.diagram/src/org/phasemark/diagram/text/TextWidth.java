package org.phasemark.diagram.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Estimates the width of text without any font, erring on the wide side for the usual sans-serif ones. */
public final class TextWidth {
    /** The size in pixels of ordinary text in pictures. */
    public static final int FONT_SIZE = 12;

    private static final int FIRST_FULL_WIDTH = 0x2E80;

    private TextWidth() {}

    public static double of(String line, double fontSize) {
        return Math.ceil(fontSize * line.codePoints().map(TextWidth::hundredths).sum() / 100);
    }

    /** The text on one line, cut with an ellipsis to at most so many characters. */
    public static String shorten(String text, int length) {
        String line = text.strip().replaceAll("\\s+", " ");
        return line.codePointCount(0, line.length()) <= length
                ? line
                : line.substring(0, line.offsetByCodePoints(0, length - 1)) + "…";
    }

    /** Breaks text at spaces into lines that fit, as far as its words do. */
    public static List<String> wrap(String text, Predicate<String> fits) {
        List<String> lines = new ArrayList<>();
        for (String word : text.strip().split("\\s+")) {
            int last = lines.size() - 1;
            if (last >= 0 && fits.test(lines.get(last) + " " + word)) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        return lines;
    }

    private static int hundredths(int character) {
        if (" ijl.,:;'|!I/".indexOf(character) >= 0) {
            return 32;
        }
        if ("frt()[]-".indexOf(character) >= 0) {
            return 40;
        }
        if ("mwMW%@…→←".indexOf(character) >= 0 || character >= FIRST_FULL_WIDTH) {
            return 100;
        }
        if ("+−=<>≤≥×^".indexOf(character) >= 0) {
            return 82;
        }
        return Character.isUpperCase(character) ? 73 : 62;
    }
}
