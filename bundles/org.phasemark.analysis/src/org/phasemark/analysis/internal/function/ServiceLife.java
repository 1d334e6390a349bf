package org.phasemark.analysis.internal.function;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.analysis.internal.language.Frame;
import org.phasemark.analysis.internal.language.Term;
import org.phasemark.analysis.internal.language.Units;
import org.phasemark.analysis.internal.system.Event;
import org.phasemark.analysis.internal.system.Systems;
import org.phasemark.analysis.internal.value.Arithmetic;
import org.phasemark.analysis.internal.value.Basis;
import org.phasemark.analysis.internal.value.Direction;
import org.phasemark.analysis.internal.value.Num;
import org.phasemark.solver.number.Interval;

/** The longest mission time for which a measure keeps below a limit, with the model as it stands. */
public final class ServiceLife {
    private static final Set<String> GROWING = Set.of(
            "unreliability", "pfdAvg", "pfh", "meanUnavailability", "maxPfd", "maxUnavailability", "peakHazardRate");
    private static final int QUARTERINGS = 12;
    private static final int QUADRUPLINGS = 4;
    private static final int BISECTIONS = 12;

    private ServiceLife() {}

    /**
     * For a hazard rate the life is proven. For another measure it is found by bisection: the limit is proven to be
     * kept at the life found, but not at every earlier time. A life beyond the mission time is sought only where that
     * is cheap.
     *
     * @param meets tells whether a call of the measure, with its value, keeps the limit
     */
    public static Optional<Num> of(Term.Call measure, Num limit, BiPredicate<Term.Call, Num> meets, Systems systems) {
        Arguments call = new Arguments(measure, Frame.TOP, systems);
        Num now = systems.evaluator().value(measure, Frame.TOP);
        boolean met = meets.test(measure, now);
        if (measure.function().name().equals("hazardRate")
                && Num.ZERO.isAtMost(limit)
                && limit.bounds().isFinite()) {
            return ofHazardRate(call.subject(), limit, rate -> meets.test(measure, rate), met);
        }
        if (!GROWING.contains(measure.function().name()) || call.size() < 2) {
            return Optional.empty();
        }
        DoublePredicate keeps = hours -> {
            Term time = new Term.Constant(Num.of(new BigFraction(hours), Basis.PLAIN), Units.TIME, call.place(1));
            Term.Call other = new Term.Call(
                    measure.function(), List.of(measure.arguments().get(0), time), measure.place());
            return meets.test(other, systems.evaluator().value(other, Frame.TOP));
        };
        double mission = call.time(1).quantity().lower();
        if (!met) {
            return shorter(mission, keeps);
        }
        boolean cheap = now.basis().proven() && call.subject().instance().isComplete();
        return cheap ? longer(mission, call.subject().limit().doubleDown(), keeps) : Optional.empty();
    }

    private static Optional<Num> ofHazardRate(Subject subject, Num limit, Predicate<Num> meets, boolean met) {
        Event event = subject.event(Event.FAILED);
        if (met && !subject.instance().lifetime(event).foreseeable()) {
            return Optional.empty();
        }
        if (subject.instance().constantHazard(event).filter(meets.negate()).isPresent()) {
            return Optional.of(Num.ZERO);
        }
        Num life = TimeLimits.withFixedRates(subject, limit);
        return Optional.of(Arithmetic.min(life, Num.of(Interval.of(subject.limit()), Basis.PLAIN)));
    }

    private static Optional<Num> shorter(double missed, DoublePredicate keeps) {
        double upper = missed;
        for (int i = 0; i < QUARTERINGS && upper > 0; i++, upper /= 4) {
            if (keeps.test(upper / 4)) {
                return Optional.of(bisect(upper / 4, upper, keeps));
            }
        }
        return Optional.empty();
    }

    /** @param latest the limit of the reduced rates */
    private static Optional<Num> longer(double kept, double latest, DoublePredicate keeps) {
        double lower = kept;
        for (int i = 0; i < QUADRUPLINGS && lower > 0 && lower < latest; i++) {
            double upper = Math.min(4 * lower, latest);
            if (!keeps.test(upper)) {
                return Optional.of(bisect(lower, upper, keeps));
            }
            lower = upper;
        }
        return lower < latest ? Optional.empty() : Optional.of(life(latest, latest));
    }

    private static Num bisect(double kept, double missed, DoublePredicate keeps) {
        double lower = kept;
        double upper = missed;
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (lower + upper) / 2;
            if (keeps.test(middle)) {
                lower = middle;
            } else {
                upper = middle;
            }
        }
        return life(lower, upper);
    }

    private static Num life(double lower, double upper) {
        return Num.of(Interval.of(lower, upper), Basis.of(false, Direction.DOWN));
    }
}
