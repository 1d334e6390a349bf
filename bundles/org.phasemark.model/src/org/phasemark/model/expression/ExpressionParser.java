package org.phasemark.model.expression;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phasemark.model.expression.Expression.Assignment;
import org.phasemark.model.expression.Expression.BinaryOperator;
import org.phasemark.model.expression.Expression.UnaryOperator;
import org.phasemark.model.expression.ExpressionToken.Kind;

/**
 * Parses expressions by precedence climbing. From loosest to tightest: {@code or}, {@code and}, {@code not},
 * comparisons (which do not chain), {@code + -}, {@code * /}, a sign, a unit, {@code ^} (from the right).
 *
 * <p>A unit after a power belongs to the whole power. The tree of {@code 10^3 d} is that of {@code (10^3 * 1 d)}, in
 * which the literal {@code 1 d} has the span of the unit alone.
 */
public final class ExpressionParser {
    /** The most chars in an expression. */
    public static final int MAX_LENGTH = 10_000;

    /** The most levels in a tree, so that code may recurse over it. A sum of n terms has n levels. */
    public static final int MAX_DEPTH = 200;

    /** The greatest size of a number's decimal exponent, so that every number is a normal double. */
    public static final int MAX_EXPONENT = 307;

    private static final int OR = 1;
    private static final int AND = 2;
    private static final int NOT = 3;
    private static final int COMPARISON = 4;
    private static final int SUM = 5;
    private static final int PRODUCT = 6;
    private static final int SIGN = 7;

    private record Infix(BinaryOperator operator, int precedence) {}

    private static final Map<String, Infix> INFIXES = Map.ofEntries(
            Map.entry("or", new Infix(BinaryOperator.OR, OR)),
            Map.entry("and", new Infix(BinaryOperator.AND, AND)),
            Map.entry("<", new Infix(BinaryOperator.LESS, COMPARISON)),
            Map.entry("<=", new Infix(BinaryOperator.LESS_OR_EQUAL, COMPARISON)),
            Map.entry(">", new Infix(BinaryOperator.GREATER, COMPARISON)),
            Map.entry(">=", new Infix(BinaryOperator.GREATER_OR_EQUAL, COMPARISON)),
            Map.entry("==", new Infix(BinaryOperator.EQUAL, COMPARISON)),
            Map.entry("=", new Infix(BinaryOperator.EQUAL, COMPARISON)),
            Map.entry("!=", new Infix(BinaryOperator.NOT_EQUAL, COMPARISON)),
            Map.entry("+", new Infix(BinaryOperator.ADD, SUM)),
            Map.entry("-", new Infix(BinaryOperator.SUBTRACT, SUM)),
            Map.entry("*", new Infix(BinaryOperator.MULTIPLY, PRODUCT)),
            Map.entry("/", new Infix(BinaryOperator.DIVIDE, PRODUCT)));

    private static final String CHOICE = "write if(condition, a, b) or if condition then a else b";

    private final List<ExpressionToken> tokens;
    private int index;
    private int nesting;

    /** The index of the token that follows the last unit read. */
    private int afterUnit = -1;

    private ExpressionParser(List<ExpressionToken> tokens) {
        this.tokens = tokens;
    }

    /**
     * The tree of {@code text}.
     *
     * @throws ExpressionException if the text is null, blank, malformed or past a limit
     */
    public static Expression parse(String text) {
        if (text == null || text.isBlank()) {
            throw new ExpressionException("The expression is empty: write a number or a name", new Span(0, 0));
        }
        if (text.length() > MAX_LENGTH) {
            throw new ExpressionException(
                    "The expression is longer than " + MAX_LENGTH + " characters: move parts of it into parameters",
                    new Span(MAX_LENGTH, text.length()));
        }
        ExpressionParser parser = new ExpressionParser(ExpressionLexer.tokens(text));
        Expression expression = parser.expression(OR);
        ExpressionToken rest = parser.peek();
        if (rest.kind() != Kind.END) {
            throw parser.afterValue(rest.error(
                    rest.is(")") || rest.is("]")
                            ? "This `" + rest.text() + "` closes nothing: remove it, or add the opening bracket"
                            : "Unexpected `" + rest.written() + "`: an operator or the end must come here"));
        }
        checkDepth(expression, 1);
        return expression;
    }

    /** Sums and chains of members grow in a loop, so the parser's own nesting does not bound their depth. */
    private static void checkDepth(Expression expression, int depth) {
        if (depth > MAX_DEPTH) {
            throw tooDeep(expression.span());
        }
        for (Expression child : expression.children()) {
            checkDepth(child, depth + 1);
        }
    }

    private static ExpressionException tooDeep(Span span) {
        return new ExpressionException(
                "The expression has more than " + MAX_DEPTH
                        + " levels of brackets or operators in a row: move parts of it into parameters",
                span);
    }

