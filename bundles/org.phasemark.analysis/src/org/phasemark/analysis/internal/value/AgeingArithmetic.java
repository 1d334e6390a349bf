package org.phasemark.analysis.internal.value;

import java.util.List;
import java.util.Optional;
import org.phasemark.solver.number.ElementaryFunctions;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.rate.AgeFunction;

/**
 * The operations on values of which at least one depends on the age. Each gives a formula in the age. Its dimension is
 * that which {@link ValueArithmetic} finds for the numbers that stand in for such values.
 */
public final class AgeingArithmetic {

    private static final int MOST_OPERATIONS = 2000;
    private static final AgeFunction HALF = new AgeFunction.Constant(Interval.of(0.5));

    private AgeingArithmetic() {}

    public static BoundedValue time() {
        return BoundedValue.ONE.as(Dimension.TIME).ageingAs(AgeFunction.AGE);
    }

    /** (shape/scale)·(age/scale)^(shape − 1). */
    public static BoundedValue weibullRate(BoundedValue shape, BoundedValue scale, ProblemLocation place) {
        BoundedValue factor = ValueArithmetic.divide(shape, scale).as(Dimension.RATE);
        return shape.isOne()
                ? factor
                : result(factor, scaledPower(factor, number(scale), number(shape) - 1), List.of(shape, scale), place);
    }

    /** A falling power is followed down to ages whose quotient by a great scale would underflow, so it is taken of hours. */
    private static AgeFunction scaledPower(BoundedValue factor, double scale, double exponent) {
        if (exponent > 0) {
            return formula(factor).times(new AgeFunction.PowerOfAge(scale, exponent));
        }
        Interval atOneHour =
                factor.bounds().multiply(ElementaryFunctions.power(Interval.of(scale), Interval.of(-exponent)));
        return new AgeFunction.Constant(atOneHour).times(new AgeFunction.PowerOfAge(1, exponent));
    }

    /** The formula of any value, which for most is a constant. */
    public static AgeFunction formula(BoundedValue value) {
        return value.ageing().orElseGet(() -> new AgeFunction.Constant(value.bounds()));
    }

    private static double number(BoundedValue value) {
        if (!formula(value).isSharp()) {
            throw new ArithmeticException(tooVague());
        }
        return value.bounds().middle().doubleValue();
    }

    public static String tooVague() {
        return "a formula in the age needs numbers that are finite and known to twelve digits, unless they only"
                + " multiply it or are added to it; give them as plain numbers";
    }

    /** A reduced rate bounds a block's failures, which says nothing of a formula in it and the age. */
    private static BoundedValue result(
            BoundedValue standIn, AgeFunction formula, List<BoundedValue> operands, ProblemLocation place) {
        ValueBasis basis = operands.stream()
                .map(operand -> operand.basis().through(Direction.EITHER))
                .reduce(ValueBasis.PLAIN, ValueBasis::and);
        if (!basis.reductions().isEmpty()) {
            basis = basis.and(ValueBasis.unproven(
                    place,
                    "a reduced rate is not known to be pessimistic in a formula with"
                            + " the age; add it to that formula as a separate term, or model"
                            + " the system's states instead of reducing it"));
        }
        return linear(standIn.on(basis), formula);
    }

    private static BoundedValue linear(BoundedValue standIn, AgeFunction formula) {
        if (formula.size() > MOST_OPERATIONS) {
            throw new ArithmeticException(
                    "this formula in the age has more than " + MOST_OPERATIONS + " parts; make it simpler");
        }
        return standIn.ageingAs(formula);
    }

    public static BoundedValue negate(BoundedValue x) {
        return linear(ValueArithmetic.negate(x), formula(x).negate());
    }

    public static BoundedValue add(BoundedValue a, BoundedValue b) {
        return linear(ValueArithmetic.add(a, b), new AgeFunction.Sum(formula(a), formula(b)));
    }

    public static BoundedValue multiply(BoundedValue a, BoundedValue b, ProblemLocation place) {
        BoundedValue product = ValueArithmetic.multiply(a, b);
        return a.isZero() || b.isZero()
                ? product
                : scaled(
                        product,
                        formula(a).times(formula(b)),
                        a.ageing().isPresent() ? List.of(a, b) : List.of(b, a),
                        place);
    }

    public static BoundedValue divide(BoundedValue a, BoundedValue b, ProblemLocation place) {
        BoundedValue quotient = ValueArithmetic.divide(a, b);
        if (b.ageing().isPresent()) {
            return a.isZero()
                    ? quotient
                    : result(quotient, formula(a).times(formula(b).toThe(-1)), List.of(a, b), place);
        }
        AgeFunction inverse = new AgeFunction.Constant(Interval.ONE.divide(b.bounds()));
        return scaled(quotient, formula(a).times(inverse), List.of(a, b), place);
    }

