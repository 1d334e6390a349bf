package org.phasemark.analysis.internal.language;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.value.Arithmetic;
import org.phasemark.analysis.internal.value.Dilution;
import org.phasemark.analysis.internal.value.Dimension;
import org.phasemark.analysis.internal.value.Direction;
import org.phasemark.analysis.internal.value.Memo;
import org.phasemark.analysis.internal.value.Num;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.Measure;
import org.phasemark.model.NamedElement;
import org.phasemark.model.Parameter;
import org.phasemark.model.ParameterOverride;
import org.phasemark.model.expression.Expression;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.number.Interval;

/** Gives terms their values. Each parameter and measure is computed once for each set of bindings that matters to it. */
public final class Evaluator {
    private final Terms terms;
    private final Dependencies dependencies;
    private final BiFunction<Term.Call, Frame, Num> calls;

    private final Memo<Use, Num> values = new Memo<>();

    private final Map<Term.Call, Answer> lastAnswers = new IdentityHashMap<>();

    private record Use(NamedElement definition, Bindings bindings) {}

    private record Answer(Bindings bindings, Num value) {}

    public Evaluator(Terms terms, Dependencies dependencies, BiFunction<Term.Call, Frame, Num> calls) {
        this.terms = terms;
        this.dependencies = dependencies;
        this.calls = calls;
    }

    /** The value of a parameter or a measure. */
    public Num value(NamedElement definition, Bindings bindings) {
        Num bound = bindings.values().get(definition);
        if (bound != null) {
            return bound;
        }
        Bindings relevant = dependencies.relevant(definition, bindings);
        return values.get(new Use(definition, relevant), () -> {
            Term term = terms.defining(definition);
            Num value = value(term, Frame.of(relevant));
            return definition instanceof Measure measure
                    ? MeasureUnit.of(measure, term)
                            .map(unit -> unit.declare(value))
                            .orElse(value)
                    : value;
        });
    }

    public Num value(Term term, Frame frame) {
        try {
            Num value = compute(term, frame);
            return value.on(value.basis().at(term.place()));
        } catch (ArithmeticException undefined) {
            throw term.place().fault(Rule.BAD_VALUE, undefined.getMessage());
        } catch (SolverException failure) {
            throw term.place().fault(Rule.UNSOLVABLE, failure.getMessage());
        }
    }

    private Num compute(Term term, Frame frame) {
        if (term instanceof Term.Constant constant) {
            return constant.value();
        }
        if (term instanceof Term.Reference reference) {
            return value(reference.definition(), frame.bindings());
        }
        if (term instanceof Term.Count count) {
            return Num.of(frame.locals()
                    .counter(count.counter())
                    .orElseThrow(() -> count.place()
                            .fault(Rule.UNKNOWN_NAME, "not every phase has the counter " + count.counter())));
        }
        if (term instanceof Term.Binary binary) {
            return binary(binary, frame);
        }
        if (term instanceof Term.Unary unary) {
            return unary.operator() == Expression.UnaryOperator.NOT
                    ? Arithmetic.not(truth(unary.operand(), frame))
                    : Arithmetic.negate(value(unary.operand(), frame));
        }
        if (term instanceof Term.Conditional choice) {
            return choose(choice, frame);
        }
        if (term instanceof Term.Membership member) {
            return Num.of(frame.locals().isIn(member));
        }
        return term instanceof Term.AtEnd atEnd
                ? frame.locals().atEnd(atEnd, frame.bindings())
                : call((Term.Call) term, frame);
    }

    /** A measure in a rate is asked for in every fragment, and mostly has the same value in all. */
    private Num call(Term.Call call, Frame frame) {
        if (frame.locals() == Frame.Locals.NONE || !call.function().takesSystem() || call.readsState()) {
            return calls.apply(call, frame);
        }
        Answer last = lastAnswers.get(call);
        if (last == null || !last.bindings().equals(frame.bindings())) {
            last = new Answer(frame.bindings(), calls.apply(call, frame));
            lastAnswers.put(call, last);
        }
        return last.value();
    }

