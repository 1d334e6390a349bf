package org.phasemark.solver.sparse;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.phasemark.solver.cache.Lazy;

/**
 * A chain's course from one distribution, at any level of accuracy. At level n a time is reached in 6·2ⁿ to 12·2ⁿ
 * equal steps, so the cost does not depend on how long it is; or by uniformisation, if that is cheaper. The step
 * lengths are powers of two apart, so all times of an octave, and the next level of the next octave, share one run.
 */
public final class Passage {
    private static final int FEWEST_STEPS = 6;
    private static final int JUMPS_PER_SOLVE = 4;
    private static final int LIVE_RUNS = 4;

    private final Generator chain;
    private final List<double[]> gauges;
    private final double[] greatest;
    private final Mass start;
    private final double base;
    private final Map<Integer, Stepping> runs = new HashMap<>();
    private final Set<Stepping> live = new LinkedHashSet<>();
    private final Lazy<Uniformisation> series;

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
    }

    /** The number of steps that a level takes at least. */
    private static int steps(int level) {
        return FEWEST_STEPS << level;
    }

    private boolean isShort(double time, int level) {
        return chain.fastest() * time <= (double) JUMPS_PER_SOLVE * Stepping.SOLVES * steps(level);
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

    public Reading readingAt(double time, int level) {
        if (time == 0) {
            return new Reading(
                    gauges.stream().map(start::dot).toList(),
                    Reading.zero(gauges.size()).integrals(),
                    true,
                    0,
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
