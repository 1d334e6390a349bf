package org.phasemark.solver.sparse;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.phasemark.solver.cache.LazyValue;
import org.phasemark.solver.number.Real;

/**
 * A chain's transient solution from one distribution, at any level of accuracy. At level n a time is reached in 6·2ⁿ to 12·2ⁿ
 * equal steps, so the cost does not depend on how long it is; or by uniformisation, if that is cheaper. The step
 * lengths are powers of two apart, so all times of an octave, and the next level of the next octave, share one run.
 *
 * <p>One level alone guarantees nothing: the caller compares two, and allows for the misplaced probability. It is slow
 * for a sharp front or a lasting oscillation, which need many steps.
 */
public final class SparseTransient {
    static final int FEWEST_STEPS = 6;

    /** No solve is cheaper than this. */
    private static final int JUMPS_PER_SOLVE = 4;

    /** Between these numbers of jumps, the work of a solve is worth predicting. The first pays for that. */
    private static final int FEWEST_WEIGHED = 1200;

    private static final int MOST_WEIGHED = 200_000;

    /** A chain that needs this level has cost four times its steps by then, in checks and lower levels. */
    private static final int HARD_LEVEL = 4;

    private static final int LIVE_RUNS = 4;

    /** Uniformisation takes these in no time, and keeps the digits of what has hardly begun. */
    private static final int FEW_JUMPS = 32;

    private final SparseGenerator chain;
    private final List<double[]> rewards;
    private final double[] greatest;
    private final ScaledDistribution start;
    private final double base;
    private final Map<Integer, RationalStepper> runs = new HashMap<>();
    private final Set<RationalStepper> live = new LinkedHashSet<>();
    private final LazyValue<Uniformisation> series;
    private final LazyValue<OscillationCheck> check;
    private final ExpansionHorizons expansions;
    private final Map<Octave, Real> misplaced = new HashMap<>();

    /** The times from the base time times 2 to a power up to twice that, at one level. */
    private record Octave(int power, int level) {}

    /** @param base the time whose multiples by powers of two end on a step */
    public SparseTransient(SparseGenerator chain, List<double[]> rewards, ScaledDistribution start, double base) {
        this.chain = chain;
        this.rewards = rewards;
        this.start = start;
        this.base = base;
        greatest = rewards.stream()
                .mapToDouble(reward -> Arrays.stream(reward).max().orElse(0))
                .toArray();
        series = new LazyValue<>(() -> new Uniformisation(chain, rewards, greatest, start));
        check = new LazyValue<>(() -> new OscillationCheck(chain, start));
        expansions =
                new ExpansionHorizons(chain, horizon -> LaguerreExpansion.of(chain, rewards, greatest, start, horizon));
    }

    /** The number of steps that a level takes at least. */
    private static int steps(int level) {
        return FEWEST_STEPS << level;
    }

    private boolean isShort(double time, int level) {
        double solves = (double) RationalStepper.SOLVES * steps(level) * (level < HARD_LEVEL ? 1 : 4);
        // Where the first level has not been enough, the checks and further levels are likely to cost the most.
        double weighed = (double) RationalStepper.SOLVES * steps(level) * (level < 2 ? 1 : 6);
        double jumps = chain.fastest() * time;
        return jumps <= Math.max(FEWEST_WEIGHED, JUMPS_PER_SOLVE * solves)
                || jumps <= MOST_WEIGHED && jumps <= chain.jumpsPerSolve(time) * weighed;
    }

    private RationalStepper run(int power) {
        RationalStepper run = runs.computeIfAbsent(
                power,
                key -> new RationalStepper(chain, rewards, greatest, start, Math.scalb(base, power) / FEWEST_STEPS));
        live.remove(run);
        live.add(run);
        if (live.size() > LIVE_RUNS) {
            RationalStepper oldest = live.iterator().next();
            oldest.rewind();
            live.remove(oldest);
        }
        return run;
    }