    /** A condition that the bounds leave open gives bounds that hold both branches. */
    private Num choose(Term.Conditional choice, Frame frame) {
        Num condition = truth(choice.condition(), frame);
        Num chosen = condition.exact().isEmpty()
                ? Arithmetic.either(value(choice.then(), frame), value(choice.otherwise(), frame))
                : value(condition.isZero() ? choice.otherwise() : choice.then(), frame);
        return chosen.and(condition.basis().through(Direction.EITHER))
                .as(chosen.dimension().after(condition.dimension()));
    }

    private Num binary(Term.Binary binary, Frame frame) {
        Expression.BinaryOperator operator = binary.operator();
        if (operator == Expression.BinaryOperator.AND || operator == Expression.BinaryOperator.OR) {
            boolean and = operator == Expression.BinaryOperator.AND;
            Num first = truth(binary.left(), frame);
            if (first.exact().isPresent() && first.isZero() == and) {
                return first;
            }
            Num second = truth(binary.right(), frame);
            return and ? Arithmetic.min(first, second) : Arithmetic.max(first, second);
        }
        Num a = value(binary.left(), frame);
        if (operator == Expression.BinaryOperator.SUBTRACT
                && a.equals(Num.ONE)
                && binary.right() instanceof Term.Call call
                && call.function().name().equals("exp")) {
            return Arithmetic.oneMinusExp(value(call.arguments().get(0), frame));
        }
        Num b = value(binary.right(), frame);
        return switch (operator) {
            case ADD -> Arithmetic.add(a, b);
            case SUBTRACT -> Arithmetic.subtract(a, b);
            case MULTIPLY -> Arithmetic.multiply(a, b);
            case DIVIDE -> quotient(binary, a, b, frame);
            case POWER -> Arithmetic.power(a, b);
            case LESS -> Arithmetic.below(a, b);
            case GREATER -> Arithmetic.below(b, a);
            case LESS_OR_EQUAL -> Arithmetic.not(Arithmetic.below(b, a));
            case GREATER_OR_EQUAL -> Arithmetic.not(Arithmetic.below(a, b));
            case NOT_EQUAL -> differ(a, b);
            default -> Arithmetic.not(differ(a, b));
        };
    }

    /** A number over a time, as in {@code 1/8 h}, is certainly a rate. */
    private static Num quotient(Term.Binary binary, Num a, Num b, Frame frame) {
        Num quotient = Arithmetic.divide(a, b);
        if (binary.left() instanceof Term.Constant
                && a.dimension().bare()
                && b.dimension().isCertainly(Dimension.TIME)) {
            quotient = quotient.as(quotient.dimension().withoutSlack());
        }
        return Dilution.ofQuotient(quotient, a, b, frame.bindings().inService());
    }

    private static Num differ(Num a, Num b) {
        return Arithmetic.max(Arithmetic.below(a, b), Arithmetic.below(b, a));
    }

    /** 1, 0, or the bounds that hold both. */
    private Num truth(Term condition, Frame frame) {
        Num value = value(condition, frame);
        boolean isTruth = value.exact().isPresent()
                ? value.isZero() || value.exact().get().equals(BigFraction.ONE)
                : value.bounds().equals(Interval.UNIT);
        if (!isTruth) {
            throw condition.place().fault(Rule.WRONG_TYPE, value + " is neither true nor false; write a comparison");
        }
        return value;
    }

    /** The value of a condition that shapes a chain, and so must be known for certain. */
    public Num decided(Term condition, Frame frame) {
        Num truth = truth(condition, frame);
        if (truth.exact().isEmpty()) {
            throw condition.place().fault(Rule.BAD_VALUE, "the two sides are too close to tell whether this holds");
        }
        return truth;
    }

    /** The values that overrides give, all evaluated in the same frame. */
    public Map<Parameter, Num> overrides(List<ParameterOverride> overrides, Frame frame) {
        Map<Parameter, Num> given = new HashMap<>();
        for (ParameterOverride override : overrides) {
            given.put(
                    override.getParameter(), value(terms.of(override, Literals.PARAMETER_OVERRIDE__EXPRESSION), frame));
        }
        return given;
    }
}
