package org.phasemark.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.chain.TransitionGraph;
import org.phasemark.solver.method.MarkovSolver;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.plan.FinalSection;
import org.phasemark.solver.plan.PhasePlan;
import org.phasemark.solver.plan.SystemSolution;

/** A chain for a test, which starts in state 0. */
public final class SampleChain {
    private final List<Arc> arcs = new ArrayList<>();
    private int size = 1;
    private SparseMatrix matrix;

    /** A rate from one state to another. */
    public record Arc(int from, int to, double rate) {}

    public SampleChain arc(int from, int to, double rate) {
        arcs.add(new Arc(from, to, rate));
        size = Math.max(size, Math.max(from, to) + 1);
        return this;
    }

    /** Rates from 1e-14 to 1e6, between random states. The last state is absorbing, and a way leads to it. */
    public static SampleChain random(Random random, int size) {
        SampleChain sketch = new SampleChain();
        double slowest = -14 * random.nextDouble();
        double fastest = 6 * random.nextDouble();
        DoubleSupplier rate = () -> Math.pow(10, slowest + (fastest - slowest) * random.nextDouble());
        for (int state = 0; state + 1 < size; state++) {
            sketch.arc(state, state + 1, rate.getAsDouble());
            for (int more = random.nextInt(3); more > 0; more--) {
                int target = random.nextInt(random.nextInt(4) == 0 ? size : size - 1);
                if (target != state) {
                    sketch.arc(state, target, rate.getAsDouble());
                }
            }
        }
        return sketch;
    }

    public static BigFraction hours(double time) {
        return new BigFraction(time);
    }

    public List<Arc> arcs() {
        return arcs;
    }

    public int size() {
        return size;
    }

    public SparseMatrix matrix() {
        if (matrix == null) {
            SparseMatrix.Builder builder = new SparseMatrix.Builder();
            arcs.forEach(arc -> builder.add(arc.from(), arc.to(), Interval.of(arc.rate())));
            matrix = builder.build(size, size);
        }
        return matrix;
    }

    public SystemSolution solution(MarkovSolver.Method method) {
        return solution(new PhasePlan.Phase(matrix(), Optional.empty()), method);
    }

    public static SystemSolution solution(PhasePlan plan, MarkovSolver.Method method) {
        Interval[] initial = new Interval[plan.firstChain().rows()];
        Arrays.setAll(initial, state -> state == 0 ? Interval.ONE : Interval.ZERO);
        return MarkovSolver.of(new FinalSection(plan), initial, false, method, Progress.NONE);
    }

    /** The time until the last state. */
    public Lifetime lifetime(MarkovSolver.Method method) {
        return solution(method).lifetime(rates -> TransitionGraph.setOf(size - 1));
    }

    public Lifetime lifetime() {
        return lifetime(MarkovSolver.Method.AUTOMATIC);
    }

    public Occupancy occupancy(int... states) {
        return solution(MarkovSolver.Method.AUTOMATIC).occupancy(rates -> TransitionGraph.setOf(states));
    }
}
