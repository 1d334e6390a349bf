package org.phasemark.analysis;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.phasemark.model.MatrixEntry;

/**
 * The sum of a row of a connection matrix, as the editors show it while the row is being filled in. Counters have their
 * initial values in it. Validation has the last word: it checks the row in every fragment that is reached.
 *
 * @param text a number, {@code by guard} or {@code ?}
 */
public record MatrixRowSum(Status status, String text) {
    private static final int DIGITS = 12;

    /** What is known of the sum. */
    public enum Status {
        /** Its bounds include 1. */
        ONE,
        NOT_ONE,
        /** Guards decide which entries count, so the sum in one fragment says nothing of the others. */
        GUARDED,
        /** A probability has no value. */
        UNKNOWN
    }

    /**
     * @param canStay whether the next phase has a state of the same name, to which a row without entries leads
     * @param probability the value of an entry that states a probability; empty if that is not known
     */
    public static MatrixRowSum of(
            List<MatrixEntry> row, boolean canStay, Function<MatrixEntry, Optional<Quantity>> probability) {
        if (row.isEmpty() && canStay) {
            return new MatrixRowSum(Status.ONE, "1");
        }
        if (row.stream().anyMatch(entry -> !isBlank(entry.getGuard()))) {
            return new MatrixRowSum(Status.GUARDED, "by guard");
        }
        BigDecimal lower = BigDecimal.ZERO;
        BigDecimal upper = BigDecimal.ZERO;
        double sum = 0;
        for (MatrixEntry entry : row) {
            Optional<Quantity> known = isBlank(entry.getProbability())
                    ? Optional.of(new Quantity(1, 1, 1, true))
                    : probability.apply(entry);
            if (known.filter(value -> Double.isFinite(value.upper() - value.lower()))
                    .isEmpty()) {
                return new MatrixRowSum(Status.UNKNOWN, "?");
            }
            lower = lower.add(new BigDecimal(known.get().lower()));
            upper = upper.add(new BigDecimal(known.get().upper()));
            sum += known.get().value();
        }
        if (lower.compareTo(BigDecimal.ONE) <= 0 && upper.compareTo(BigDecimal.ONE) >= 0) {
            return new MatrixRowSum(Status.ONE, "1");
        }
        if (sum == 1) {
            // The difference is below the precision of a double.
            double excess = lower.add(upper).subtract(BigDecimal.valueOf(2)).doubleValue() / 2;
            return new MatrixRowSum(Status.NOT_ONE, (excess < 0 ? "1 − " : "1 + ") + Figures.of(Math.abs(excess), 2));
        }
        return new MatrixRowSum(Status.NOT_ONE, Figures.value(sum, DIGITS));
    }

    private static boolean isBlank(String text) {
        return text == null || text.isBlank();
    }
}
