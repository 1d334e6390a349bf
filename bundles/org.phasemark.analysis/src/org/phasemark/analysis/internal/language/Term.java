package org.phasemark.analysis.internal.language;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.ProblemLocation;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.NamedElement;
import org.phasemark.model.Parameter;
import org.phasemark.model.expression.Expression;
import org.phasemark.model.expression.Unit;

/** An expression whose names are resolved. */
public sealed interface Term {
    ProblemLocation place();

    default List<Term> parts() {
        return List.of();
    }

    /** A number or truth value as written. */
    record Constant(BoundedValue value, ProblemLocation place) implements Term {}

    /** A parameter or a measure. */
    record Reference(NamedElement definition, ProblemLocation place) implements Term {}

    /** The value of a fragment counter. */
    record Count(String counter, ProblemLocation place) implements Term {}

    /** Whether the state at hand has this name or label. */
    record Membership(String name, ProblemLocation place) implements Term {}

    /** The probability, at the end of a phase, of the states in which a condition holds. */
    record AtEnd(Term condition, ProblemLocation place) implements Term {
        @Override
        public List<Term> parts() {
            return List.of(condition);
        }
    }

    /** A sign or a negation. */
    record Unary(Expression.UnaryOperator operator, Term operand, ProblemLocation place) implements Term {
        @Override
        public List<Term> parts() {
            return List.of(operand);
        }
    }

    /** An operator between two operands. */
    record Binary(Expression.BinaryOperator operator, Term left, Term right, ProblemLocation place) implements Term {
        @Override
        public List<Term> parts() {
            return List.of(left, right);
        }

        /** Whether this is a power of a plain number, such as {@code 10^-n}. */
        boolean isPowerOfNumber() {
            return operator == Expression.BinaryOperator.POWER
                    && left instanceof Constant base
                    && base.value().dimension().bare();
        }

        /** Whether this is such a power with a unit after it, as {@code 10^3 d} is: one number, and not a product. */
        boolean isNumberWithUnit() {
            return operator == Expression.BinaryOperator.MULTIPLY
                    && left instanceof Binary power
                    && power.isPowerOfNumber()
                    && right instanceof Constant
                    && Unit.ofSymbol(right.place().excerpt()).isPresent();
        }
    }

    /** A choice. */
    record Conditional(Term condition, Term then, Term otherwise, ProblemLocation place) implements Term {
        @Override
        public List<Term> parts() {
            return List.of(condition, then, otherwise);
        }
    }

    /** A function applied to arguments. */
    record Call(FunctionSignature function, List<Term> arguments, ProblemLocation place) implements Term {
        @Override
        public List<Term> parts() {
            return arguments;
        }
    }

    /** A system with overrides, narrowed to a state or label and by conditions. Only a measure can take it. */
    record SystemUse(
            MarkovSystem system,
            List<Assignment> overrides,
            Optional<String> member,
            List<Term> filters,
            ProblemLocation place)
            implements Term {
        @Override
        public List<Term> parts() {
            return Stream.concat(overrides.stream().map(Assignment::value), filters.stream())
                    .toList();
        }
    }

    /** Another value for a parameter. */
    record Assignment(Parameter parameter, Term value) {}

    /** Visits this and all its parts, to any depth. */
    default void forEach(Consumer<Term> visitor) {
        visitor.accept(this);
        parts().forEach(part -> part.forEach(visitor));
    }

    /** Whether the value can depend on the state at hand. */
    default boolean readsState() {
        return this instanceof Count
                || this instanceof Membership
                || this instanceof AtEnd
                || parts().stream().anyMatch(Term::readsState);
    }

    /** The number of levels, of which a call counts as so many. */
    default int depth(int ofCall) {
        int deepest = 0;
        for (Term part : parts()) {
            deepest = Math.max(deepest, part.depth(ofCall));
        }
        return deepest + (this instanceof Call ? ofCall : 1);
    }
}
