package org.phasemark.analysis.internal.function;

import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.analysis.Figures;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.Statistic;
import org.phasemark.analysis.Trace;
import org.phasemark.analysis.internal.subsystem.AnnexB;
import org.phasemark.analysis.internal.subsystem.Architecture;
import org.phasemark.analysis.internal.subsystem.SubsystemModes;
import org.phasemark.analysis.internal.system.CountedStates;
import org.phasemark.analysis.internal.system.FunctionInstance;
import org.phasemark.analysis.internal.system.FunctionInstance.Condition;
import org.phasemark.analysis.internal.system.MeasureAspect;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.Direction;
import org.phasemark.analysis.internal.value.ElementNames;
import org.phasemark.analysis.internal.value.ErrorSide;
import org.phasemark.analysis.internal.value.ValueArithmetic;
import org.phasemark.analysis.internal.value.ValueBasis;
import org.phasemark.solver.Estimate;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.channel.SeriesOccupancy;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/** The measures of IEC 61508 beyond PFD and PFH. All but the risk reduction are for safety functions alone. */
final class SafetyFunctionMeasures {
    static final List<BuiltinFunction> ALL = List.of(
            BuiltinFunction.measure(
                    "riskReduction(S, T)",
                    Statistic.INVERSE_AVERAGE,
                    Trace.PFD,
                    "The risk reduction factor: 1/pfdAvg(S, T)",
                    SafetyFunctionMeasures::riskReduction),
            BuiltinFunction.measure(
                    "riskReduction(S)",
                    Statistic.INVERSE_AVERAGE,
                    Trace.PFD,
                    "The limit of that factor",
                    SafetyFunctionMeasures::riskReduction),
            share("pfdShare", "A subsystem's share of the PFDavg of its safety function", Condition.DANGEROUS, false),
            share("pfhShare", "A subsystem's share of the PFH of its safety function", Condition.DANGEROUS, true),
            share(
                    "commonCausePfdShare",
                    "The share of that PFDavg which a subsystem's common cause has",
                    Condition.DANGEROUS_BY_COMMON_CAUSE,
                    false),
            share(
                    "commonCausePfhShare",
                    "The share of that PFH which a subsystem's common cause has",
                    Condition.DANGEROUS_BY_COMMON_CAUSE,
                    true),
            BuiltinFunction.measure(
                    "spuriousTripRate(S, T)",
                    Statistic.TRIP_FREQUENCY,
                    Trace.UNAVAILABILITY,
                    "The expected trips of a safety function without a demand over [0, T], divided by T",
                    SafetyFunctionMeasures::spuriousTripRate),
            BuiltinFunction.measure(
                    "iec61508Pfd(S)",
                    Statistic.PROBABILITY_FORMULA,
                    Trace.PFD,
                    "The PFDavg of a safety function by the formulas of IEC 61508-6, Annex B",
                    call -> formula(call, false)),
            BuiltinFunction.measure(
                    "iec61508Pfh(S)",
                    Statistic.RATE_FORMULA,
                    Trace.PFD,
                    "The PFH of a safety function by those formulas",
                    call -> formula(call, true)),
            BuiltinFunction.measure(
                    "architectureSil(S)",
                    Statistic.STRUCTURE,
                    Trace.PFD,
                    "The SIL that the architecture of a safety function allows by Route 1H",
                    SafetyFunctionMeasures::architectureSil));

    private SafetyFunctionMeasures() {}

    private static BoundedValue riskReduction(CallArguments call) {
        return ValueArithmetic.divide(BoundedValue.ONE, call.givenTo("pfdAvg"));
    }

    private static MeasureQuery query(String name, MeasuredSystem subject, Direction worse, String method) {
        return new MeasureQuery(name, subject.event(CountedStates.FAILED), MeasureAspect.FREQUENCY, worse, method);
    }

    private static BuiltinFunction share(String name, String description, Condition condition, boolean entries) {
        return BuiltinFunction.measure(name + "(S, T)", Statistic.DERIVED, Trace.PFD, description, call -> {
            MeasuredSystem subject = call.subject();
            FunctionInstance function = subject.safetyFunction();
            MeasureQuery query = query(name, subject, Direction.EITHER, "time average");
            return subject.solve(query, call.span(1), false, time -> {
                Interval all = sum(function, Condition.DANGEROUS, CountedStates.FAILED, entries, time);
                if (!all.isPositive()) {
                    throw new SolverException("the safety function cannot fail, so its subsystems have"
                            + " no shares; give its devices failure rates");
                }
                return Estimate.proven(sum(function, condition, query.event(), entries, time)
                        .divide(all)
                        .within(Interval.UNIT));
            });
        });
    }

