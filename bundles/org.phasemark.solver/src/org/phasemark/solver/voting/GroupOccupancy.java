package org.phasemark.solver.voting;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.Estimate;
import org.phasemark.solver.EventProbability;
import org.phasemark.solver.Occupancy;
import org.phasemark.solver.Progress;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.cache.LazyValue;
import org.phasemark.solver.number.ElementaryFunctions;
import org.phasemark.solver.number.ExactTimes;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/** The probability that too few blocks of a voting group are up. Each block goes down and comes back by itself. */
public sealed class GroupOccupancy extends GroupCurve<Occupancy> implements Occupancy permits ScaledOccupancy {
    private final Progress progress;
    private final LazyValue<EventProbability> longRun = new LazyValue<>(this::findLongRun);

    /** The entries after time zero, up to each horizon so far. A later one goes on from the nearest. */
    private final NavigableMap<BigFraction, Interval> counted = new TreeMap<>(Map.of(BigFraction.ZERO, Interval.ZERO));

    public GroupOccupancy(int needed, List<EqualBlocks<Occupancy>> blocks, Interval shockRate, Progress progress) {
        super(needed, blocks, shockRate);
        this.progress = progress;
    }

    /** The group is down more often if any block is, so its range is spanned by all blocks' best and worst. */
    @Override
    public EventProbability over(BigFraction from, BigFraction to) {
        Map<Occupancy, EventProbability> ranges = new HashMap<>();
        curves().forEach(curve -> ranges.put(curve, curve.over(from, to)));
        EventProbability best = down(
                curve -> corner(
                        ranges.get(curve).yes().lower(), ranges.get(curve).no().upper()),
                Interval.of(from));
        return best.hull(down(
                curve -> corner(
                        ranges.get(curve).yes().upper(), ranges.get(curve).no().lower()),
                Interval.of(to)));
    }

    /** One chance, from the smaller and so more exact of two bounds on it. */
    private static EventProbability corner(Real yes, Real no) {
        return no.isAbove(yes)
                ? EventProbability.of(Interval.of(yes), Interval.UNIT)
                : EventProbability.of(Interval.UNIT, Interval.of(no));
    }

    /** The group goes down by a shock, or when a block does while the others are just one short. */
    @Override
    public Interval entryRate(BigFraction time) {
        return entryRate(curve -> curve.at(time, BoundarySide.AFTER), curve -> curve.entryRate(time))
                .multiply(ElementaryFunctions.exp(
                        shockRate().multiply(Interval.of(time)).negate()));
    }

    /** The rate while no shock has come, from each block's chance of being down and its own rate. */
    private Interval entryRate(Function<Occupancy, EventProbability> chance, Function<Occupancy, Interval> own) {
        List<UpCountDistribution> tallies = tallies(chance);
        List<UpCountDistribution> others = UpCountDistribution.others(tallies);
        Interval rate = shockRate()
                .multiply(UpCountDistribution.sum(tallies).shortOf(needed()).no());
        for (int kind = 0; kind < tallies.size(); kind++) {
            EqualBlocks<Occupancy> block = blocks().get(kind);
            UpCountDistribution alike = UpCountDistribution.of(block.count() - 1, chance.apply(block.curve()));
            Interval critical = alike.jointly(others.get(kind), needed() - 1);
            rate = rate.add(critical.multiply(own.apply(block.curve())).multiply(Interval.of(block.count())));
        }
        return rate;
    }

    /** Like the group's chance, its rate is linear in what any one block does. */
    @Override
    public Interval longRunFrequency() {
        if (shockRate().isPositive()) {
            return Interval.ZERO;
        }
        return averagesSuffice() ? entryRate(Occupancy::longRun, Occupancy::longRunFrequency) : periodicFrequency();
    }

    Interval periodicFrequency() {
        return new PeriodicAverage(this, blocks(), progress).frequency();
    }

    @Override
    public Estimate timeSpent(BigFraction horizon) {
        GaussQuadrature quadrature =
                new GaussQuadrature(this, time -> at(time, BoundarySide.AFTER).yes(), progress);
        return new Estimate(quadrature.add(BigFraction.ZERO, horizon), false);
    }

    @Override
    public Estimate entries(BigFraction horizon) {
        if (jumpsBy(horizon)) {
            throw new SolverException("a connection matrix can fail a block of the group, and such failures cannot be"
                    + " counted for the group; model the group as one phased system");
        }
        Map.Entry<BigFraction, Interval> known = counted.floorEntry(horizon);
        Interval later = counted.computeIfAbsent(
                horizon,
                end -> known.getValue()
                        .add(new GaussQuadrature(this, this::entryRate, progress).add(known.getKey(), end)));
        return new Estimate(at(BigFraction.ZERO, BoundarySide.AFTER).yes().add(later), false);
    }

    @Override
    public EventProbability longRun() {
        return longRun.get();
    }

    private EventProbability findLongRun() {
        EventProbability ofAverages = down(Occupancy::longRun, Interval.INFINITY);
        return averagesSuffice()
                ? ofAverages
                : new PeriodicAverage(this, blocks(), progress)
                        .limit(ofAverages.no().upper().isAbove(ofAverages.yes().upper()));
    }

    /** Whether the long run follows from the blocks' averages. The group's chance is linear in that of any one block. */
    boolean averagesSuffice() {
        return shockRate().isPositive()
                || blocks().stream()
                                .filter(block -> !block.curve().settles())
                                .mapToInt(EqualBlocks::count)
                                .sum()
                        <= 1;
    }

    @Override
    public boolean longRunProven() {
        return averagesSuffice() && curves().stream().allMatch(Occupancy::longRunProven);
    }

    @Override
    public Optional<BigFraction> period() {
        List<Optional<BigFraction>> periods = curves().stream()
                .filter(curve -> !curve.settles())
                .map(Occupancy::period)
                .toList();
        return periods.contains(Optional.empty())
                ? Optional.empty()
                : periods.stream().map(Optional::orElseThrow).reduce(ExactTimes::commonMultiple);
    }

    @Override
    public boolean skipsCycles() {
        return curves().stream().allMatch(Occupancy::skipsCycles);
    }

    @Override
    public boolean settles() {
        return curves().stream().allMatch(Occupancy::settles);
    }

    @Override
    public Optional<Cycles> cycles(BigFraction from, BigFraction to) {
        return Optional.empty();
    }
}
