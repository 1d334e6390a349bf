package org.phasemark.solver.dense;

import java.math.BigInteger;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.Progress;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.number.ElementaryFunctions;
import org.phasemark.solver.number.ExactTimes;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/**
 * The transition probabilities exp(Qt) of a chain, by scaling and squaring of non-negative matrices. With q a power of
 * two above every exit rate, U = I + Q/q is stochastic and exp(Q/q) is a Poisson mixture of its powers; whole steps of
 * 1/q are then taken by repeated squaring. The cost is logarithmic in t and cubic in the number of states, and every
 * entry has a proven relative error.
 *
 * <p>The Poisson mixture is Jensen's uniformisation (1953). It is not for chains of more than a few hundred states.
 */
public final class MatrixExponential {
    private static final double NEGLIGIBLE = 0x1p-119;

    private final int size;
    private final int rateExponent;
    private final StochasticMatrix uniformized;
    private final Progress progress;
    private MatrixPowers powers;

    public MatrixExponential(SparseMatrix rates, Progress progress) {
        this.progress = progress;
        size = rates.rows();
        if (size > StochasticMatrix.STATE_LIMIT) {
            throw new TooManyStatesException(size, StochasticMatrix.STATE_LIMIT);
        }
        Real fastest = Real.ZERO;
        for (int state = 0; state < size; state++) {
            fastest = fastest.max(rates.total(state).upper());
        }
        // The floor keeps the step a number of moderate size; a greater q is always allowed.
        rateExponent =
                Math.toIntExact(Math.max(-1100, fastest.multiply(Real.of(1.01)).exponent() + 1));
        uniformized = StochasticMatrix.of(
                rates, -rateExponent, i -> Interval.ONE.subtract(rates.total(i).scale(-rateExponent)), progress);
    }

    /** The step 1/q. */
    public BigFraction step() {
        return ExactTimes.twoTo(-rateExponent);
    }

    /** The powers of exp(Q/q). */
    public MatrixPowers powers() {
        if (powers == null) {
            powers = new MatrixPowers(
                    StochasticMatrix.of(
                            size, size, i -> series(DenseDistribution.certain(size, i), Interval.ONE), progress),
                    progress);
        }
        return powers;
    }

    public BigInteger wholeSteps(BigFraction time) {
        return ExactTimes.floor(time.divide(step()));
    }

    private Interval partOfStep(BigFraction time) {
        return Interval.of(time.divide(step()).subtract(wholeSteps(time)));
    }

    public DenseDistribution push(DenseDistribution start, BigFraction time) {
        BigInteger steps = wholeSteps(time);
        return series(steps.signum() == 0 ? start : powers().push(start, steps), partOfStep(time));
    }

    /**
     * start · exp(x(U − I)) for x ≤ 1. If term m + 1 is at most δ times the sum so far in every entry, the rest of the
     * series is at most (m + 1)δ times the whole: expand both in powers of U and compare coefficients.
     */
    private DenseDistribution series(DenseDistribution start, Interval x) {
        if (x.isZero()) {
            return start;
        }
        DenseDistribution power = start;
        BallVector states = start.states();
        Interval lost = start.lost();
        Interval weight = Interval.ONE;
        for (int m = 1; ; m++) {
            progress.checkCanceled();
            power = uniformized.push(power);
            weight = weight.multiply(x).divide(Interval.of(m));
            BallVector term = power.states().times(weight);
            Interval lostTerm = power.lost().multiply(weight);
            BallVector sum = states.plus(term);
            boolean complete = sum.support.equals(states.support)
                    && term.isNegligibleBeside(states)
                    && !lostTerm.upper().isAbove(lost.upper().scale(-120));
            states = sum;
            lost = lost.add(lostTerm);
            if (complete) {
                return finish(start, new DenseDistribution(states, lost), m, ElementaryFunctions.exp(x.negate()));
            }
        }
    }

    /** Adds the rest of the series to the radii. What lies below the floor can have gone anywhere in the support. */
    private DenseDistribution finish(DenseDistribution start, DenseDistribution sum, int terms, Interval normalizer) {
        BallVector states = sum.states().widen(terms * NEGLIGIBLE, 3.0 * (size + 1));
        Interval lost = sum.lost().multiply(Interval.ONE.widen(Real.of(terms * NEGLIGIBLE)));
        if (!lost.isZero()) {
            Real stray = start.states().sum().upper().multiply(Real.of(size + 1.0));
            lost = lost.add(new Interval(Real.ZERO, stray.scale(-1170)));
        }
        return new DenseDistribution(states.times(normalizer), lost.multiply(normalizer));
    }

