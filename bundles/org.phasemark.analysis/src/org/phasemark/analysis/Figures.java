package org.phasemark.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes numbers the same way everywhere, whatever the locale. */
public final class Figures {
    private static final int HOURS_PER_YEAR = 8760;

    private static final int ALL_DIGITS = 17;

    private Figures() {}

    /** At most so many significant digits, as an expression would write them: {@code 3.75e-6}, {@code 217400}. */
    public static String of(double value, int digits) {
        return of(value, digits, RoundingMode.HALF_EVEN);
    }

    /** The same, rounded in a given direction: {@code FLOOR} for a lower bound, {@code CEILING} for an upper. */
    public static String of(double value, int digits, RoundingMode rounding) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = BigDecimal.valueOf(value)
                .round(new MathContext(digits, rounding))
                .stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -3 && exponent < 6
                ? rounded.toPlainString()
                : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    /** A number and its unit: {@code 3.75e-6/h}, {@code 217400 h}. */
    public static String of(double value, int digits, String unit) {
        return withUnit(of(value, digits), unit);
    }

    /**
     * A result for a reader. It has so many significant digits, and near 1 as many more as it takes to show two digits
     * of its distance from 1. So 0.9999999 never reads as certainty.
     */
    public static String value(double value, int digits) {
        return value(value, digits, "");
    }

    /** The same with a unit. A percentage is kept apart from 100 likewise. */
    public static String value(double value, int digits, String unit) {
        return of(value, digitsFor(value, digits, unit), unit);
    }

    /** The same for the value and unit of an evaluation. */
    public static String value(Evaluation evaluation, int digits) {
        return value(evaluation.quantity().value(), digits, evaluation.unit());
    }

    /** The number of digits with which {@link #value} writes a result. */
    public static int digitsFor(double value, int digits, String unit) {
        double whole = unit.equals("%") ? 100 : 1;
        double distance = Math.abs(whole - value) / whole;
        if (!(distance > 0 && distance < 0.1)) {
            return digits;
        }
        int nines = (int) -StrictMath.log10(distance);
        return Math.max(digits, Math.min(ALL_DIGITS, nines + (value > whole ? 3 : 2)));
    }

    /** Joins a written number and a unit, which may be empty. */
    public static String withUnit(String number, String unit) {
        return number + (unit.isEmpty() || unit.startsWith("/") ? "" : " ") + unit;
    }

    /** The bounds, rounded outwards to as many digits as the {@link #value} has: {@code [3.754e-6, 3.755e-6]}. */
    public static String bounds(Quantity quantity, int digits) {
        int shown = digitsFor(quantity.value(), digits, "");
        return "[" + of(quantity.lower(), shown, RoundingMode.FLOOR) + ", "
                + of(quantity.upper(), shown, RoundingMode.CEILING) + "]";
    }

    /** The same for a value in the unit of its evaluation. */
    public static String boundsOf(Evaluation evaluation, int digits) {
        return bounds(evaluation.quantity(), digitsFor(evaluation.quantity().value(), digits, evaluation.unit()));
    }

    /** A time, rounded down, in years if it is at least one and in hours otherwise: {@code 20 y}, {@code 72 h}. */
    public static String duration(double hours, int digits) {
        if (hours == Double.POSITIVE_INFINITY) {
            return "all time";
        }
        return hours >= HOURS_PER_YEAR
                ? of(hours / HOURS_PER_YEAR, digits, RoundingMode.FLOOR) + " y"
                : of(hours, digits, RoundingMode.FLOOR) + " h";
    }
}
