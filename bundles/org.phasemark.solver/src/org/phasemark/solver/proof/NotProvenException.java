package org.phasemark.solver.proof;

import java.util.Optional;
import java.util.function.Supplier;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.cache.LazyValue;

/** The conditions of a theorem do not hold, or checking them would cost too much. The estimate then stands. */
final class NotProvenException extends SolverException {
    private static final long serialVersionUID = 1L;

    NotProvenException(String reason) {
        super("no bound is proven, because " + reason);
    }

    static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new NotProvenException(otherwise);
        }
    }

    /** A step of a proof that is taken when first needed, and not taken again if it fails. */
    static <T> Supplier<T> once(Supplier<T> step) {
        LazyValue<Optional<T>> outcome = new LazyValue<>(() -> attempt(step));
        return () -> outcome.get().orElseThrow(() -> new NotProvenException("a step that it needs has failed"));
    }

    /** A failure of the sparse solver within a proof is only a failure of the proof. */
    static <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (SolverException failed) {
            return Optional.empty();
        }
    }
}
