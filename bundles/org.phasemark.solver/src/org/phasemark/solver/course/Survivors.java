package org.phasemark.solver.course;

import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.Side;
import org.phasemark.solver.cache.Recent;
import org.phasemark.solver.chain.Graph;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.dense.BallVector;
import org.phasemark.solver.dense.Distribution;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/**
 * The course of a system with its failed states taken out: probability that enters one is lost. Boundary rules go on
 * reading the full course, so both see the same rates.
 */
final class Survivors extends Timeline {
    private final DenseCourse course;
    private final Selection failed;
    private final Recent<SparseMatrix, SparseMatrix> restricted = new Recent<>(1024);

    Survivors(DenseCourse course, Selection failed) {
        super(course.timeline().isUnending(), course.timeline().progress());
        this.course = course;
        this.failed = failed;
    }

    @Override
    Epoch make(int index) {
        Epoch full = course.timeline().epoch(index);
        BitSet alive = alive(full.plan().firstChain());
        Distribution entering;
        if (index == 0) {
            BallVector states = full.entering().states();
            entering = new Distribution(only(alive, states), states.sum(Graph.complement(alive, states.size())));
        } else {
            DenseCourse.Ending ending = course.ending(index - 1);
            Distribution leaving = leaving(index - 1);
            entering = ending.observed()
                    .map(observed -> conditioned(leaving, alive, ending.states(), observed))
                    .orElse(leaving);
        }
        return new Epoch(restrict(full.plan(), new IdentityHashMap<>()), entering, full.last());
    }

    /** Whether nothing is observed up to and including a time. */
    boolean isUnobservedUntil(BigFraction time) {
        for (int index = indexUpTo(time, Side.AFTER) - 1; index >= 0; index--) {
            if (course.ending(index).observed().isPresent()) {
                return false;
            }
        }
        return true;
    }

    /**
     * Bayes' rule. What has failed and is observed is, state by state, the full probability less the survivors'; it
     * is also at most all that has failed, which keeps a tiny value tiny.
     */
    private static Distribution conditioned(Distribution survivors, BitSet alive, BallVector full, BitSet observed) {
        Interval evidence = full.sum(observed);
        BitSet observedAlive = new BitSet();
        Interval failedAndObserved = Interval.ZERO;
        int next = 0;
        for (int state = 0; state < full.size(); state++) {
            Interval surviving = alive.get(state) ? survivors.states().get(next) : Interval.ZERO;
            if (observed.get(state)) {
                failedAndObserved = failedAndObserved.add(
                        full.get(state).subtract(surviving).within(Interval.NON_NEGATIVE));
                observedAlive.set(next, alive.get(state) || observedAlive.get(next));
            }
            next += alive.get(state) ? 1 : 0;
        }
        Interval lost = failedAndObserved.within(
                new Interval(Real.ZERO, survivors.lost().upper()));
        return new Distribution(
                DenseCourse.conditioned(survivors.states(), observedAlive, evidence), lost.divide(evidence));
    }

    private static BallVector only(BitSet kept, BallVector states) {
        int[] indices = kept.stream().toArray();
        return BallVector.of(indices.length, i -> states.get(indices[i]));
    }

    private BitSet alive(SparseMatrix rates) {
        return Graph.complement(failed.in(rates), rates.rows());
    }

    private SparseMatrix restrict(SparseMatrix rates) {
        return restricted.computeIfAbsent(rates, full -> full.restrict(alive(full), alive(full)));
    }

    private Plan restrict(Plan plan, Map<Plan, Plan> made) {
        Plan result = made.get(plan);
        if (result != null) {
            return result;
        }
        if (plan instanceof Plan.Phase phase) {
            result = new Plan.Phase(restrict(phase.rates()), phase.duration());
        } else if (plan instanceof Plan.Connection connection) {
            result = new Plan.Connection(
                    connection.probabilities().restrict(alive(connection.from()), alive(connection.to())),
                    restrict(connection.from()),
                    restrict(connection.to()));
        } else if (plan instanceof Plan.Sequence sequence) {
            result = new Plan.Sequence(
                    sequence.parts().stream().map(part -> restrict(part, made)).toList());
        } else {
            Plan.Repetition repetition = (Plan.Repetition) plan;
            result = new Plan.Repetition(restrict(repetition.body(), made), repetition.count());
        }
        made.put(plan, result);
        return result;
    }
}
