package org.phasemark.solver.proof;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.phasemark.solver.Estimate;
import org.phasemark.solver.Lifetime;
import org.phasemark.solver.Occupancy;
import org.phasemark.solver.Progress;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;
import org.phasemark.solver.sparse.SparseTransient;

/**
 * Tries to prove the estimated results of one curve of a large chain, by taking each measure again from a curve whose
 * bounds are proven. It is tried only within a budget of operations, so the outcome is the same on every machine.
 *
 * @param <C> the kind of curve
 */
public final class ChainProof<C> {
    /** Proven bounds replace an estimate only if they are this narrow, relatively. */
    private static final double WIDEST = 1e-7;

    /** Nor may they be so many times as wide as it, which matters for a probability near 1. */
    private static final Real MOST_LOSS = Real.of(100);

    private static final double ALWAYS_NARROW = 1e-14;

    private final Supplier<C> curves;

    private ChainProof(Supplier<C> curves) {
        this.curves = curves;
    }

    /** For a curve to which no theorem here applies. */
    public static <C> ChainProof<C> none() {
        return new ChainProof<>(() -> {
            throw new NotProvenException("the system has phases");
        });
    }

    /** @param passage gives what the estimated lifetime is read from */
    public static ChainProof<Lifetime> ofLifetime(
            SparseMatrix rates, Interval[] initial, Supplier<SparseTransient> passage, Progress progress) {
        Supplier<RewardBounds> bounds = bounds(rates, initial, passage, 2, progress);
        return new ChainProof<>(() -> new ProvenLifetime(bounds.get()));
    }

    /** @param passage gives what the estimated occupancy is read from */
    public static ChainProof<Occupancy> ofOccupancy(
            SparseMatrix rates, Interval[] initial, Supplier<SparseTransient> passage, Progress progress) {
        Supplier<RewardBounds> bounds = bounds(rates, initial, passage, 3, progress);
        return new ChainProof<>(() -> new ProvenOccupancy(bounds.get()));
    }

    private static Supplier<RewardBounds> bounds(
            SparseMatrix rates, Interval[] initial, Supplier<SparseTransient> passage, int rewards, Progress progress) {
        return NotProvenException.once(() -> {
            SparseTransient solved = passage.get();
            return new RewardBounds(new RoundedChain(rates, initial, solved.chain(), progress), solved, rewards);
        });
    }

    /**
     * Proven bounds on the measure if they can be had and are narrow enough, and otherwise its estimate.
     *
     * @throws SolverException if the two contradict each other
     */
    public Estimate confirm(Estimate estimate, Function<C, Interval> measure) {
        if (estimate.proven()) {
            return estimate;
        }
        Optional<Interval> proof = NotProvenException.attempt(() -> measure.apply(curves.get()));
        return proof.flatMap(bounds -> reconciled(estimate.bounds(), bounds))
                .map(Estimate::proven)
                .orElse(estimate);
    }

    private static Optional<Interval> reconciled(Interval estimate, Interval proven) {
        if (estimate.lower().isAbove(proven.upper()) || proven.lower().isAbove(estimate.upper())) {
            throw new SolverException("two methods contradict each other on this large chain: the estimate " + estimate
                    + " lies outside the proven bounds " + proven
                    + ". This is a fault of the solver; please report it");
        }
        if (proven.relativeWidth() <= ALWAYS_NARROW) {
            return Optional.of(proven);
        }
        if (!proven.isFinite() || !estimate.isFinite()) {
            return Optional.empty();
        }
        Interval bounds = proven.width().isAbove(estimate.width()) ? centred(proven, estimate.middle()) : proven;
        return bounds.relativeWidth() <= WIDEST
                        && !bounds.width().isAbove(estimate.width().multiply(MOST_LOSS))
                ? Optional.of(bounds)
                : Optional.empty();
    }

    /** A result's value is the middle of its bounds, so wide ones are stretched until that is the estimate. */
    private static Interval centred(Interval proven, Real middle) {
        Interval both = proven.hull(Interval.of(middle.scale(1)).subtract(proven));
        return proven.upper().isAbove(Real.ONE) ? both : both.min(Interval.ONE);
    }
}
