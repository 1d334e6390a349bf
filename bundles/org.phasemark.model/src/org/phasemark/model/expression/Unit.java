package org.phasemark.model.expression;

import java.util.Arrays;
import java.util.Optional;

/** The unit of a number: an exact factor that converts to hours, to a rate per hour or to a plain number. */
public enum Unit {
    NONE("", 1, 1),
    SECOND("s", 1, 3600),
    MINUTE("min", 1, 60),
    HOUR("h", 1, 1),
    DAY("d", 24, 1),
    YEAR("y", 8760, 1),
    FIT("FIT", 1, 1_000_000_000),
    PERCENT("%", 1, 100);

    private final String symbol;
    private final long numerator;
    private final long denominator;

    Unit(String symbol, long numerator, long denominator) {
        this.symbol = symbol;
        this.numerator = numerator;
        this.denominator = denominator;
    }

    /** The unit written {@code symbol}, case included. Never {@link #NONE}. */
    public static Optional<Unit> ofSymbol(String symbol) {
        return Arrays.stream(values())
                .filter(unit -> unit != NONE && unit.symbol.equals(symbol))
                .findFirst();
    }

    /**
     * The unit by which a number or a power is divided, as in {@code 1e-5/h} and {@code 10^-n/h}. The tree holds it as
     * a name, because it is a unit only where nothing else has that name; the caller must check that.
     */
    public static Optional<Unit> ofDivisor(Expression expression) {
        return expression instanceof Expression.Binary quotient
                        && quotient.operator() == Expression.BinaryOperator.DIVIDE
                        && quotient.right() instanceof Expression.Name divisor
                        && endsInNumber(quotient.left())
                ? ofSymbol(divisor.name())
                : Optional.empty();
    }

    private static boolean endsInNumber(Expression expression) {
        if (expression instanceof Expression.Binary binary) {
            return binary.operator() == Expression.BinaryOperator.POWER || endsInNumber(binary.right());
        }
        return expression instanceof Expression.Unary unary
                ? endsInNumber(unary.operand())
                : expression instanceof Expression.Literal;
    }

    public String symbol() {
        return symbol;
    }

    public long numerator() {
        return numerator;
    }

    public long denominator() {
        return denominator;
    }
}
