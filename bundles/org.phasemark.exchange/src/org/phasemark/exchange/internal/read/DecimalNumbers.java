package org.phasemark.exchange.internal.read;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;
import org.phasemark.model.expression.Expression;
import org.phasemark.model.expression.Unit;

/** Reads decimal numbers and fractions as the nearest double, which the solver's bounds take for granted. */
public final class DecimalNumbers {
    /** So many digits that rounding to them first does not change the double which a number rounds to. */
    public static final MathContext PRECISION = new MathContext(100);

    private static final int LONGEST = 400;
    private static final long EXACT_INTEGERS = 1L << 53;
    private static final Pattern FRACTION = Pattern.compile(
            "[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?/(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");

    /** The powers of ten that are doubles. */
    private static final double[] POWERS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private DecimalNumbers() {}

    public static double parse(String text) {
        return parse(text.toCharArray(), 0, text.length());
    }

    /**
     * The number between two positions; NaN if there is none. A number that is not zero never becomes zero. Where the
     * digits and the power of ten are both doubles, one division or product rounds correctly (Clinger's fast path).
     */
    public static double parse(char[] text, int start, int end) {
        int at = start < end && (text[start] == '-' || text[start] == '+') ? start + 1 : start;
        long digits = 0;
        int count = 0;
        int point = -1;
        for (; at < end; at++) {
            int digit = text[at] - '0';
            if (digit >= 0 && digit <= 9) {
                digits = digits < EXACT_INTEGERS ? 10 * digits + digit : digits;
                count++;
            } else if (text[at] == '.' && point < 0) {
                point = count;
            } else {
                break;
            }
        }
        int exponent = 0;
        if (at + 1 < end && (text[at] == 'e' || text[at] == 'E')) {
            boolean negative = text[++at] == '-';
            at += at + 1 < end && (negative || text[at] == '+') ? 1 : 0;
            for (; at < end && text[at] >= '0' && text[at] <= '9'; at++) {
                exponent = Math.min(10 * exponent + text[at] - '0', 100 * LONGEST);
            }
            exponent = negative ? -exponent : exponent;
        }
        if (count == 0 || end - start > LONGEST) {
            return Double.NaN;
        }
        if (at < end) {
            return fraction(new String(text, start, end - start));
        }
        exponent -= point < 0 ? 0 : count - point;
        if (digits == 0) {
            return 0;
        }
        if (digits < EXACT_INTEGERS && Math.abs(exponent) < POWERS.length) {
            double value = exponent < 0 ? digits / POWERS[-exponent] : digits * POWERS[exponent];
            return text[start] == '-' ? -value : value;
        }
        return notZero(Double.parseDouble(new String(text, start, end - start)));
    }

    private static double fraction(String text) {
        if (!FRACTION.matcher(text).matches()) {
            return Double.NaN;
        }
        int slash = text.indexOf('/');
        BigDecimal numerator = new BigDecimal(text.substring(0, slash));
        BigDecimal denominator = new BigDecimal(text.substring(slash + 1));
        if (denominator.signum() == 0) {
            return Double.NaN;
        }
        if (isSmallInteger(numerator) && isSmallInteger(denominator)) {
            return (double) numerator.longValue() / denominator.longValue();
        }
        return nearest(numerator.divide(denominator, PRECISION));
    }

    private static boolean isSmallInteger(BigDecimal number) {
        return number.scale() == 0 && number.precision() <= 15;
    }

    /** A number of an expression in hours, or per hour. */
    public static BigDecimal of(Expression.Literal literal) {
        return of(literal.value(), literal.unit());
    }

    public static BigDecimal of(BigDecimal number, Unit unit) {
        return number.multiply(BigDecimal.valueOf(unit.numerator()))
                .divide(BigDecimal.valueOf(unit.denominator()), PRECISION);
    }

    /** The nearest double, but zero only for zero. */
    public static double nearest(BigDecimal number) {
        return number.signum() == 0 ? 0 : notZero(Double.parseDouble(number.toString()));
    }

    private static double notZero(double value) {
        return value == 0 ? Math.copySign(Double.MIN_VALUE, value) : value;
    }

    /** Whether a number can be a rate: zero, or within the range of the expression language. */
    public static boolean isRate(double value) {
        return value == 0 || value >= 1e-307 && value < 1e308;
    }

    /** Why a text with that value is no rate. */
    public static String whyNoRate(String text, double value) {
        String fault = Double.isNaN(value)
                ? "is not a number"
                : value < 0 ? "is negative" : "lies outside the range from 1e-307 to 1e308";
        return "The rate " + InputFile.quote(text) + " " + fault;
    }
}
