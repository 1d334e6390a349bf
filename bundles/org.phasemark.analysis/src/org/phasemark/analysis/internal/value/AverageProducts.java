package org.phasemark.analysis.internal.value;

import java.util.List;
import java.util.Optional;

/**
 * Doubts a product of time averages. Two layers of protection that are tested together are at their worst together, so
 * the average of their product exceeds the product of their averages, by a third for two saw-teeth.
 */
final class AverageProducts {
    private AverageProducts() {}

    static ValueBasis between(List<Contribution> first, List<Contribution> second) {
        return average(first)
                .filter(one -> average(second)
                        .filter(other -> other.effect() == one.effect() || isOfReward(one) || isOfReward(other))
                        .isPresent())
                .map(AverageProducts::doubt)
                .orElse(ValueBasis.PLAIN);
    }

    /** To divide by one over an average, such as the MTBF, is to multiply by it. A ratio of two averages is no product. */
    static ValueBasis inQuotient(List<Contribution> dividend, List<Contribution> divisor) {
        return average(dividend)
                .filter(one -> average(divisor)
                        .filter(other -> !isOfReward(other) && other.effect() != one.effect())
                        .filter(other -> !isOfReward(one) || other.effect() == Direction.DOWN)
                        .isPresent())
                .map(AverageProducts::doubt)
                .orElse(ValueBasis.PLAIN);
    }

    private static ValueBasis doubt(Contribution factor) {
        return ValueBasis.unproven("it multiplies " + factor.call()
                + " by an average, but the average of a product can be higher than the product of the averages;"
                + " join the systems in a voting group or a fault tree, or use maxPfd for all but one");
    }

    /** It is not known which way a reward moves as its system gets worse. */
    private static boolean isOfReward(Contribution each) {
        return each.nature() == MeasurementKind.AMOUNT && each.effect() == Direction.EITHER;
    }

    /** In 1 − average, as a series has it, the same neglect errs on the safe side. */
    private static Optional<Contribution> average(List<Contribution> contributions) {
        return contributions.stream()
                .filter(each -> (each.nature() == MeasurementKind.AVERAGE || each.nature() == MeasurementKind.AMOUNT)
                        && each.factor().filter(factor -> !factor.isPositive()).isEmpty())
                .findFirst();
    }
}
