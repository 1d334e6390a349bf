package org.phasemark.solver.sparse.curve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.phasemark.solver.Lifetime;
import org.phasemark.solver.Occupancy;
import org.phasemark.solver.ProbabilityCurve;
import org.phasemark.solver.Progress;
import org.phasemark.solver.RewardCurve;
import org.phasemark.solver.RewardToFailure;
import org.phasemark.solver.chain.TransitionGraph;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;
import org.phasemark.solver.plan.PhasePlan;
import org.phasemark.solver.plan.PlanSection;
import org.phasemark.solver.plan.Reward;
import org.phasemark.solver.plan.StateSelection;
import org.phasemark.solver.plan.SystemSolution;
import org.phasemark.solver.schedule.SectionSchedule;
import org.phasemark.solver.sparse.ScaledDistribution;
import org.phasemark.solver.sparse.SparseGenerator;
import org.phasemark.solver.sparse.SparseTransient;

/**
 * A solution solved with sparse matrices. Each curve is followed at two levels of accuracy, and their difference is the
 * estimate of its error.
 */
public final class SparseSolution extends SectionSchedule implements SystemSolution {
    private final List<PlanSection> sections = new ArrayList<>();
    private final Interval[] initial;
    private final RewardTrajectory whole;

    public SparseSolution(PlanSection first, Interval[] initial, boolean unending, Progress progress) {
        super(unending, progress);
        this.initial = initial;
        sections.add(first);
        whole = new RewardTrajectory(this, CurveRewards.none());
    }

    /** What a curve of a chain without phases is read from. Its rewards are numbered as in {@link CurveRewards}. */
    public static SparseTransient passageOf(ProbabilityCurve curve) {
        return ((SparseCurve) curve).trajectory.passage();
    }

    Interval[] initial() {
        return initial;
    }

    /** The trajectory that loses no probability, and has no rewards. */
    RewardTrajectory whole() {
        return whole;
    }

    boolean isChain() {
        return sections.get(0).isLast() && sections.get(0).plan() instanceof PhasePlan.Phase;
    }

    PlanSection section(int index) {
        entry(index);
        return sections.get(index);
    }

    @Override
    protected Entry enter(int index) {
        if (index > 0) {
            sections.add(sections.get(index - 1).next(ending(index - 1)));
        }
        return new Entry(sections.get(index).plan(), sections.get(index).isLast());
    }

    /** The probabilities at the end of a section, given its observation. Only the observation makes one exactly zero. */
    private Interval[] ending(int index) {
        PlanSection section = sections.get(index);
        SparseGenerator chain = whole.view(section.plan().lastChain()).chain();
        BitSet observed = section.observed().orElseGet(() -> TransitionGraph.complement(new BitSet(), chain.size()));
        double[] column = chain.column(state -> observed.get(state) ? 1 : 0);
        for (int level = 1; level <= StepRefinement.LAST_LEVEL; level++) {
            SegmentTransient walk = whole.section(index, level);
            ScaledDistribution fine = walk.end();
            ScaledDistribution coarse =
                    walk.total().exact() && whole.before(index, level).exact()
                            ? fine
                            : whole.section(index, level - 1).end();
            Real evidence = fine.dot(column);
            if (evidence.isZero() && coarse.dot(column).isZero()) {
                throw section.impossibleObservation();
            }
            Interval[] atEnd = new Interval[chain.size()];
            Real disagreement = walk.total().after(whole.before(index, level)).misplaced();
            for (int state = 0; state < atEnd.length; state++) {
                Real difference =
                        fine.get(state).subtract(coarse.get(state)).abs().multiply(Real.of(column[state]));
                disagreement = disagreement.add(difference);
                Interval value = Interval.of(fine.get(state))
                        .widen(difference.add(StepRefinement.FLOOR))
                        .within(Interval.NON_NEGATIVE);
                atEnd[chain.original(state)] =
                        column[state] == 0 ? Interval.ZERO : value.divide(Interval.of(evidence.abs()));
            }
            if (evidence.multiply(Real.of(StepRefinement.TOLERANCE)).isAbove(disagreement)) {
                return atEnd;
            }
        }
        throw StepRefinement.noConvergence();
    }

    @Override
    public Occupancy occupancy(StateSelection chosen) {
        return new SparseOccupancy(this, new RewardTrajectory(this, CurveRewards.ofOccupancy(chosen)));
    }

    @Override
    public Lifetime lifetime(StateSelection failed) {
        return new SparseLifetime(this, new RewardTrajectory(this, CurveRewards.ofLifetime(failed)));
    }

    @Override
    public RewardCurve reward(Reward reward) {
        return new SparseReward(this, CurveRewards.ofReward(reward));
    }

    @Override
    public RewardToFailure rewardToFailure(Reward reward, StateSelection failed) {
        return new SparseReward(this, CurveRewards.ofRewardToFailure(reward, failed));
    }
}
