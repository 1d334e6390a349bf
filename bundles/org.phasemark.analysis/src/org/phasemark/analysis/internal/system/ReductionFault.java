package org.phasemark.analysis.internal.system;

import java.util.List;
import org.phasemark.analysis.Cure;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.value.Contribution;
import org.phasemark.analysis.internal.value.Measurement;
import org.phasemark.analysis.internal.value.MeasurementKind;
import org.phasemark.analysis.internal.value.ProblemLocation;

/** Why a reduced rate is not known to be pessimistic in a parent. */
enum ReductionFault {
    HELPS(
            "a failure of the reduced system may prevent or delay the failure that"
                    + " is measured, so too high a rate can improve the result",
            false),
    REPAIR(
            "this system has repair, so it depends on the failure rate of the"
                    + " reduced system at each moment, which can exceed this rate",
            true),
    FACTOR_RISES(
            "it counts more in a later state than in an earlier one, and by"
                    + " then the reduced system may fail faster than this rate",
            true),
    NOT_COUNTED(
            "its factors do not count down like those of units that all run"
                    + " from the start and fail one by one, such as 3, 2, 1",
            true),
    TIMING(
            "an early failure of the reduced system may do less harm than a late"
                    + " one, and a constant rate makes its failures come too early",
            true),
    PHASES(
            "with phases, the reduced system may be renewed, or may"
                    + " matter most when it fails faster than this rate",
            true),
    NOT_LASTING(
            "in a phased system the transition must lead straight to a hazard state,"
                    + " or to a dangerous one if only the first failure is measured",
            false),
    INSTANT("it bounds a probability of failure, but this measure depends on the failure rate at each moment", true),
    FREQUENCY(
            "it bounds a probability of failure, but this measure" + " depends on how often or how fast failures come",
            false),
    MIXED(
            "this system also votes on units that are reduced by hazardRate, and"
                    + " together with those too high a rate can improve the result",
            false),
    DEMAND(
            "a missed demand must lead straight to a failure that is never"
                    + " repaired, since the next demand may meet the same fault",
            false),
    VARIANTS(
            "the same system is also reduced with other parameter values, and a unit that has"
                    + " aged under one set of values may fail faster than its rate for the other",
            false),
    NEGATED(
            "the event lies under a not-gate or an xor-gate, where a probability"
                    + " that is too high can make that of the top event too low",
            false),
    EVENT_LAW(
            "a fault tree accepts a reduced rate only as the rate of an exponential event,"
                    + " or a peakHazardRate as the failure rate of a repairable event",
            false),
    AGEING(
            "where rates depend on the age, the transition must lead" + " straight to a failure that is never repaired",
            false),
    TOO_LARGE("this system is too large, or the bounds of its rates are too wide, for that to be checked", false);

    private final String reason;
    private final boolean peakMayCure;

    ReductionFault(String reason, boolean peakMayCure) {
        this.reason = reason;
        this.peakMayCure = peakMayCure;
    }

    /** The warning at a rate, which offers the peak rate only if that is known to be accepted in its place. */
    Problem at(ProblemLocation rate, Contribution reduction, boolean peakIsSound) {
        Measurement measurement = reduction.measurement();
        String call = measurement.call().excerpt();
        boolean peak = peakMayCure && peakIsSound && reduction.nature() == MeasurementKind.CUMULATIVE_BOUND;
        String cure = peak
                ? "use peakHazardRate, which bounds the rate at every age"
                : "use the system itself instead of its rate, as a block of a voting group or an event of a fault tree";
        List<Cure> cures =
                peak && call.startsWith("hazardRate") && measurement.horizon().isFinite()
                        ? measurement.call().replacement("Use peakHazardRate", "peakH" + call.substring(1))
                        : List.of();
        return rate.problem(
                Rule.UNPROVEN_REDUCTION, call + " is not known to be pessimistic here: " + reason + "; " + cure, cures);
    }
}
