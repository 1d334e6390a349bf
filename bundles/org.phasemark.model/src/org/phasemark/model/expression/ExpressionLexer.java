package org.phasemark.model.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phasemark.model.expression.ExpressionToken.Kind;

/** Splits an expression into tokens, the last of which is the end. */
final class ExpressionLexer {
    private static final Pattern NUMBER = Pattern.compile("(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:[eE][-+−]?[0-9]+)?");
    private static final Pattern SYMBOL = Pattern.compile("<=|>=|==|!=|<>|[-+*/^<>=()\\[\\],.%≤≥≠−×·⋅÷]");

    private final String text;
    private final List<ExpressionToken> tokens = new ArrayList<>();
    private int position;

    private ExpressionLexer(String text) {
        this.text = text;
    }

    static List<ExpressionToken> tokens(String text) {
        ExpressionLexer lexer = new ExpressionLexer(text);
        while (lexer.position < text.length()) {
            lexer.scan();
        }
        lexer.add(Kind.END, "", text.length());
        return lexer.tokens;
    }

    private void scan() {
        int first = text.codePointAt(position);
        if (Character.isWhitespace(first) || Character.isSpaceChar(first)) {
            position++;
        } else if (first == '\'') {
            quotedName();
        } else if (Names.isStart(first)) {
            word();
        } else {
            numberOrSymbol(first);
        }
    }

    private void numberOrSymbol(int first) {
        Matcher matcher = NUMBER.matcher(text).region(position, text.length());
        if (matcher.lookingAt()) {
            add(Kind.NUMBER, matcher.group().replace('−', '-'), matcher.end());
        } else if (text.startsWith("**", position)) {
            throw new ExpressionException("Write a power with ^, as in 2^3", new Span(position, position + 2));
        } else if (matcher.usePattern(SYMBOL).lookingAt()) {
            add(Kind.SYMBOL, ascii(matcher.group()), matcher.end());
        } else {
            throw new ExpressionException(
                    "Unexpected character " + show(first) + cure(first),
                    new Span(position, position + Character.charCount(first)));
        }
    }

    private void word() {
        int end = position;
        while (end < text.length() && Names.isPart(text.codePointAt(end))) {
            end = text.offsetByCodePoints(end, 1);
        }
        String word = text.substring(position, end);
        add(Names.KEYWORDS.contains(word) ? Kind.KEYWORD : Kind.NAME, Names.normalize(word), end);
    }

    private void quotedName() {
        int close = text.indexOf('\'', position + 1);
        while (close >= 0 && text.startsWith("''", close)) {
            close = text.indexOf('\'', close + 2);
        }
        if (close < 0) {
            throw new ExpressionException(
                    "This quote is never closed: add ' after the name", new Span(position, text.length()));
        }
        if (close == position + 1) {
            throw new ExpressionException("Write a name between the quotes", new Span(position, close + 1));
        }
        add(
                Kind.QUOTED_NAME,
                Names.normalize(text.substring(position + 1, close).replace("''", "'")),
                close + 1);
    }

    private void add(Kind kind, String value, int end) {
        tokens.add(new ExpressionToken(kind, value, new Span(position, end)));
        position = end;
    }

    private static String ascii(String symbol) {
        return switch (symbol) {
            case "≤" -> "<=";
            case "≥" -> ">=";
            case "≠", "<>" -> "!=";
            case "−" -> "-";
            case "×", "·", "⋅" -> "*";
            case "÷" -> "/";
            default -> symbol;
        };
    }

    private static String show(int codePoint) {
        return switch (Character.getType(codePoint)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.UNASSIGNED,
                    Character.PRIVATE_USE -> String.format(Locale.ROOT, "U+%04X", codePoint);
            default -> "`" + Character.toString(codePoint) + "`";
        };
    }

    private static String cure(int codePoint) {
        return switch (codePoint) {
            case '&' -> ": write `and`";
            case '|' -> ": write `or`";
            case '!' -> ": write `not`";
            case ';' -> ": separate arguments with a comma";
            case '?', ':' -> ": write a choice as if(condition, a, b)";
            case '{', '}' -> ": use round brackets";
            case '"', '`', '‘', '’', '“', '”' -> ": put a name in plain single quotes, as in 'state 1'";
            case '–', '—', '‐', '‑' -> ": write a minus as -";
            case '⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹', '⁻' -> ": write a power with ^, as in 10^-5";
            default -> ": remove it, or put the name that holds it in single quotes";
        };
    }
}
