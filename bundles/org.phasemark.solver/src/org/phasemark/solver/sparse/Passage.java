package org.phasemark.solver.sparse;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.phasemark.solver.cache.Lazy;
import org.phasemark.solver.number.Real;

/**
 * A chain's course from one distribution, at any level of accuracy. At level n a time is reached in 6·2ⁿ to 12·2ⁿ
 * equal steps, so the cost does not depend on how long it is; or by uniformisation, if that is cheaper. The step
 * lengths are powers of two apart, so all times of an octave, and the next level of the next octave, share one run.
 */
public final class Passage {
    static final int FEWEST_STEPS = 6;

    private static final int JUMPS_PER_SOLVE = 4;

    /** A chain that needs this level has cost four times its steps by then, in checks and lower levels. */
    private static final int HARD_LEVEL = 4;

    private static final int LIVE_RUNS = 4;

    private final Generator chain;
    private final List<double[]> gauges;
    private final double[] greatest;
    private final Mass start;
    private final double base;
    private final Map<Integer, Stepping> runs = new HashMap<>();
    private final Set<Stepping> live = new LinkedHashSet<>();
    private final Lazy<Uniformisation> series;
    private final Lazy<OscillationCheck> check;
    private final Map<Octave, Real> misplaced = new HashMap<>();

    /** The times from the base time times 2 to a power up to twice that, at one level. */
    private record Octave(int power, int level) {}

    /** @param base the time whose multiples by powers of two end on a step */
    public Passage(Generator chain, List<double[]> gauges, Mass start, double base) {
        this.chain = chain;
        this.gauges = gauges;
        this.start = start;
        this.base = base;
        greatest = gauges.stream()
                .mapToDouble(gauge -> Arrays.stream(gauge).max().orElse(0))
                .toArray();
        series = new Lazy<>(() -> new Uniformisation(chain, gauges, greatest, start));
        check = new Lazy<>(() -> new OscillationCheck(chain, start));
    }

    /** The number of steps that a level takes at least. */
    private static int steps(int level) {
        return FEWEST_STEPS << level;
    }

    private boolean isShort(double time, int level) {
        double solves = (double) Stepping.SOLVES * steps(level) * (level < HARD_LEVEL ? 1 : 4);
        return chain.fastest() * time <= JUMPS_PER_SOLVE * solves;
    }

    private Stepping run(int power) {
        Stepping run = runs.computeIfAbsent(
                power, key -> new Stepping(chain, gauges, greatest, start, Math.scalb(base, power) / FEWEST_STEPS));
        live.remove(run);
        live.add(run);
        if (live.size() > LIVE_RUNS) {
            Stepping oldest = live.iterator().next();
            oldest.rewind();
            live.remove(oldest);
        }
        return run;
    }

    /** The reading at a time, with the probability that its steps may have misplaced. Level 0 is only for comparison. */
    public Reading checkedReadingAt(double time, int level) {
        if (level == 0 || isShort(time, level)) {
            return readingAt(time, level);
        }
        Real amount = misplaced.computeIfAbsent(new Octave(Math.getExponent(time / base), level), this::check);
        return readingAt(time, level).withMisplaced(amount);
    }

    private Real check(Octave octave) {
        int count = steps(octave.level());
        Stepping run = run(octave.power() - octave.level());
        Mass solution = run.massAfter(count);
        return check.get()
                .misplaced(new OscillationCheck.Question(
                        solution,
                        Math.scalb(base, octave.power()),
                        run.followedFrequency(count),
                        negligible(solution, octave.level()),
                        2 * count * Stepping.SOLVES));
    }

    /**
     * A probability that none of the gauges would notice. One of a later phase might, and then asks for a higher level:
     * so from level 3 on this falls quickly.
     */
    private Real negligible(Mass solution, int level) {
        Real total = solution.norm();
        Real least = total.scale(gauges.isEmpty() ? -32 : 0);
        for (int gauge = 0; gauge < gauges.size(); gauge++) {
            if (greatest[gauge] > 0) {
                least = least.min(solution.dot(gauges.get(gauge)).abs().divide(Real.of(greatest[gauge])));
            }
        }
        return least.max(total.scale(-100L * level)).scale(-12 - (24L << Math.max(0, level - 2)));
    }

    /** The reading as the steps give it, unchecked. */
    public Reading readingAt(double time, int level) {
        if (time == 0) {
            return new Reading(
                    gauges.stream().map(start::dot).toList(),
                    Reading.zero(gauges.size()).integrals(),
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
    public Mass massAt(int power, int level) {
        double time = Math.scalb(base, power);
        if (time == 0) {
            return start;
        }
        return isShort(time, level)
                ? series.get().massAt(time)
                : run(power - level).massAfter(steps(level));
    }
}
