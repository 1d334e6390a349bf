package org.phasemark.solver.sparse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.phasemark.solver.Progress;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.cache.LazyValue;
import org.phasemark.solver.cache.SoftLruCache;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.chain.TransitionGraph;
import org.phasemark.solver.number.Interval;

/**
 * Some states of a chain in plain doubles; a rate to any other state is a loss. They are renumbered so that each
 * strongly connected class is a range, and leads only to later ones.
 */
public final class SparseGenerator {
    private static final int KEPT_RESOLVENTS = 3;

    final AdjacencyRows arcs;
    final double[] rates;
    final double[] losses;

    /** The classes run from each of these to the next. */
    final int[] bounds;

    final Progress progress;

    private final int[] originals;
    private final int[] locals;
    private final SoftLruCache<Double, Resolvent> resolvents = new SoftLruCache<>(KEPT_RESOLVENTS);
    private final LazyValue<Resolvent.Part[]> parts = new LazyValue<>(() -> Resolvent.partsOf(this));
    private final LazyValue<UniformisedMatrix> uniformised = new LazyValue<>(() -> new UniformisedMatrix(this));
    private final Map<Integer, Double> jumpsPerSolve = new HashMap<>();
    private double fastest;
    private double doubt;

    /** The chosen states that the sources among them lead to. */
    public SparseGenerator(SparseMatrix matrix, BitSet chosen, BitSet sources, Progress progress) {
        this.progress = progress;
        BitSet roots = (BitSet) sources.clone();
        roots.and(chosen);
        List<int[]> classes =
                new TransitionGraph(matrix.rows(), state -> successors(matrix, state, chosen)).components(roots);
        Collections.reverse(classes);
        bounds = new int[classes.size() + 1];
        originals = new int[classes.stream().mapToInt(states -> states.length).sum()];
        for (int i = 0; i < classes.size(); i++) {
            System.arraycopy(classes.get(i), 0, originals, bounds[i], classes.get(i).length);
            bounds[i + 1] = bounds[i] + classes.get(i).length;
        }
        locals = new int[matrix.rows()];
        Arrays.fill(locals, -1);
        int count = 0;
        for (int state = 0; state < size(); state++) {
            locals[originals[state]] = state;
            count += matrix.start(originals[state] + 1) - matrix.start(originals[state]);
        }
        arcs = new AdjacencyRows(new int[size() + 1], new int[count]);
        rates = new double[count];
        losses = new double[size()];
        for (int state = 0; state < size(); state++) {
            read(matrix, state);
        }
    }

    private static int[] successors(SparseMatrix matrix, int state, BitSet chosen) {
        int[] all = matrix.successors(state);
        int count = 0;
        for (int target : all) {
            all[count] = target;
            count += chosen.get(target) ? 1 : 0;
        }
        return count == all.length ? all : Arrays.copyOf(all, count);
    }

    private void read(SparseMatrix matrix, int state) {
        int next = arcs.start()[state];
        double exit = 0;
        for (int entry = matrix.start(originals[state]); entry < matrix.start(originals[state] + 1); entry++) {
            Interval weight = matrix.weight(entry);
            double rate = plain(weight);
            doubt = Math.max(doubt, 1 - weight.lower().doubleValue() / rate);
            int target = locals[matrix.target(entry)];
            if (target < 0) {
                losses[state] += rate;
            } else if (target != state) {
                arcs.target()[next] = target;
                rates[next++] = rate;
            }
            exit += rate;
        }
        arcs.start()[state + 1] = next;
        fastest = Math.max(fastest, exit);
    }

    /** The middle of a weight that is not zero. */
    public static double plain(Interval weight) {
        double middle = weight.lower().doubleValue() / 2 + weight.upper().doubleValue() / 2;
        if (!(middle >= Double.MIN_NORMAL && middle < Double.POSITIVE_INFINITY)) {
            throw outOfRange();
        }
        return middle;
    }

    static SolverException outOfRange() {
        return new SolverException("the chain's rates or times span more than the solver for large chains can hold");
    }

    public int size() {
        return originals.length;
    }

    /** The state's number in the matrix. */
    public int original(int state) {
        return originals[state];
    }

    /** The number here of a state of the matrix; negative if it is left out. */
    public int local(int original) {
        return locals[original];
    }

    /** The rate of loss from each state. The array is not to be changed. */
    public double[] losses() {
        return losses;
    }

    /** The greatest exit rate. */
    public double fastest() {
        return fastest;
    }

    /** The greatest relative doubt in a rate. */
    public double doubt() {
        return doubt;
    }

    /** A column, from its values for the states of the matrix. */
    public double[] column(IntToDoubleFunction value) {
        double[] column = new double[size()];
        Arrays.setAll(column, state -> value.applyAsDouble(originals[state]));
        return column;
    }

    Resolvent resolvent(double shift) {
        return resolvents.computeIfAbsent(shift, key -> new Resolvent(this, parts.get(), shift));
    }

    /**
     * How many jumps of uniformisation cost as much as one solve on the way to a time. Iteration is slower the longer
     * the time, so it is tried once for every factor of 16.
     */
    double jumpsPerSolve(double time) {
        return jumpsPerSolve.computeIfAbsent(
                Math.getExponent(time) >> 2,
                power -> Resolvent.workPerSolve(this, parts.get(), Math.scalb(16.0, -4 * power))
                        / (arcs.count() + 2.0 * size()));
    }

    UniformisedMatrix uniformised() {
        return uniformised.get();
    }

    /** The strongly connected classes run from each of these states to the next. The array is not to be changed. */
    public int[] classBounds() {
        return bounds;
    }

    /** The time spent in each state by what enters, which may be negative; in a closed class, its limit. */
    public ScaledDistribution sojourn(ScaledDistribution entering) {
        return ScaledDistribution.of(sojourn(entering.values()), entering.exponent());
    }

    double[] sojourn(double[] entering) {
        double[] x = entering.clone();
        resolvent(0).solve(x, StateRange.of(x), ClassSolver.Hint.of(new double[x.length]));
        return x;
    }

    /** Whether no class is solved by iteration, so that a further {@link #sojourn} costs far less than the first. */
    public boolean isFactorised() {
        return Arrays.stream(parts.get()).allMatch(part -> part == null || part.scheme() instanceof SparseGth);
    }
}
