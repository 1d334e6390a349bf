package org.phasemark.diagram.text;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Writes HTML or SVG, which is also well-formed XML. All text and every attribute value is escaped, so what a user wrote
 * stays text. Attributes come as pairs of name and value.
 */
public final class MarkupWriter {
    private final StringBuilder out = new StringBuilder();
    private final Deque<String> open = new ArrayDeque<>();

    /** Starts a self-contained picture, whose title is its text alternative. */
    public static MarkupWriter svg(String title, double width, double height) {
        String w = number(Math.ceil(width));
        String h = number(Math.ceil(height));
        MarkupWriter svg = new MarkupWriter();
        svg.start("svg", "xmlns", "http://www.w3.org/2000/svg", "role", "img", "width", w, "height", h);
        svg.attributes("viewBox", "0 0 " + w + " " + h, "font-size", TextWidth.FONT_SIZE);
        svg.attributes("font-family", "Helvetica, Arial, sans-serif");
        svg.out.append('>');
        svg.open.push("svg");
        return svg.element("title", title).line();
    }

    /** A coordinate, to a tenth. */
    public static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 10), 1)
                .stripTrailingZeros()
                .toPlainString();
    }

    public static String colour(int rgb) {
        return "#" + Integer.toHexString(1 << 24 | rgb).substring(1);
    }

    public MarkupWriter open(String tag, Object... attributes) {
        start(tag, attributes);
        out.append('>');
        open.push(tag);
        return this;
    }

    /** Closes the innermost open element. */
    public MarkupWriter close() {
        out.append("</").append(open.pop()).append('>');
        return this;
    }

    public MarkupWriter empty(String tag, Object... attributes) {
        start(tag, attributes);
        out.append("/>");
        return this;
    }

    public MarkupWriter element(String tag, String text, Object... attributes) {
        return open(tag, attributes).text(text).close();
    }

    /** Characters that XML cannot hold become U+FFFD. */
    public MarkupWriter text(String text) {
        text.codePoints().forEach(character -> {
            switch (character) {
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '&' -> out.append("&amp;");
                case '"' -> out.append("&quot;");
                case '\r' -> {}
                default -> out.appendCodePoint(isAllowed(character) ? character : 0xFFFD);
            }
        });
        return this;
    }

    /** Adds finished markup as it is. */
    public MarkupWriter embed(String markup) {
        out.append(markup);
        return this;
    }

    public MarkupWriter line() {
        out.append('\n');
        return this;
    }

    /** Closes all that is open, and gives the whole. */
    public String finish() {
        while (!open.isEmpty()) {
            close().line();
        }
        return out.toString();
    }

    private void start(String tag, Object... attributes) {
        out.append('<').append(tag);
        attributes(attributes);
    }

    private void attributes(Object... pairs) {
        for (int i = 0; i < pairs.length; i += 2) {
            out.append(' ').append(pairs[i]).append("=\"");
            text(pairs[i + 1] instanceof Double value ? number(value) : pairs[i + 1].toString());
            out.append('"');
        }
    }

    private static boolean isAllowed(int character) {
        return character == '\n'
                || character == '\t'
                || character >= ' ' && character < Character.MIN_SURROGATE
                || character > Character.MAX_SURROGATE && character != 0xFFFE && character != 0xFFFF;
    }
}
