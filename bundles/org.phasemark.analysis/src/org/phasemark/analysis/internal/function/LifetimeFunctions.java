package org.phasemark.analysis.internal.function;

import java.util.List;
import java.util.function.Supplier;
import org.phasemark.analysis.Figures;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.internal.language.Units;
import org.phasemark.analysis.internal.value.Basis;
import org.phasemark.analysis.internal.value.Direction;
import org.phasemark.analysis.internal.value.Num;
import org.phasemark.analysis.internal.value.Reliance;
import org.phasemark.solver.Estimate;
import org.phasemark.solver.Lifetime;
import org.phasemark.solver.Side;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/** The measures of the time to the first failure. */
final class LifetimeFunctions {
    static final String TRANSIENT = "transient solution";

    static final List<Builtin> ALL = List.of(
            Builtin.of(
                    "reliability(S, t)",
                    "",
                    "R(t): the probability of no failure up to t",
                    call -> reliability(call.subject(), call.time(1))),
            Builtin.of(
                    "unreliability(S, t)",
                    "",
                    "F(t): the probability of a failure up to t",
                    call -> unreliability(call.subject(), call.time(1))),
            Builtin.of(
                    "mttf(S)",
                    "h",
                    "The mean time to failure; infinite if failure is not certain",
                    call -> mttf(call.subject())));

    private LifetimeFunctions() {}

    private static Num reliability(Subject subject, Num time) {
        Query query = Query.firstPassage("R", subject, Direction.DOWN, TRANSIENT);
        return subject.oneSided(query, side(subject, query, time, false), Interval.ONE);
    }

    static Num unreliability(Subject subject, Num time) {
        Query query = Query.firstPassage("F", subject, Direction.UP, TRANSIENT);
        return subject.oneSided(query, side(subject, query, time, true), Interval.ZERO);
    }

    private static Num side(Subject subject, Query query, Num time, boolean failed) {
        Supplier<Lifetime> lifetime = () -> subject.instance().lifetime(query.event());
        if (time.isInfinite()) {
            return subject.solve(
                    query,
                    () -> new Estimate(
                            failed
                                    ? lifetime.get().eventually().yes()
                                    : lifetime.get().eventually().no(),
                            lifetime.get().proven()));
        }
        return subject.solve(
                query,
                time,
                subject.instance().isComplete(),
                t -> new Estimate(
                        lifetime.get().at(t, Side.AFTER, failed), lifetime.get().proven()));
    }

    /** The doubt in a time that is infinite only because the phases come to an end. */
    static Basis outlived(Subject subject, Query query) {
        Real end = ReductionFunctions.endOfPhases(subject, query);
        if (!end.isFinite()) {
            return Basis.PLAIN;
        }
        return Basis.warning(List.of(subject.call()
                .problem(
                        Rule.CANNOT_FAIL,
                        subject.name() + " cannot fail once its phases end at "
                                + Figures.of(end.doubleValue(), 9, Units.TIME)
                                + ", so this time is infinite; repeat them for ever, or ask for the unreliability")));
    }

    static Num mttf(Subject subject) {
        Query query = Query.firstPassage("mttf", subject, Direction.DOWN, "mean first passage");
        Num mean = subject.solve(
                query, () -> subject.instance().lifetime(query.event()).mean());
        boolean exponential = subject.instance().basis().reliances().isEmpty()
                && subject.instance().constantHazard(query.event()).isPresent();
        return subject.oneSided(query, mean, Interval.INFINITY)
                .and(
                        mean.isInfinite()
                                ? ReductionFunctions.deadEnd(subject, query).and(outlived(subject, query))
                                : Basis.PLAIN)
                .and(exponential ? Basis.PLAIN : subject.reliance(Reliance.Kind.MEAN, Real.INFINITY, Direction.DOWN));
    }
}
