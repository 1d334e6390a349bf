package org.phasemark.solver.sparse;

import java.util.Arrays;
import java.util.Map;
import org.phasemark.solver.cache.SoftLruCache;
import org.phasemark.solver.number.Real;

/**
 * Finds what long steps have damped away although the chain keeps it: oscillations and travelling pulses that are too
 * fast for the step. Comparing two step sizes cannot find them, because both damp them.
 *
 * <p>The check uses steps that damp no oscillation at any frequency, those of the trapezoidal rule. With a shift p, one
 * such step multiplies a mode λ = −a + ib by (p + λ)/(p − λ). A few steps at each of the shifts 4ʲ wipe out every mode
 * that merely decays, as in the ADI iteration, while a mode that oscillates loses about as much as it would in the time
 * 2p/(p² + b²). These times are added up for the least frequency in question, and never exceed the horizon. So an
 * oscillation is left at least as large as it truly is. A high-pass filter then takes out the slow part of the
 * solution, and what remains is compared with the solution, state by state, so that a rarely entered part counts too.
 *
 * <p>The result errs on the high side where the work allowed runs out. It is an estimate: the argument is exact for
 * each mode, but does not bound their sum.
 */
final class OscillationCheck {
    /** A remainder below this share of a state's probability is within the solver's tolerance. */
    private static final double HARMLESS = 2e-10;

    /** So many steps at every shift leave less than 1e-11 of any real mode between the shifts. */
    private static final int STEPS_PER_SHIFT = 10;

    private static final int HIGH_PASS_ORDER = 10;
    private static final int LONGEST_STAY = 32;

    /** A shift acts best on the modes whose size is within this factor of it. */
    private static final double REACH = 3;

    private final SparseGenerator chain;
    private final ScaledDistribution start;
    private final int top;
    private final SoftLruCache<Integer, Smoothed> smoothed = new SoftLruCache<>(8);

    /** The start after the steps at all shifts down to one, computed for a remainder of this size. */
    private record Smoothed(ScaledDistribution mass, Real enough) {}

    /**
     * What is asked.
     *
     * @param solution the distribution at the time, as the long steps give it
     * @param frequency in radians per hour; the steps follow all that is slower
     * @param enough a remainder that need not be brought lower
     * @param mostSolves the work that may go into bringing it that low
     */
    record Question(ScaledDistribution solution, double time, double frequency, Real enough, int mostSolves) {
        /** The exponent j of the least shift 4ʲ, at which the high-pass filter lets most of the frequency through. */
        int bottom() {
            return Math.getExponent(0.7 * frequency) >> 1;
        }

        /** The time that a step at a shift stands for. */
        double timeOf(int rung) {
            double ratio = frequency / shift(rung);
            return 2 / shift(rung) / (1 + ratio * ratio);
        }
    }

    OscillationCheck(SparseGenerator chain, ScaledDistribution start) {
        this.chain = chain;
        this.start = start;
        top = (Math.getExponent(chain.fastest()) + 3) >> 1;
    }

    private static double shift(int rung) {
        return Math.scalb(1.0, 2 * rung);
    }

    /** The probability that the steps may have put in the wrong states, at the time and at all later ones. */
    Real misplaced(Question question) {
        int bottom = question.bottom();
        ScaledDistribution rest = smoothedDownTo(bottom, question);
        for (int order = 0; order < HIGH_PASS_ORDER; order++) {
            rest = rest.plus(Real.ONE.negate(), lowPass(rest, bottom, question.enough()));
        }
        double timeLeft = question.time();
        for (int rung = bottom; rung <= top; rung++) {
            timeLeft -= STEPS_PER_SHIFT * question.timeOf(rung);
        }
        return wearDown(rest, timeLeft, question);
    }

