package org.phasemark.analysis.internal.function;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.analysis.internal.language.EvaluationFrame;
import org.phasemark.analysis.internal.language.Term;
import org.phasemark.analysis.internal.system.SystemInstances;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.Dimension;
import org.phasemark.analysis.internal.value.ValueBasis;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/**
 * Finds the first mission time at which a measure breaks its limit, by covering the times before it from left to right.
 * A measure that rises is bounded over a stretch by its value at the end. For an average it is the integral that rises,
 * so from a to b it is at most b/a times its value at b. No sawtooth can hide between two steps.
 *
 * <p>Missions shorter than a millionth of the given one are not examined. The search has a budget of steps, which an
 * average that stays just below its limit for a long time can exhaust; there is then no result.
 */
record LifeSearch(
        Term.Call measure, Growth growth, BoundedValue limit, Predicate<BoundedValue> keeps, SystemInstances systems) {
    private static final double SHORTEST = 1e-6;
    private static final double ACCURACY = 1e-5;
    private static final double LONGEST_STEP = Math.log(16);
    private static final int CHEAP_STEPS = 600;
    private static final int DEAR_STEPS = 60;

    /** How a measure depends on the mission time. */
    enum Growth {
        RISING,
        AVERAGE
    }

    /** The measure at one mission time, as written and for the time in service. */
    private record Probe(double hours, BoundedValue plain, BoundedValue inService) {}

    /** The bounds of the life, which are both the end if the limit is kept up to there. */
    Optional<Interval> find(double mission, double end, boolean cheap) {
        Probe atMission = probe(mission);
        boolean rises = growth == Growth.RISING && atMission.plain() == atMission.inService();
        Probe kept = rises && keeps(atMission) ? atMission : probe((float) (mission * SHORTEST));
        if (!keeps(kept)) {
            return Optional.of(Interval.of(0, kept.hours()));
        }
        double broken = keeps(atMission) ? Double.POSITIVE_INFINITY : mission;
        double step = LONGEST_STEP;
        for (int left = cheap ? CHEAP_STEPS : DEAR_STEPS; kept.hours() < end; left--) {
            step = Math.min(step, Math.log(broken / kept.hours()) / 2);
            if (step < ACCURACY / 2) {
                return Optional.of(Interval.of(kept.hours(), Math.min(broken, witness(kept.hours(), end))));
            }
            if (left == 0) {
                return Optional.empty();
            }
            Probe next = probe(Math.min(end, (float) (kept.hours() * Math.exp(step))));
            broken = keeps(next) ? broken : next.hours();
            if (keeps(next) && covers(kept, next)) {
                kept = next;
                step = Math.min(Math.min(2 * step, LONGEST_STEP), rises ? LONGEST_STEP : 0.9 * room(next));
            } else {
                step /= 2;
            }
        }
        return Optional.of(Interval.of(end));
    }

    /** The same measure for another mission time. */
    static Term.Call over(Term.Call measure, BoundedValue time) {
        List<Term> arguments = new ArrayList<>(measure.arguments());
        int index = measure.function().traits().timeArgument().orElseThrow();
        arguments.set(
                index,
                new Term.Constant(time.as(Dimension.TIME), arguments.get(index).place()));
        return new Term.Call(measure.function(), arguments, measure.place());
    }

    private Probe probe(double hours) {
        Term.Call call = over(measure, BoundedValue.of(new BigFraction(hours), ValueBasis.PLAIN));
        BoundedValue plain = systems.evaluator().value(call, EvaluationFrame.TOP);
        boolean dilutable = plain.basis().remarks().dilutable();
        BoundedValue inService = dilutable ? systems.evaluator().value(call, EvaluationFrame.IN_SERVICE) : plain;
        return new Probe(hours, plain, inService.bounds().equals(plain.bounds()) ? plain : inService);
    }

    private boolean keeps(Probe probe) {
        return keeps.test(probe.plain()) && keeps.test(probe.inService());
    }

    /** In service the integral is divided by the time in service, which is least at the start of the stretch. */
    private boolean covers(Probe from, Probe to) {
        Interval stretch = Interval.of(to.hours()).divide(Interval.of(from.hours()));
        Interval plain = to.plain().bounds().multiply(growth == Growth.AVERAGE ? stretch : Interval.ONE);
        if (from.plain() == from.inService() && to.plain() == to.inService()) {
            return keeps.test(BoundedValue.of(plain));
        }
        Interval dilution = dilution(from).divide(dilution(to)).max(Interval.ONE);
        return keeps.test(BoundedValue.of(plain))
                && keeps.test(BoundedValue.of(
                        to.inService().bounds().multiply(stretch).multiply(dilution)));
    }

    private static Interval dilution(Probe probe) {
        Interval plain = probe.plain().bounds();
        Interval inService = probe.inService().bounds();
        return plain.isPositive() && inService.isPositive() ? inService.divide(plain) : Interval.ONE;
    }

    /** The logarithm of the margin. */
    private double room(Probe probe) {
        Real value =
                probe.plain().bounds().upper().max(probe.inService().bounds().upper());
        return value.isZero()
                ? LONGEST_STEP
                : Math.log(limit.bounds().lower().divide(value).doubleValue());
    }

    /** A time soon after the given one at which the limit is seen to be broken; infinite if there is none. */
    private double witness(double hours, double end) {
        for (double later = 4 * ACCURACY; later < 0.1 && hours * (1 + later) <= end; later *= 8) {
            if (!keeps(probe(hours * (1 + later)))) {
                return hours * (1 + later);
            }
        }
        return Double.POSITIVE_INFINITY;
    }
}
