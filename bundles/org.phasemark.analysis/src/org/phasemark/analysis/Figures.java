package org.phasemark.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes numbers the same way everywhere, whatever the locale. */
public final class Figures {
    private static final int HOURS_PER_YEAR = 8760;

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

    /** Joins a written number and a unit, which may be empty. */
    public static String withUnit(String number, String unit) {
        return number + (unit.isEmpty() || unit.startsWith("/") ? "" : " ") + unit;
    }

    /** The bounds, rounded outwards: {@code [3.754e-6, 3.755e-6]}. */
    public static String bounds(Quantity quantity, int digits) {
        return "[" + of(quantity.lower(), digits, RoundingMode.FLOOR) + ", "
                + of(quantity.upper(), digits, RoundingMode.CEILING) + "]";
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
