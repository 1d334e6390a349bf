package org.phasemark.analysis.internal.function;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.phasemark.analysis.FunctionTraits;
import org.phasemark.analysis.Reduced;
import org.phasemark.analysis.Statistic;
import org.phasemark.analysis.Trace;
import org.phasemark.analysis.internal.language.FunctionSignature;
import org.phasemark.analysis.internal.system.CountedStates;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.Contribution;
import org.phasemark.analysis.internal.value.Dimension;
import org.phasemark.analysis.internal.value.Direction;
import org.phasemark.analysis.internal.value.Measurement;
import org.phasemark.analysis.internal.value.MeasurementKind;
import org.phasemark.analysis.internal.value.ValueBasis;
import org.phasemark.solver.number.Real;

/**
 * A function of the expression language: the one place that says what it takes, returns and does. In its form, {@code
 * T} is the end of a mission, {@code t} a time, and {@code p} and {@code λ} are limits on a probability and a rate.
 */
record BuiltinFunction(FunctionSignature signature, Function<CallArguments, BoundedValue> body) {

    /** @param form such as {@code pfdAvg(S, T)} */
    static BuiltinFunction measure(
            String form,
            Statistic statistic,
            Trace curve,
            String description,
            Function<CallArguments, BoundedValue> body) {
        return of(form, 0, statistic, Optional.of(curve), description, body);
    }

    static BuiltinFunction formula(
            String form, Statistic statistic, String description, Function<CallArguments, BoundedValue> body) {
        return repeating(form, 0, statistic, description, body);
    }

    /** A formula whose last parameters may be given again. */
    static BuiltinFunction repeating(
            String form,
            int repeated,
            Statistic statistic,
            String description,
            Function<CallArguments, BoundedValue> body) {
        return of(form, repeated, statistic, Optional.empty(), description, body);
    }

    private static BuiltinFunction of(
            String form,
            int repeated,
            Statistic statistic,
            Optional<Trace> curve,
            String description,
            Function<CallArguments, BoundedValue> body) {
        int open = form.indexOf('(');
        List<String> parameters = form.endsWith("()")
                ? List.of()
                : List.of(form.substring(open + 1, form.length() - 1).split(", "));
        int last = parameters.size() - 1;
        Reduced.Limit limit =
                switch (curve.isPresent() ? parameters.get(last) : "") {
                    case "t", "T" -> Reduced.Limit.TIME;
                    case "p" -> Reduced.Limit.PROBABILITY;
                    case "λ" -> Reduced.Limit.HAZARD_RATE;
                    default -> Reduced.Limit.NONE;
                };
        FunctionTraits traits = new FunctionTraits(
                form.substring(0, open),
                parameters.size(),
                statistic,
                curve,
                limit,
                limit == Reduced.Limit.NONE ? OptionalInt.empty() : OptionalInt.of(last));
        return new BuiltinFunction(new FunctionSignature(traits, parameters, repeated, description), body);
    }

    /** The function's value, marked as what it is declared to be. */
    BoundedValue apply(CallArguments call) {
        FunctionTraits traits = signature.traits();
        if (traits.statistic() == Statistic.MATHEMATICS) {
            return AgeingFunctions.ofAgeingArguments(traits.name(), call).orElseGet(() -> body.apply(call));
        }
        BoundedValue value = body.apply(call);
        // A count of tests is a constant of the schedule, and no measurement of how the system fails.
        if (signature.takesSystem() && traits.statistic() != Statistic.SCHEDULED_COUNT) {
            value = measured(new TimeInService(call, traits).applyTo(value), call);
        }
        if (traits.statistic().isOfReward()) {
            return value;
        }
        return value.as(
                traits.statistic().isRate()
                        ? Dimension.RATE
                        : traits.statistic().isTime() ? Dimension.TIME : Dimension.PURE);
    }

    /** Only an answer of the system itself has a method, and with it a side on which it is known to err. */
    private BoundedValue measured(BoundedValue value, CallArguments call) {
        ValueBasis basis = value.basis().methods().isEmpty() ? value.basis().and(ValueBasis.UNKNOWN) : value.basis();
        MeasuredSystem subject = call.subject();
        CountedStates event =
                subject.event(CountedStates.countedBy(signature.traits().curve().orElseThrow()));
        Measurement measurement = subject.measurement(event, horizon(call), value.bounds());
        return value.on(basis.with(natures(subject, event, basis.worse()).stream()
                .map(nature -> Contribution.of(measurement, nature, basis.worse()))
                .toList()));
    }

    private List<MeasurementKind> natures(MeasuredSystem subject, CountedStates event, Direction worse) {
        FunctionTraits traits = signature.traits();
        // The time per failure is one over an average frequency, and is as easily taken for a life as the MTTF is.
        if (traits.curve().orElseThrow() == Trace.FREQUENCY
                && traits.statistic().isTime()) {
            return List.of(MeasurementKind.AVERAGE, MeasurementKind.MEAN_TIME);
        }
        // The limit of repeating phases is an average. In a product of availabilities that errs on the safe side.
        boolean periodic = traits.statistic() == Statistic.PROBABILITY
                && traits.timeArgument().isEmpty()
                && worse != Direction.DOWN
                && !subject.instance()
                        .occupancy(subject.event(CountedStates.FAILED))
                        .settles();
        return List.of(periodic ? MeasurementKind.AVERAGE : nature(subject, event));
    }

    private Real horizon(CallArguments call) {
        Statistic statistic = signature.traits().statistic();
        boolean reduces = statistic == Statistic.CUMULATIVE_RATE
                || statistic == Statistic.PEAK_RATE
                || statistic == Statistic.CORRECTION;
        OptionalInt time = signature.traits().timeArgument();
        if (reduces) {
            return ReductionFunctions.validUntil(
                    call.subject(), time.isPresent() ? call.limit(time.getAsInt()) : BoundedValue.INFINITY);
        }
        return time.isPresent() ? call.number(time.getAsInt()).bounds().upper() : Real.INFINITY;
    }

    private MeasurementKind nature(MeasuredSystem subject, CountedStates event) {
        BooleanSupplier exponential = () ->
                subject.isInFull() && subject.instance().constantHazard(event).isPresent();
        return switch (signature.traits().statistic()) {
            case PROBABILITY, FIRST_CAUSE -> MeasurementKind.PROBABILITY;
            case ENTRY_COUNT, MOVE_COUNT, REWARD, ACCUMULATED_REWARD -> MeasurementKind.AMOUNT;
            case EXTREME -> MeasurementKind.PROBABILITY_BOUND;
            case AVERAGE,
                    INVERSE_AVERAGE,
                    FREQUENCY,
                    INSTANT_FREQUENCY,
                    TRIP_FREQUENCY,
                    RATE_FORMULA,
                    PROBABILITY_FORMULA -> MeasurementKind.AVERAGE;
            case MEAN_TIME -> exponential.getAsBoolean() ? MeasurementKind.CONSTANT_RATE : MeasurementKind.MEAN_TIME;
            case CUMULATIVE_RATE ->
                exponential.getAsBoolean() ? MeasurementKind.CONSTANT_RATE : MeasurementKind.CUMULATIVE_BOUND;
            case PEAK_RATE -> exponential.getAsBoolean() ? MeasurementKind.CONSTANT_RATE : MeasurementKind.PEAK_BOUND;
            case CORRECTION -> exponential.getAsBoolean() ? MeasurementKind.CONSTANT_RATE : MeasurementKind.CORRECTION;
            default -> MeasurementKind.OTHER;
        };
    }
}
