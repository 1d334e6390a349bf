package org.phasemark.chart.breakdown;

import java.math.RoundingMode;
import java.util.OptionalDouble;
import org.phasemark.analysis.Figures;
import org.phasemark.analysis.Quantity;
import org.phasemark.chart.DataTable.Cell;

/** How the numbers of a breakdown are written. Each cell also holds its number in full, for CSV. */
final class BreakdownCells {

    static final int BOUND_DIGITS = 8;

    private static final int DIGITS = 4;
    private static final int SHARE_DIGITS = 3;
    private static final double WIDE = 1e-3;

    /** Below this, the solvers give only an upper bound. */
    private static final double LEAST = 1e-300;
    /** Fewer than a double has, so that a fraction of exactly 90 % stays that. */
    private static final int EXACT_DIGITS = 14;

    private BreakdownCells() {}

    static Cell figure(double value, String unit) {
        return new Cell(Figures.value(value, DIGITS, unit), OptionalDouble.of(value));
    }

    /** The value, or its bounds if they are too far apart for the digits of a value. */
    static Cell bounded(Quantity quantity) {
        if (quantity.lower() == 0 && quantity.upper() > 0 && quantity.upper() < LEAST) {
            return new Cell("< " + Figures.of(LEAST, 1), OptionalDouble.of(quantity.value()));
        }
        return quantity.upper() - quantity.lower() > WIDE * Math.abs(quantity.value())
                ? new Cell(Figures.bounds(quantity, SHARE_DIGITS), OptionalDouble.of(quantity.value()))
                : figure(quantity.value(), "");
    }

    /** A share that may be the whole reads as 1, since its distance from 1 is then only the error of the computation. */
    static Cell share(Quantity quantity) {
        return quantity.upper() >= 1
                        && quantity.upper() - quantity.lower() <= WIDE
                        && Figures.of(quantity.lower(), DIGITS).equals("1")
                ? new Cell(Figures.of(quantity.value(), DIGITS), OptionalDouble.of(quantity.value()))
                : bounded(quantity);
    }

    static Cell percent(double fraction) {
        return new Cell(Figures.of(100 * fraction, SHARE_DIGITS, "%"), OptionalDouble.of(fraction));
    }

    /** Rounded down, so that a fraction just below a limit of a standard does not read as that limit. */
    static Cell percentBelow(double fraction) {
        double percent = Double.parseDouble(Figures.of(100 * fraction, EXACT_DIGITS));
        return new Cell(
                Figures.withUnit(Figures.of(percent, DIGITS, RoundingMode.FLOOR), "%"), OptionalDouble.of(fraction));
    }
}
