package org.phasemark.solver.dense;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.phasemark.solver.Progress;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.number.ElementaryFunctions;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/**
 * The powers M, M², M⁴, … of a square stochastic matrix, made as needed. With them n steps cost log n products.
 *
 * <p>This is binary exponentiation, and the bounds of every entry are proven. Each power is a full matrix that is
 * kept, so it is not for large chains.
 */
public final class MatrixPowers {
    /** More levels than any time that a {@code double} can hold needs. */
    public static final int LEVEL_LIMIT = 1200;

    private static final Interval TWO = Interval.of(2);

    private final List<StochasticMatrix> levels = new ArrayList<>();
    private final Progress progress;

    public MatrixPowers(StochasticMatrix step, Progress progress) {
        levels.add(step);
        this.progress = progress;
    }

    /** M to the power 2<sup>level</sup>. */
    public StochasticMatrix level(int level) {
        long size = levels.get(0).size();
        if (level > LEVEL_LIMIT
                || 24 * size * size * level > Runtime.getRuntime().maxMemory() / 2) {
            throw new SolverException("the time is too long for a chain of " + size + " states in this much memory");
        }
        while (levels.size() <= level) {
            levels.add(levels.get(levels.size() - 1).squared(progress));
        }
        progress.checkCanceled();
        return levels.get(level);
    }

    public DenseDistribution push(DenseDistribution start, BigInteger steps) {
        DenseDistribution result = start;
        for (int bit = steps.bitLength() - 1; bit >= 0; bit--) {
            result = steps.testBit(bit) ? level(bit).push(result) : result;
        }
        return result;
    }

    /** The column (I + M + … + Mⁿ⁻¹)·perStep + Mⁿ·then: a reward for each of n steps, and one at their end. */
    public BallVector gain(BallVector perStep, BigInteger steps, BallVector then) {
        BallVector block = perStep;
        BallVector result = then;
        for (int bit = 0; bit < steps.bitLength(); bit++) {
            if (bit > 0) {
                block = block.plus(level(bit - 1).pull(block));
            }
            result = steps.testBit(bit) ? level(bit).pull(result).plus(block) : result;
        }
        return result;
    }

    /** An upper bound on Mᵏ·column for every k below 2<sup>levels</sup>. */
    public BallVector ceiling(BallVector column, int levelCount) {
        BallVector result = column;
        for (int level = 0; level < levelCount; level++) {
            result = result.ceiling(level(level).pull(result));
        }
        return result;
    }

    /**
     * Bounds, entry by entry, how far y(k) = e<sup>σk</sup>·start·Mᵏ strays from its chord over 0 ≤ k ≤
     * 2<sup>levels</sup>. The factor takes out a known decay, so that a distribution whose shape has settled has no
     * deviation however fast it decays.
     *
     * <p>In the Faber–Schauder expansion the deviation is a sum of one hat function per level, whose height is half a
     * second difference of y. That difference at position k is the one at 0 times e<sup>σk</sup>Mᵏ, so the one at 0 and
     * a running maximum over the bits of k bound them all. Differences over each level's own step, unlike derivatives,
     * are not swamped by fast rates.
     *
     * @param withinStep the same bound over the first step, if y is also defined between whole steps; otherwise zero
     */
    public BallVector deviation(BallVector start, Real sigma, int levelCount, BallVector withinStep) {
        BallVector bound = withinStep;
        Interval growth = ElementaryFunctions.expm1(Interval.of(sigma));
        BallVector middle = levelCount == 0 ? start : level(0).push(start).times(Interval.ONE.add(growth));
        BallVector half = start.times(Interval.of(0.5));
        for (int level = 0; level < levelCount; level++) {
            bound = bound.ceiling(level(level).push(bound).times(Interval.ONE.add(growth)));
            growth = growth.multiply(TWO.add(growth));
            BallVector end = level(level + 1).push(start).times(Interval.ONE.add(growth));
            bound = bound.plus(half.plus(Interval.of(0.5), end).distance(middle));
            middle = end;
        }
        return bound;
    }
}
