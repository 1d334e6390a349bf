package org.phasemark.solver.dense.curve;

import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.Estimate;
import org.phasemark.solver.EventProbability;
import org.phasemark.solver.Lifetime;
import org.phasemark.solver.cache.SoftLruCache;
import org.phasemark.solver.dense.BallVector;
import org.phasemark.solver.dense.DenseDistribution;
import org.phasemark.solver.number.ElementaryFunctions;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/**
 * The time to the first failure of a chain or phased system.
 *
 * <p>The failed states are taken out, and the survivors are carried by powers of the transition matrix, in ball
 * arithmetic. The bounds on F, R and h are proven. The cost is cubic in the number of states, so it is not for more
 * than some hundreds.
 */
final class DenseLifetime extends DenseCurve implements Lifetime {
    static final StateReward SURVIVAL = StateReward.hourly(phase -> BallVector.of(phase.entries(), i -> Interval.ONE));

    /** A decay over one stretch past which its exponential has no digits left. */
    private static final Real STEEPEST = Real.of(1e17);

    private static final double SETTLED = 1e-14;

    private final SurvivorTimeline survivors;
    private final SoftLruCache<DenseRepetition, BallVector> densityCeilings = new SoftLruCache<>(64);

    DenseLifetime(SurvivorTimeline survivors) {
        super(survivors);
        this.survivors = survivors;
    }

    private static EventProbability chance(DenseDistribution distribution) {
        return EventProbability.of(distribution.lost(), distribution.states().sum());
    }

    @Override
    public EventProbability at(BigFraction time, BoundarySide side) {
        return chance(timeline().phaseAt(time, side).at(time));
    }

    @Override
    public Interval hazardAt(BigFraction time, BoundarySide side) {
        DenseTransient place = timeline().phaseAt(time, side);
        return hazard(place.phase(), place.at(time).states())
                .within(place.phase().hazardFrom(time.subtract(place.start())));
    }

    private static Interval hazard(DensePhase phase, BallVector states) {
        return states.dot(phase.lossRates()).divide(states.sum());
    }

    /** The mean rate at which the survivors decay from one vector to another; empty if that is too steep to use. */
    private static Optional<Real> decay(BallVector first, BallVector last, Interval length) {
        if (!last.sum().isPositive()) {
            return Optional.empty();
        }
        Real drop =
                ElementaryFunctions.ln(first.sum().divide(last.sum())).lower().max(Real.ZERO);
        return drop.isAbove(STEEPEST) ? Optional.empty() : Optional.of(drop.divide(length.upper()));
    }

    /**
     * With the mean decay taken out, the survivors stay near the chord between the two ends. On the chord h is a ratio
     * of two linear functions, and so lies between its end values.
     */
    @Override
    public Interval hazardOver(BigFraction from, BigFraction to) {
        DenseTransient place = timeline().phaseAt(from, BoundarySide.AFTER);
        DensePhase phase = place.phase();
        Interval known = phase.hazardFrom(from.subtract(place.start()));
        if (known.relativeWidth() < SETTLED) {
            return known;
        }
        BallVector first = place.at(from).states();
        BallVector last = place.at(to).states();
        Interval length = Interval.of(to.subtract(from));
        Optional<Real> decay = decay(first, last, length);
        if (decay.isEmpty()) {
            return known;
        }
        Real sigma = decay.get().min(known.upper());
        BallVector deviation = phase.exponential().deviation(first, sigma, to.subtract(from));
        Interval growth = ElementaryFunctions.exp(length.multiply(Interval.of(sigma)));
        return hazardNear(phase, first, Interval.ONE, deviation)
                .hull(hazardNear(phase, last, growth, deviation))
                .within(known);
    }

    /** A change δ of the survivors p changes h by δ·(rates − h) / |p + δ|. */
    private static Interval hazardNear(DensePhase phase, BallVector states, Interval scale, BallVector deviation) {
        Interval hazard = hazard(phase, states);
        Interval least = states.sum().multiply(scale).subtract(deviation.sum());
        if (!least.isPositive() || !hazard.isFinite()) {
            return Interval.NON_NEGATIVE;
        }
        BallVector distances = phase.lossRates().distance(BallVector.of(phase.entries(), i -> hazard));
        return hazard.widen(deviation.dot(distances).divide(least).upper());
    }

