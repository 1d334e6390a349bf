package org.phasemark.analysis.internal.language;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.Dimension;
import org.phasemark.analysis.internal.value.ElementNames;
import org.phasemark.analysis.internal.value.ProblemLocation;
import org.phasemark.analysis.internal.value.ValueArithmetic;
import org.phasemark.analysis.internal.value.ValueBasis;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.Measure;
import org.phasemark.model.expression.Expression;
import org.phasemark.model.expression.Unit;

/**
 * The unit in which a measure asks to be shown. Values are in hours and per hour, so they are always converted, unless
 * the expression ends by dividing by a number with a unit. Any other text than a unit is a label.
 *
 * @param factor what to multiply the value by to show it
 */
public record MeasureUnit(Measure measure, String symbol, Dimension dimension, BigFraction factor) {

    private static final Pattern HOURS = Pattern.compile("(?i)(per |1?/ ?)?(h|hrs?|hours?)(\\^?-1|⁻¹)?");

    /** Empty if the measure is shown as it is. */
    public static Optional<MeasureUnit> of(Measure measure, Term term) {
        String asked = Objects.toString(measure.getUnit(), "").strip();
        boolean per = asked.startsWith("/") || asked.startsWith("1/");
        return Unit.ofSymbol(per ? asked.substring(asked.indexOf('/') + 1).strip() : asked)
                .filter(unit -> per || !isConverted(term))
                .map(unit -> {
                    BigFraction size = new BigFraction(unit.numerator(), unit.denominator());
                    Dimension own = dimensionOf(unit);
                    return new MeasureUnit(
                            measure,
                            asked,
                            per && own == Dimension.TIME ? Dimension.RATE : own,
                            per ? size : size.reciprocal());
                });
    }

    static Dimension dimensionOf(Unit unit) {
        return switch (unit) {
            case NONE -> Dimension.BARE;
            case PERCENT -> Dimension.PURE;
            case FIT -> Dimension.RATE;
            default -> Dimension.TIME;
        };
    }

    private static boolean isConverted(Term term) {
        return term instanceof Term.Binary binary
                && binary.operator() == Expression.BinaryOperator.DIVIDE
                && isTimeOrRate(binary.right());
    }

    private static boolean isTimeOrRate(Term divisor) {
        Term unit = divisor instanceof Term.Binary number && number.isNumberWithUnit() ? number.right() : divisor;
        return unit instanceof Term.Constant constant
                && !constant.value().dimension().unit().isEmpty();
    }

    /** The value as other expressions read it: in hours or per hour still, but with the dimension that is declared. */
    BoundedValue declare(BoundedValue value) {
        Dimension own = value.dimension();
        if (!own.mayBe(dimension)) {
            return value.as(own.misdeclared(ElementNames.name(measure) + ": " + mismatch(own)));
        }
        if (own.bare() && !value.isZero() && !factor.equals(BigFraction.ONE)) {
            return value.as(dimension.misdeclared(ElementNames.name(measure) + " is shown in " + symbol
                    + ", but its expression has no unit, and so would be read as hours, per"
                    + " hour or a plain fraction; write the unit in the expression"));
        }
        Dimension declared =
                own.mismatch().filter(Dimension.Mismatch::certain).isPresent() || own.isPresumably(dimension)
                        ? dimension.after(own)
                        : dimension;
        return value.as(factor.equals(BigFraction.ONE) ? declared : declared.shownIn(symbol));
    }

    /** A label on a time or a rate converts nothing, but may be taken to, unless it speaks of hours. */
    static BoundedValue labelled(Measure measure, BoundedValue value) {
        String label = Objects.toString(measure.getUnit(), "").strip();
        boolean misleads = !label.isEmpty()
                && value.dimension().power() != 0
                && !HOURS.matcher(label).matches();
        return misleads ? value.as(value.dimension().shownIn("hours or per hour under the label " + label)) : value;
    }

    /** The value in this unit. */
    public BoundedValue convert(BoundedValue value) {
        if (!value.dimension().unit().isEmpty() && !value.dimension().mayBe(dimension)) {
            throw ProblemLocation.of(measure, Literals.MEASURE__UNIT)
                    .fault(Rule.WRONG_TYPE, mismatch(value.dimension()));
        }
        return ValueArithmetic.multiply(value, BoundedValue.of(factor, ValueBasis.PLAIN));
    }

    private String mismatch(Dimension own) {
        return own.noun() + " cannot be shown in " + symbol + "; choose another unit, or none";
    }
}
