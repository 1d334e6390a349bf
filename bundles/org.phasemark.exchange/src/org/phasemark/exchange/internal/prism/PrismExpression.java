package org.phasemark.exchange.internal.prism;

import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.phasemark.exchange.internal.ChainElements;

/**
 * An expression of the PRISM language, with the value that PRISM will compute for it.
 *
 * @param varies whether it reads a variable
 * @param value given the variables, the state's first; true is 1 and false is 0
 */
record PrismExpression(String text, Type type, Level level, boolean varies, ToDoubleFunction<int[]> value) {
    static final PrismExpression FALSE = truth(false);

    /** PRISM's integers have 32 bits, so only small numbers are written as such, lest a product overflow. */
    private static final int SMALL = 10_000;

    /** The types of PRISM, in lower case its keywords. */
    enum Type {
        BOOL,
        INT,
        DOUBLE
    }

    /** How tightly a term binds, from loosest to tightest. */
    enum Level {
        CHOICE,
        OR,
        AND,
        NOT,
        COMPARISON,
        SUM,
        PRODUCT,
        ATOM
    }

    static PrismExpression truth(boolean truth) {
        return new PrismExpression(Boolean.toString(truth), Type.BOOL, Level.ATOM, false, variables -> truth ? 1 : 0);
    }

    static PrismExpression whole(int number) {
        return new PrismExpression(
                Integer.toString(number), Type.INT, number < 0 ? Level.CHOICE : Level.ATOM, false, variables -> number);
    }

    static PrismExpression number(double number) {
        if (number == Math.rint(number) && Math.abs(number) < SMALL) {
            return whole((int) number);
        }
        String text = ChainElements.exact(number);
        return new PrismExpression(
                text.matches("-?\\d+") ? text + ".0" : text,
                Type.DOUBLE,
                number < 0 ? Level.CHOICE : Level.ATOM,
                false,
                variables -> number);
    }

    static PrismExpression variable(String name, int position) {
        return new PrismExpression(name, Type.INT, Level.ATOM, true, variables -> variables[position]);
    }

    static PrismExpression call(
            String function, Type type, PrismExpression first, PrismExpression second, DoubleBinaryOperator operation) {
        return first.with(second, function + "(" + first.text + ", " + second.text + ")", type, Level.ATOM, operation);
    }

    double at(int[] variables) {
        return value.applyAsDouble(variables);
    }

    boolean holds(int[] variables) {
        return at(variables) != 0;
    }

    /** The value of a term that does not vary. */
    double constant() {
        return at(new int[0]);
    }

    /** The text, in brackets unless it binds more tightly than a level. */
    String above(Level other) {
        return level.compareTo(other) > 0 ? text : "(" + text + ")";
    }

    /** An operator that associates to the left. */
    PrismExpression infix(
            String operator, Level of, Type result, PrismExpression right, DoubleBinaryOperator operation) {
        String left = level == of && of != Level.COMPARISON ? text : above(of);
        return with(right, left + operator + right.above(of), result, of, operation);
    }

    private PrismExpression with(
            PrismExpression other, String joined, Type result, Level of, DoubleBinaryOperator operation) {
        return new PrismExpression(
                joined,
                result,
                of,
                varies || other.varies,
                variables -> operation.applyAsDouble(at(variables), other.at(variables)));
    }

    PrismExpression and(PrismExpression other) {
        if (Stream.of(this, other).anyMatch(term -> term.text.equals("false"))) {
            return FALSE;
        }
        if (text.equals("true") || other.text.equals("true")) {
            return text.equals("true") ? other : this;
        }
        return infix(" & ", Level.AND, Type.BOOL, other, (a, b) -> a != 0 && b != 0 ? 1 : 0);
    }

    PrismExpression or(PrismExpression other) {
        if (text.equals("false") || other.text.equals("false")) {
            return text.equals("false") ? other : this;
        }
        return infix(" | ", Level.OR, Type.BOOL, other, (a, b) -> a != 0 || b != 0 ? 1 : 0);
    }

    PrismExpression not() {
        if (text.equals("true") || text.equals("false")) {
            return truth(text.equals("false"));
        }
        return new PrismExpression(
                "!" + above(Level.PRODUCT), Type.BOOL, Level.NOT, varies, variables -> holds(variables) ? 0 : 1);
    }

    PrismExpression is(int number) {
        return infix("=", Level.COMPARISON, Type.BOOL, whole(number), (a, b) -> a == b ? 1 : 0);
    }

    /** This condition's choice between two terms. */
    PrismExpression choose(PrismExpression then, PrismExpression otherwise) {
        return new PrismExpression(
                above(Level.CHOICE) + " ? " + then.above(Level.CHOICE) + " : " + otherwise.above(Level.CHOICE),
                then.type == otherwise.type ? then.type : Type.DOUBLE,
                Level.CHOICE,
                varies || then.varies || otherwise.varies,
                variables -> (holds(variables) ? then : otherwise).at(variables));
    }

    PrismExpression asNumber() {
        return type == Type.BOOL ? choose(whole(1), whole(0)) : this;
    }

    PrismExpression asTruth() {
        return type == Type.BOOL ? this : is(0).not();
    }

    /** Rounded down, unless it is an integer already. */
    PrismExpression asWhole() {
        PrismExpression number = asNumber();
        return number.type == Type.INT
                ? number
                : new PrismExpression(
                        "floor(" + text + ")", Type.INT, Level.ATOM, varies, variables -> Math.floor(at(variables)));
    }

    PrismExpression asDouble() {
        PrismExpression number = asNumber();
        if (number.type == Type.DOUBLE) {
            return number;
        }
        return text.matches("\\d+")
                ? new PrismExpression(text + ".0", Type.DOUBLE, level, false, value)
                : whole(1).asDouble().infix("*", Level.PRODUCT, Type.DOUBLE, number, (a, b) -> b);
    }
}
