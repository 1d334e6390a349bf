package org.phasemark.solver.sparse.curve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.cache.LazyValue;
import org.phasemark.solver.cache.SoftLruCache;
import org.phasemark.solver.number.ElementaryFunctions;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;
import org.phasemark.solver.sparse.ExpectedRewards;
import org.phasemark.solver.sparse.ScaledDistribution;

/**
 * The cycles of a repetition, from one on that starts in a mixture of its {@link SlowModes}. Any number of them is then
 * a power of a small {@link CycleMatrix}, found by squaring. So is the periodic limit, however slowly it is approached.
 * Cycles are counted from the first such one.
 */
final class ReducedCycles {
    /** After 2 to this power cycles every leak that a {@code double} can hold has run its course. */
    private static final int LIMIT_LEVEL = 1200;

    /** A probability with a lower exponent than this is on its way to zero, and only the slowest decay is left in it. */
    private static final long DECAYED = -(1L << 40);

    /** An error in a shape is forgotten within about so many cycles. */
    private static final Real MEMORY = Real.of(16);

    private final SlowModes modes;
    private final List<SegmentTransient> walks;
    private final CurveRewards rewards;
    private final List<CycleMatrix> powers = new ArrayList<>();
    private final SoftLruCache<BigInteger, Mixture> mixtures = new SoftLruCache<>(256);
    private final LazyValue<Mixture> limit = new LazyValue<>(this::findLimit);
    private final Mixture first;
    private final ExpectedRewards before;
    private final double doubt;

    /** The probability of each mode at the start of a cycle, and the integrals of the rewards since the first. */
    private record Mixture(Real[] weights, Real[] integrals) {
        Mixture after(CycleMatrix cycles) {
            return new Mixture(cycles.push(weights), cycles.collect(weights, integrals));
        }

        Real total() {
            return CycleMatrix.sum(weights);
        }
    }

    /** From the start of a cycle on, at least this share of its survivors is left, less this drop of ln R a cycle. */
    record Floor(Real share, Real drop) {}

    /**
     * @param walks one cycle from each mode
     * @param before the reading at the start of the first cycle
     * @param doubt the relative error in the modes, their matrix and their weights
     */
    ReducedCycles(
            SlowModes modes,
            List<SegmentTransient> walks,
            CurveRewards rewards,
            ScaledDistribution entering,
            ExpectedRewards before,
            double doubt) {
        this.modes = modes;
        this.walks = walks;
        this.rewards = rewards;
        this.before = before;
        this.doubt = doubt;
        powers.add(modes.matrix(walks.stream().map(SegmentTransient::end).toList(), walks, rewards));
        first = mixture(modes.weights(entering));
    }

    private Mixture mixture(Real[] weights) {
        return new Mixture(weights, CycleMatrix.filled(rewards.count(), Real.ZERO));
    }

    private CycleMatrix power(int level) {
        while (powers.size() <= level) {
            powers.add(powers.get(powers.size() - 1).squared());
        }
        return powers.get(level);
    }

    private Mixture after(Mixture start, BigInteger cycles) {
        Mixture mixture = start;
        for (int bit = 0; bit < cycles.bitLength(); bit++) {
            mixture = cycles.testBit(bit) ? mixture.after(power(bit)) : mixture;
        }
        return mixture;
    }

    private Mixture at(BigInteger cycle) {
        return mixtures.computeIfAbsent(cycle, count -> after(first, count));
    }

    /** How far, relatively, the first cycle as it was walked is from what the modes make of it. */
    double misfit(SegmentTransient walk) {
        Mixture next = at(BigInteger.ONE);
        return Math.max(
                distance(next.weights(), modes.weights(walk.end())),
                distance(next.integrals(), walk.total().integrals().toArray(Real[]::new)));
    }