    private Expression expression(int loosest) {
        ExpressionToken first = descend();
        Expression left = operand(loosest);
        if (peek().is("^")) {
            left = powerWithUnit(left, first);
        }
        boolean compared = false;
        for (Infix infix = infix(); infix != null && infix.precedence() >= loosest; infix = infix()) {
            ExpressionToken operator = next();
            if (compared && infix.precedence() == COMPARISON) {
                throw operator.error("Comparisons do not chain: write a < b and b < c");
            }
            compared = infix.precedence() == COMPARISON;
            Expression right = expression(infix.precedence() + 1);
            left = new Expression.Binary(infix.operator(), left, right, since(first));
        }
        nesting--;
        return left;
    }

    private ExpressionToken descend() {
        if (++nesting > MAX_DEPTH) {
            throw tooDeep(peek().span());
        }
        return peek();
    }

    private Expression powerWithUnit(Expression base, ExpressionToken first) {
        // 0.125 h^-1 would otherwise be 8. A percentage is a plain number, so 50 %^2 has only one meaning.
        if (index == afterUnit && !tokens.get(index - 1).is("%")) {
            throw powerOfUnit();
        }
        Expression power = power(base, first);
        if (index == afterUnit) {
            throw tokens.get(index - 1)
                    .error("This unit may belong to the last branch of the `if` or to the whole power:"
                            + " put the exponent in brackets");
        }
        ExpressionToken symbol = peek();
        Unit unit = unit();
        if (unit == Unit.NONE) {
            return power;
        }
        if (peek().is("^")) {
            throw powerOfUnit();
        }
        Expression one = new Expression.Literal(BigDecimal.ONE, unit, symbol.span());
        return new Expression.Binary(BinaryOperator.MULTIPLY, power, one, since(first));
    }

    private ExpressionException powerOfUnit() {
        return peek().error(
                        "A unit has no powers: write a rate as 0.125/h, or put the number and its unit in brackets");
    }

    private Expression power(Expression base, ExpressionToken first) {
        return accept("^") ? new Expression.Binary(BinaryOperator.POWER, base, exponent(), since(first)) : base;
    }

    /** Leaves a unit that follows it to the outermost power. */
    private Expression exponent() {
        ExpressionToken first = descend();
        Expression exponent;
        if (accept("+")) {
            exponent = exponent();
        } else if (accept("-")) {
            exponent = new Expression.Unary(UnaryOperator.NEGATE, exponent(), since(first));
        } else if (first.kind() == Kind.NUMBER) {
            exponent = power(new Expression.Literal(value(next()), Unit.NONE, first.span()), first);
        } else {
            exponent = power(operand(SIGN), first);
        }
        nesting--;
        return exponent;
    }

    private Infix infix() {
        return peek().isName() ? null : INFIXES.get(peek().text());
    }

    private Expression operand(int loosest) {
        ExpressionToken token = next();
        if (token.kind() == Kind.NUMBER) {
            return new Expression.Literal(value(token), unit(), since(token));
        }
        if (token.isName()) {
            return reference(token);
        }
        return switch (token.text()) {
            case "true", "false" -> new Expression.Truth(token.is("true"), token.span());
            case "+" -> expression(SIGN);
            case "-" -> new Expression.Unary(UnaryOperator.NEGATE, expression(SIGN), since(token));
            case "not" -> {
                if (loosest > NOT) {
                    throw token.error("Put `not` and its condition in brackets here");
                }
                yield new Expression.Unary(UnaryOperator.NOT, expression(NOT), since(token));
            }
            case "if" -> conditional(token);
            case "(" -> enclosed(token, ")");
            default -> throw missingValue(token);
        };
    }

    private ExpressionException missingValue(ExpressionToken found) {
        if (found.kind() == Kind.END) {
            return found.error("The expression ends too early: add a number or a name");
        }
        if (index == 1 && found.is("=")) {
            return found.error("Remove the `=` at the start");
        }
        return found.error("A number or a name is missing before `" + found.text() + "`"
                + (found.kind() == Kind.KEYWORD ? "; to use this word as a name, put it in single quotes" : ""));
    }

    private static BigDecimal value(ExpressionToken number) {
        String range =
                "The number is out of range: its exponent must lie between -" + MAX_EXPONENT + " and " + MAX_EXPONENT;
        BigDecimal value;
        try {
            value = new BigDecimal(number.text());
        } catch (NumberFormatException exponentOverflow) {
            throw number.error(range);
        }
        if (value.signum() == 0) {
            return BigDecimal.ZERO;
        }
        if (Math.abs(value.precision() - 1L - value.scale()) > MAX_EXPONENT) {
            throw number.error(range);
        }
        return value;
    }