    /** Makes {@link #sharedReadingAt} expand at once, even where one time alone costs less by equal steps. */
    public void expectManyTimes() {
        expansions.expectManyTimes();
    }

    /** Expands up to a horizon now, which saves the expansions that a search would make on its way there. */
    public void expectTimesUpTo(double horizon) {
        if (!isShort(horizon, 1) && expansions.known(horizon / 2).isEmpty()) {
            expansions.add(horizon, horizon / 2);
        }
    }

    /**
     * The reading from an expansion that many times share, if one gives it. It is the same at every level, and so says
     * nothing of how accurate {@link #massAt} is.
     */
    public Optional<ExpectedRewards> sharedReadingAt(double time) {
        if (rewards.isEmpty() || chain.fastest() * time <= FEW_JUMPS) {
            return Optional.empty();
        }
        return expansions.known(time).or(() -> isShort(time, 1) ? Optional.empty() : expansions.expand(time));
    }

    /** The reading at a time, with the probability that its steps may have misplaced. Level 0 is only for comparison. */
    public ExpectedRewards checkedReadingAt(double time, int level) {
        if (level == 0 || isShort(time, level)) {
            return readingAt(time, level);
        }
        Real amount = misplaced.computeIfAbsent(new Octave(Math.getExponent(time / base), level), this::check);
        return readingAt(time, level).withMisplaced(amount);
    }

    private Real check(Octave octave) {
        int count = steps(octave.level());
        RationalStepper run = run(octave.power() - octave.level());
        ScaledDistribution solution = run.massAfter(count);
        return check.get()
                .misplaced(new OscillationCheck.Question(
                        solution,
                        Math.scalb(base, octave.power()),
                        run.followedFrequency(count),
                        negligible(solution, octave.level()),
                        2 * count * RationalStepper.SOLVES));
    }

    /**
     * A probability that none of the rewards would notice. One of a later phase might, and then asks for a higher level:
     * so from level 3 on this falls quickly.
     */
    private Real negligible(ScaledDistribution solution, int level) {
        Real total = solution.norm();
        Real least = total.scale(rewards.isEmpty() ? -32 : 0);
        for (int reward = 0; reward < rewards.size(); reward++) {
            if (greatest[reward] > 0) {
                least = least.min(solution.dot(rewards.get(reward)).abs().divide(Real.of(greatest[reward])));
            }
        }
        return least.max(total.scale(-100L * level)).scale(-12 - (24L << Math.max(0, level - 2)));
    }

    /** The reading as the steps give it, unchecked. */
    public ExpectedRewards readingAt(double time, int level) {
        if (time == 0) {
            return new ExpectedRewards(
                    rewards.stream().map(start::dot).toList(),
                    ExpectedRewards.zero(rewards.size()).integrals(),
                    true,
                    Double.POSITIVE_INFINITY);
        }
        if (isShort(time, level)) {
            return series.get().readingAt(time);
        }
        int power = Math.getExponent(time / base) - level;
        return run(power).readingAfter(FEWEST_STEPS * Math.scalb(time / base, -power));
    }

    /** The distribution at the base time times a power of two. */
    public ScaledDistribution massAt(int power, int level) {
        double time = Math.scalb(base, power);
        if (time == 0) {
            return start;
        }
        return isShort(time, level)
                ? series.get().massAt(time)
                : run(power - level).massAfter(steps(level));
    }

    public SparseGenerator chain() {
        return chain;
    }

    /** A reward's column. The array is not to be changed. */
    public double[] reward(int index) {
        return rewards.get(index);
    }

    /** Whether the reading at a time comes from the {@link #series()} at every level. */
    public boolean uniformises(double time) {
        return isShort(time, 1);
    }

    public Uniformisation series() {
        return series.get();
    }

    /** The same series from its start. */
    public Uniformisation newSeries() {
        return new Uniformisation(chain, rewards, greatest, start);
    }
}
