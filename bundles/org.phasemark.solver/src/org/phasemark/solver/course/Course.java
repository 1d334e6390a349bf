package org.phasemark.solver.course;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.phasemark.solver.Lifetime;
import org.phasemark.solver.Occupancy;
import org.phasemark.solver.Progress;
import org.phasemark.solver.chain.Graph;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.dense.BallVector;
import org.phasemark.solver.dense.Distribution;
import org.phasemark.solver.number.Interval;

/** The course of a chain or a phased system from its initial distribution: the solver's entry point. */
public final class Course {
    /** The most legs that are followed one by one. */
    public static final int LEG_LIMIT = 20_000;

    private final Timeline timeline;
    private final List<Leg> legs = new ArrayList<>();
    private final List<Ending> endings = new ArrayList<>();

    /** How a leg ended: the probabilities before any observation, and the states observed. */
    record Ending(BallVector states, Optional<BitSet> observed) {}

    private Course(Leg first, Interval[] initial, boolean unending, Progress progress) {
        legs.add(first);
        timeline = new Timeline(unending, progress) {
            @Override
            Epoch make(int index) {
                BallVector entering = index == 0 ? BallVector.of(initial.length, i -> initial[i]) : follow(index - 1);
                return new Epoch(
                        legs.get(index).plan(),
                        Distribution.of(entering),
                        legs.get(index).isLast());
            }
        };
    }

    /** A chain with these rates. The true sum of the initial probabilities must be 1. */
    public static Course ofChain(SparseMatrix rates, Interval[] initial, Progress progress) {
        return ofPlan(new Plan.Phase(rates, Optional.empty()), initial, progress);
    }

    /** A system of one leg, which is endless or ends with a phase of no duration. */
    public static Course ofPlan(Plan plan, Interval[] initial, Progress progress) {
        return new Course(new LastLeg(plan), initial, false, progress);
    }

    /** @param unending whether the last leg, if there is one, lies past the limit */
    public static Course ofLegs(Leg first, Interval[] initial, boolean unending, Progress progress) {
        return new Course(first, initial, unending, progress);
    }

    private BallVector follow(int index) {
        Leg leg = legs.get(index);
        Ending ending = new Ending(timeline.leaving(index).states(), leg.observed());
        BallVector states = ending.states();
        if (ending.observed().isPresent()) {
            BitSet observed = ending.observed().get();
            Interval evidence = states.sum(observed);
            if (!evidence.isPositive()) {
                throw leg.impossibleObservation();
            }
            states = conditioned(states, observed, evidence);
        }
        legs.add(leg.next(states.toArray()));
        endings.add(ending);
        return states;
    }

    static BallVector conditioned(BallVector states, BitSet observed, Interval evidence) {
        return BallVector.of(states.size(), i -> observed.get(i) ? states.get(i).divide(evidence) : Interval.ZERO);
    }

    Timeline timeline() {
        return timeline;
    }

    Ending ending(int index) {
        timeline.epoch(index + 1);
        return endings.get(index);
    }

    /** The probability of being in the chosen states. */
    public Occupancy occupancy(Selection chosen) {
        return new CourseOccupancy(timeline, chosen);
    }

    /** The time until the first entry into the chosen states. */
    public Lifetime lifetime(Selection failed) {
        return new CourseLifetime(new Survivors(this, isChain() ? withUnreachable(failed) : failed));
    }

    private boolean isChain() {
        return legs.get(0).isLast() && legs.get(0).plan() instanceof Plan.Phase;
    }

    /** States that only a failure leads to play no part in a lifetime, and would only loosen its bounds. */
    private Selection withUnreachable(Selection failed) {
        SparseMatrix rates = ((Plan.Phase) legs.get(0).plan()).rates();
        BitSet out = failed.in(rates);
        Graph graph = new Graph(rates.rows(), state -> out.get(state) ? new int[0] : rates.successors(state));
        BitSet alive = graph.reachableFrom(timeline.epoch(0).entering().states().support());
        alive.andNot(out);
        BitSet others = Graph.complement(alive, rates.rows());
        return chain -> others;
    }

    /** Follows so many legs, or all if there are fewer, so that any fault in them comes to light. */
    public void followLegs(int count) {
        int index = 0;
        while (index < count && !timeline.epoch(index).last()) {
            index++;
        }
    }
}