    /** The column ∫ exp(Qs)·rate ds + exp(Qt)·then: a reward per hour up to the time, and one at its end. */
    public BallVector gain(BallVector rate, BigFraction time, BallVector then) {
        BallVector rest = gainWithinStep(rate, partOfStep(time), then);
        BigInteger steps = wholeSteps(time);
        return steps.signum() == 0
                ? rest
                : powers().gain(gainWithinStep(rate, Interval.ONE, BallVector.zero(size)), steps, rest);
    }

    /**
     * The Poisson mixture of c₀ = then, cₘ₊₁ = U·cₘ + rate/q. This is the series above for a matrix with one more
     * state, which holds the constant 1, so the same rule ends it.
     */
    private BallVector gainWithinStep(BallVector rate, Interval x, BallVector then) {
        if (x.isZero()) {
            return then;
        }
        BallVector perJump = rate.times(Interval.ONE.scale(-rateExponent));
        BallVector power = then;
        BallVector sum = then;
        Interval weight = Interval.ONE;
        for (int m = 1; ; m++) {
            progress.checkCanceled();
            power = uniformized.pull(power).plus(perJump);
            weight = weight.multiply(x).divide(Interval.of(m));
            BallVector term = power.times(weight);
            BallVector next = sum.plus(term);
            if (next.support.equals(sum.support) && weight.upper().exponent() < -121 && term.isNegligibleBeside(sum)) {
                return next.widen(m * NEGLIGIBLE, 3).times(ElementaryFunctions.exp(x.negate()));
            }
            sum = next;
        }
    }

    /** An upper bound on exp(Qs)·column for every s up to the time. It is crude: good for error terms only. */
    public BallVector ceiling(BallVector column, BigFraction time) {
        BigInteger steps = wholeSteps(time);
        Interval x = steps.signum() == 0 ? partOfStep(time) : Interval.ONE;
        // exp(xU) rises with x, entry by entry.
        BallVector withinStep = gainWithinStep(BallVector.zero(size), x, column).times(ElementaryFunctions.exp(x));
        return steps.signum() == 0 ? withinStep : powers().ceiling(withinStep, steps.bitLength());
    }

    /**
     * Bounds, entry by entry, how far e<sup>σs</sup>·start·exp(Qs) strays from its chord over 0 ≤ s ≤ time.
     *
     * @param sigma from zero to the greatest exit rate
     * @see MatrixPowers#deviation
     */
    public BallVector deviation(BallVector start, Real sigma, BigFraction time) {
        int levels = ExactTimes.ceilingLog2(time) + rateExponent;
        Interval x = levels > 0 ? Interval.ONE : Interval.of(time.divide(step()));
        Real sigmaPerStep = sigma.scale(-rateExponent);
        // Within a step the chord is off by at most x²/8 times the second derivative, start·(U − stay)²·exp(xU).
        Interval stay = Interval.ONE.subtract(Interval.of(sigmaPerStep));
        BallVector once = uniformized.push(start);
        BallVector curvature =
                uniformized.push(once).plus(stay.multiply(stay), start).distance(once.times(stay.scale(1)));
        BallVector withinStep =
                spreadWithinStep(curvature, x).times(x.multiply(x).scale(-3));
        if (levels <= 0) {
            return withinStep;
        }
        BallVector bound = powers().deviation(start, sigmaPerStep, levels, withinStep);
        // The chord of a part of the stretch is itself within the bound of the whole chord.
        return time.equals(ExactTimes.twoTo(levels - rateExponent)) ? bound : bound.times(Interval.of(2));
    }

    /** An upper bound on row·exp(xU). */
    private BallVector spreadWithinStep(BallVector row, Interval x) {
        BallVector moved = x.equals(Interval.ONE)
                ? powers().level(0).push(row)
                : series(DenseDistribution.of(row), x).states();
        return moved.times(ElementaryFunctions.exp(x));
    }
}
