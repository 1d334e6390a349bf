package org.phasemark.analysis.internal.function;

import java.util.List;
import java.util.function.Supplier;
import org.phasemark.analysis.Figures;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.Statistic;
import org.phasemark.analysis.Trace;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.Direction;
import org.phasemark.analysis.internal.value.ValueBasis;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.Lifetime;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/** The measures of the time to the first failure. */
final class LifetimeFunctions {
    static final String TRANSIENT = "transient solution";

    static final List<BuiltinFunction> ALL = List.of(
            BuiltinFunction.measure(
                    "reliability(S, t)",
                    Statistic.PROBABILITY,
                    Trace.RELIABILITY,
                    "R(t): the probability of no failure up to t",
                    call -> reliability(call.subject(), call.time(1))),
            BuiltinFunction.measure(
                    "unreliability(S, t)",
                    Statistic.PROBABILITY,
                    Trace.UNRELIABILITY,
                    "F(t): the probability of a failure up to t",
                    call -> unreliability(call.subject(), call.time(1))),
            BuiltinFunction.measure(
                    "mttf(S)",
                    Statistic.MEAN_TIME,
                    Trace.UNRELIABILITY,
                    "The mean time to failure; infinite if failure is not certain",
                    call -> mttf(call.subject())));

    private LifetimeFunctions() {}

    private static BoundedValue reliability(MeasuredSystem subject, BoundedValue time) {
        MeasureQuery query = MeasureQuery.firstPassage("R", subject, Direction.DOWN, TRANSIENT);
        return subject.oneSided(query, side(subject, query, time, false), Interval.ONE);
    }

    static BoundedValue unreliability(MeasuredSystem subject, BoundedValue time) {
        MeasureQuery query = MeasureQuery.firstPassage("F", subject, Direction.UP, TRANSIENT);
        return subject.oneSided(query, side(subject, query, time, true), Interval.ZERO);
    }

    private static BoundedValue side(MeasuredSystem subject, MeasureQuery query, BoundedValue time, boolean failed) {
        Supplier<Lifetime> lifetime = () -> subject.instance().lifetime(query.event());
        if (time.isInfinite()) {
            return subject.solve(
                    query,
                    () -> lifetime.get()
                            .result(curve -> failed
                                    ? curve.eventually().yes()
                                    : curve.eventually().no()));
        }
        return subject.solve(
                query,
                time,
                subject.instance().isComplete(),
                t -> subject.entryBound(query.event())
                        .map(bound -> bound.at(t, failed))
                        .orElseGet(() -> lifetime.get().result(curve -> curve.at(t, BoundarySide.AFTER, failed))));
    }

    /** The doubt in a time that is infinite only because the phases come to an end. */
    static ValueBasis outlived(MeasuredSystem subject) {
        Real end = ReductionFunctions.validUntil(subject, BoundedValue.INFINITY);
        if (!end.isFinite()) {
            return ValueBasis.PLAIN;
        }
        return ValueBasis.doubt(List.of(subject.call()
                .problem(
                        Rule.CANNOT_FAIL,
                        subject.name() + " cannot fail once its phases end at "
                                + Figures.of(end.doubleValue(), 9, "h")
                                + ", so this time is infinite; repeat them for ever, or ask for the unreliability")));
    }

    static BoundedValue mttf(MeasuredSystem subject) {
        MeasureQuery query = MeasureQuery.firstPassage("mttf", subject, Direction.DOWN, "mean first passage");
        BoundedValue mean = subject.solve(
                query, () -> subject.instance().lifetime(query.event()).mean());

        return subject.oneSided(query, mean, Interval.INFINITY)
                .and(
                        mean.isInfinite()
                                ? ReductionFunctions.deadEnd(subject, query).and(outlived(subject))
                                : ValueBasis.PLAIN);
    }
}
