package org.phasemark.solver.sparse.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.number.ElementaryFunctions;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;
import org.phasemark.solver.sparse.ExpectedRewards;

/**
 * Estimates the error of a sparse result. The steps are halved until two things hold: two levels agree to the
 * tolerance, and the result would stay within it if the probability that the finer level may have misplaced were in the
 * worst states. The first covers what the steps follow inaccurately, the second what they do not follow at all.
 *
 * <p>The bounds are an estimate, not a proof. If the last level does not do, it refuses.
 */
final class StepRefinement {
    static final double TOLERANCE = 1e-9;
    static final int LAST_LEVEL = 10;

    /** Probabilities below this may have been dropped. */
    static final Real FLOOR = Real.of(1e-300).scale(-40);

    /** How many times the relative doubt in the rates a result of ordinary size is taken to move. */
    private static final double SENSITIVITY = 30;

    private StepRefinement() {}

    /**
     * Numbers at one level.
     *
     * @param disturbed the same, with the misplaced probability in the worst states
     * @param reading tells whether another level would differ, and what doubt is left
     */
    record Trial(List<Real> numbers, List<Real> disturbed, ExpectedRewards reading) {}

    /** Bounds on the numbers, none of which is negative, and the finest reading with its level. */
    record Outcome(List<Interval> bounds, ExpectedRewards reading, int level) {}

    /**
     * @param rateDoubt gives the relative doubt in the rates
     * @param indifferent a difference that does not matter, however small the number
     */
    static Outcome of(IntFunction<Trial> trials, DoubleSupplier rateDoubt, Real indifferent) {
        for (int level = 1; level <= LAST_LEVEL; level++) {
            Trial fine = trials.apply(level);
            Trial coarse = fine.reading().exact() ? fine : trials.apply(level - 1);
            List<Interval> bounds = new ArrayList<>();
            for (int i = 0; i < fine.numbers().size(); i++) {
                Real number = fine.numbers().get(i);
                Real disturbed = fine.disturbed().get(i);
                Function<Real, Optional<Interval>> beside =
                        other -> bound(number, other, fine.reading().doubt(), rateDoubt.getAsDouble(), indifferent);
                beside.apply(coarse.numbers().get(i))
                        .flatMap(first -> disturbed.equals(number)
                                ? Optional.of(first)
                                : beside.apply(disturbed).map(first::hull))
                        .ifPresent(bounds::add);
            }
            if (bounds.size() == fine.numbers().size()) {
                return new Outcome(bounds, fine.reading(), level);
            }
        }
        throw noConvergence();
    }

    /** Far below 1e-300 it is the logarithm that keeps to the tolerance. */
    private static Optional<Interval> bound(Real fine, Real coarse, double doubt, double rateDoubt, Real indifferent) {
        if (fine.signum() > 0 && coarse.signum() > 0 && fine.isFinite() && coarse.isFinite()) {
            double size = Math.abs((double) fine.exponent());
            double tolerance = TOLERANCE * Math.max(1, size / 100);
            Real apart =
                    ElementaryFunctions.ln(Interval.of(fine.divide(coarse))).magnitude();
            if (!apart.isAbove(Real.of(tolerance + doubt))) {
                Real error = Real.of(tolerance + 2 * doubt + rateDoubt * (SENSITIVITY + size));
                return Optional.of(Interval.of(fine).multiply(ElementaryFunctions.exp(Interval.ZERO.widen(error))));
            }
        }
        Real margin = indifferent.max(FLOOR);
        return fine.abs().max(coarse.abs()).isAbove(margin)
                        && (!fine.isFinite()
                                || !coarse.isFinite()
                                || fine.subtract(coarse).abs().isAbove(margin))
                ? Optional.empty()
                : Optional.of(Interval.of(fine).widen(margin.scale(1)).within(Interval.NON_NEGATIVE));
    }

    /** Bounds on a number that no step size affects. */
    static Interval around(Real value, double rateDoubt) {
        return bound(value, value, 0, rateDoubt, Real.ZERO).orElseThrow(StepRefinement::noConvergence);
    }

    static SolverException noConvergence() {
        return new SolverException(
                "the solution of this large chain does not converge at that time; try an earlier one");
    }
}
