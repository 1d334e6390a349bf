package org.phasemark.solver.ageing;

import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.Estimate;
import org.phasemark.solver.RewardCurve;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.chain.TransitionGraph;
import org.phasemark.solver.plan.Reward;
import org.phasemark.solver.plan.StateSelection;

/** The moves from one set of states into another, in an ageing system. In a lifetime only the survivors' moves count. */
final class AgeingMoves extends AgeingCurve implements RewardCurve {

    private final StateSelection from;

    private AgeingMoves(Trajectories trajectories, StateSelection from, StateSelection to) {
        super(trajectories, rates -> trajectories.view().standingFor(rates, to.in(rates)));
        this.from = from;
    }

    /** @param reward one that counts moves or entries */
    static AgeingMoves of(Trajectories trajectories, Reward reward) {
        if (reward instanceof Reward.Moves moves) {
            return new AgeingMoves(trajectories, moves.from(), moves.to());
        }
        StateSelection into = ((Reward.Entries) reward).into();
        return new AgeingMoves(trajectories, rates -> TransitionGraph.complement(into.in(rates), rates.rows()), into);
    }

    @Override
    CountedSet counted(SparseMatrix rates) {
        return new CountedSet(chosen().in(rates), from.in(rates));
    }

    @Override
    boolean countsStart() {
        return false;
    }

    @Override
    public Estimate at(BigFraction time) {
        return new Estimate(value(SetQuantity.INFLOW, time, BoundarySide.AFTER), false);
    }

    @Override
    public Estimate upTo(BigFraction horizon) {
        return new Estimate(integral(SetQuantity.INFLOW, horizon), false);
    }

    @Override
    public Estimate longRun() {
        throw new SolverException("the rates depend on the age, so these transitions cannot be counted in the long run;"
                + " give a time");
    }
}
