package org.phasemark.analysis.internal.value;

/**
 * How far the numbers without a unit among the factors of a value can move its power of time.
 *
 * @param slack how far, either way, if each may be hours or per hour
 * @param up how far upwards, if only parameters count whose size makes them hours or per hour
 * @param down the same downwards
 */
public record BareFactors(double slack, double up, double down) {
    static final BareFactors NONE = new BareFactors(0, 0, 0);
    static final BareFactors ONE = new BareFactors(1, 0, 0);

    private static final double LEAST_HOURS = 24;
    private static final double GREATEST_RATE = 1e-3;

    /** Those of a parameter that has no unit. */
    BareFactors ofParameter(double size) {
        return new BareFactors(
                slack,
                size >= LEAST_HOURS ? Math.max(1, up) : up,
                size > 0 && size <= GREATEST_RATE ? Math.max(1, down) : down);
    }

    BareFactors and(BareFactors other) {
        return new BareFactors(slack + other.slack, up + other.up, down + other.down);
    }

    BareFactors toThe(double exponent) {
        if (slack == 0) {
            return this;
        }
        double size = Math.abs(exponent);
        return new BareFactors(slack * size, size * (exponent < 0 ? down : up), size * (exponent < 0 ? up : down));
    }

    /** Whether the parameters among them can move the power by so much. */
    boolean canMove(double change) {
        return change >= -down && change <= up;
    }
}
