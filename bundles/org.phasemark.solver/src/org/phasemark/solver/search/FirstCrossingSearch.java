package org.phasemark.solver.search;

import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.Progress;
import org.phasemark.solver.number.ExactTimes;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/**
 * The first time at which an objective exceeds a level. Up to the lower bound it is proven not to; at the upper bound
 * it is seen to.
 *
 * <p>The horizon is doubled, and the first stretch in doubt is bisected. The bounds are proven if those of the curve
 * are. They are wide where the curve only touches the level.
 */
final class FirstCrossingSearch {
    private static final BigFraction LATEST = ExactTimes.twoTo(1000);

    private final SearchObjective objective;
    private final Interval level;
    private final Progress progress;

    FirstCrossingSearch(SearchObjective objective, Interval level, Progress progress) {
        this.objective = objective;
        this.level = level;
        this.progress = progress;
    }

    /**
     * @param neverFrom tells that the level is kept from a time on
     * @return empty if the level is kept for ever, or to the end of the last phase
     */
    Optional<Interval> find(Predicate<BigFraction> neverFrom) {
        objective.curve().expectManyTimes();
        if (exceeds(BigFraction.ZERO)) {
            return Optional.of(Interval.ZERO);
        }
        BigFraction from = BigFraction.ZERO;
        BigFraction to = BigFraction.ONE;
        while (to.compareTo(LATEST) < 0) {
            Optional<BigFraction> end = objective.curve().endBy(to);
            Optional<BigFraction> doubt = firstDoubt(from, end.orElse(to));
            if (doubt.isEmpty() && end.isPresent()) {
                doubt = end.filter(t ->
                        objective.at(t, BoundarySide.AFTER, Real.ZERO).upper().isAbove(level.lower()));
            }
            if (doubt.isPresent()) {
                return Optional.of(new Interval(Interval.of(doubt.get()).lower(), witness(doubt.get())));
            }
            if (end.isPresent() || neverFrom.test(to)) {
                return Optional.empty();
            }
            from = to;
            to = to.multiply(2);
        }
        return Optional.of(new Interval(Interval.of(from).lower(), Real.INFINITY));
    }

    private boolean exceeds(BigFraction time) {
        return objective.at(time, BoundarySide.AFTER, Real.ZERO).lower().isAbove(level.upper());
    }

    /** The start of the first part that cannot be proven to keep the level, however finely it is cut. */
    private Optional<BigFraction> firstDoubt(BigFraction from, BigFraction to) {
        return SearchBudget.tightest(progress, (relative, budget) -> {
            BigFraction finest = new BigFraction(relative / 100);
            return firstDoubt(new LevelProof(objective, budget), from, to, finest);
        });
    }

    private Optional<BigFraction> firstDoubt(LevelProof cover, BigFraction from, BigFraction to, BigFraction finest) {
        if (!cover.ceiling(from, to, level.lower(), Real.ZERO).isAbove(level.lower())) {
            return Optional.empty();
        }
        boolean fineEnough = to.subtract(from).compareTo(from.multiply(finest)) < 0
                && objective.curve().boundaryWithin(from, to).isEmpty();
        Optional<BigFraction> cut = cover.cut(from, to);
        if (fineEnough
                || cut.isEmpty()
                || objective.at(from, BoundarySide.AFTER, Real.ZERO).upper().isAbove(level.lower())) {
            return Optional.of(from);
        }
        return firstDoubt(cover, from, cut.get(), finest).or(() -> firstDoubt(cover, cut.get(), to, finest));
    }

    /** Looks ever further past the doubt for a time at which the level is certainly exceeded. */
    private Real witness(BigFraction doubt) {
        if (exceeds(doubt)) {
            return Interval.of(doubt).upper();
        }
        BigFraction scale = ExactTimes.signum(doubt) == 0 ? BigFraction.ONE : doubt;
        for (int power = -60; power <= 8; power += 2) {
            progress.checkCanceled();
            BigFraction later = doubt.add(scale.multiply(ExactTimes.twoTo(power)));
            BigFraction time = objective.curve().endBy(later).orElse(later);
            if (exceeds(time)) {
                return Interval.of(time).upper();
            }
        }
        return Real.INFINITY;
    }
}
