package org.phasemark.model.expression;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The syntax tree of an expression. Names in it are {@linkplain Names#normalize normalised} and unquoted. */
public sealed interface Expression {
    /** The text of this node, without the brackets around it. */
    Span span();

    /** The direct subexpressions; for a call its callee, its arguments and then the assigned values. */
    List<Expression> children();

    /** A number as written, never negative. A unit after a power is a factor of that power, with the value 1. */
    record Literal(BigDecimal value, Unit unit, Span span) implements Expression {
        @Override
        public List<Expression> children() {
            return List.of();
        }
    }

    /** {@code true} or {@code false}. */
    record Truth(boolean value, Span span) implements Expression {
        @Override
        public List<Expression> children() {
            return List.of();
        }
    }

    /** A name that stands alone. */
    record Name(String name, Span span) implements Expression {
        @Override
        public List<Expression> children() {
            return List.of();
        }
    }

    /** {@code S.X} or {@code alias.name}. */
    record Member(Expression owner, String name, Span nameSpan, Span span) implements Expression {
        @Override
        public List<Expression> children() {
            return List.of(owner);
        }
    }

    /** {@code S.X[k == 2]}. */
    record Filter(Expression owner, Expression condition, Span span) implements Expression {
        @Override
        public List<Expression> children() {
            return List.of(owner, condition);
        }
    }

    /** A function applied to arguments, or a system with overrides: {@code Duplex(lambda = 2e-5)}. */
    record Call(Expression callee, List<Expression> arguments, List<Assignment> assignments, Span span)
            implements Expression {
        public Call {
            arguments = List.copyOf(arguments);
            assignments = List.copyOf(assignments);
        }

        @Override
        public List<Expression> children() {
            List<Expression> children = new ArrayList<>();
            children.add(callee);
            children.addAll(arguments);
            assignments.forEach(assignment -> children.add(assignment.value()));
            return List.copyOf(children);
        }
    }

    /** {@code name = value} in a call. */
    record Assignment(String name, Span nameSpan, Expression value) {}

    /** An operator before its operand. */
    record Unary(UnaryOperator operator, Expression operand, Span span) implements Expression {
        @Override
        public List<Expression> children() {
            return List.of(operand);
        }
    }

    /** An operator between its operands. */
    record Binary(BinaryOperator operator, Expression left, Expression right, Span span) implements Expression {
        @Override
        public List<Expression> children() {
            return List.of(left, right);
        }
    }

    /** {@code if(c, a, b)} or {@code if c then a else b}. */
    record Conditional(Expression condition, Expression then, Expression otherwise, Span span) implements Expression {
        @Override
        public List<Expression> children() {
            return List.of(condition, then, otherwise);
        }
    }

    /** The operators with one operand. */
    enum UnaryOperator {
        NEGATE,
        NOT
    }

    /** The operators with two operands. */
    enum BinaryOperator {
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        POWER,
        LESS,
        LESS_OR_EQUAL,
        GREATER,
        GREATER_OR_EQUAL,
        EQUAL,
        NOT_EQUAL,
        AND,
        OR
    }
}
