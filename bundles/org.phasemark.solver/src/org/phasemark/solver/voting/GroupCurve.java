package org.phasemark.solver.voting;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.EventProbability;
import org.phasemark.solver.ProbabilityCurve;
import org.phasemark.solver.number.ElementaryFunctions;
import org.phasemark.solver.number.ExactTimes;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/**
 * Independent blocks of which some number must be up, and a common shock that brings all down for good. The group's
 * curve follows from the blocks' own at each time, with no product state space.
 */
abstract class GroupCurve<C extends ProbabilityCurve> implements ProbabilityCurve {
    private final int needed;
    private final List<EqualBlocks<C>> blocks;
    private final Interval shockRate;

    GroupCurve(int needed, List<EqualBlocks<C>> blocks, Interval shockRate) {
        if (needed < 1 || needed > blocks.stream().mapToInt(EqualBlocks::count).sum()) {
            throw new IllegalArgumentException("cannot need " + needed + " blocks");
        }
        this.needed = needed;
        this.blocks = List.copyOf(blocks);
        this.shockRate = shockRate;
    }

    int needed() {
        return needed;
    }

    List<EqualBlocks<C>> blocks() {
        return blocks;
    }

    List<C> curves() {
        return blocks.stream().map(EqualBlocks::curve).toList();
    }

    Interval shockRate() {
        return shockRate;
    }

    List<UpCountDistribution> tallies(Function<C, EventProbability> down) {
        return blocks.stream()
                .map(block -> UpCountDistribution.of(block.count(), down.apply(block.curve())))
                .toList();
    }

    /** The chance that the group is down at a time, or in the limit if that is infinite. */
    EventProbability down(Function<C, EventProbability> blockDown, Interval time) {
        EventProbability voted = UpCountDistribution.sum(tallies(blockDown)).shortOf(needed);
        if (shockRate.isZero()) {
            return voted;
        }
        Interval exponent = shockRate.multiply(time).negate();
        Interval spared = ElementaryFunctions.exp(exponent);
        return EventProbability.of(
                ElementaryFunctions.expm1(exponent).negate().add(spared.multiply(voted.yes())),
                spared.multiply(voted.no()));
    }

    @Override
    public EventProbability at(BigFraction time, BoundarySide side) {
        return down(curve -> curve.at(time, side), Interval.of(time));
    }

    @Override
    public boolean proven() {
        return curves().stream().allMatch(ProbabilityCurve::proven);
    }

    @Override
    public Optional<BigFraction> endBy(BigFraction time) {
        return curves().stream().flatMap(curve -> curve.endBy(time).stream()).min(Comparator.naturalOrder());
    }

    @Override
    public Optional<BigFraction> boundaryWithin(BigFraction from, BigFraction to) {
        BigFraction middle = from.add(to).divide(2);
        return curves().stream()
                .flatMap(curve -> curve.boundaryWithin(from, to).stream())
                .min(Comparator.comparing(boundary -> boundary.subtract(middle).abs()));
    }

    @Override
    public Optional<BigFraction> periodOver(BigFraction from, BigFraction to) {
        return Optional.empty();
    }

    @Override
    public BigFraction timeScale(BigFraction time) {
        Interval rate = shockRate;
        for (EqualBlocks<C> block : blocks) {
            rate = rate.add(
                    Interval.of(block.curve().timeScale(time).reciprocal().multiply(block.count())));
        }
        return ExactTimes.twoTo(Math.toIntExact(Real.ONE.divide(rate.upper()).exponent()));
    }

    @Override
    public boolean jumpsBy(BigFraction time) {
        return curves().stream().anyMatch(curve -> curve.jumpsBy(time));
    }
}
