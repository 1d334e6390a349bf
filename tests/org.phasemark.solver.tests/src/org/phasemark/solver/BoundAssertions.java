package org.phasemark.solver;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.phasemark.solver.number.ElementaryFunctions;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/** Assertions on bounds. */
public final class BoundAssertions {
    private BoundAssertions() {}

    public static Interval of(BigDecimal value) {
        BigDecimal short60 = value.round(new MathContext(60));
        Interval digits = Interval.of(short60.unscaledValue());
        return digits.multiply(ElementaryFunctions.power(Interval.of(10), BigInteger.valueOf(-short60.scale())));
    }

    public static double value(Interval bounds) {
        return bounds.middle().doubleValue();
    }

    public static void assertTight(Interval bounds, double width, String what) {
        assertTrue(
                bounds.relativeWidth() <= width || Real.of(1e-300).isAbove(bounds.magnitude()),
                () -> what + " is only known as " + bounds + ", of width " + bounds.relativeWidth());
    }

    /** The bounds meet those of the true value, and are no wider than allowed. */
    public static void assertEncloses(Interval truth, Interval bounds, double width, String what) {
        assertFalse(
                truth.lower().isAbove(bounds.upper()) || bounds.lower().isAbove(truth.upper()),
                () -> what + " is " + truth + ", outside " + bounds);
        assertTight(bounds, width, what);
    }

    /** The same for a value that is known to 12 digits or so. */
    public static void assertNear(double expected, Interval bounds, double width, String what) {
        assertEncloses(Interval.of(expected).multiply(Interval.ONE.widen(Real.of(1e-12))), bounds, width, what);
    }
}
