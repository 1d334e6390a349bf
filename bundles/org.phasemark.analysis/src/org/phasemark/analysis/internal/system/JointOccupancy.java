package org.phasemark.analysis.internal.system;

import java.util.List;
import org.phasemark.solver.Occupancy;
import org.phasemark.solver.Progress;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.chain.TransitionGraph;
import org.phasemark.solver.method.MarkovSolver;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.voting.EqualBlocks;
import org.phasemark.solver.voting.GroupOccupancy;

/** The probability that independent events hold together, by convolution and without subtraction. */
record JointOccupancy(Progress progress) {

    /** That at least so many of the curves' events hold, which is that too few of their complements do. */
    Occupancy atLeast(int count, List<EqualBlocks<Occupancy>> curves) {
        return new GroupOccupancy(size(curves) - count + 1, curves, Interval.ZERO, progress);
    }

    Occupancy all(List<EqualBlocks<Occupancy>> curves) {
        return size(curves) == 1 ? curves.get(0).curve() : atLeast(size(curves), curves);
    }

    /** That a shock with a constant rate has not come yet. */
    Occupancy beforeShock(Interval rate) {
        SparseMatrix rates = new SparseMatrix.Builder().add(0, 1, rate).build(2, 2);
        return MarkovSolver.ofChain(rates, new Interval[] {Interval.ONE, Interval.ZERO}, progress)
                .occupancy(chain -> TransitionGraph.setOf(0));
    }

    private static int size(List<EqualBlocks<Occupancy>> curves) {
        return curves.stream().mapToInt(EqualBlocks::count).sum();
    }
}
