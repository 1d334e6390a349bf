package org.phasemark.model.expression;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.phasemark.model.expression.ExpressionToken.Kind;

/** Works out what the writer probably meant when a token cannot follow a complete value. */
final class SyntaxErrors {
    private record UnitSpelling(Unit unit, List<String> words) {}

    private static final List<UnitSpelling> UNIT_SPELLINGS = List.of(
            new UnitSpelling(Unit.SECOND, List.of("s", "sec", "secs", "second", "seconds")),
            new UnitSpelling(Unit.MINUTE, List.of("m", "min", "mins", "minute", "minutes")),
            new UnitSpelling(Unit.HOUR, List.of("h", "hr", "hrs", "hour", "hours")),
            new UnitSpelling(Unit.DAY, List.of("d", "day", "days")),
            new UnitSpelling(Unit.YEAR, List.of("y", "a", "yr", "yrs", "year", "years")),
            new UnitSpelling(Unit.FIT, List.of("fit", "fits")),
            new UnitSpelling(Unit.PERCENT, List.of("pct", "percent")));

    private SyntaxErrors() {}

    /** The error for the token at {@code index}, which follows a value; {@code otherwise} if no cause is known. */
    static ExpressionException afterValue(List<ExpressionToken> tokens, int index, ExpressionException otherwise) {
        ExpressionToken before = tokens.get(index - 1);
        ExpressionToken token = tokens.get(index);
        if (isBetweenDigits(tokens, index)) {
            return decimalComma(tokens, index);
        }
        if (token.is("%")) {
            return token.error("`%` is a unit and must follow a number, as in 99 %");
        }
        if (token.kind() == Kind.NUMBER && token.text().startsWith(".") && before.touches(token)) {
            return token.error(
                    before.kind() == Kind.NUMBER
                            ? "A number has one decimal point at most, and none in its exponent"
                            : "Put a name that starts with a digit in single quotes, as in S.'1'");
        }
        if (token.kind() == Kind.NUMBER && before.kind() == Kind.NUMBER) {
            return token.error("Two numbers in a row: remove the space, or put an operator between them");
        }
        String lowerCase = token.text().toLowerCase(Locale.ROOT);
        if (token.kind() == Kind.NAME && Names.KEYWORDS.contains(lowerCase)) {
            return token.error("Write `" + lowerCase + "` in lower case");
        }
        if (token.isName() || token.kind() == Kind.NUMBER || token.is("(") || token.is("if")) {
            return missingOperator(before, token, tokens.get(index + 1));
        }
        return otherwise;
    }

    /** Whether the token at {@code index} is a comma that touches a whole number before it and a number after. */
    static boolean isBetweenDigits(List<ExpressionToken> tokens, int index) {
        ExpressionToken comma = tokens.get(index);
        if (!comma.is(",")) {
            return false;
        }
        ExpressionToken before = tokens.get(index - 1);
        ExpressionToken after = tokens.get(index + 1);
        return before.kind() == Kind.NUMBER
                && after.kind() == Kind.NUMBER
                && before.touches(comma)
                && comma.touches(after);
    }

    static ExpressionException decimalComma(List<ExpressionToken> tokens, int index) {
        String whole = tokens.get(index - 1).text();
        String fraction = tokens.get(index + 1).text();
        // 8,760 may be 8760 as well as 8.76, so the message must not push the reader to one of them.
        boolean ambiguous = whole.matches("[1-9][0-9]{0,2}") && fraction.matches("[0-9]{3}(\\..*)?");
        String cure = whole.contains(".")
                ? "write one decimal point and no separator of thousands"
                : "write `" + whole + "." + fraction + "` with a decimal point"
                        + (ambiguous ? ", or `" + whole + fraction + "` if it separates thousands" : "");
        return tokens.get(index).error("A number cannot hold a comma: " + cure);
    }

    private static ExpressionException missingOperator(
            ExpressionToken before, ExpressionToken token, ExpressionToken after) {
        String product = "write `" + before.written() + " * " + token.written() + "`";
        if (before.kind() == Kind.NUMBER && token.kind() == Kind.NAME && !after.is("(")) {
            if (before.touches(token) && token.text().equalsIgnoreCase("e")) {
                return token.error("The exponent has no digits: write it without spaces, as in 1e-5");
            }
            Optional<Unit> unit = nearestUnit(token.text());
            if (unit.isPresent()) {
                return token.error("Unknown unit `" + token.text() + "`: write `" + before.text() + " "
                        + unit.get().symbol() + "`; for a product, " + product);
            }
            return token.error(
                    "`" + token.text() + "` is not a unit (s, min, h, d, y, FIT, %): for a product, " + product);
        }
        if (token.kind() == Kind.NAME
                && !after.is("(")
                && Unit.ofSymbol(token.text()).isPresent()) {
            // Without the brackets, the cure for 1/T h would multiply by the unit instead of dividing.
            return token.error("A unit must follow a number or a power: write `("
                    + (before.isName() ? before.written() : "…") + " * 1 " + token.text() + ")`");
        }
        return token.error("An operator is missing: for a product, " + product
                + (before.isName() ? "; put a name with spaces in single quotes" : ""));
    }

    private static Optional<Unit> nearestUnit(String word) {
        // Two letters are one typo away from too many units to guess.
        return Names.nearest(
                        word,
                        UNIT_SPELLINGS.stream()
                                .flatMap(spelling -> spelling.words().stream())
                                .toList())
                .filter(nearest -> word.length() > 2 || nearest.equalsIgnoreCase(word))
                .flatMap(nearest -> UNIT_SPELLINGS.stream()
                        .filter(spelling -> spelling.words().contains(nearest))
                        .findFirst())
                .map(UnitSpelling::unit);
    }
}
