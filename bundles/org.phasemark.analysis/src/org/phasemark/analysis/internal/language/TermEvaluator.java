package org.phasemark.analysis.internal.language;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.value.AgeingArithmetic;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.Dimension;
import org.phasemark.analysis.internal.value.Direction;
import org.phasemark.analysis.internal.value.Memo;
import org.phasemark.analysis.internal.value.ProbabilityOverTime;
import org.phasemark.analysis.internal.value.ProblemLocation;
import org.phasemark.analysis.internal.value.ValueArithmetic;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.Measure;
import org.phasemark.model.NamedElement;
import org.phasemark.model.Parameter;
import org.phasemark.model.ParameterOverride;
import org.phasemark.model.expression.Expression;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.number.Interval;

/** Gives terms their values. Each parameter and measure is computed once for each set of bindings that matters to it. */
public final class TermEvaluator {
    private final CompiledTerms terms;
    private final DefinitionGraph dependencies;
    private final BiFunction<Term.Call, EvaluationFrame, BoundedValue> calls;

    private final Memo<Use, BoundedValue> values = new Memo<>();

    private final Map<Term.Call, Answer> lastAnswers = new IdentityHashMap<>();

    private record Use(NamedElement definition, ParameterBindings bindings) {}

    private record Answer(ParameterBindings bindings, BoundedValue value) {}

    public TermEvaluator(
            CompiledTerms terms,
            DefinitionGraph dependencies,
            BiFunction<Term.Call, EvaluationFrame, BoundedValue> calls) {
        this.terms = terms;
        this.dependencies = dependencies;
        this.calls = calls;
    }

    /** The value of a parameter, which may depend on the age, or of a measure. */
    public BoundedValue value(NamedElement definition, ParameterBindings bindings) {
        BoundedValue bound = bindings.values().get(definition);
        if (bound != null) {
            return bound;
        }
        ParameterBindings relevant = dependencies.relevant(definition, bindings);
        return values.get(new Use(definition, relevant), () -> {
            Term term = terms.defining(definition);
            BoundedValue value =
                    valueOrAgeing(term, EvaluationFrame.of(relevant)).and(MistakenComparison.inDefinition(term));
            if (definition instanceof Measure) {
                requireAgeless(value, term.place());
            }
            return definition instanceof Measure measure
                    ? MeasureUnit.of(measure, term)
                            .map(unit -> unit.declare(value))
                            .orElseGet(() -> MeasureUnit.labelled(measure, value))
                    : value;
        });
    }

    /** The value of a term that must not depend on the age. */
    public BoundedValue value(Term term, EvaluationFrame frame) {
        return requireAgeless(valueOrAgeing(term, frame), term.place());
    }

    public static BoundedValue requireAgeless(BoundedValue value, ProblemLocation place) {
        if (value.ageing().isPresent()) {
            throw place.fault(
                    Rule.WRONG_TYPE,
                    place.excerpt()
                            + " depends on the age, which only the rate of a transition may do; give a constant here");
        }
        return value;
    }

    /** For the rate of a transition, and for the parameters that such a rate may read. */
    public BoundedValue valueOrAgeing(Term term, EvaluationFrame frame) {
        try {
            BoundedValue value = compute(term, frame);
            return value.on(value.basis().at(term.place()));
        } catch (ArithmeticException undefined) {
            throw term.place().fault(Rule.BAD_VALUE, undefined.getMessage());
        } catch (SolverException failure) {
            throw term.place().unsolved(failure);
        }
    }

