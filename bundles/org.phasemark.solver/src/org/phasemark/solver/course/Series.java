package org.phasemark.solver.course;

import java.lang.ref.SoftReference;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.Side;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.number.Elementary;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;
import org.phasemark.solver.sparse.Mass;
import org.phasemark.solver.sparse.Reading;

/**
 * Walks one after another. Their distributions are kept only as long as memory allows. The cycles of a repetition are
 * followed until their shape has settled, and extrapolated from there.
 */
final class Series implements Walk {
    /** Rounding alone changes the shape by nearly this much from one cycle to the next. */
    private static final double SETTLED = 2e-11;

    private static final int PATIENCE = 32;

    private final Parts parts;
    private final Mass first;
    private final Gauges gauges;
    private final List<Stage> stages = new ArrayList<>();
    private final List<Double> drifts = new ArrayList<>();
    private Settled settled;

    /** What a series is made of. */
    interface Parts {
        BigInteger indexAt(BigFraction offset, Side side);

        BigFraction offsetOf(BigInteger index);

        /** Empty if there is no last. */
        Optional<BigInteger> lastIndex();

        boolean repeat();

        Walk walk(int index, Mass entering, Reading before);
    }

    private static final class Stage {
        private final Reading before;
        private SoftReference<Mass> entering;
        private SoftReference<Walk> walk = new SoftReference<>(null);

        Stage(Reading before, Mass entering) {
            this.before = before;
            this.entering = new SoftReference<>(entering);
        }
    }

    Series(Parts parts, Mass first, Reading before, Gauges gauges) {
        this.parts = parts;
        this.first = first;
        this.gauges = gauges;
        stages.add(new Stage(before, first));
    }

    private Mass entering(int index) {
        int known = index;
        Mass mass = stages.get(known).entering.get();
        while (mass == null) {
            mass = known == 0 ? first : stages.get(--known).entering.get();
        }
        for (; known < index; known++) {
            mass = parts.walk(known, mass, stages.get(known).before).end();
            stages.get(known + 1).entering = new SoftReference<>(mass);
        }
        return mass;
    }

    /** A part that has been reached. */
    private Walk walk(int index) {
        Stage stage = stages.get(index);
        Walk walk = stage.walk.get();
        if (walk == null) {
            walk = parts.walk(index, entering(index), stage.before);
            stage.walk = new SoftReference<>(walk);
        }
        return walk;
    }

    /** A part of a series that does not repeat. */
    Walk part(int index) {
        reach(Optional.of(BigInteger.valueOf(index)));
        return walk(index);
    }

    Reading before(int index) {
        part(index);
        return stages.get(index).before;
    }

    /** Follows the parts up to one, or without end, unless they settle first; gives the last that was followed. */
    private int reach(Optional<BigInteger> index) {
        int goal = index.map(known ->
                        known.min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue())
                .orElse(Integer.MAX_VALUE);
        while (settled == null && stages.size() <= goal) {
            int last = stages.size() - 1;
            if (parts.repeat()
                    && goal > Course.LEG_LIMIT
                    && (last > Course.LEG_LIMIT
                            || last >= PATIENCE && !(drifts.get(last - 1) < drifts.get(last - PATIENCE) / 10))) {
                throw new SolverException(String.format(
                        Locale.ROOT,
                        "the cycles of this large chain do not settle, and at most %,d are followed one by one; ask"
                                + " for an earlier time",
                        Course.LEG_LIMIT));
            }
            Walk walk = walk(last);
            Mass next = walk.end();
            if (!parts.repeat() || !settle(last, walk, next)) {
                stages.add(new Stage(walk.total().after(stages.get(last).before), next));
            }
        }
        return Math.min(goal, stages.size() - 1);
    }

    /** Tests whether a cycle leaves the shape as it was, and reads as the one before it did. */
    private boolean settle(int index, Walk walk, Mass next) {
        Mass entering = entering(index);
        Real total = entering.total();
        Real share = next.total().divide(total);
        double drift = total.isZero() ? 0 : entering.shapeDistance(next);
        for (int gauge = 0; gauge < gauges.count() && index > 0 && !total.isZero(); gauge++) {
            Real now = walk.total().integrals().get(gauge);
            Real expected = walk(index - 1).total().integrals().get(gauge).multiply(share);
            drift = Math.max(
                    drift,
                    now.subtract(expected)
                            .abs()
                            .divide(now.abs().max(expected.abs()))
                            .doubleValue());
        }
        boolean stalled = index > 0 && (drift == 0 || drift > drifts.get(index - 1) / 4);
        drifts.add(drift);
        if (drift < SETTLED && stalled) {
            Interval odds = Interval.of(
                    gauges.absorbing()
                            ? walk.total()
                                    .integrals()
                                    .get(Gauges.ENTRIES)
                                    .divide(next.total())
                                    .max(Real.ZERO)
                            : Real.ZERO);
            BigFraction start = parts.offsetOf(BigInteger.valueOf(index));
            settled = new Settled(
                    start,
                    parts.offsetOf(BigInteger.ONE),
                    stages.get(index).before,
                    walk.total(),
                    Elementary.log1p(odds).middle(),
                    drift + Math.ulp(1.0));
        }
        return settled != null;
    }

    private Reading read(BigInteger index, Function<Walk, Reading> reading) {
        int followed = reach(Optional.of(index));
        Reading within = reading.apply(walk(followed));
        BigInteger beyond = index.subtract(BigInteger.valueOf(followed));
        return beyond.signum() == 0 ? within.after(stages.get(followed).before) : settled.later(within, beyond);
    }

    @Override
    public Reading at(BigFraction offset, Side side) {
        BigInteger index = parts.indexAt(offset, side);
        return read(index, walk -> walk.at(offset.subtract(parts.offsetOf(index)), side));
    }

    @Override
    public Reading total() {
        return read(parts.lastIndex().orElseThrow(), Walk::total);
    }

    @Override
    public Mass end() {
        int followed = reach(parts.lastIndex());
        BigInteger beyond = parts.lastIndex().orElseThrow().subtract(BigInteger.valueOf(followed));
        return beyond.signum() == 0
                ? walk(followed).end()
                : walk(followed).end().times(settled.share(beyond));
    }

    @Override
    public Settled lastCycles() {
        int followed = reach(parts.lastIndex());
        return parts.repeat()
                ? settled
                : walk(followed)
                        .lastCycles()
                        .within(parts.offsetOf(BigInteger.valueOf(followed)), stages.get(followed).before);
    }

    @Override
    public Optional<Settled> settledOver(BigFraction from, BigFraction to) {
        BigInteger index = parts.indexAt(from, Side.AFTER);
        int followed = reach(Optional.of(index));
        if (index.equals(parts.indexAt(to, Side.BEFORE))) {
            return walk(followed).settledOver(from.subtract(parts.offsetOf(index)), to.subtract(parts.offsetOf(index)));
        }
        return Optional.ofNullable(settled).filter(cycles -> cycles.start().compareTo(from) <= 0);
    }
}
