package org.phasemark.solver.dense.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.EventProbability;
import org.phasemark.solver.Progress;
import org.phasemark.solver.cache.LazyValue;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.chain.TransitionGraph;
import org.phasemark.solver.dense.BallVector;
import org.phasemark.solver.dense.DenseAbsorption;
import org.phasemark.solver.dense.DenseDistribution;
import org.phasemark.solver.dense.DenseGth;
import org.phasemark.solver.dense.MatrixExponential;
import org.phasemark.solver.dense.StochasticMatrix;
import org.phasemark.solver.number.ElementaryFunctions;
import org.phasemark.solver.number.ExactTimes;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;
import org.phasemark.solver.plan.StateSelection;

/**
 * The long run of a chain, by elimination.
 *
 * <p>Decay rates come from the bounds of Collatz and Wielandt. For any y ≥ 0 on a set of states let u be the expected
 * times spent in the set when entered by y, so that uQ = −y. Then u decays no faster than max yᵢ/uᵢ and no slower than
 * min yᵢ/uᵢ, and the two meet when y has the shape of the survivors.
 *
 * <p>The bounds are proven. They stay wide, but hold, if inverse iteration has not found that shape within its steps.
 */
final class ChainLongRun implements LongRun {
    private static final double SETTLED = 1e-14;
    private static final int ITERATIONS = 40;

    private final DenseTransient place;
    private final SparseMatrix rates;
    private final Progress progress;
    private final DenseAbsorption destiny;
    private final LazyValue<Interval[]> limit;
    private final LazyValue<List<Region>> classes = new LazyValue<>(this::decayingClasses);
    private final LazyValue<List<Region>> slowest = new LazyValue<>(this::slowestRegions);

    /** A set of states that is left for certain, with bounds on the rate at which it empties in the end. */
    private record Region(BitSet states, DenseGth elimination, Interval decay) {}

    ChainLongRun(DenseTransient place, Progress progress) {
        this.place = place;
        this.progress = progress;
        rates = place.phase().rates();
        destiny = new DenseAbsorption(rates, place.entering().states().toArray(), progress);
        limit = new LazyValue<>(destiny::limit);
    }

    @Override
    public Interval share(StateSelection chosen) {
        return Interval.sum(limit.get(), chosen.in(rates));
    }

    @Override
    public Interval average(StateReward reward) {
        return weighted(limit.get(), reward);
    }

    @Override
    public Interval total(StateReward reward) {
        return weighted(destiny.transientTimes(), reward).add(LongRun.forEverIf(average(reward)));
    }

    private Interval weighted(Interval[] weights, StateReward reward) {
        BallVector column = reward.perHour().apply(place.phase());
        return column.support().stream()
                .mapToObj(state -> weights[state].multiply(column.get(state)))
                .reduce(Interval.ZERO, Interval::add);
    }

    @Override
    public EventProbability eventually() {
        return EventProbability.of(place.entering().lost().add(destiny.lost()), destiny.kept());
    }

    @Override
    public Interval meanLife() {
        return destiny.transientTime().add(LongRun.forEverIf(destiny.kept()));
    }

    @Override
    public Real leastDecayRate() {
        if (!destiny.kept().isZero()) {
            return Real.ZERO;
        }
        return classes.get().stream().map(c -> c.decay().lower()).reduce(Real.INFINITY, Real::min);
    }

    @Override
    public Real averageHazardFrom(BigFraction time) {
        if (!destiny.kept().isZero()) {
            return eventually().cumulativeHazard().divide(Interval.of(time)).upper();
        }
        Interval[] survivors = place.at(time).states().toArray();
        return slowest.get().stream()
                .map(region -> averageHazardFrom(time, DenseAbsorption.select(survivors, region.states()), region))
                .reduce(Real.INFINITY, Real::min);
    }

    @Override
    public Optional<SurvivorDecay> decayBy(BigFraction time) {
        if (!destiny.kept().isZero()) {
            return Optional.empty();
        }
        int power = ExactTimes.floorLog2(time.subtract(place.start())) - 1;
        BigFraction start = place.start().add(ExactTimes.twoTo(power));
        BallVector survivors = place.at(start).states();
        BigFraction span = ExactTimes.twoTo(power - SurvivorDecay.halvings(survivors));
        return Optional.of(new SurvivorDecay(
                start,
                survivors,
                span,
                row -> place.phase().at(DenseDistribution.of(row), span).states()));
    }

