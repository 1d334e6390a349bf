package org.phasemark.solver.course;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.number.Elementary;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;
import org.phasemark.solver.sparse.Reading;

/**
 * Estimates the error of a sparse result. The steps are halved until two levels agree to the tolerance. The finer is
 * then a hundred times better still, and the tolerance is what is claimed.
 */
final class Refinement {
    static final double TOLERANCE = 1e-9;
    static final int LAST_LEVEL = 9;

    /** Probabilities below this may have been dropped. */
    static final Real FLOOR = Real.of(1e-300).scale(-40);

    /** How many times the relative doubt in the rates a result of ordinary size is taken to move. */
    private static final double SENSITIVITY = 30;

    private Refinement() {}

    /** Numbers at one level; the reading tells whether another level would differ, and what doubt is left. */
    record Trial(List<Real> numbers, Reading reading) {}

    /** Bounds on the numbers, none of which is negative, and the finest reading. */
    record Outcome(List<Interval> bounds, Reading reading) {}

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
                bound(
                                fine.numbers().get(i),
                                coarse.numbers().get(i),
                                fine.reading().doubt(),
                                rateDoubt.getAsDouble(),
                                indifferent)
                        .ifPresent(bounds::add);
            }
            if (bounds.size() == fine.numbers().size()) {
                return new Outcome(bounds, fine.reading());
            }
        }
        throw noConvergence();
    }

    /** Far below 1e-300 it is the logarithm that keeps to the tolerance. */
    private static Optional<Interval> bound(Real fine, Real coarse, double doubt, double rateDoubt, Real indifferent) {
        if (fine.signum() > 0 && coarse.signum() > 0 && fine.isFinite() && coarse.isFinite()) {
            double size = Math.abs((double) fine.exponent());
            double tolerance = TOLERANCE * Math.max(1, size / 100);
            Real apart = Elementary.ln(Interval.of(fine.divide(coarse))).magnitude();
            if (!apart.isAbove(Real.of(tolerance + doubt))) {
                Real error = Real.of(tolerance + 2 * doubt + rateDoubt * (SENSITIVITY + size));
                return Optional.of(Interval.of(fine).multiply(Elementary.exp(Interval.ZERO.widen(error))));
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
        return bound(value, value, 0, rateDoubt, Real.ZERO).orElseThrow(Refinement::noConvergence);
    }

    static SolverException noConvergence() {
        return new SolverException(
                "the solution of this large chain does not converge at that time; try an earlier one");
    }
}
