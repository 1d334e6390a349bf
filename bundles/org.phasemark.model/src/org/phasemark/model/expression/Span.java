package org.phasemark.model.expression;

/** A stretch of an expression's text, in char offsets; {@code end} is exclusive. */
public record Span(int start, int end) {
    /** The column of the start in {@code text}, counted in code points from 1. */
    public int column(String text) {
        return text.codePointCount(0, Math.min(start, text.length())) + 1;
    }
}
