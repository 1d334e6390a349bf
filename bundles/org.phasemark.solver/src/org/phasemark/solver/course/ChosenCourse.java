package org.phasemark.solver.course;

import java.util.BitSet;
import java.util.function.Function;
import org.phasemark.solver.Lifetime;
import org.phasemark.solver.Occupancy;
import org.phasemark.solver.Progress;
import org.phasemark.solver.cache.Lazy;
import org.phasemark.solver.chain.Graph;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.dense.TooManyStatesException;
import org.phasemark.solver.number.Interval;

/** Chooses between the dense and the sparse solution, for each curve by the number of states that it involves. */
final class ChosenCourse implements Course {
    /** Up to this many states full matrices take a few seconds at most. */
    private static final int DENSE_STATES = 400;

    private final Leg first;
    private final Interval[] initial;
    private final Method method;
    private final Lazy<Course> dense;
    private final Lazy<Course> sparse;

    ChosenCourse(Leg first, Interval[] initial, boolean unending, Method method, Progress progress) {
        this.first = first;
        this.initial = initial;
        this.method = method;
        dense = new Lazy<>(() -> new DenseCourse(
                first,
                initial,
                unending,
                method == Method.AUTOMATIC && !isLarge() ? DENSE_STATES : Integer.MAX_VALUE,
                progress));
        sparse = new Lazy<>(() -> new SparseCourse(first, initial, unending, progress));
    }

    private boolean isLarge() {
        return first.plan()
                .holds(part -> part instanceof Plan.Phase phase && phase.rates().rows() > DENSE_STATES);
    }

    private <T> Choice<T> choose(boolean large, Function<Course, T> part) {
        Lazy<T> small = new Lazy<>(() -> part.apply(dense.get()));
        Lazy<T> big = new Lazy<>(() -> part.apply(sparse.get()));
        return switch (method) {
            case DENSE -> new Choice<>(small, small, failure -> false);
            case SPARSE -> new Choice<>(big, big, failure -> false);
            case AUTOMATIC ->
                large
                        ? new Choice<>(big, small, failure -> true)
                        : new Choice<>(small, big, TooManyStatesException.class::isInstance);
        };
    }

    @Override
    public Occupancy occupancy(Selection chosen) {
        return new ChosenCurve.OfOccupancy(choose(isLarge(), course -> course.occupancy(chosen)));
    }

    /** In a chain, states that only a failure leads to play no part in a lifetime, and would only loosen its bounds. */
    @Override
    public Lifetime lifetime(Selection failed) {
        if (!(first.isLast() && first.plan() instanceof Plan.Phase phase)) {
            return new ChosenCurve.OfLifetime(choose(isLarge(), course -> course.lifetime(failed)));
        }
        SparseMatrix rates = phase.rates();
        BitSet out = failed.in(rates);
        BitSet alive = new Graph(rates.rows(), state -> out.get(state) ? new int[0] : rates.successors(state))
                .reachableFrom(Graph.support(initial));
        alive.andNot(out);
        BitSet others = Graph.complement(alive, rates.rows());
        return new ChosenCurve.OfLifetime(
                choose(alive.cardinality() > DENSE_STATES, course -> course.lifetime(chain -> others)));
    }

    @Override
    public void followLegs(int count) {
        choose(isLarge(), course -> course).ask(course -> {
            course.followLegs(count);
            return course;
        });
    }
}
