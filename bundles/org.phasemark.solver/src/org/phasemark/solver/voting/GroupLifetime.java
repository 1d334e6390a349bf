package org.phasemark.solver.voting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.Estimate;
import org.phasemark.solver.EventProbability;
import org.phasemark.solver.Lifetime;
import org.phasemark.solver.Progress;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/**
 * The lifetime of a voting group whose blocks stay failed once they have failed.
 *
 * <p>F and R come from the blocks' own by convolving the numbers that are up, without subtraction, and are proven if
 * the blocks' are. The mean is a Gauss–Legendre integral, and is estimated. For blocks that recover it gives only a
 * pessimistic bound.
 */
public sealed class GroupLifetime extends GroupCurve<Lifetime> implements Lifetime
        permits ScaledLifetime, SeriesLifetime {
    private static final int NEGLIGIBLE = -50;

    private final Progress progress;

    public GroupLifetime(int needed, List<EqualBlocks<Lifetime>> blocks, Interval shockRate, Progress progress) {
        super(needed, blocks, shockRate);
        this.progress = progress;
    }

    @Override
    public Interval hazardAt(BigFraction time, BoundarySide side) {
        List<UpCountDistribution> now = tallies(curve -> curve.at(time, side));
        return hazard(now, now, curve -> curve.hazardAt(time, side));
    }

    @Override
    public Interval hazardOver(BigFraction from, BigFraction to) {
        return hazard(
                tallies(curve -> curve.at(from, BoundarySide.AFTER)),
                tallies(curve -> curve.at(to, BoundarySide.BEFORE)),
                curve -> curve.hazardOver(from, to));
    }

    /**
     * The group fails when no block is to spare and one of those up fails. The chance of none to spare rises with time.
     * The expected number up of one kind then rises with that kind's R and falls with the others', and these numbers
     * add up to the number needed.
     */
    private Interval hazard(
            List<UpCountDistribution> early, List<UpCountDistribution> late, Function<Lifetime, Interval> blockHazard) {
        List<Interval> hazards = curves().stream().map(blockHazard).toList();
        Interval range = hazards.stream().reduce(Interval::hull).orElseThrow();
        Interval rate = range.multiply(Interval.of(needed()));
        if (hazards.size() > 1) {
            List<UpCountDistribution> othersEarly = UpCountDistribution.others(early);
            List<UpCountDistribution> othersLate = UpCountDistribution.others(late);
            Interval centre = range.isFinite() ? Interval.of(range.middle()) : Interval.ZERO;
            Interval plain = Interval.ZERO;
            Interval centred = centre.multiply(Interval.of(needed()));
            for (int kind = 0; kind < hazards.size(); kind++) {
                Interval up = early.get(kind)
                        .expectedGiven(othersLate.get(kind), needed())
                        .hull(late.get(kind).expectedGiven(othersEarly.get(kind), needed()));
                plain = plain.add(up.multiply(hazards.get(kind)));
                centred = centred.add(up.multiply(hazards.get(kind).subtract(centre)));
            }
            rate = rate.within(plain).within(centred);
        }
        Interval critical = UpCountDistribution.sum(early)
                .critical(needed())
                .hull(UpCountDistribution.sum(late).critical(needed()));
        return critical.multiply(rate).add(shockRate());
    }

    @Override
    public boolean risesUntil(BigFraction time) {
        return curves().stream().allMatch(curve -> curve.risesUntil(time));
    }

    @Override
    public boolean foreseeable() {
        return curves().stream().allMatch(Lifetime::foreseeable);
    }

    /** The integral of R, over ever longer stretches until both R and the slowest decay say that no more is to come. */
    @Override
    public Estimate mean() {
        if (eventually().no().isPositive()) {
            return new Estimate(Interval.INFINITY, proven());
        }
        GaussQuadrature quadrature =
                new GaussQuadrature(this, time -> at(time, BoundarySide.AFTER).no(), progress);
        Real decay = leastDecayRate();
        BigFraction from = BigFraction.ZERO;
        BigFraction to = timeScale(from);
        while (true) {
            Optional<BigFraction> end = endBy(to);
            Interval life = quadrature.add(from, end.orElse(to));
            Interval time = Interval.of(to);
            Real rest = end.isPresent()
                    ? Real.ZERO
                    : at(to, BoundarySide.AFTER).no().multiply(time).upper();
            boolean decayed = decay.isZero() || decay.multiply(time.lower()).isAbove(Real.of(40));
            if (end.isPresent() || decayed && !rest.isAbove(life.lower().scale(NEGLIGIBLE))) {
                return new Estimate(life.add(new Interval(Real.ZERO, rest)), false);
            }
            from = to;
            to = to.multiply(2);
        }
    }

    @Override
    public EventProbability eventually() {
        return down(Lifetime::eventually, Interval.INFINITY);
    }

    /** In the long run the blocks that last longest carry the group alone. */
    @Override
    public Real leastDecayRate() {
        return sumOfLeast(Lifetime::leastDecayRate).lower();
    }

    /** The group survives at least if any chosen blocks, as many as are needed, all do. */
    @Override
    public Real averageHazardFrom(BigFraction time) {
        Real bound = sumOfLeast(curve -> curve.averageHazardFrom(time)).upper();
        return bound.isFinite()
                ? bound.min(eventually()
                        .cumulativeHazard()
                        .divide(Interval.of(time))
                        .upper())
                : bound;
    }

    private Interval sumOfLeast(Function<Lifetime, Real> rate) {
        List<Real> rates = new ArrayList<>();
        blocks().forEach(block -> rates.addAll(Collections.nCopies(block.count(), rate.apply(block.curve()))));
        return rates.stream().sorted().limit(needed()).map(Interval::of).reduce(shockRate(), Interval::add);
    }

    @Override
    public Optional<Cycles> cycles(BigFraction from, BigFraction to) {
        return Optional.empty();
    }
}
