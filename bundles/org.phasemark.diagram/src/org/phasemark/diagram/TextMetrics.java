package org.phasemark.diagram;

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
}
