package org.phasemark.analysis.internal.value;

import java.util.Optional;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/**
 * How a measurement enters a number.
 *
 * @param effect how the number moves as the measured system gets worse
 * @param factor the measurement's coefficient, if the number is linear in it
 * @param bareHours the greatest bare factor that it was given while it was a rate, since that may be meant in hours
 * @param timed whether it was multiplied by a time, so that it is no longer a rate
 */
public record Contribution(
        Measurement measurement,
        MeasurementKind nature,
        Direction effect,
        Optional<Interval> factor,
        Real bareHours,
        boolean timed) {

    /** A measurement by itself. */
    public static Contribution of(Measurement measurement, MeasurementKind nature, Direction worse) {
        Direction effect = worse == Direction.NONE ? Direction.EITHER : worse;
        return new Contribution(measurement, nature, effect, Optional.of(Interval.ONE), Real.ZERO, false);
    }

    /** In a function of the number that is not linear, and moves in the given direction as the number rises. */
    Contribution through(Direction function) {
        return new Contribution(measurement, nature, effect.through(function), Optional.empty(), bareHours, timed);
    }

    /** In the number times a constant, which has the given sign. */
    public Contribution scaled(Interval constant, Direction sign) {
        return through(sign).withFactor(factor.map(constant::multiply));
    }

    Contribution withFactor(Optional<Interval> other) {
        return new Contribution(measurement, nature, effect, other, bareHours, timed);
    }

    Contribution as(MeasurementKind other) {
        return new Contribution(measurement, other, effect, factor, bareHours, timed);
    }

    Contribution withTime(Real otherBareHours, boolean otherTimed) {
        return new Contribution(measurement, nature, effect, factor, otherBareHours, otherTimed);
    }

    /** Whether the two differ in nothing but their factors and the places at which they are asked for. */
    boolean isAlike(Contribution other) {
        return nature == other.nature
                && effect == other.effect
                && timed == other.timed
                && bareHours.equals(other.bareHours)
                && measurement.identity().equals(other.measurement.identity());
    }

    /** Whether it is still a rate that bounds a probability of failure, and not the rate at any age. */
    boolean isCumulativeRate() {
        return nature == MeasurementKind.CUMULATIVE_BOUND && !timed;
    }

    String call() {
        return measurement.call().excerpt();
    }
}
