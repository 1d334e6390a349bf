package org.phasemark.analysis.internal.function;

import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.analysis.FunctionTraits;
import org.phasemark.analysis.Quantity;
import org.phasemark.analysis.Statistic;
import org.phasemark.analysis.internal.language.Frame;
import org.phasemark.analysis.internal.language.Term;
import org.phasemark.analysis.internal.system.Event;
import org.phasemark.analysis.internal.system.Systems;
import org.phasemark.analysis.internal.value.Arithmetic;
import org.phasemark.analysis.internal.value.Basis;
import org.phasemark.analysis.internal.value.Direction;
import org.phasemark.analysis.internal.value.Num;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/**
 * The longest mission time for which a measure keeps below a limit, as it does for every shorter one, with the model as
 * it stands.
 *
 * @param note what ends the life, as a clause, if that is not the limit; otherwise empty
 */
public record ServiceLife(Quantity hours, String note) {
    /** How many times the mission time a life is sought. */
    private static final int LONGEST = 256;

    /**
     * A life beyond the mission time is sought only where that is cheap. Empty if the measure has no mission time, or
     * the search finds no end.
     *
     * @param keeps tells whether a value keeps the limit
     */
    public static Optional<ServiceLife> of(Term.Call measure, Num limit, Predicate<Num> keeps, Systems systems) {
        FunctionTraits traits = measure.function().traits();
        if (!measure.function().takesSystem()
                || !Num.ZERO.isAtMost(limit)
                || !limit.bounds().isFinite()) {
            return Optional.empty();
        }
        Arguments call = new Arguments(measure, Frame.TOP, systems);
        Subject subject = call.subject();
        Num now = systems.evaluator().value(measure, Frame.TOP);
        boolean met = keeps.test(now);
        if (traits.statistic() == Statistic.CUMULATIVE_RATE
                && !now.basis().remarks().dilutable()) {
            return ofHazardRate(subject, limit, keeps, met).map(life -> of(life, subject));
        }
        boolean cheap = now.basis().proven() && subject.instance().isComplete();
        if (traits.timeArgument().isEmpty() || now.basis().worse() != Direction.UP || met && !cheap) {
            return Optional.empty();
        }
        Num mission = call.number(traits.timeArgument().getAsInt());
        double end = met
                ? Math.min(LONGEST * mission.quantity().lower(), latest(subject).doubleDown())
                : mission.quantity().lower();
        return growth(traits, subject, end)
                .flatMap(growth -> new LifeSearch(measure, growth, limit, keeps, systems)
                        .find(mission.quantity().lower(), end, cheap))
                .filter(life -> life.lower().doubleDown() < end
                        || met && end == latest(subject).doubleDown())
                .map(life -> of(Num.of(life, Basis.forShowing(false, Direction.DOWN)), subject));
    }

    private static Optional<LifeSearch.Growth> growth(FunctionTraits traits, Subject subject, double end) {
        if (!(end > 0 && Double.isFinite(end))) {
            return Optional.empty();
        }
        return switch (traits.statistic()) {
            case AVERAGE, FREQUENCY -> Optional.of(LifeSearch.Growth.AVERAGE);
            case EXTREME, CUMULATIVE_RATE, PEAK_RATE -> Optional.of(LifeSearch.Growth.RISING);
            case PROBABILITY ->
                Optional.of(LifeSearch.Growth.RISING)
                        .filter(rising -> traits.isOfLifetime()
                                && subject.instance()
                                        .lifetime(subject.event(Event.FAILED))
                                        .risesUntil(new BigFraction(end)));
            default -> Optional.empty();
        };
    }

    private static Optional<Num> ofHazardRate(Subject subject, Num limit, Predicate<Num> keeps, boolean met) {
        Event event = subject.event(Event.FAILED);
        if (met && !subject.instance().lifetime(event).foreseeable()) {
            return Optional.empty();
        }
        if (subject.instance().constantHazard(event).filter(keeps.negate()).isPresent()) {
            return Optional.of(Num.ZERO);
        }
        Num life = TimeLimits.withFixedRates(subject, limit);
        return Optional.of(Arithmetic.min(life, Num.of(Interval.of(subject.limit()), Basis.PLAIN)));
    }

    /** The time after which nothing can be asked of the system. */
    private static Real latest(Subject subject) {
        return subject.limit().min(ReductionFunctions.validUntil(subject, Num.INFINITY));
    }

    private static ServiceLife of(Num life, Subject subject) {
        Quantity hours = life.quantity();
        String note = subject.instance()
                .basis()
                .firstToExpire()
                .filter(rate -> hours.lower() >= rate.horizon().doubleDown())
                .map(rate -> "only the time limit of " + rate.call().excerpt() + " ends it")
                .orElse("");
        return new ServiceLife(hours, note);
    }
}
