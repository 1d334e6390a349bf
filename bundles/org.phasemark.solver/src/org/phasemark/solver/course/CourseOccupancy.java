package org.phasemark.solver.course;

import java.util.BitSet;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.Chance;
import org.phasemark.solver.Estimate;
import org.phasemark.solver.Occupancy;
import org.phasemark.solver.Side;
import org.phasemark.solver.cache.Recent;
import org.phasemark.solver.chain.Graph;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.dense.BallVector;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/** The probability of a set of states in a chain or phased system. */
final class CourseOccupancy extends CourseCurve implements Occupancy {
    private final Selection chosen;
    private final Selection others;
    private final Recent<RepetitionSegment, Ceilings> ceilings = new Recent<>(64);

    /** From each state, the most that the set and its complement can hold at any time in one cycle. */
    private record Ceilings(BallVector yes, BallVector no) {}

    CourseOccupancy(Timeline timeline, Selection chosen) {
        super(timeline);
        this.chosen = chosen;
        others = rates -> Graph.complement(chosen.in(rates), rates.rows());
    }

    static BallVector indicator(PhaseSegment phase, Selection selection) {
        return BallVector.indicator(phase.entries(), selection.in(phase.rates()));
    }

    /** From each state outside the set, the weight into it. */
    private BallVector inflow(SparseMatrix weights, SparseMatrix from, SparseMatrix to) {
        BitSet already = chosen.in(from);
        BitSet into = chosen.in(to);
        return BallVector.of(weights.rows(), i -> already.get(i) ? Interval.ZERO : weights.weightInto(i, into));
    }

    private BallVector inflow(PhaseSegment phase) {
        return inflow(phase.rates(), phase.rates(), phase.rates());
    }

    private BallVector inflow(ConnectionSegment connection) {
        Plan.Connection plan = connection.plan();
        return inflow(plan.probabilities(), plan.from(), plan.to());
    }

    private Chance chance(PhaseSegment phase, BallVector states) {
        return Chance.of(states.sum(chosen.in(phase.rates())), states.sum(others.in(phase.rates())));
    }

    @Override
    public Chance at(BigFraction time, Side side) {
        Place place = timeline().phaseAt(time, side);
        return chance(place.phase(), place.at(time).states());
    }

    @Override
    public Chance over(BigFraction from, BigFraction to) {
        Place place = timeline().phaseAt(from, Side.AFTER);
        PhaseSegment phase = place.phase();
        BallVector first = place.at(from).states();
        Chance ends = chance(phase, first).hull(chance(phase, place.at(to).states()));
        BallVector deviation = phase.exponential().deviation(first, Real.ZERO, to.subtract(from));
        // The two probabilities add up to 1, so they stray equally far.
        Real stray = deviation
                .sum(chosen.in(phase.rates()))
                .min(deviation.sum(others.in(phase.rates())))
                .upper();
        return Chance.of(ends.yes().widen(stray), ends.no().widen(stray));
    }

    @Override
    public Interval entryRate(BigFraction time) {
        Place place = timeline().phaseAt(time, Side.AFTER);
        return place.at(time).states().dot(inflow(place.phase()));
    }

    @Override
    public Estimate timeSpent(BigFraction horizon) {
        return Estimate.proven(timeline().accumulated(Reward.hourly(phase -> indicator(phase, chosen)), horizon));
    }

    @Override
    public Estimate entries(BigFraction horizon) {
        Interval later = timeline().accumulated(new Reward(this::inflow, this::inflow), horizon);
        return Estimate.proven(at(BigFraction.ZERO, Side.AFTER).yes().add(later));
    }

    @Override
    public boolean jumpsBy(BigFraction time) {
        return !timeline().accumulated(Reward.onCrossing(this::inflow), time).isZero();
    }

    @Override
    public Chance longRun() {
        requireLongRun();
        return Chance.of(future().share(chosen), future().share(others));
    }

    @Override
    public Optional<Cycles> cycles(BigFraction from, BigFraction to) {
        return timeline().run(from, to).map(run -> {
            Ceilings most = ceilings.computeIfAbsent(
                    run.repetition(),
                    repetition -> new Ceilings(
                            repetition.body().ceiling(phase -> indicator(phase, chosen)),
                            repetition.body().ceiling(phase -> indicator(phase, others))));
            BallVector deviation = run.deviation(Real.ZERO);
            BallVector spread = deviation.plus(run.first().distance(run.last()));
            return new Cycles(run.repetition().period(), stray(deviation, most), stray(spread, most));
        });
    }

    private static Real stray(BallVector difference, Ceilings most) {
        return difference.dot(most.yes()).min(difference.dot(most.no())).upper();
    }
}
