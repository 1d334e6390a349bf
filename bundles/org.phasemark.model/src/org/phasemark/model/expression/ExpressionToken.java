package org.phasemark.model.expression;

/** A word of an expression. The text of a name is normalised; that of a symbol is its usual ASCII spelling. */
record ExpressionToken(Kind kind, String text, Span span) {
    enum Kind {
        NUMBER,
        NAME,
        QUOTED_NAME,
        KEYWORD,
        SYMBOL,
        END
    }

    /** Whether this is the given symbol or keyword. */
    boolean is(String spelling) {
        return (kind == Kind.SYMBOL || kind == Kind.KEYWORD) && text.equals(spelling);
    }

    boolean isName() {
        return kind == Kind.NAME || kind == Kind.QUOTED_NAME;
    }

    boolean touches(ExpressionToken next) {
        return span.end() == next.span.start();
    }

    String written() {
        return kind == Kind.QUOTED_NAME ? Names.quote(text) : text;
    }

    ExpressionException error(String message) {
        return new ExpressionException(message, span);
    }
}
