package org.phasemark.solver.dense.curve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.EventProbability;
import org.phasemark.solver.chain.TransitionGraph;
import org.phasemark.solver.dense.BallVector;
import org.phasemark.solver.dense.DenseDistribution;
import org.phasemark.solver.dense.MatrixPowers;
import org.phasemark.solver.dense.StochasticMatrix;
import org.phasemark.solver.number.ElementaryFunctions;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;
import org.phasemark.solver.plan.StateSelection;

/**
 * The long run of phases that repeat for ever. The matrix M of a cycle is squared until what is still undecided is
 * negligible, and that remainder goes into the bounds. Elimination is no use here: entries such as exp(−2000) are only
 * known to lie between zero and a tiny bound.
 *
 * <p>The bounds are proven. Each squaring is cubic in the number of states, so it is for small chains only.
 */
final class PeriodicLongRun implements LongRun {
    private static final int NEGLIGIBLE = -50;

    private final DenseTransient place;
    private final DenseRepetition repetition;
    private final MatrixPowers powers;
    private final List<int[]> classes;
    private final List<BitSet> closedClasses = new ArrayList<>();
    private final BitSet passing = new BitSet();
    private final BitSet closed = new BitSet();
    private boolean loses;

    PeriodicLongRun(DenseTransient place, DenseRepetition repetition) {
        this.place = place;
        this.repetition = repetition;
        powers = repetition.powers();
        StochasticMatrix cycle = powers.level(0);
        BitSet losing = cycle.losses().support();
        TransitionGraph graph = cycle.graph();
        classes = graph.components(place.entering().states().support());
        for (int[] component : classes) {
            BitSet states = TransitionGraph.setOf(component);
            loses |= states.intersects(losing);
            if (graph.isClosed(component, losing::get)) {
                closedClasses.add(states);
                closed.or(states);
            } else {
                passing.or(states);
            }
        }
    }

    private static boolean isNegligible(Interval rest, Interval result) {
        return !rest.upper().isAbove(result.lower().max(Real.of(1e-300)).scale(NEGLIGIBLE));
    }

    private static boolean isFinal(int level) {
        return level == MatrixPowers.LEVEL_LIMIT - 1;
    }

    @Override
    public Interval share(StateSelection chosen) {
        return average(StateReward.hourly(phase -> DenseOccupancy.indicator(phase, chosen)));
    }

    /**
     * The limit's average over a closed class lies between the least and the greatest of that class's averages over
     * any stretch of cycles. Cycles N to 2N are taken: they agree soon, even where the class is periodic.
     */
    @Override
    public Interval average(StateReward reward) {
        BallVector block = repetition.gainPerCycle(reward);
        for (int level = 0; ; level++) {
            BallVector later = powers.level(level).pull(block);
            BallVector states = powers.level(level).push(place.entering().states());
            Interval total = Interval.ZERO;
            Interval disagreement = Interval.ZERO;
            Interval greatest = Interval.ZERO;
            for (BitSet closedClass : closedClasses) {
                List<Interval> values =
                        closedClass.stream().mapToObj(later::get).toList();
                Interval most = values.stream().reduce(Interval::max).orElseThrow();
                Interval least = values.stream().reduce(Interval::min).orElseThrow();
                Interval mass = states.sum(closedClass);
                total = total.add(mass.multiply(least.hull(most)));
                Real gap = most.lower().subtract(least.upper()).max(Real.ZERO);
                disagreement = disagreement.add(mass.multiply(Interval.of(gap)));
                greatest = greatest.hull(most);
            }
            Interval open = states.sum(passing).multiply(greatest);
            Interval hours = Interval.of(repetition.period()).scale(level);
            if (isNegligible(open.add(disagreement).divide(hours), total.divide(hours)) || isFinal(level)) {
                return total.add(open).divide(hours);
            }
            block = block.plus(later);
        }
    }

    @Override
    public EventProbability eventually() {
        DenseDistribution start = place.entering();
        if (!loses) {
            return EventProbability.of(start.lost(), start.states().sum());
        }
        if (closed.isEmpty()) {
            return new EventProbability(Interval.ONE, Interval.ZERO);
        }
        for (int level = 0; ; level++) {
            DenseDistribution later = powers.level(level).push(start);
            Interval open = later.states().sum(passing).hull(Interval.ZERO);
            Interval kept = later.states().sum(closed);
            if (isNegligible(open, kept.min(later.lost())) || isFinal(level)) {
                return EventProbability.of(later.lost().add(open), kept.add(open));
            }
        }
    }

