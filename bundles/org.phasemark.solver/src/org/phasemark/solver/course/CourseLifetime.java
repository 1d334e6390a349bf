package org.phasemark.solver.course;

import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.Chance;
import org.phasemark.solver.Estimate;
import org.phasemark.solver.Lifetime;
import org.phasemark.solver.Side;
import org.phasemark.solver.cache.Recent;
import org.phasemark.solver.dense.BallVector;
import org.phasemark.solver.dense.Distribution;
import org.phasemark.solver.number.Elementary;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/** The time to the first failure of a chain or phased system. */
final class CourseLifetime extends CourseCurve implements Lifetime {
    static final Reward SURVIVAL = Reward.hourly(phase -> BallVector.of(phase.entries(), i -> Interval.ONE));

    /** A decay over one stretch past which its exponential has no digits left. */
    private static final Real STEEPEST = Real.of(1e17);

    private static final double SETTLED = 1e-14;

    private final Survivors survivors;
    private final Recent<RepetitionSegment, BallVector> densityCeilings = new Recent<>(64);

    CourseLifetime(Survivors survivors) {
        super(survivors);
        this.survivors = survivors;
    }

    private static Chance chance(Distribution distribution) {
        return Chance.of(distribution.lost(), distribution.states().sum());
    }

    @Override
    public Chance at(BigFraction time, Side side) {
        return chance(timeline().phaseAt(time, side).at(time));
    }

    @Override
    public Interval hazardAt(BigFraction time, Side side) {
        Place place = timeline().phaseAt(time, side);
        return hazard(place.phase(), place.at(time).states())
                .within(place.phase().hazardFrom(time.subtract(place.start())));
    }

    private static Interval hazard(PhaseSegment phase, BallVector states) {
        return states.dot(phase.lossRates()).divide(states.sum());
    }

    /** The mean rate at which the survivors decay from one vector to another; empty if that is too steep to use. */
    private static Optional<Real> decay(BallVector first, BallVector last, Interval length) {
        if (!last.sum().isPositive()) {
            return Optional.empty();
        }
        Real drop = Elementary.ln(first.sum().divide(last.sum())).lower().max(Real.ZERO);
        return drop.isAbove(STEEPEST) ? Optional.empty() : Optional.of(drop.divide(length.upper()));
    }

    /**
     * With the mean decay taken out, the survivors stay near the chord between the two ends. On the chord h is a ratio
     * of two linear functions, and so lies between its end values.
     */
    @Override
    public Interval hazardOver(BigFraction from, BigFraction to) {
        Place place = timeline().phaseAt(from, Side.AFTER);
        PhaseSegment phase = place.phase();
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
        Interval growth = Elementary.exp(length.multiply(Interval.of(sigma)));
        return hazardNear(phase, first, Interval.ONE, deviation)
                .hull(hazardNear(phase, last, growth, deviation))
                .within(known);
    }

    /** A change δ of the survivors p changes h by δ·(rates − h) / |p + δ|. */
    private static Interval hazardNear(PhaseSegment phase, BallVector states, Interval scale, BallVector deviation) {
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
    private Optional<Cycles> cycles(Place.Run run, Real sigma) {
        RepetitionSegment repetition = run.repetition();
        BallVector deviation = run.deviation(sigma);
        Distribution first = repetition.powers().level(0).push(Distribution.of(run.first()));
        Distribution last = repetition.powers().level(0).push(Distribution.of(run.last()));
        Interval growth = Elementary.exp(Interval.of(run.steps()).multiply(Interval.of(sigma)));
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
                densityCeilings.computeIfAbsent(repetition, key -> key.body().ceiling(PhaseSegment::lossRates));
        return Optional.of(new Cycles(
                repetition.period(),
                Elementary.log1p(odds).widen(growthExcess).within(Interval.NON_NEGATIVE),
                growthExcess,
                deviation.dot(density).divide(least).upper(),
                relative.upper()));
    }

    private static Interval odds(Distribution distribution) {
        return distribution.lost().divide(distribution.states().sum());
    }

    @Override
    public boolean jumpsBy(BigFraction time) {
        Reward failures = Reward.onCrossing(connection -> connection.transfer().losses());
        return !timeline().accumulated(failures, time).isZero();
    }

    @Override
    public boolean risesUntil(BigFraction time) {
        return survivors.isUnobservedUntil(time);
    }

    @Override
    public Estimate mean() {
        Place last = timeline().finalPlace();
        Interval before = timeline().accumulated(SURVIVAL, last.start());
        if (ends()) {
            return Estimate.proven(before.add(LongRun.forEverIf(eventually().no())));
        }
        return Estimate.proven(before.add(future().meanLife()));
    }

    @Override
    public Chance eventually() {
        return ends() ? chance(timeline().finalPlace().entering()) : future().eventually();
    }

    @Override
    public Real leastDecayRate() {
        return ends() ? Real.ZERO : future().leastDecayRate();
    }

    @Override
    public Real averageHazardFrom(BigFraction time) {
        if (ends() || time.compareTo(timeline().finalPlace().start()) <= 0) {
            return Real.INFINITY;
        }
        return future().averageHazardFrom(time);
    }
}
