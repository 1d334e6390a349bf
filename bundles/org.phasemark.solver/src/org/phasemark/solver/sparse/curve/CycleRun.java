package org.phasemark.solver.sparse.curve;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.Lifetime;
import org.phasemark.solver.Occupancy;
import org.phasemark.solver.number.ElementaryFunctions;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;
import org.phasemark.solver.sparse.ExpectedRewards;

/**
 * A run of {@link ReducedCycles}, and how far those in the middle can be from the first and the last. All that a cycle
 * shows is linear in the weights of the modes, so it is enough to know how far these stray from their chord. They are
 * sums of a few exponentials. They are sampled at every eighth of the run and every power of two, and twice the
 * greatest deviation is allowed.
 *
 * @param steps the number of cycles from the first to the last
 * @param weights of the modes, so many cycles after the first
 * @param doubt the relative error of the modes
 */
record CycleRun(List<Mode> modes, BigInteger steps, Function<BigInteger, Real[]> weights, double doubt) {
    private static final int PARTS = 8;

    /** One cycle from a mode: its readings at the start and at the end, and the probability that survives it. */
    record Mode(ExpectedRewards opening, ExpectedRewards total, Real kept) {
        Real entries() {
            return total.integrals().get(CurveRewards.ENTRIES).abs();
        }

        /** The most that the event's states can hold at any time in the cycle. */
        Real ceiling() {
            return opening.values()
                    .get(CurveRewards.INSIDE)
                    .abs()
                    .add(entries())
                    .min(Real.ONE);
        }
    }

    private Real dot(Real[] row, Function<Mode, Real> column) {
        return IntStream.range(0, row.length)
                .mapToObj(mode -> row[mode].multiply(column.apply(modes.get(mode))))
                .reduce(Real.ZERO, Real::add);
    }

    /** The weights with a decay of this much over the whole run taken out. */
    private Real[] undecayed(BigInteger offset, Real decay) {
        Real growth = ElementaryFunctions.exp(
                        Interval.of(decay.multiply(Real.of(offset)).divide(Real.of(steps))))
                .middle();
        return Arrays.stream(weights.apply(offset)).map(growth::multiply).toArray(Real[]::new);
    }

    /** How far each weight strays from its chord. With one mode they are all on it. */
    private Real[] deviation(Real decay) {
        Real[] deviation = CycleMatrix.filled(modes.size(), Real.ZERO);
        if (modes.size() == 1) {
            return deviation;
        }
        Real[] first = undecayed(BigInteger.ZERO, decay);
        Real[] last = undecayed(steps, decay);
        Stream.concat(
                        IntStream.range(0, steps.bitLength()).mapToObj(BigInteger.ONE::shiftLeft),
                        IntStream.range(1, PARTS)
                                .mapToObj(part ->
                                        steps.multiply(BigInteger.valueOf(part)).divide(BigInteger.valueOf(PARTS))))
                .forEach(offset -> {
                    Real share = Real.of(offset).divide(Real.of(steps));
                    Real[] now = undecayed(offset, decay);
                    Arrays.setAll(deviation, mode -> {
                        Real chord =
                                first[mode].add(last[mode].subtract(first[mode]).multiply(share));
                        return deviation[mode].max(
                                now[mode].subtract(chord).abs().scale(1));
                    });
                });
        return deviation;
    }

    Occupancy.Cycles ofOccupancy(BigFraction period) {
        Real[] first = weights.apply(BigInteger.ZERO);
        Real[] last = weights.apply(steps);
        Real[] moved = new Real[first.length];
        Arrays.setAll(
                moved,
                mode -> last[mode]
                        .subtract(first[mode])
                        .abs()
                        .add(first[mode].abs().multiply(Real.of(doubt))));
        Real excess = dot(deviation(Real.ZERO), Mode::ceiling);
        return new Occupancy.Cycles(period, excess, excess.add(dot(moved, Mode::ceiling)));
    }

    /**
     * The odds F/R and the rate h within a cycle are ratios of linear functions of the weights, and so lie between
     * their end values along the chord.
     *
     * @param greatestRate of failure, from any state
     * @param bounds gives a computed number its error
     */
    Optional<Lifetime.Cycles> ofLifetime(BigFraction period, Real greatestRate, Function<Real, Interval> bounds) {
        Real[] first = weights.apply(BigInteger.ZERO);
        Real left = CycleMatrix.sum(weights.apply(steps));
        if (left.signum() <= 0 || left.exponent() <= -Real.EXPONENT_LIMIT / 2) {
            return Optional.empty();
        }
        Real decay = ElementaryFunctions.ln(Interval.of(CycleMatrix.sum(first).divide(left)))
                .middle()
                .max(Real.ZERO);
        Real[] last = undecayed(steps, decay);
        Real[] deviation = deviation(decay);
        Real least = dot(first, Mode::kept).min(dot(last, Mode::kept)).subtract(CycleMatrix.sum(deviation));
        if (least.signum() <= 0) {
            return Optional.empty();
        }
        Interval odds = bounds.apply(odds(first)).hull(bounds.apply(odds(last)));
        Real relative = CycleMatrix.sum(deviation).divide(least);
        Real growthExcess =
                dot(deviation, Mode::entries).divide(least).add(odds.upper().multiply(relative));
        return Optional.of(new Lifetime.Cycles(
                period,
                ElementaryFunctions.log1p(odds).widen(growthExcess).within(Interval.NON_NEGATIVE),
                growthExcess,
                relative.multiply(greatestRate),
                relative));
    }

    private Real odds(Real[] row) {
        return dot(row, Mode::entries).divide(dot(row, Mode::kept)).max(Real.ZERO);
    }
}
