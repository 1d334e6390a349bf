package org.phasemark.analysis.internal.function;

import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.analysis.FunctionTraits;
import org.phasemark.analysis.Quantity;
import org.phasemark.analysis.Statistic;
import org.phasemark.analysis.Trace;
import org.phasemark.analysis.internal.language.EvaluationFrame;
import org.phasemark.analysis.internal.language.Term;
import org.phasemark.analysis.internal.system.ChainInstance;
import org.phasemark.analysis.internal.system.CountedStates;
import org.phasemark.analysis.internal.system.SystemInstances;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.Direction;
import org.phasemark.analysis.internal.value.ValueArithmetic;
import org.phasemark.analysis.internal.value.ValueBasis;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/**
 * The longest mission time for which a measure keeps below a limit, as it does for every shorter one, with the model as
 * it stands.
 *
 * @param note what a reader might not expect of the life, as a clause; otherwise empty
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
    public static Optional<ServiceLife> of(
            Term.Call measure, BoundedValue limit, Predicate<BoundedValue> keeps, SystemInstances systems) {
        FunctionTraits traits = measure.function().traits();
        if (!measure.function().takesSystem()
                || !BoundedValue.ZERO.isAtMost(limit)
                || !limit.bounds().isFinite()) {
            return Optional.empty();
        }
        CallArguments call = new CallArguments(measure, EvaluationFrame.TOP, systems);
        MeasuredSystem subject = call.subject();
        BoundedValue now = systems.evaluator().value(measure, EvaluationFrame.TOP);
        boolean met = keeps.test(now);
        boolean undiluted = !now.basis().remarks().dilutable()
                || systems.evaluator()
                        .value(measure, EvaluationFrame.IN_SERVICE)
                        .bounds()
                        .equals(now.bounds());
        if (traits.statistic() == Statistic.CUMULATIVE_RATE && undiluted) {
            Optional<BoundedValue> life = ofHazardRate(subject, limit, keeps, met);
            if (life.isEmpty()
                    || !now.basis().remarks().dilutable()
                    || keepsInService(measure, life.get(), keeps, systems)) {
                return life.map(found -> of(found, subject, false));
            }
        }
        boolean cheap = now.basis().proven() && subject.instance().isComplete() && !isLargeChain(traits, subject);
        if (traits.timeArgument().isEmpty() || now.basis().worse() != Direction.UP || met && !cheap) {
            return Optional.empty();
        }
        BoundedValue mission = call.number(traits.timeArgument().getAsInt());
        double end = met
                ? Math.min(
                        sought(mission.quantity().lower(), subject),
                        latest(subject).doubleDown())
                : mission.quantity().lower();
        if (met
                && !now.basis().remarks().dilutable()
                && end < latest(subject).doubleDown()
                && neverReaches(traits, subject, end, keeps)) {
            return Optional.empty();
        }
        return growth(traits, subject, end)
                .flatMap(growth -> new LifeSearch(measure, growth, limit, keeps, systems)
                        .find(mission.quantity().lower(), end, cheap))
                .filter(life -> life.lower().doubleDown() < end
                        || met && end == latest(subject).doubleDown())
                .map(life -> of(
                        BoundedValue.of(life, ValueBasis.forShowing(false, Direction.DOWN)),
                        subject,
                        met && life.upper().doubleUp() < mission.quantity().lower()));
    }

    /** The results of a large chain may be proven one by one, though its curve is not, and each costs much. */
    private static boolean isLargeChain(FunctionTraits traits, MeasuredSystem subject) {
        if (!(subject.instance() instanceof ChainInstance chain)) {
            return false;
        }
        CountedStates event = subject.event(CountedStates.FAILED);
        boolean firstFailure = traits.curve()
                .filter(Set.of(Trace.UNRELIABILITY, Trace.RELIABILITY, Trace.FAILURE_RATE)::contains)
                .isPresent();
        return !(firstFailure ? chain.lifetime(event) : chain.occupancy(event)).proven();
    }

    /** Whether the PFD itself keeps the limit up to a time, so that every average of it does. */
    private static boolean neverReaches(
            FunctionTraits traits, MeasuredSystem subject, double end, Predicate<BoundedValue> keeps) {
        return traits.statistic() == Statistic.AVERAGE
                && traits.curve().orElseThrow() == Trace.PFD
                && keeps.test(BoundedValue.of(subject.instance()
                        .occupancy(subject.event(CountedStates.FAILED))
                        .roughRange(new BigFraction(end))));
    }

    /** The time up to which the life of a system that meets its limit is sought. */
    private static double sought(double mission, MeasuredSystem subject) {
        Real cheap = subject.instance()
                .occupancy(subject.event(CountedStates.FAILED))
                .cheapUntil();
        return Math.min(LONGEST * mission, Math.max(mission, cheap.doubleDown()));
    }

    /** Whether the rate is undiluted, or keeps the limit in service, over a life that was found for it as written. */
    private static boolean keepsInService(
            Term.Call measure, BoundedValue life, Predicate<BoundedValue> keeps, SystemInstances systems) {
        if (life.bounds().lower().isZero()
                || measure.function().traits().timeArgument().isEmpty()) {
            return true;
        }
        BoundedValue time = life.isInfinite()
                ? BoundedValue.INFINITY
                : BoundedValue.of(new BigFraction(life.quantity().lower() * (1 - 1e-6)), ValueBasis.PLAIN);
        return keeps.test(systems.evaluator().value(LifeSearch.over(measure, time), EvaluationFrame.IN_SERVICE));
    }

    private static Optional<LifeSearch.Growth> growth(FunctionTraits traits, MeasuredSystem subject, double end) {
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
                                        .lifetime(subject.event(CountedStates.FAILED))
                                        .risesUntil(new BigFraction(end)));
            default -> Optional.empty();
        };
    }

    private static Optional<BoundedValue> ofHazardRate(
            MeasuredSystem subject, BoundedValue limit, Predicate<BoundedValue> keeps, boolean met) {
        CountedStates event = subject.event(CountedStates.FAILED);
        if (met && !subject.instance().lifetime(event).foreseeable()) {
            return Optional.empty();
        }
        if (subject.instance().constantHazard(event).filter(keeps.negate()).isPresent()) {
            return Optional.of(BoundedValue.ZERO);
        }
        BoundedValue life = TimeLimits.withFixedRates(subject, limit);
        return Optional.of(ValueArithmetic.min(life, BoundedValue.of(Interval.of(subject.limit()), ValueBasis.PLAIN)));
    }

    /** The time after which nothing can be asked of the system. */
    private static Real latest(MeasuredSystem subject) {
        return subject.limit().min(ReductionFunctions.validUntil(subject, BoundedValue.INFINITY));
    }

    /** @param early whether the limit is broken before a mission at whose end it is kept */
    private static ServiceLife of(BoundedValue life, MeasuredSystem subject, boolean early) {
        Quantity hours = life.quantity();
        String note = subject.instance()
                .basis()
                .firstToExpire()
                .filter(rate -> hours.lower() >= rate.horizon().doubleDown())
                .map(rate -> "only the time limit of " + rate.call().excerpt() + " ends it")
                .orElse(
                        early
                                ? "a mission that ends soon after breaks the limit, though the whole mission keeps it"
                                : "");
        return new ServiceLife(hours, note);
    }
}
