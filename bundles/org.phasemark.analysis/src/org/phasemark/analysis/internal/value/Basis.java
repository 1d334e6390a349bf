package org.phasemark.analysis.internal.value;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.phasemark.analysis.Figures;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Rule;
import org.phasemark.solver.number.Real;

/**
 * What a number rests on. It travels with the number through every operation.
 *
 * @param worse the way in which the number moves as the system gets worse
 * @param bias the side of the true value on which the number lies, because a system in it has reduced rates
 * @param methods how the solver computed its parts
 */
public record Basis(
        boolean proven,
        Direction worse,
        Direction bias,
        Set<Reliance> reliances,
        Set<Problem> warnings,
        Set<String> methods) {
    /** That of plain arithmetic. */
    public static final Basis PLAIN = of(true, Direction.NONE);

    public static final Basis ESTIMATED = of(false, Direction.NONE);

    public static Basis of(boolean proven, Direction worse) {
        return new Basis(proven, worse, Direction.NONE, Set.of(), Set.of(), Set.of());
    }

    public static Basis of(Reliance reliance) {
        return new Basis(true, Direction.NONE, Direction.NONE, Set.of(reliance), Set.of(), Set.of());
    }

    public static Basis ofMeasure(Direction worse, Direction bias, String method) {
        return new Basis(true, worse, bias, Set.of(), Set.of(), Set.of(method));
    }

    public static Basis warning(Collection<Problem> warnings) {
        return new Basis(true, Direction.NONE, Direction.NONE, Set.of(), new LinkedHashSet<>(warnings), Set.of());
    }

    /** The doubt that something at a place is not known to be pessimistic. */
    public static Basis unproven(Place place, String finding) {
        return warning(List.of(place.problem(Rule.UNPROVEN_REDUCTION, finding)));
    }

    public Basis and(Basis other) {
        if (this == PLAIN || other == PLAIN || this == other) {
            return this == PLAIN ? other : this;
        }
        return new Basis(
                proven && other.proven,
                worse.and(other.worse),
                bias.and(other.bias),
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
        return new Basis(proven, worse.through(function), bias.through(function), reliances, warnings, methods)
                .mapped(reliance -> reliance.through(function));
    }

    /** Whether it rests on a rate that bounds a probability of failure, and not the rate at each age. */
    boolean isCumulative() {
        return reliances.stream().anyMatch(Reliance::isCumulative);
    }

    /**
     * The basis of a power of the number. A bound on the mean of a rate is none on the mean of its square, which is
     * what two blocks that fail within one repair time feel.
     */
    Basis raised() {
        return isCumulative()
                ? mapped(reliance -> reliance.isCumulative() ? reliance.through(Direction.EITHER) : reliance)
                : this;
    }

    /** The basis of the factor that turns 1/MTTF into this rate. */
    public Basis asCorrection() {
        return mapped(reliance -> reliance.as(Reliance.Kind.CORRECTION));
    }

    private Basis mapped(UnaryOperator<Reliance> change) {
        Set<Reliance> changed = new LinkedHashSet<>();
        reliances.forEach(reliance -> changed.add(change.apply(reliance)));
        return with(changed);
    }

    /** The basis of the number as a rate. An average has no place there, unless a correction makes a bound of it. */
    public Basis asRate(Place rate) {
        if (reliances.isEmpty() && bias == Direction.NONE) {
            return this;
        }
        Set<Reliance> bounds = new LinkedHashSet<>(reliances);
        Basis doubts = PLAIN;
        for (Reliance reliance : reliances) {
            if (reliance.kind() == Reliance.Kind.MEAN && bounds.remove(reliance) && !isCorrected(reliance)) {
                doubts = doubts.and(unproven(
                        rate,
                        reliance.call().excerpt() + " is an average, so a rate made of it is not known to be"
                                + " pessimistic; use hazardRate"));
            }
        }
        if (bias != Direction.NONE && (bias != Direction.UP || reliances.isEmpty())) {
            doubts = doubts.and(unproven(
                    rate,
                    "it uses a measure of a reduced system in a way that is not known to be pessimistic; use"
                            + " hazardRate, or the exact system"));
        }
        return with(bounds).and(doubts);
    }

    private boolean isCorrected(Reliance mean) {
        return reliances.stream()
                .anyMatch(other -> other.kind() == Reliance.Kind.CORRECTION
                        && other.block() == mean.block()
                        && other.hazard().equals(mean.hazard()));
    }

    private Basis with(Set<Reliance> others) {
        return new Basis(proven, worse, bias, others, warnings, methods);
    }

    /** What is left once the number has gone into a measure, which answers for its reduced rates. */
    public Basis doubts() {
        return this == PLAIN ? this : new Basis(proven, Direction.NONE, Direction.NONE, Set.of(), warnings, Set.of());
    }

    /** The least time up to which all the reduced rates hold. */
    public Real limit() {
        return reliances.stream().map(Reliance::limit).reduce(Real.INFINITY, Real::min);
    }

    /** Refuses a time past that limit, on behalf of the user of the rates. */
    public void requireWithinLimit(Real reach, Place place, String user) {
        for (Reliance reliance : reliances) {
            if (reach.isAbove(reliance.limit())) {
                String asked = reach.isFinite() ? Figures.of(reach.doubleValue(), 9, "h") : "all time";
                throw place.fault(
                        Rule.BEYOND_LIMIT,
                        user + " uses " + reliance.call().excerpt() + ", which holds only up to "
                                + Figures.of(reliance.limit().doubleValue(), 9, "h") + ", not for " + asked
                                + "; raise that limit, or ask for an earlier time");
            }
        }
    }
}
