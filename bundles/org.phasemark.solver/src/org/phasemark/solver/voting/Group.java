package org.phasemark.solver.voting;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.Chance;
import org.phasemark.solver.Curve;
import org.phasemark.solver.Side;
import org.phasemark.solver.number.Elementary;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;
import org.phasemark.solver.number.Times;

/**
 * Independent blocks of which some number must be up, and a common shock that brings all down for good. The group's
 * curve follows from the blocks' own at each time, with no product state space.
 */
abstract class Group<C extends Curve> implements Curve {
    private final int needed;
    private final List<Blocks<C>> blocks;
    private final Interval shockRate;

    Group(int needed, List<Blocks<C>> blocks, Interval shockRate) {
        if (needed < 1 || needed > blocks.stream().mapToInt(Blocks::count).sum()) {
            throw new IllegalArgumentException("cannot need " + needed + " blocks");
        }
        this.needed = needed;
        this.blocks = List.copyOf(blocks);
        this.shockRate = shockRate;
    }

    int needed() {
        return needed;
    }

    List<Blocks<C>> blocks() {
        return blocks;
    }

    List<C> curves() {
        return blocks.stream().map(Blocks::curve).toList();
    }

    Interval shockRate() {
        return shockRate;
    }

    List<Tally> tallies(Function<C, Chance> down) {
        return blocks.stream()
                .map(block -> Tally.of(block.count(), down.apply(block.curve())))
                .toList();
    }

    /** The chance that the group is down at a time, or in the limit if that is infinite. */
    Chance down(Function<C, Chance> blockDown, Interval time) {
        Chance voted = Tally.sum(tallies(blockDown)).shortOf(needed);
        if (shockRate.isZero()) {
            return voted;
        }
        Interval exponent = shockRate.multiply(time).negate();
        Interval spared = Elementary.exp(exponent);
        return Chance.of(
                Elementary.expm1(exponent).negate().add(spared.multiply(voted.yes())), spared.multiply(voted.no()));
    }

    @Override
    public Chance at(BigFraction time, Side side) {
        return down(curve -> curve.at(time, side), Interval.of(time));
    }

    @Override
    public boolean proven() {
        return curves().stream().allMatch(Curve::proven);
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
        for (Blocks<C> block : blocks) {
            rate = rate.add(
                    Interval.of(block.curve().timeScale(time).reciprocal().multiply(block.count())));
        }
        return Times.twoTo(Math.toIntExact(Real.ONE.divide(rate.upper()).exponent()));
    }

    @Override
    public boolean jumpsBy(BigFraction time) {
        return curves().stream().anyMatch(curve -> curve.jumpsBy(time));
    }
}
