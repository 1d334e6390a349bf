package org.phasemark.model.expression;

/** A fault in an expression. The message gives cause and cure; the span gives the place. */
public class ExpressionException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int start;
    private final int end;

    public ExpressionException(String message, Span span) {
        super(message);
        start = span.start();
        end = span.end();
    }

    public Span span() {
        return new Span(start, end);
    }
}