    /** The survivors hold κu, which alone gives R(t) ≥ κ|u|·exp(−θ(t − time)) with θ = max yᵢ/uᵢ. */
    private static Real averageHazardFrom(BigFraction time, Interval[] survivors, Region region) {
        Interval[] y = Arrays.stream(survivors).map(p -> Interval.of(p.lower())).toArray(Interval[]::new);
        Interval[] u = region.elimination().sojourn(y);
        Interval ratios = ratios(y, u);
        Interval offset = ElementaryFunctions.ln(DenseAbsorption.sum(u).multiply(Interval.of(ratios.lower())))
                .negate();
        return ratios.upper().max(offset.divide(Interval.of(time)).upper());
    }

    /** The range of yᵢ/uᵢ over the states that u reaches. */
    private static Interval ratios(Interval[] y, Interval[] u) {
        Interval range = null;
        for (int i = 0; i < y.length; i++) {
            if (!u[i].isZero()) {
                range = range == null ? y[i].divide(u[i]) : range.hull(y[i].divide(u[i]));
            }
        }
        return range == null ? Interval.NON_NEGATIVE : range;
    }

    private List<Region> decayingClasses() {
        List<Region> regions = new ArrayList<>();
        for (int[] component :
                TransitionGraph.of(rates).components(place.entering().states().support())) {
            BitSet states = TransitionGraph.setOf(component);
            DenseGth elimination = new DenseGth(rates, states, progress);
            regions.add(new Region(states, elimination, decay(states, elimination)));
        }
        return regions;
    }

    /** A few of the slowest classes, and the same with all that they feed, which loses less of the survivors. */
    private List<Region> slowestRegions() {
        Real least = classes.get().stream().map(c -> c.decay().upper()).reduce(Real.INFINITY, Real::min);
        List<Region> regions = new ArrayList<>();
        BitSet feeding = new BitSet();
        for (Region region : classes.get()) {
            if (!region.decay().lower().isAbove(least)) {
                regions.add(0, region);
                feeding.or(region.states());
            }
        }
        List<Region> chosen = new ArrayList<>(regions.subList(0, Math.min(4, regions.size())));
        BitSet fed = TransitionGraph.of(rates).reachableFrom(feeding);
        if (chosen.stream().noneMatch(region -> region.states().equals(fed))) {
            chosen.add(new Region(fed, new DenseGth(rates, fed, progress), Interval.NON_NEGATIVE));
        }
        return chosen;
    }

    /** Inverse iteration; where close decay rates make that slow, the class is run for ever longer times instead. */
    private Interval decay(BitSet states, DenseGth elimination) {
        Interval[] y = new Interval[states.cardinality()];
        Arrays.fill(y, Interval.ONE);
        Interval known = Interval.NON_NEGATIVE;
        for (int i = 0; i < 2 * ITERATIONS && known.relativeWidth() > SETTLED; i++) {
            progress.checkCanceled();
            if (i == ITERATIONS) {
                // An even start may take hundreds of steps to leave states that the survivors hardly ever reach.
                y = heaviestAlone(y);
            }
            Interval[] u = elimination.sojourn(y);
            known = known.within(ratios(y, u));
            y = midpoints(u);
        }
        if (known.relativeWidth() <= SETTLED || y.length > StochasticMatrix.STATE_LIMIT) {
            return known;
        }
        MatrixExponential alone = new MatrixExponential(rates.restrict(states, states), progress);
        Interval[] start = y;
        DenseDistribution shape = DenseDistribution.of(BallVector.of(y.length, i -> start[i]));
        BigFraction time = Real.ONE.scale(-known.upper().exponent()).toFraction();
        for (int i = 0; i < ITERATIONS && known.relativeWidth() > SETTLED; i++) {
            y = midpoints(alone.push(shape, time).states().toArray());
            known = known.within(ratios(y, elimination.sojourn(y)));
            time = time.multiply(2);
        }
        return known;
    }

    private static Interval[] heaviestAlone(Interval[] values) {
        Interval[] alone = new Interval[values.length];
        Arrays.fill(alone, Interval.ZERO);
        int heaviest = IntStream.range(0, values.length)
                .reduce(0, (a, b) -> values[b].upper().isAbove(values[a].upper()) ? b : a);
        alone[heaviest] = Interval.ONE;
        return alone;
    }

    private static Interval[] midpoints(Interval[] values) {
        return Arrays.stream(values).map(value -> Interval.of(value.middle())).toArray(Interval[]::new);
    }
}
