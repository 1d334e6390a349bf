package org.phasemark.analysis.internal.value;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import org.phasemark.analysis.Problem;
import org.phasemark.solver.number.Real;

/**
 * What a number rests on. It travels with the number through every operation.
 *
 * @param worse the way in which the number moves as the system gets worse
 * @param methods how the solver computed its parts
 */
public record Basis(
        boolean proven, Direction worse, Set<Reliance> reliances, Set<Problem> warnings, Set<String> methods) {
    /** That of plain arithmetic. */
    public static final Basis PLAIN = new Basis(true, Direction.NONE, Set.of(), Set.of(), Set.of());

    public static final Basis ESTIMATED = new Basis(false, Direction.NONE, Set.of(), Set.of(), Set.of());

    public static Basis of(Reliance reliance) {
        return new Basis(true, Direction.NONE, Set.of(reliance), Set.of(), Set.of());
    }

    public static Basis warning(Collection<Problem> warnings) {
        return new Basis(true, Direction.NONE, Set.of(), new LinkedHashSet<>(warnings), Set.of());
    }

    public Basis and(Basis other) {
        if (this == PLAIN || other == PLAIN || this == other) {
            return this == PLAIN ? other : this;
        }
        return new Basis(
                proven && other.proven,
                worse.and(other.worse),
                union(reliances, other.reliances),
                union(warnings, other.warnings),
                union(methods, other.methods));
    }

    private static <T> Set<T> union(Set<T> first, Set<T> second) {
        if (first.containsAll(second)) {
            return first;
        }
        Set<T> both = new LinkedHashSet<>(first);
        both.addAll(second);
        return both;
    }

    /** The basis of a function of the number, which moves in the given direction as the number rises. */
    public Basis through(Direction function) {
        if (this == PLAIN || function == Direction.UP) {
            return this;
        }
        Set<Reliance> turned = new LinkedHashSet<>();
        reliances.forEach(reliance -> turned.add(reliance.through(function)));
        return new Basis(proven, worse.through(function), turned, warnings, methods);
    }

    /** What is left once the number has gone into a measure, which answers for its reduced rates. */
    public Basis doubts() {
        return this == PLAIN ? this : new Basis(proven, Direction.NONE, Set.of(), warnings, Set.of());
    }

    /** The least time up to which all the reduced rates hold. */
    public Real limit() {
        return reliances.stream().map(Reliance::limit).reduce(Real.INFINITY, Real::min);
    }
}
