package org.phasemark.solver.course;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.phasemark.solver.Lifetime;
import org.phasemark.solver.Occupancy;
import org.phasemark.solver.Progress;
import org.phasemark.solver.dense.BallVector;
import org.phasemark.solver.dense.Distribution;
import org.phasemark.solver.dense.TooManyStatesException;
import org.phasemark.solver.number.Interval;

/** A course solved with full matrices, with proven bounds. */
final class DenseCourse implements Course {
    private final Timeline timeline;
    private final int mostStates;
    private final List<Leg> legs = new ArrayList<>();
    private final List<Ending> endings = new ArrayList<>();

    /** How a leg ended: the probabilities before any observation, and the states observed. */
    record Ending(BallVector states, Optional<BitSet> observed) {}

    /** @param mostStates the most with which a later leg may start: counters that a matrix steps make legs grow */
    DenseCourse(Leg first, Interval[] initial, boolean unending, int mostStates, Progress progress) {
        this.mostStates = mostStates;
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

    private BallVector follow(int index) {
        Leg leg = legs.get(index);
        if (leg.plan().lastChain().rows() > mostStates) {
            throw new TooManyStatesException(leg.plan().lastChain().rows(), mostStates);
        }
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

    @Override
    public Occupancy occupancy(Selection chosen) {
        return new CourseOccupancy(timeline, chosen);
    }

    @Override
    public Lifetime lifetime(Selection failed) {
        return new CourseLifetime(new Survivors(this, failed));
    }

    @Override
    public void followLegs(int count) {
        timeline.followLegs(count);
    }
}
