package org.phasemark.exchange.internal.table;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.phasemark.exchange.internal.read.DecimalNumbers;
import org.phasemark.model.expression.Expression;

/** Evaluates what needs no model, such as {@code 500 FIT} or {@code 1/24}, to far more digits than a double has. */
final class DecimalEvaluator {
    private static final BigDecimal GREATEST_EXPONENT = BigDecimal.valueOf(400);

    private final Function<String, Optional<BigDecimal>> names;

    DecimalEvaluator(Function<String, Optional<BigDecimal>> names) {
        this.names = names;
    }

    /** An expression and all those in it, apart from the names of functions. */
    static Stream<Expression> parts(Expression expression) {
        return Stream.concat(
                Stream.of(expression),
                expression.children().stream()
                        .skip(expression instanceof Expression.Call ? 1 : 0)
                        .flatMap(DecimalEvaluator::parts));
    }

    /** Empty for more than sums, products and whole powers, and for a division by zero. */
    Optional<BigDecimal> value(Expression expression) {
        if (expression instanceof Expression.Literal literal) {
            return Optional.of(DecimalNumbers.of(literal));
        }
        if (expression instanceof Expression.Name name) {
            return names.apply(name.name());
        }
        if (expression instanceof Expression.Unary unary && unary.operator() == Expression.UnaryOperator.NEGATE) {
            return value(unary.operand()).map(BigDecimal::negate);
        }
        if (expression instanceof Expression.Binary binary) {
            return value(binary.left())
                    .flatMap(left -> value(binary.right()).flatMap(right -> apply(binary.operator(), left, right)));
        }
        return Optional.empty();
    }

    private static Optional<BigDecimal> apply(Expression.BinaryOperator operator, BigDecimal left, BigDecimal right) {
        try {
            return switch (operator) {
                case ADD -> Optional.of(left.add(right, DecimalNumbers.PRECISION));
                case SUBTRACT -> Optional.of(left.subtract(right, DecimalNumbers.PRECISION));
                case MULTIPLY -> Optional.of(left.multiply(right, DecimalNumbers.PRECISION));
                case DIVIDE -> Optional.of(left.divide(right, DecimalNumbers.PRECISION));
                case POWER ->
                    Optional.of(right)
                            .filter(exponent -> exponent.abs().compareTo(GREATEST_EXPONENT) <= 0)
                            .map(exponent -> left.pow(exponent.intValueExact(), DecimalNumbers.PRECISION));
                default -> Optional.empty();
            };
        } catch (ArithmeticException undefined) {
            return Optional.empty();
        }
    }
}