    @Override
    public Interval meanLife() {
        return closed.isEmpty()
                ? total(DenseLifetime.SURVIVAL)
                : LongRun.forEverIf(eventually().no());
    }

    /**
     * If N cycles take at least the share f from every passing state, to a loss or to a closed class that earns nothing, the
     * total from any state is at most max(total in N)/f.
     */
    @Override
    public Interval total(StateReward reward) {
        BallVector start = place.entering().states();
        BallVector block = repetition.gainPerCycle(reward);
        if (block.support().intersects(closed)) {
            return LongRun.forEverIf(average(reward));
        }
        BallVector settled = BallVector.indicator(start.size(), closed);
        for (int level = 0; ; level++) {
            StochasticMatrix transfer = powers.level(level);
            Interval longest = passing.stream().mapToObj(block::get).reduce(Interval.ZERO, Interval::hull);
            BallVector gone =
                    closed.isEmpty() ? transfer.losses() : transfer.losses().plus(transfer.pull(settled));
            Interval leastGone = passing.stream().mapToObj(gone::get).reduce(Interval.ONE, Interval::min);
            Interval rest = transfer.push(start).sum(passing).multiply(longest.divide(leastGone));
            Interval life = start.dot(block);
            if (isNegligible(rest, life) || isFinal(level)) {
                return life.add(rest);
            }
            block = block.plus(transfer.pull(block));
        }
    }

    @Override
    public Real leastDecayRate() {
        return Real.ZERO;
    }

    @Override
    public Optional<SurvivorDecay> decayBy(BigFraction time) {
        BigInteger cycles = repetition.timing().indexAt(time.subtract(place.start()), BoundarySide.AFTER);
        if (!closed.isEmpty() || cycles.bitLength() < 2) {
            return Optional.empty();
        }
        int power = cycles.bitLength() - 2;
        BallVector survivors = powers.level(power).push(place.entering().states());
        int level = Math.max(0, power - SurvivorDecay.halvings(survivors));
        return Optional.of(new SurvivorDecay(
                place.start().add(repetition.timing().offsetOf(BigInteger.ONE.shiftLeft(power))),
                survivors,
                repetition.timing().offsetOf(BigInteger.ONE.shiftLeft(level)),
                powers.level(level)::push));
    }

    /**
     * Let y be part of the survivors at the start of a cycle, and y·Mᴺ ≥ ρy. Then R is at least |y|ρᵐ after m·N more
     * cycles, and so at least |y|ρᵐ⁺¹ until the next such time. N is a tiny share of the cycles so far, so that the
     * extra ρ hardly counts.
     */
    @Override
    public Real averageHazardFrom(BigFraction time) {
        if (!closed.isEmpty()) {
            return eventually().cumulativeHazard().divide(Interval.of(time)).upper();
        }
        BigInteger cycles = repetition.timing().indexAt(time.subtract(place.start()), BoundarySide.AFTER);
        BigFraction start = place.start().add(repetition.timing().offsetOf(cycles));
        if (cycles.signum() == 0) {
            return Real.INFINITY;
        }
        BallVector survivors = powers.push(place.entering(), cycles).states();
        int level = Math.max(0, cycles.bitLength() - 44);
        Real best = Real.INFINITY;
        for (int[] component : classes) {
            BallVector y = BallVector.of(
                    survivors.size(),
                    i -> Arrays.binarySearch(component, i) < 0
                            ? Interval.ZERO
                            : Interval.of(survivors.get(i).lower()));
            if (!y.isZero()) {
                BallVector next = powers.level(level).push(y);
                Interval rho = y.support().stream()
                        .mapToObj(i -> next.get(i).divide(y.get(i)))
                        .reduce(Interval.ONE, Interval::min);
                Interval drop = ElementaryFunctions.ln(rho).negate();
                Interval rate = drop.divide(Interval.of(repetition.period()).scale(level));
                Interval offset = drop.subtract(ElementaryFunctions.ln(y.sum()));
                best = best.min(rate.max(offset.divide(Interval.of(start))).upper());
            }
        }
        return best;
    }
}