    private BoundedValue compute(Term term, EvaluationFrame frame) {
        if (term instanceof Term.Constant constant) {
            return constant.value();
        }
        if (term instanceof Term.Reference reference) {
            BoundedValue value = value(reference.definition(), frame.bindings());
            return value.dimension().bare()
                    ? value.as(value.dimension()
                            .ofParameter(value.bounds().magnitude().doubleValue()))
                    : value;
        }
        if (term instanceof Term.Count count) {
            return BoundedValue.of(frame.locals()
                    .counter(count.counter())
                    .orElseThrow(() -> count.place()
                            .fault(Rule.UNKNOWN_NAME, "not every phase has the counter " + count.counter())));
        }
        if (term instanceof Term.Binary binary) {
            return binary(binary, frame);
        }
        if (term instanceof Term.Unary unary) {
            return unary(unary, frame);
        }
        if (term instanceof Term.Conditional choice) {
            return choose(choice, frame);
        }
        if (term instanceof Term.Membership member) {
            return frame.locals()
                    .reward(member.name())
                    .orElseGet(() -> BoundedValue.of(frame.locals().isIn(member)));
        }
        return term instanceof Term.AtEnd atEnd
                ? frame.locals().atEnd(atEnd, frame.bindings())
                : call((Term.Call) term, frame);
    }

    private BoundedValue unary(Term.Unary unary, EvaluationFrame frame) {
        if (unary.operator() == Expression.UnaryOperator.NOT) {
            BoundedValue truth = truth(unary.operand(), frame);
            return truth.ageing().isPresent() ? AgeingArithmetic.not(truth, unary.place()) : ValueArithmetic.not(truth);
        }
        BoundedValue operand = valueOrAgeing(unary.operand(), frame);
        return operand.ageing().isPresent() ? AgeingArithmetic.negate(operand) : ValueArithmetic.negate(operand);
    }

    private static boolean anyAgeing(BoundedValue a, BoundedValue b) {
        return a.ageing().isPresent() || b.ageing().isPresent();
    }

