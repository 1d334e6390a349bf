package org.phasemark.analysis.internal.value;

import java.util.Set;
import org.phasemark.analysis.Figures;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/**
 * The result of one call of a measure.
 *
 * @param call where it is asked for
 * @param hazard the system and the states that are measured
 * @param variant tells the same system with other values of its parameters apart
 * @param hazards that hazard, and all from which the system's own numbers come, on any level below
 * @param horizon the time at which, or up to which, it is taken; perhaps infinite
 */
public record Measurement(
        ProblemLocation call,
        HazardOrigin hazard,
        String variant,
        Set<HazardOrigin> hazards,
        Real horizon,
        Interval value) {

    /** What two measurements share if they are the same number for the same block, wherever each is asked for. */
    public record Identity(HazardOrigin hazard, String variant, Real horizon, Interval value) {}

    public Identity identity() {
        return new Identity(hazard, variant, horizon, value);
    }

    /** Such as "hazardRate(B, 1 y), which holds only up to 8760 h". */
    public String withHorizon() {
        return call.excerpt() + ", which holds only up to " + Figures.of(horizon.doubleValue(), 9, "h");
    }
}
