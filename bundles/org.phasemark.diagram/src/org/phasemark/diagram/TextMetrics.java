package org.phasemark.diagram;

import java.util.List;
import org.phasemark.diagram.text.TextWidth;

/** Measures text in the font in which a picture will be drawn. */
public interface TextMetrics {
    /** A generous estimate for a sans-serif font of 12 pixels. It needs no fonts and is the same on every machine. */
    TextMetrics ESTIMATE = new TextMetrics() {
        @Override
        public double width(String line) {
            return TextWidth.of(line, TextWidth.FONT_SIZE);
        }

        @Override
        public double lineHeight() {
            return 15;
        }
    };

    double width(String line);

    double lineHeight();

    /** The room that lines of text take, one below the other, around a centre. */
    default Box bounds(List<String> lines, Point centre) {
        return Box.around(centre, lines.stream().mapToDouble(this::width).max().orElse(0), lines.size() * lineHeight());
    }
}