    /** Spends the time that is left on the shifts near which the remainder lies. */
    private Real wearDown(ScaledDistribution remainder, double time, Question question) {
        Remainder rest = new Remainder(remainder, question);
        double timeLeft = time;
        int rung = top;
        int stay = 0;
        for (int solves = 0; ; solves++) {
            Real misplaced = rest.misplaced();
            timeLeft -= question.timeOf(rung);
            if (!misplaced.isAbove(question.enough()) || timeLeft < 0 || solves == question.mostSolves()) {
                return misplaced;
            }
            double size = rest.step(shift(rung));
            boolean lowest = rung <= question.bottom();
            if (size > REACH || !lowest && (++stay == LONGEST_STAY || size < 1 / REACH)) {
                rung = lowest ? top : rung - 1;
                stay = 0;
            }
        }
    }

    /** What is left of a row as it takes many steps, in place and over only the states that it has reached. */
    private final class Remainder {
        private final double[] values;
        private final long exponent;
        private final double[] slow;
        private final double[] solution;
        private final double harmless;
        private final double indifferent;
        private StateRange range;

        Remainder(ScaledDistribution first, Question question) {
            values = first.values().clone();
            exponent = first.exponent();
            slow = new double[values.length];
            solution = question.solution().values();
            harmless = HARMLESS * ScaledDistribution.twoTo(question.solution().exponent() - exponent);
            indifferent = indifferent(first, question.enough());
            range = StateRange.of(values);
        }

        private boolean isHarmful(int state) {
            return Math.abs(values[state]) > harmless * Math.abs(solution[state]);
        }

        Real misplaced() {
            double sum = 0;
            for (int state = range.from(); state < range.to(); state++) {
                sum += isHarmful(state) ? Math.abs(values[state]) : 0;
            }
            return Real.of(sum, 0, exponent);
        }

        /** Takes one trapezoidal step, and gives the size of the harmful modes as a multiple of the shift. */
        double step(double shift) {
            for (int state = range.from(); state < range.to(); state++) {
                slow[state] = values[state] * shift;
            }
            range = range.hull(chain.resolvent(shift).solve(slow, range, new ClassSolver.Hint(values, indifferent)));
            double fastPart = 0;
            double slowPart = 0;
            for (int state = range.from(); state < range.to(); state++) {
                double fast = values[state] - slow[state];
                if (isHarmful(state)) {
                    fastPart += Math.abs(fast);
                    slowPart += Math.abs(slow[state]);
                }
                values[state] = ScaledDistribution.flushed(slow[state] - fast);
            }
            return fastPart / slowPart;
        }
    }

    private double indifferent(ScaledDistribution row, Real enough) {
        return enough.scale(-row.exponent() - 10).doubleValue() / chain.size();
    }

    /** Goes on from the nearest result that was computed accurately enough. */
    private ScaledDistribution smoothedDownTo(int bottom, Question question) {
        Real enough = question.enough();
        int done = top + 1;
        ScaledDistribution mass = start;
        for (Map.Entry<Integer, Smoothed> known : smoothed.kept().entrySet()) {
            if (known.getKey() >= bottom
                    && known.getKey() < done
                    && !known.getValue().enough().isAbove(enough.scale(10))) {
                done = known.getKey();
                mass = known.getValue().mass();
            }
        }
        for (int rung = done - 1; rung >= bottom; rung--) {
            Remainder rest = new Remainder(mass, question);
            for (int step = 0; step < STEPS_PER_SHIFT; step++) {
                rest.step(shift(rung));
            }
            mass = ScaledDistribution.of(rest.values, rest.exponent);
            smoothed.put(rung, new Smoothed(mass, enough));
        }
        return mass;
    }

    /** The row times p(pI − Q)⁻¹. */
    private ScaledDistribution lowPass(ScaledDistribution row, int rung, Real enough) {
        double shift = shift(rung);
        double[] x = new double[chain.size()];
        Arrays.setAll(x, state -> row.values()[state] * shift);
        chain.resolvent(shift).solve(x, StateRange.of(x), new ClassSolver.Hint(row.values(), indifferent(row, enough)));
        return ScaledDistribution.of(x, row.exponent());
    }
}