    @Override
    public Optional<Cycles> cycles(BigFraction from, BigFraction to) {
        return timeline()
                .run(from, to)
                .flatMap(run ->
                        decay(run.first(), run.last(), Interval.of(run.steps())).flatMap(sigma -> cycles(run, sigma)));
    }

    /** The odds F/R and the rate h within a cycle are ratios of linear functions of its start, as above. */
    private Optional<Cycles> cycles(DenseTransient.Run run, Real sigma) {
        DenseRepetition repetition = run.repetition();
        BallVector deviation = run.deviation(sigma);
        DenseDistribution first = repetition.powers().level(0).push(DenseDistribution.of(run.first()));
        DenseDistribution last = repetition.powers().level(0).push(DenseDistribution.of(run.last()));
        Interval growth = ElementaryFunctions.exp(Interval.of(run.steps()).multiply(Interval.of(sigma)));
        Interval least =
                first.states().sum().min(last.states().sum().multiply(growth)).subtract(deviation.sum());
        if (!least.isPositive()) {
            return Optional.empty();
        }
        Interval odds = odds(first).hull(odds(last));
        Interval relative = deviation.sum().divide(least);
        Real growthExcess = deviation
                .dot(repetition.powers().level(0).losses())
                .divide(least)
                .add(odds.multiply(relative))
                .upper();
        BallVector density =
                densityCeilings.computeIfAbsent(repetition, key -> key.body().ceiling(DensePhase::lossRates));
        return Optional.of(new Cycles(
                repetition.period(),
                ElementaryFunctions.log1p(odds).widen(growthExcess).within(Interval.NON_NEGATIVE),
                growthExcess,
                deviation.dot(density).divide(least).upper(),
                relative.upper()));
    }

    private static Interval odds(DenseDistribution distribution) {
        return distribution.lost().divide(distribution.states().sum());
    }

    @Override
    public boolean jumpsBy(BigFraction time) {
        StateReward failures =
                StateReward.onCrossing(connection -> connection.transfer().losses());
        return !timeline().accumulated(failures, time).isZero();
    }

    @Override
    public boolean risesUntil(BigFraction time) {
        return survivors.isUnobservedUntil(time);
    }

    @Override
    public Estimate mean() {
        DenseTransient last = timeline().finalPlace();
        Interval before = timeline().accumulated(SURVIVAL, last.start());
        if (ends()) {
            return Estimate.proven(before.add(LongRun.forEverIf(eventually().no())));
        }
        return Estimate.proven(before.add(future().meanLife()));
    }

    @Override
    public EventProbability eventually() {
        return ends() ? chance(timeline().finalPlace().entering()) : future().eventually();
    }

    @Override
    public Real leastDecayRate() {
        return ends() ? Real.ZERO : future().leastDecayRate();
    }

    @Override
    public Real averageHazardFrom(BigFraction time) {
        if (!isInLongRun(time)) {
            return Real.INFINITY;
        }
        return future().decayBy(time)
                .map(SurvivorDecay::averageHazardFromStart)
                .orElse(Real.INFINITY)
                .min(future().averageHazardFrom(time));
    }

    @Override
    public Interval hazardRateAfter(BigFraction time) {
        if (!isInLongRun(time)) {
            return Interval.NON_NEGATIVE;
        }
        Interval after =
                future().decayBy(time).map(SurvivorDecay::hazardRateAfterSpan).orElse(Interval.NON_NEGATIVE);
        Real most = after.upper().min(future().averageHazardFrom(time)).max(Real.ZERO);
        return new Interval(after.lower().min(most), most);
    }

    private boolean isInLongRun(BigFraction time) {
        return !ends() && time.compareTo(timeline().finalPlace().start()) > 0;
    }
}
