package org.phasemark.solver.sparse.curve;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.Progress;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.chain.TransitionGraph;
import org.phasemark.solver.plan.PhasePlan;
import org.phasemark.solver.schedule.CompositeSegment;
import org.phasemark.solver.schedule.ConnectionSegment;
import org.phasemark.solver.schedule.PhaseSegment;
import org.phasemark.solver.schedule.RepetitionSegment;
import org.phasemark.solver.schedule.Segment;
import org.phasemark.solver.schedule.SequenceSegment;

/**
 * Tells whether a connection matrix moves any probability into an event by some time. It follows the set of states that
 * can hold probability, not the numbers, so the answer is exact.
 */
final class MatrixFailureCheck {
    private final CurveRewards rewards;
    private final Progress progress;
    private boolean found;

    private MatrixFailureCheck(CurveRewards rewards, Progress progress) {
        this.rewards = rewards;
        this.progress = progress;
    }

    /** A matrix at that very time counts. */
    static boolean occurBy(SparseSolution solution, CurveRewards rewards, BigFraction time) {
        MatrixFailureCheck entries = new MatrixFailureCheck(rewards, solution.progress());
        BitSet held = TransitionGraph.support(solution.initial());
        held.and(rewards.followed(solution.section(0).plan().firstChain()));
        int last = solution.indexAt(time, BoundarySide.AFTER);
        for (int index = 0; index < last && !entries.found; index++) {
            held = entries.pass(solution.slot(index).segment(), held);
            solution.section(index).observed().ifPresent(held::and);
        }
        entries.passUntil(
                solution.slot(last).segment(),
                held,
                time.subtract(solution.slot(last).start()));
        return entries.found;
    }

    private void passUntil(Segment segment, BitSet held, BigFraction offset) {
        if (segment instanceof CompositeSegment composite) {
            BigInteger index = composite.indexAt(offset, BoundarySide.AFTER);
            passUntil(
                    composite.part(index),
                    passParts(composite, held, index),
                    offset.subtract(composite.offsetOf(index)));
        } else {
            pass(segment, held);
        }
    }

    /** The states held afterwards, as a new set. */
    private BitSet pass(Segment segment, BitSet held) {
        progress.checkCanceled();
        if (segment instanceof PhaseSegment phase) {
            return spread(phase, held);
        }
        if (segment instanceof ConnectionSegment connection) {
            return cross(connection.plan(), held);
        }
        BigInteger count = segment instanceof RepetitionSegment repetition
                ? repetition.count().orElseThrow()
                : ((SequenceSegment) segment).lastIndex().add(BigInteger.ONE);
        return passParts((CompositeSegment) segment, held, count);
    }

    /** Once a cycle starts with the same states as an earlier one, those between them only recur. */
    private BitSet passParts(CompositeSegment composite, BitSet entering, BigInteger count) {
        Map<BitSet, BigInteger> seen = new HashMap<>();
        BitSet held = (BitSet) entering.clone();
        BigInteger left = count;
        while (left.signum() > 0 && !found) {
            BigInteger earlier = composite instanceof RepetitionSegment ? seen.put(held, left) : null;
            if (earlier != null) {
                left = left.mod(earlier.subtract(left));
                seen.clear();
            } else {
                held = pass(composite.part(count.subtract(left)), held);
                left = left.subtract(BigInteger.ONE);
            }
        }
        return held;
    }

    private BitSet spread(PhaseSegment phase, BitSet held) {
        SparseMatrix rates = phase.rates();
        BitSet followed = rewards.followed(rates);
        boolean moves = !phase.duration().equals(Optional.of(BigFraction.ZERO));
        BitSet reached = new TransitionGraph(
                        rates.rows(), state -> moves && followed.get(state) ? rates.successors(state) : new int[0])
                .reachableFrom(held);
        reached.and(followed);
        return reached;
    }

    private BitSet cross(PhasePlan.Connection connection, BitSet held) {
        BitSet already = rewards.chosen().in(connection.from());
        BitSet event = rewards.chosen().in(connection.to());
        BitSet reached = new BitSet();
        held.stream().forEach(state -> {
            for (int target : connection.probabilities().successors(state)) {
                reached.set(target);
                found |= event.get(target) && !already.get(state);
            }
        });
        return reached;
    }
}
