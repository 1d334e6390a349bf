package org.phasemark.solver.course;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.phasemark.solver.Lifetime;
import org.phasemark.solver.Occupancy;
import org.phasemark.solver.Progress;
import org.phasemark.solver.chain.Graph;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;
import org.phasemark.solver.sparse.Generator;
import org.phasemark.solver.sparse.Mass;

/**
 * A course solved with sparse matrices. Each curve is followed at two levels of accuracy, and their difference is the
 * estimate of its error.
 */
final class SparseCourse extends Calendar implements Course {
    private final List<Leg> legs = new ArrayList<>();
    private final Interval[] initial;
    private final Track whole;

    SparseCourse(Leg first, Interval[] initial, boolean unending, Progress progress) {
        super(unending, progress);
        this.initial = initial;
        legs.add(first);
        whole = new Track(this, Gauges.none());
    }

    Interval[] initial() {
        return initial;
    }

    /** The track that loses no probability, and has no gauges. */
    Track whole() {
        return whole;
    }

    boolean isChain() {
        return legs.get(0).isLast() && legs.get(0).plan() instanceof Plan.Phase;
    }

    Leg leg(int index) {
        entry(index);
        return legs.get(index);
    }

    @Override
    Entry enter(int index) {
        if (index > 0) {
            legs.add(legs.get(index - 1).next(ending(index - 1)));
        }
        return new Entry(legs.get(index).plan(), legs.get(index).isLast());
    }

    /** The probabilities at the end of a leg, given its observation. Only the observation makes one exactly zero. */
    private Interval[] ending(int index) {
        Leg leg = legs.get(index);
        Generator chain = whole.view(leg.plan().lastChain()).chain();
        BitSet observed = leg.observed().orElseGet(() -> Graph.complement(new BitSet(), chain.size()));
        double[] column = chain.column(state -> observed.get(state) ? 1 : 0);
        for (int level = 1; level <= Refinement.LAST_LEVEL; level++) {
            Walk walk = whole.leg(index, level);
            Mass fine = walk.end();
            Mass coarse = walk.total().exact() && whole.before(index, level).exact()
                    ? fine
                    : whole.leg(index, level - 1).end();
            Real evidence = fine.dot(column);
            if (evidence.isZero() && coarse.dot(column).isZero()) {
                throw leg.impossibleObservation();
            }
            Interval[] atEnd = new Interval[chain.size()];
            Real disagreement = walk.total().after(whole.before(index, level)).misplaced();
            for (int state = 0; state < atEnd.length; state++) {
                Real difference =
                        fine.get(state).subtract(coarse.get(state)).abs().multiply(Real.of(column[state]));
                disagreement = disagreement.add(difference);
                Interval value = Interval.of(fine.get(state))
                        .widen(difference.add(Refinement.FLOOR))
                        .within(Interval.NON_NEGATIVE);
                atEnd[chain.original(state)] =
                        column[state] == 0 ? Interval.ZERO : value.divide(Interval.of(evidence.abs()));
            }
            if (evidence.multiply(Real.of(Refinement.TOLERANCE)).isAbove(disagreement)) {
                return atEnd;
            }
        }
        throw Refinement.noConvergence();
    }

    @Override
    public Occupancy occupancy(Selection chosen) {
        return new SparseOccupancy(this, new Track(this, Gauges.ofOccupancy(chosen)));
    }

    @Override
    public Lifetime lifetime(Selection failed) {
        return new SparseLifetime(this, new Track(this, Gauges.ofLifetime(failed)));
    }
}
