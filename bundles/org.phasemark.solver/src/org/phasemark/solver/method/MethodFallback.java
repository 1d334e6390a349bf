package org.phasemark.solver.method;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.dense.TooManyStatesException;

/** Two ways to the same answers: the second is taken from the first time that it succeeds where the first fails. */
final class MethodFallback<T> {
    private final Supplier<T> first;
    private final Supplier<T> second;
    private final Predicate<SolverException> curable;
    private boolean switched;

    MethodFallback(Supplier<T> first, Supplier<T> second, Predicate<SolverException> curable) {
        this.first = first;
        this.second = second;
        this.curable = curable;
    }

    <R> R ask(Function<T, R> question) {
        SolverException failure;
        try {
            return question.apply((switched ? second : first).get());
        } catch (SolverException thrown) {
            if (!switched && !curable.test(thrown) || switched && !(thrown instanceof TooManyStatesException)) {
                throw thrown;
            }
            failure = thrown;
        }
        try {
            R answer = question.apply((switched ? first : second).get());
            switched = true;
            return answer;
        } catch (SolverException thrown) {
            throw failure instanceof TooManyStatesException ? thrown : failure;
        }
    }

    /** Whether all the ways that have been taken pass a test. */
    boolean all(Predicate<T> test) {
        return test.test(first.get()) && (!switched || test.test(second.get()));
    }
}
