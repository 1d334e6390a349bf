package org.phasemark.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.chain.Graph;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.course.Course;
import org.phasemark.solver.course.LastLeg;
import org.phasemark.solver.course.Plan;
import org.phasemark.solver.number.Interval;

/** A chain for a test, which starts in state 0. */
public final class Sketch {
    private final List<Arc> arcs = new ArrayList<>();
    private int size = 1;
    private SparseMatrix matrix;

    /** A rate from one state to another. */
    public record Arc(int from, int to, double rate) {}

    public Sketch arc(int from, int to, double rate) {
        arcs.add(new Arc(from, to, rate));
        size = Math.max(size, Math.max(from, to) + 1);
        return this;
    }

    /** Rates from 1e-14 to 1e6, between random states. The last state is absorbing, and a way leads to it. */
    public static Sketch random(Random random, int size) {
        Sketch sketch = new Sketch();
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

    public Course course(Course.Method method) {
        return course(new Plan.Phase(matrix(), Optional.empty()), method);
    }

    public static Course course(Plan plan, Course.Method method) {
        Interval[] initial = new Interval[plan.firstChain().rows()];
        Arrays.setAll(initial, state -> state == 0 ? Interval.ONE : Interval.ZERO);
        return Course.of(new LastLeg(plan), initial, false, method, Progress.NONE);
    }

    /** The time until the last state. */
    public Lifetime lifetime(Course.Method method) {
        return course(method).lifetime(rates -> Graph.setOf(size - 1));
    }

    public Lifetime lifetime() {
        return lifetime(Course.Method.AUTOMATIC);
    }

    public Occupancy occupancy(int... states) {
        return course(Course.Method.AUTOMATIC).occupancy(rates -> Graph.setOf(states));
    }
}
