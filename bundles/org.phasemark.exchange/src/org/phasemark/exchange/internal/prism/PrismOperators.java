package org.phasemark.exchange.internal.prism;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.phasemark.exchange.internal.prism.PrismExpression.Level;
import org.phasemark.exchange.internal.prism.PrismExpression.Type;
import org.phasemark.model.expression.Expression.BinaryOperator;

/** Our operators and functions in the PRISM language, which has no exp, ln or sqrt. */
final class PrismOperators {
    /** The functions that {@link #function} knows. */
    static final List<String> FUNCTIONS = List.of("exp", "ln", "sqrt", "floor", "min", "max");

    private PrismOperators() {}

    static PrismExpression binary(BinaryOperator operator, PrismExpression left, PrismExpression right) {
        return switch (operator) {
            case ADD -> arithmetic(left, " + ", Level.SUM, right, (a, b) -> a + b);
            case SUBTRACT -> arithmetic(left, " - ", Level.SUM, right, (a, b) -> a - b);
            case MULTIPLY -> arithmetic(left, "*", Level.PRODUCT, right, (a, b) -> a * b);
            case DIVIDE -> left.asNumber().infix("/", Level.PRODUCT, Type.DOUBLE, right.asNumber(), (a, b) -> a / b);
            case POWER -> power(left, right);
            case LESS -> comparison(left, "<", right, (a, b) -> a < b ? 1 : 0);
            case LESS_OR_EQUAL -> comparison(left, "<=", right, (a, b) -> a <= b ? 1 : 0);
            case GREATER -> comparison(left, ">", right, (a, b) -> a > b ? 1 : 0);
            case GREATER_OR_EQUAL -> comparison(left, ">=", right, (a, b) -> a >= b ? 1 : 0);
            case EQUAL -> comparison(left, "=", right, (a, b) -> a == b ? 1 : 0);
            case NOT_EQUAL -> comparison(left, "!=", right, (a, b) -> a != b ? 1 : 0);
            case AND -> left.asTruth().and(right.asTruth());
            case OR -> left.asTruth().or(right.asTruth());
        };
    }

    static PrismExpression negative(PrismExpression operand) {
        PrismExpression number = operand.asNumber();
        return new PrismExpression(
                "-" + number.above(Level.PRODUCT),
                number.type(),
                Level.CHOICE,
                number.varies(),
                variables -> -number.at(variables));
    }

    /** Empty if the number of arguments is wrong. */
    static Optional<PrismExpression> function(String name, List<PrismExpression> arguments) {
        List<PrismExpression> numbers =
                arguments.stream().map(PrismExpression::asNumber).toList();
        if (name.equals("min") || name.equals("max")) {
            return numbers.stream()
                    .reduce((a, b) ->
                            PrismExpression.call(name, common(a, b), a, b, name.equals("min") ? Math::min : Math::max));
        }
        if (numbers.size() != 1) {
            return Optional.empty();
        }
        PrismExpression x = numbers.get(0);
        return Optional.of(
                switch (name) {
                    case "exp" -> power(PrismExpression.number(Math.E), x);
                    case "ln" ->
                        PrismExpression.call(
                                "log", Type.DOUBLE, x, PrismExpression.number(Math.E), (a, e) -> Math.log(a));
                    case "sqrt" -> power(x, PrismExpression.number(0.5));
                    default -> x.asWhole();
                });
    }

    /** PRISM refuses a negative power of an integer. */
    private static PrismExpression power(PrismExpression base, PrismExpression exponent) {
        PrismExpression real = exponent.type() == Type.DOUBLE ? base.asNumber() : base.asDouble();
        return PrismExpression.call("pow", Type.DOUBLE, real, exponent.asNumber(), Math::pow);
    }

    /** Integers wrap around as in PRISM, so that the check of the program notices. */
    private static PrismExpression arithmetic(
            PrismExpression left, String symbol, Level level, PrismExpression right, DoubleBinaryOperator operation) {
        Type type = common(left.asNumber(), right.asNumber());
        DoubleBinaryOperator wrapped = (a, b) -> (int) (long) operation.applyAsDouble(a, b);
        return left.asNumber().infix(symbol, level, type, right.asNumber(), type == Type.INT ? wrapped : operation);
    }

    private static PrismExpression comparison(
            PrismExpression left, String symbol, PrismExpression right, DoubleBinaryOperator operation) {
        return left.asNumber().infix(symbol, Level.COMPARISON, Type.BOOL, right.asNumber(), operation);
    }

    private static Type common(PrismExpression one, PrismExpression other) {
        return one.type() == Type.INT && other.type() == Type.INT ? Type.INT : Type.DOUBLE;
    }
}
