package org.phasemark.analysis;

import java.util.Optional;
import java.util.OptionalInt;
import org.phasemark.analysis.internal.function.BuiltinFunctions;
import org.phasemark.analysis.internal.language.FunctionSignature;
import org.phasemark.model.DemandMode;

/**
 * What one form of a function declares of itself. Whoever treats functions differently asks this, and keeps no list of
 * names.
 *
 * @param arguments how many this form takes, at least
 * @param curve the curve of its system from which the value is taken; empty if it takes no system. The system is
 *     always the first argument.
 * @param limit what ends the time that it looks at
 * @param limitArgument the position of the argument that gives that time, probability or rate; empty if there is none
 */
public record FunctionTraits(
        String name,
        int arguments,
        Statistic statistic,
        Optional<Trace> curve,
        Reduced.Limit limit,
        OptionalInt limitArgument) {

    /** The traits of the function that a call with so many arguments means; empty if there is no such function. */
    public static Optional<FunctionTraits> of(String name, int arguments) {
        return BuiltinFunctions.SIGNATURES.stream()
                .filter(form -> form.name().equals(name) && form.accepts(arguments))
                .map(FunctionSignature::traits)
                .findFirst();
    }

    /** The function by which a SIL requirement is judged in a demand mode. */
    public static String judging(DemandMode demand) {
        return switch (demand) {
            case CONTINUOUS -> "hazardRate";
            case HIGH -> "pfh";
            case LOW -> "pfdAvg";
        };
    }

    /** The position of the argument that is the time at which, or up to which, the system is measured. */
    public OptionalInt timeArgument() {
        return limit == Reduced.Limit.TIME ? limitArgument : OptionalInt.empty();
    }

    /** Whether the value is about the first failure, and not about the state at each time. */
    public boolean isOfLifetime() {
        return curve.filter(trace -> trace == Trace.RELIABILITY || trace == Trace.UNRELIABILITY)
                        .isPresent()
                && statistic != Statistic.FREQUENCY;
    }
}