    /** A measure in a rate is asked for in every fragment, and mostly has the same value in all. */
    private BoundedValue call(Term.Call call, EvaluationFrame frame) {
        if (frame.locals() == EvaluationFrame.Locals.NONE || !call.function().takesSystem() || call.readsState()) {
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
    private BoundedValue choose(Term.Conditional choice, EvaluationFrame frame) {
        BoundedValue condition = truth(choice.condition(), frame);
        BoundedValue chosen = valueOrAgeing(condition.isZero() ? choice.otherwise() : choice.then(), frame);
        if (condition.exact().isEmpty()) {
            BoundedValue otherwise = valueOrAgeing(choice.otherwise(), frame);
            if (condition.ageing().isPresent() || anyAgeing(chosen, otherwise)) {
                return AgeingArithmetic.choose(condition, chosen, otherwise, choice.place());
            }
            chosen = ValueArithmetic.either(chosen, otherwise);
        }
        return chosen.and(condition.basis().through(Direction.EITHER))
                .as(chosen.dimension().after(condition.dimension()));
    }

    private BoundedValue binary(Term.Binary binary, EvaluationFrame frame) {
        Expression.BinaryOperator operator = binary.operator();
        if (operator == Expression.BinaryOperator.AND || operator == Expression.BinaryOperator.OR) {
            boolean and = operator == Expression.BinaryOperator.AND;
            BoundedValue first = truth(binary.left(), frame);
            if (first.exact().isPresent() && first.isZero() == and) {
                return first;
            }
            BoundedValue second = truth(binary.right(), frame);
            if (anyAgeing(first, second)) {
                return AgeingOperators.apply(binary, first, second);
            }
            return and ? ValueArithmetic.min(first, second) : ValueArithmetic.max(first, second);
        }
        BoundedValue a = valueOrAgeing(binary.left(), frame);
        if (operator == Expression.BinaryOperator.SUBTRACT
                && a.equals(BoundedValue.ONE)
                && binary.right() instanceof Term.Call call
                && call.function().name().equals("exp")) {
            BoundedValue exponent = valueOrAgeing(call.arguments().get(0), frame);
            return exponent.ageing().isPresent()
                    ? AgeingArithmetic.oneMinusExp(exponent, binary.place())
                    : ValueArithmetic.oneMinusExp(exponent);
        }
        BoundedValue b = valueOrAgeing(binary.right(), frame);
        return anyAgeing(a, b) ? AgeingOperators.apply(binary, a, b) : arithmetic(binary, a, b, frame);
    }

    private static BoundedValue arithmetic(Term.Binary binary, BoundedValue a, BoundedValue b, EvaluationFrame frame) {
        return switch (binary.operator()) {
            case ADD -> ValueArithmetic.add(a, b);
            case SUBTRACT -> ValueArithmetic.subtract(a, b);
            case MULTIPLY -> product(binary, a, b, frame);
            case DIVIDE -> quotient(binary, a, b, frame);
            case POWER -> ValueArithmetic.power(a, b);
            case LESS -> ValueArithmetic.below(a, b);
            case GREATER -> ValueArithmetic.below(b, a);
            case LESS_OR_EQUAL -> ValueArithmetic.not(ValueArithmetic.below(b, a));
            case GREATER_OR_EQUAL -> ValueArithmetic.not(ValueArithmetic.below(a, b));
            case NOT_EQUAL -> differ(a, b);
            default -> ValueArithmetic.not(differ(a, b));
        };
    }

    private static BoundedValue product(Term.Binary binary, BoundedValue a, BoundedValue b, EvaluationFrame frame) {
        BoundedValue product = ValueArithmetic.multiply(a, b);
        if (binary.isNumberWithUnit()) {
            product = product.as(product.dimension().withoutSlack());
        }
        return ProbabilityOverTime.ofProduct(product, a, b, frame.bindings().inService());
    }

    /** A number over a time, as in {@code 1/8 h}, is certainly a rate. */
    private static BoundedValue quotient(Term.Binary binary, BoundedValue a, BoundedValue b, EvaluationFrame frame) {
        BoundedValue quotient = ValueArithmetic.divide(a, b);
        boolean isNumber = binary.left() instanceof Term.Constant
                || binary.left() instanceof Term.Binary power && power.isPowerOfNumber();
        if (isNumber && a.dimension().bare() && b.dimension().isCertainly(Dimension.TIME)) {
            quotient = quotient.as(quotient.dimension().withoutSlack());
        }
        return ProbabilityOverTime.ofQuotient(quotient, a, b, frame.bindings().inService());
    }

    private static BoundedValue differ(BoundedValue a, BoundedValue b) {
        return ValueArithmetic.max(ValueArithmetic.below(a, b), ValueArithmetic.below(b, a));
    }

    /** 1, 0, or the bounds that hold both. */
    private BoundedValue truth(Term condition, EvaluationFrame frame) {
        BoundedValue value = valueOrAgeing(condition, frame);
        if (value.ageing().isPresent()) {
            if (AgeingArithmetic.isTruth(value.ageing().get())) {
                return value;
            }
            throw condition
                    .place()
                    .fault(
                            Rule.WRONG_TYPE,
                            condition.place().excerpt() + " is neither true nor false; write a comparison");
        }
        boolean isTruth = value.exact().isPresent()
                ? value.isZero() || value.exact().get().equals(BigFraction.ONE)
                : value.bounds().equals(Interval.UNIT);
        if (!isTruth) {
            throw condition.place().fault(Rule.WRONG_TYPE, value + " is neither true nor false; write a comparison");
        }
        return value;
    }

    /** The value of a condition that shapes a chain, and so must be known for certain. */
    public BoundedValue decided(Term condition, EvaluationFrame frame) {
        BoundedValue truth = requireAgeless(truth(condition, frame), condition.place());
        if (truth.exact().isEmpty()) {
            throw condition
                    .place()
                    .fault(
                            Rule.BAD_VALUE,
                            "the bounds of the two sides overlap, so it is not known whether"
                                    + " this holds; compare with a value outside those bounds");
        }
        return truth;
    }

    /** The values that overrides give, all evaluated in the same frame. */
    public Map<Parameter, BoundedValue> overrides(List<ParameterOverride> overrides, EvaluationFrame frame) {
        Map<Parameter, BoundedValue> given = new HashMap<>();
        for (ParameterOverride override : overrides) {
            given.put(
                    override.getParameter(),
                    valueOrAgeing(terms.of(override, Literals.PARAMETER_OVERRIDE__EXPRESSION), frame));
        }
        return given;
    }
}