    private static double distance(Real[] a, Real[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(i -> a[i].subtract(b[i])
                        .abs()
                        .divide(a[i].abs().max(b[i].abs()))
                        .doubleValue())
                .max()
                .orElse(0);
    }

    /** The distribution with which a cycle starts. */
    ScaledDistribution entering(BigInteger cycle, int states) {
        Real[] weights = at(cycle).weights();
        ScaledDistribution mass = ScaledDistribution.of(new double[states], 0);
        for (int mode = 0; mode < weights.length; mode++) {
            mass = mass.plus(weights[mode], modes.shapes().get(mode));
        }
        return mass;
    }

    private ExpectedRewards mix(Real[] weights, Function<SegmentTransient, ExpectedRewards> reading) {
        return IntStream.range(0, weights.length)
                .mapToObj(mode -> reading.apply(walks.get(mode)).times(weights[mode]))
                .reduce(ExpectedRewards.zero(rewards.count()), ExpectedRewards::plus);
    }

    /** A reading within a cycle. Its integrals count from the start of the repetition. */
    ExpectedRewards read(BigInteger cycle, Function<SegmentTransient, ExpectedRewards> reading) {
        Mixture mixture = at(cycle);
        // What was misplaced earlier survives no better than the mode that lasts longest.
        Real lasting = before.misplaced().isZero()
                ? Real.ZERO
                : after(mixture(CycleMatrix.filled(modes.count(), Real.ONE)), cycle)
                        .total()
                        .min(Real.ONE);
        return mix(mixture.weights(), reading).after(upTo(mixture, Real.of(cycle), mixture.weights(), lasting));
    }

    /** The reading at the start of a cycle. An error in a leak tells for as long as that leak takes. */
    private ExpectedRewards upTo(Mixture mixture, Real cycles, Real[] weights, Real lasting) {
        Real memory = IntStream.range(0, modes.count())
                .mapToObj(power(0)::leak)
                .filter(leak -> !leak.isZero())
                .map(Real.ONE::divide)
                .reduce(MEMORY, Real::max);
        ExpectedRewards cycle = mix(weights, SegmentTransient::total);
        Real left = CycleMatrix.sum(weights).divide(first.total());
        double decay = left.isZero() ? 0 : Math.abs((double) left.exponent());
        ExpectedRewards zero = ExpectedRewards.zero(rewards.count());
        return new ExpectedRewards(
                        zero.values(),
                        List.of(mixture.integrals()),
                        cycle.exact(),
                        (doubt + cycle.doubt()) * (2 * modes.count() + decay),
                        zero.grain(),
                        cycle.misplaced().multiply(memory.min(cycles)))
                .after(before.withMisplaced(before.misplaced().multiply(lasting)));
    }

    private Mixture findLimit() {
        Mixture mixture = first;
        for (int level = 0; level <= LIMIT_LEVEL && !hasDecayed(mixture); level++) {
            mixture = first.after(power(level));
        }
        return mixture;
    }

    private static boolean hasDecayed(Mixture mixture) {
        return mixture.total().isZero() || mixture.total().exponent() < DECAYED;
    }

    /** Whether some probability is never lost. */
    boolean keepsSome() {
        return !hasDecayed(limit.get());
    }

    /** The probability that is never lost. */
    Real kept() {
        return keepsSome() ? limit.get().total() : Real.ZERO;
    }

    /** The integrals over all time. Those that grow without end are merely huge. */
    ExpectedRewards overAllTime() {
        return upTo(limit.get(), Real.INFINITY, first.weights(), Real.ONE);
    }

    /** The reading of one cycle in the limit, scaled to a total probability of 1. */
    ExpectedRewards limitCycle() {
        Mixture last = limit.get();
        Real[] weights = Arrays.stream(last.weights())
                .map(weight -> weight.divide(last.total()))
                .toArray(Real[]::new);
        return mix(weights, SegmentTransient::total).relyingOn(overAllTime());
    }

    /** What a cycle in the limit adds to −ln R, from its reading. */
    Real finalDrop(ExpectedRewards cycle) {
        Mixture last = limit.get();
        if (keepsSome() || last.total().isZero()) {
            return Real.ZERO;
        }
        return drop(
                cycle.integrals().get(CurveRewards.ENTRIES),
                last.after(power(0)).total().divide(last.total()));
    }

    private static Real drop(Real lost, Real kept) {
        return ElementaryFunctions.log1p(Interval.of(lost.divide(kept).max(Real.ZERO)))
                .middle();
    }

    /**
     * If a part y of the survivors has yM ≥ ρy, it decays no faster than ρ for ever. The parts tried are all modes, and
     * ever fewer of them, leaving out the one that decays fastest.
     */
    List<Floor> floors(BigInteger cycle) {
        Mixture mixture = at(cycle);
        Real[] part = Arrays.stream(mixture.weights())
                .map(weight -> weight.max(Real.ZERO))
                .toArray(Real[]::new);
        List<Floor> floors = new ArrayList<>();
        settledDrop(mixture.weights()).ifPresent(drop -> floors.add(new Floor(Real.ONE, drop)));
        while (!CycleMatrix.sum(part).isZero()) {
            int fastest = IntStream.range(0, part.length)
                    .filter(mode -> !part[mode].isZero())
                    .boxed()
                    .max(Comparator.comparing(mode -> drop(part, mode)))
                    .orElseThrow();
            floors.add(new Floor(CycleMatrix.sum(part).divide(mixture.total()).min(Real.ONE), drop(part, fastest)));
            part[fastest] = Real.ZERO;
        }
        return floors;
    }

    /** If all weights fall alike they have their final shape, and go on so whatever the signs of the moves. */
    private Optional<Real> settledDrop(Real[] weights) {
        List<Real> drops = IntStream.range(0, weights.length)
                .filter(mode -> !weights[mode].isZero())
                .mapToObj(mode -> drop(weights, mode, power(0).netLeak(mode)))
                .toList();
        Real alike = Real.of(1 - StepRefinement.TOLERANCE);
        return drops.stream()
                .reduce(Real::max)
                .filter(most -> drops.stream().allMatch(drop -> drop.isAbove(most.multiply(alike))));
    }

    /** Modes that overlap can give a move a negative sign. It then counts against the mode as if it were positive. */
    private Real drop(Real[] weights, int mode) {
        return drop(weights, mode, power(0).leak(mode));
    }

    /** The fall of the logarithm of a mode's weight in one cycle, from what leaves it and what arrives. */
    private Real drop(Real[] weights, int mode, Real leak) {
        Real[] others = weights.clone();
        others[mode] = Real.ZERO;
        Real arriving = power(0).push(others)[mode].divide(weights[mode]);
        Real staying = power(0).moves()[mode][mode];
        Real leaving = staying.isAbove(Real.of(0.5)) ? leak : Real.ONE.subtract(staying);
        return drop(leaving.subtract(arriving), staying.add(arriving));
    }

    /** The cycles from one to another, both included. */
    CycleRun run(BigInteger from, BigInteger to) {
        List<CycleRun.Mode> parts = IntStream.range(0, modes.count())
                .mapToObj(mode -> new CycleRun.Mode(
                        walks.get(mode).at(BigFraction.ZERO, BoundarySide.AFTER),
                        walks.get(mode).total(),
                        CycleMatrix.sum(power(0).moves()[mode])))
                .toList();
        return new CycleRun(
                parts, to.subtract(from), offset -> at(from.add(offset)).weights(), doubt);
    }
}