    private static Interval sum(
            FunctionInstance function, Condition condition, CountedStates event, boolean entries, BigFraction time) {
        return function.subsystems(event).stream()
                .map(subsystem -> function.curve(condition, List.of(subsystem)))
                .map(curve -> (entries ? curve.entries(time) : curve.timeSpent(time)).bounds())
                .reduce(Interval.ZERO, Interval::add);
    }

    private static BoundedValue spuriousTripRate(CallArguments call) {
        MeasuredSystem subject = call.subject();
        FunctionInstance function = subject.safetyFunction();
        MeasureQuery query = query("spurious", subject, Direction.UP, "time average");
        SeriesOccupancy tripped = function.curve(Condition.TRIPPED, function.subsystems(query.event()));
        BoundedValue rate = subject.solve(
                query,
                call.span(1),
                false,
                time -> Estimate.proven(tripped.entries(time).bounds().divide(Interval.of(time))));
        return tripped.isPossible()
                ? rate
                : rate.and(ValueBasis.doubt(
                        subject.call(),
                        Rule.CANNOT_FAIL,
                        "nothing can trip " + subject.name() + " without a demand; enter the rate λS of its devices"));
    }

    /**
     * A formula can meet a requirement only where it is at least the exact long-run value. For the time in service it is
     * no lower than the exact value for that time.
     */
    private static BoundedValue formula(CallArguments call, boolean frequency) {
        MeasuredSystem subject = call.subject();
        FunctionInstance function = subject.safetyFunction();
        MeasureQuery query = query("formula" + frequency, subject, Direction.UP, "IEC 61508-6, Annex B");
        Function<AnnexB, Interval> formula = frequency ? AnnexB::pfh : AnnexB::pfd;
        Interval sum = function.values(query.event()).stream()
                .map(AnnexB::new)
                .map(formula)
                .reduce(Interval.ZERO, Interval::add);
        List<SubsystemModes> series = function.subsystems(query.event());
        ValueBasis check;
        try {
            SeriesOccupancy curve = function.curve(Condition.DANGEROUS, series);
            Interval exact =
                    frequency ? curve.longRunFrequency() : curve.longRun().yes();
            check = comparison(subject, sum, exact, frequency ? "/h" : "");
            if (call.frame().bindings().inService()) {
                Condition idle = frequency ? Condition.DANGEROUS_OR_STOPPED : Condition.STOPPED;
                sum = sum.max(
                        exact.divide(function.curve(idle, series).longRun().no()));
            }
        } catch (SolverException unknown) {
            check = ValueBasis.doubt(
                    subject.call(),
                    Rule.OPTIMISTIC_FORMULA,
                    "the formula cannot be checked against the exact value, because " + unknown.getMessage());
        }
        Interval value = sum;
        return subject.solve(
                        query,
                        Boolean.toString(call.frame().bindings().inService()),
                        Real.INFINITY,
                        () -> Estimate.proven(value))
                .and(check)
                .and(ValueBasis.DILUTABLE);
    }

    private static ValueBasis comparison(MeasuredSystem subject, Interval formula, Interval exact, String unit) {
        if (!exact.upper().isAbove(formula.lower())) {
            return ValueBasis.ofAnswer(ErrorSide.HIGH, Direction.UP, "It is no lower than the exact long-run value");
        }
        double low = formula.lower().doubleValue();
        double high = exact.upper().doubleValue();
        int digits = 3;
        while (digits < 15 && Figures.of(low, digits).equals(Figures.of(high, digits))) {
            digits++;
        }
        return ValueBasis.doubt(
                subject.call(),
                Rule.OPTIMISTIC_FORMULA,
                "the formula of Annex B gives " + Figures.of(low, digits, unit) + " for " + subject.name()
                        + ", which is lower than the exact long-run value, " + Figures.of(high, digits, unit)
                        + "; rely on "
                        + (unit.isEmpty() ? "pfdAvg" : "pfh"));
    }

    private static BoundedValue architectureSil(CallArguments call) {
        MeasuredSystem subject = call.subject();
        MeasureQuery query = query("architecture", subject, Direction.DOWN, "Route 1H");
        Architecture architecture = Architecture.of(subject.safetyFunction().values(query.event()));
        int sil = architecture
                .sil()
                .orElseThrow(() -> subject.call()
                        .fault(
                                Rule.MISSING_VALUE,
                                architecture.untyped().stream()
                                                .map(device -> "the " + ElementNames.of(device))
                                                .findFirst()
                                                .orElse(subject.name())
                                        + " has no type; choose A or B for every device"));
        return subject.answer(query, BoundedValue.of(sil));
    }
}