    /**
     * A number without a unit beside a power of the age has whatever unit fits, as the slope in 1e-11*time() does.
     *
     * @param operands the first depends on the age
     */
    private static BoundedValue scaled(
            BoundedValue standIn, AgeFunction formula, List<BoundedValue> operands, ProblemLocation place) {
        Dimension own = operands.get(0).dimension();
        BoundedValue factor = operands.get(1);
        boolean open =
                factor.dimension().bare() && !own.isPresumably(Dimension.RATE) && !own.isPresumably(Dimension.PURE);
        BoundedValue value = open ? standIn.as(Dimension.BARE.after(standIn.dimension())) : standIn;
        return factor.ageing().isEmpty() && factor.basis().reductions().isEmpty()
                ? linear(value, formula)
                : result(value, formula, operands, place);
    }

    public static BoundedValue power(BoundedValue base, BoundedValue exponent, ProblemLocation place) {
        if (exponent.isZero()) {
            return ValueArithmetic.power(base, exponent);
        }
        AgeFunction formula = exponent.ageing().isEmpty()
                ? formula(base).toThe(number(exponent))
                : new AgeFunction.Applied(
                        AgeFunction.Elementary.EXP,
                        formula(exponent).times(new AgeFunction.Applied(AgeFunction.Elementary.LN, formula(base))));
        return result(ValueArithmetic.power(base, exponent), formula, List.of(base, exponent), place);
    }

    /** 1 − exp(x), with all its digits however small x is. */
    public static BoundedValue oneMinusExp(BoundedValue x, ProblemLocation place) {
        AgeFunction formula = new AgeFunction.Applied(AgeFunction.Elementary.EXPM1, formula(x)).negate();
        return result(ValueArithmetic.exp(x), formula, List.of(x), place);
    }

    public static BoundedValue below(BoundedValue a, BoundedValue b, ProblemLocation place) {
        AgeFunction formula = new AgeFunction.IfBelow(formula(a), formula(b), AgeFunction.ONE, AgeFunction.ZERO);
        return result(ValueArithmetic.below(a, b), formula, List.of(a, b), place);
    }

    /** Whether a value is 0 or 1 at every age. */
    public static boolean isTruth(AgeFunction formula) {
        return formula instanceof AgeFunction.IfBelow choice
                ? isTruth(choice.then()) && isTruth(choice.otherwise())
                : formula.equals(AgeFunction.ONE) || formula.equals(AgeFunction.ZERO);
    }

    public static BoundedValue choose(
            BoundedValue condition, BoundedValue then, BoundedValue otherwise, ProblemLocation place) {
        BoundedValue either = ValueArithmetic.either(then, otherwise);
        return result(
                either.as(either.dimension().after(condition.dimension())),
                new AgeFunction.IfBelow(HALF, formula(condition), formula(then), formula(otherwise)),
                List.of(condition, then, otherwise),
                place);
    }

    public static BoundedValue not(BoundedValue truth, ProblemLocation place) {
        return choose(truth, BoundedValue.ZERO, BoundedValue.ONE, place);
    }

    /** A function of mathematics by its name; empty if it takes no value that depends on the age. */
    public static Optional<BoundedValue> apply(String function, List<BoundedValue> arguments, ProblemLocation place) {
        BoundedValue x = arguments.get(0);
        return Optional.ofNullable(
                switch (function) {
                    case "exp" -> elementary(AgeFunction.Elementary.EXP, ValueArithmetic.exp(x), x, place);
                    case "ln" -> elementary(AgeFunction.Elementary.LN, ValueArithmetic.ln(x), x, place);
                    case "floor" -> elementary(AgeFunction.Elementary.FLOOR, x, x, place);
                    case "ceil" -> negate(elementary(AgeFunction.Elementary.FLOOR, x, negate(x), place));
                    case "sqrt" -> result(ValueArithmetic.sqrt(x), formula(x).toThe(0.5), arguments, place);
                    case "abs" -> extreme(List.of(x, negate(x)), true, place);
                    case "min" -> extreme(arguments, false, place);
                    case "max" -> extreme(arguments, true, place);
                    default -> null;
                });
    }

    private static BoundedValue elementary(
            AgeFunction.Elementary function, BoundedValue standIn, BoundedValue x, ProblemLocation place) {
        return result(standIn, new AgeFunction.Applied(function, formula(x)), List.of(x), place);
    }

    private static BoundedValue extreme(List<BoundedValue> values, boolean greatest, ProblemLocation place) {
        return values.stream()
                .reduce((a, b) -> result(
                        ValueArithmetic.either(a, b),
                        new AgeFunction.IfBelow(
                                formula(a), formula(b), formula(greatest ? b : a), formula(greatest ? a : b)),
                        List.of(a, b),
                        place))
                .orElseThrow();
    }
}
