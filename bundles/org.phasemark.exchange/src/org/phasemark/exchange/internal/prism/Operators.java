package org.phasemark.exchange.internal.prism;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.phasemark.exchange.internal.prism.Term.Level;
import org.phasemark.exchange.internal.prism.Term.Type;
import org.phasemark.model.expression.Expression.BinaryOperator;

/** Our operators and functions in the PRISM language, which has no exp, ln or sqrt. */
final class Operators {
    /** The functions that {@link #function} knows. */
    static final List<String> FUNCTIONS = List.of("exp", "ln", "sqrt", "floor", "min", "max");

    private Operators() {}

    static Term binary(BinaryOperator operator, Term left, Term right) {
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

    static Term negative(Term operand) {
        Term number = operand.asNumber();
        return new Term(
                "-" + number.above(Level.PRODUCT),
                number.type(),
                Level.CHOICE,
                number.varies(),
                variables -> -number.at(variables));
    }

    /** Empty if the number of arguments is wrong. */
    static Optional<Term> function(String name, List<Term> arguments) {
        List<Term> numbers = arguments.stream().map(Term::asNumber).toList();
        if (name.equals("min") || name.equals("max")) {
            return numbers.stream()
                    .reduce((a, b) -> Term.call(name, common(a, b), a, b, name.equals("min") ? Math::min : Math::max));
        }
        if (numbers.size() != 1) {
            return Optional.empty();
        }
        Term x = numbers.get(0);
        return Optional.of(
                switch (name) {
                    case "exp" -> power(Term.number(Math.E), x);
                    case "ln" -> Term.call("log", Type.DOUBLE, x, Term.number(Math.E), (a, e) -> Math.log(a));
                    case "sqrt" -> power(x, Term.number(0.5));
                    default -> x.asWhole();
                });
    }

    /** PRISM refuses a negative power of an integer. */
    private static Term power(Term base, Term exponent) {
        Term real = exponent.type() == Type.DOUBLE ? base.asNumber() : base.asDouble();
        return Term.call("pow", Type.DOUBLE, real, exponent.asNumber(), Math::pow);
    }

    /** Integers wrap around as in PRISM, so that the check of the program notices. */
    private static Term arithmetic(Term left, String symbol, Level level, Term right, DoubleBinaryOperator operation) {
        Type type = common(left.asNumber(), right.asNumber());
        DoubleBinaryOperator wrapped = (a, b) -> (int) (long) operation.applyAsDouble(a, b);
        return left.asNumber().infix(symbol, level, type, right.asNumber(), type == Type.INT ? wrapped : operation);
    }

    private static Term comparison(Term left, String symbol, Term right, DoubleBinaryOperator operation) {
        return left.asNumber().infix(symbol, Level.COMPARISON, Type.BOOL, right.asNumber(), operation);
    }

    private static Type common(Term one, Term other) {
        return one.type() == Type.INT && other.type() == Type.INT ? Type.INT : Type.DOUBLE;
    }
}