    private Unit unit() {
        ExpressionToken token = peek();
        boolean isCall = token.kind() == Kind.NAME
                && token.text().equals("min")
                && tokens.get(index + 1).is("(");
        Optional<Unit> unit =
                isCall || token.kind() == Kind.QUOTED_NAME ? Optional.empty() : Unit.ofSymbol(token.text());
        if (unit.isPresent()) {
            next();
            afterUnit = index;
        }
        return unit.orElse(Unit.NONE);
    }

    private Expression reference(ExpressionToken first) {
        Expression owner = new Expression.Name(first.text(), first.span());
        while (true) {
            ExpressionToken token = peek();
            if (accept(".")) {
                ExpressionToken member = next();
                if (!member.isName() && member.kind() != Kind.KEYWORD) {
                    throw member.error("A name must follow the dot");
                }
                owner = new Expression.Member(owner, member.text(), member.span(), since(first));
            } else if (accept("[")) {
                owner = new Expression.Filter(owner, enclosed(token, "]"), since(first));
            } else if (accept("(")) {
                owner = call(owner, first, token);
            } else {
                return owner;
            }
        }
    }

    private Expression call(Expression callee, ExpressionToken first, ExpressionToken open) {
        List<Expression> arguments = new ArrayList<>();
        List<Assignment> assignments = new ArrayList<>();
        if (!peek().is(")") && peek().kind() != Kind.END) {
            do {
                if (peek().isName() && tokens.get(index + 1).is("=")) {
                    assignments.add(assignment(assignments));
                } else {
                    arguments.add(expression(OR));
                }
            } while (acceptComma());
        }
        close(open, ")");
        return new Expression.Call(callee, arguments, assignments, since(first));
    }

    private Assignment assignment(List<Assignment> earlier) {
        ExpressionToken name = next();
        if (earlier.stream().anyMatch(assignment -> assignment.name().equals(name.text()))) {
            throw name.error("`" + name.written() + "` is given twice: remove one");
        }
        next();
        Expression value = expression(OR);
        if (SyntaxErrors.isBetweenDigits(tokens, index)) {
            throw SyntaxErrors.decimalComma(tokens, index);
        }
        return new Assignment(name.text(), name.span(), value);
    }

    /** max(1,5) has two arguments, but nobody who writes max(0,05, x) means the number 05. */
    private boolean acceptComma() {
        if (SyntaxErrors.isBetweenDigits(tokens, index)
                && tokens.get(index + 1).text().matches("0[0-9eE].*")) {
            throw SyntaxErrors.decimalComma(tokens, index);
        }
        return accept(",");
    }

    private Expression conditional(ExpressionToken first) {
        ExpressionToken open = peek();
        boolean bracketed = opensArgumentList();
        if (bracketed) {
            next();
        }
        Expression condition = expression(OR);
        separator(bracketed ? "," : "then");
        Expression then = expression(OR);
        separator(bracketed ? "," : "else");
        Expression otherwise = bracketed ? enclosed(open, ")") : expression(OR);
        return new Expression.Conditional(condition, then, otherwise, since(first));
    }

    /** Tells if(c, a, b) from if (c) then a else b by a comma directly inside the bracket. */
    private boolean opensArgumentList() {
        int open = peek().is("(") ? 1 : 0;
        for (int i = index + 1; open > 0 && i < tokens.size(); i++) {
            ExpressionToken token = tokens.get(i);
            if (token.is("(")) {
                open++;
            } else if (token.is(")")) {
                open--;
            } else if (open == 1 && token.is(",")) {
                return true;
            }
        }
        return false;
    }

    private void separator(String spelling) {
        if (!(spelling.equals(",") ? acceptComma() : accept(spelling))) {
            throw afterValue(peek().error("`" + spelling + "` is missing: " + CHOICE));
        }
    }

    private Expression enclosed(ExpressionToken open, String closing) {
        Expression inner = expression(OR);
        close(open, closing);
        return inner;
    }

    private void close(ExpressionToken open, String closing) {
        if (peek().kind() == Kind.END) {
            throw open.error("This `" + open.text() + "` is never closed: add `" + closing + "`");
        }
        if (!accept(closing)) {
            throw afterValue(peek().error("Unexpected `" + peek().written() + "`: `" + closing + "` must come here"));
        }
    }

    private ExpressionException afterValue(ExpressionException otherwise) {
        return SyntaxErrors.afterValue(tokens, index, otherwise);
    }

    private boolean accept(String spelling) {
        boolean found = peek().is(spelling);
        if (found) {
            next();
        }
        return found;
    }

    private ExpressionToken peek() {
        return tokens.get(index);
    }

    private ExpressionToken next() {
        return tokens.get(index++);
    }

    private Span since(ExpressionToken first) {
        return new Span(first.span().start(), tokens.get(index - 1).span().end());
    }
}
