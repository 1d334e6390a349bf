package org.phasemark.solver.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Random;
import java.util.function.Supplier;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasemark.solver.BoundAssertions;

class IntervalTest {
    private static void assertHolds(BigFraction truth, Interval bounds) {
        assertTrue(
                bounds.lower().toFraction().compareTo(truth) <= 0
                        && truth.compareTo(bounds.upper().toFraction()) <= 0,
                bounds::toString);
    }

    @Test
    void arithmeticEnclosesTheExactFraction() {
        Random random = new Random(1);
        Supplier<BigFraction> number = () -> new BigFraction(
                        new BigInteger(1 + random.nextInt(300), random).add(BigInteger.ONE),
                        new BigInteger(1 + random.nextInt(300), random).add(BigInteger.ONE))
                .multiply(random.nextBoolean() ? 1 : -1);
        for (int i = 0; i < 1000; i++) {
            BigFraction a = number.get();
            BigFraction b = i % 10 == 0
                    ? a.negate()
                            .add(a.multiply(ExactTimes.twoTo(-random.nextInt(130))))
                            .add(ExactTimes.twoTo(-900))
                    : number.get();
            assertHolds(a.add(b), Interval.of(a).add(Interval.of(b)));
            assertHolds(a.multiply(b), Interval.of(a).multiply(Interval.of(b)));
            assertHolds(a.divide(b), Interval.of(a).divide(Interval.of(b)));
            BoundAssertions.assertTight(Interval.of(a).divide(Interval.of(b)), 1e-28, "a quotient");
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-300, 1e-20, 1e-3, 0.4, 0.6, 1, 30, 700, -1e-20, -0.4, -3, -700})
    void elementaryFunctionsEncloseTheirSeries(double x) {
        MathContext digits = new MathContext(700);
        BigDecimal sum = BigDecimal.ZERO;
        BigDecimal term = BigDecimal.ONE;
        for (int k = 1; k < 40 + 4 * Math.abs(x) + (Math.abs(x) > 0.5 ? 200 : 0); k++) {
            term = term.multiply(new BigDecimal(x), digits).divide(BigDecimal.valueOf(k), digits);
            sum = sum.add(term, digits);
        }
        Interval exp = BoundAssertions.of(sum.add(BigDecimal.ONE));
        BoundAssertions.assertEncloses(
                BoundAssertions.of(sum), ElementaryFunctions.expm1(Interval.of(x)), 1e-25, "expm1");
        BoundAssertions.assertEncloses(exp, ElementaryFunctions.exp(Interval.of(x)), 1e-25, "exp");
        BoundAssertions.assertEncloses(
                Interval.of(x),
                Math.abs(x) < 0.5 ? ElementaryFunctions.log1p(BoundAssertions.of(sum)) : ElementaryFunctions.ln(exp),
                1e-24,
                "ln");
    }

    @Test
    void nothingUnderflows() {
        Interval tiny = ElementaryFunctions.exp(Interval.of(-1e12));
        assertTrue(tiny.isPositive());
        assertEquals(Double.MIN_VALUE, tiny.upper().doubleUp());
        assertEquals(0, tiny.lower().doubleDown());
        BoundAssertions.assertEncloses(Interval.of(-1e12), ElementaryFunctions.ln(tiny), 1e-25, "ln");
    }
}
