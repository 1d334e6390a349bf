package org.phasemark.solver.dense;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Function;
import org.phasemark.solver.Progress;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.number.ElementaryFunctions;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/**
 * Expected times spent in a set of states that is left for certain, by the subtraction-free elimination of Grassmann,
 * Taksar and Heyman: a state's exit rate is always the sum of its remaining rates, never a difference.
 *
 * <p>The bounds follow O'Cinneide's argument. Each time is a ratio of sums over spanning forests, and a forest takes at
 * most one rate from each state. A relative error δ in the rates of one state therefore changes every time by at most
 * 2δ, however stiff the chain. That covers both the bounds of the given rates and the rounding of each step.
 *
 * <p>It is not for large sets of states: the cost can be cubic.
 */
public final class DenseGth {
    private static final long FILL_LIMIT = 3_000_000;
    private static final long WORK_LIMIT = 50_000_000;
    private static final double ROUNDING = 0x1p-100;

    private final int size;
    private final List<Step> steps = new ArrayList<>();
    private final List<Map<Integer, Real>> outgoing = new ArrayList<>();
    private final List<Set<Integer>> incoming = new ArrayList<>();
    private final Real[] losses;
    private double logError;

    private record Link(int state, Real rate) {}

    private record Step(int state, Real exit, List<Link> from, List<Link> to) {}

    private record Candidate(int state, long fill) {}

    /** Eliminates the chosen states, each of which must lead out of the set. */
    public DenseGth(SparseMatrix rates, BitSet states, Progress progress) {
        SparseMatrix inner = rates.restrict(states, states);
        size = inner.rows();
        losses = new Real[size];
        for (int state = 0; state < size; state++) {
            outgoing.add(new HashMap<>());
            incoming.add(new HashSet<>());
        }
        for (int state = 0; state < size; state++) {
            read(inner, state);
        }
        eliminateAll(progress);
    }

    private void read(SparseMatrix rates, int state) {
        double doubt = doubt(rates.loss(state));
        losses[state] = rates.loss(state).middle();
        for (int entry = rates.start(state); entry < rates.start(state + 1); entry++) {
            doubt = Math.max(doubt, doubt(rates.weight(entry)));
            link(state, rates.target(entry), rates.weight(entry).middle());
        }
        logError += 2 * (doubt + ROUNDING * (rates.start(state + 1) - rates.start(state)));
    }

    /** At least ln(upper / lower). */
    private static double doubt(Interval rate) {
        if (!rate.isZero() && !rate.isPositive()) {
            throw new SolverException("a rate is not known to be above zero, so the long run is open");
        }
        return rate.width().divide(rate.lower()).doubleUp();
    }

    private void link(int from, int to, Real rate) {
        if (from != to) {
            outgoing.get(from).merge(to, rate, Real::add);
            incoming.get(to).add(from);
        }
    }

    /** Takes first the state whose removal makes the fewest links (Markowitz's order). */
    private void eliminateAll(Progress progress) {
        PriorityQueue<Candidate> queue =
                new PriorityQueue<>(Comparator.comparingLong(Candidate::fill).thenComparingInt(Candidate::state));
        for (int state = 0; state < size; state++) {
            queue.add(candidate(state));
        }
        BitSet done = new BitSet();
        long stored = 0;
        long work = 0;
        while (!queue.isEmpty()) {
            Candidate next = queue.poll();
            if (done.get(next.state()) || !next.equals(candidate(next.state()))) {
                continue;
            }
            progress.checkCanceled();
            done.set(next.state());
            Step step = eliminate(next.state());
            steps.add(step);
            step.from().forEach(link -> queue.add(candidate(link.state())));
            step.to().forEach(link -> queue.add(candidate(link.state())));
            stored += step.from().size() + step.to().size();
            work += next.fill();
            if (stored + next.fill() > FILL_LIMIT || work > WORK_LIMIT) {
                throw new SolverException("the chain of " + size + " states is too tightly knit to eliminate");
            }
        }
    }

    private Candidate candidate(int state) {
        return new Candidate(
                state, (long) incoming.get(state).size() * outgoing.get(state).size());
    }

    private Step eliminate(int state) {
        List<Link> to = new ArrayList<>();
        Real exit = losses[state];
        for (Map.Entry<Integer, Real> entry : outgoing.set(state, Map.of()).entrySet()) {
            to.add(new Link(entry.getKey(), entry.getValue()));
            exit = exit.add(entry.getValue());
            incoming.get(entry.getKey()).remove(state);
        }
        if (exit.isZero()) {
            throw new IllegalArgumentException("the set of states is never left");
        }
        List<Link> from = new ArrayList<>();
        for (int source : incoming.set(state, Set.of())) {
            Real rate = outgoing.get(source).remove(state);
            from.add(new Link(source, rate));
            Real share = rate.divide(exit);
            losses[source] = losses[source].add(share.multiply(losses[state]));
            to.forEach(link -> link(source, link.state(), share.multiply(link.rate())));
        }
        logError += 2.0 * (from.size() + 1) * (from.size() + to.size() + 4) * ROUNDING;
        return new Step(state, exit, from, to);
    }

    /** The expected time in each chosen state, given how much probability enters at each; both in ascending order. */
    public Interval[] sojourn(Interval[] entering) {
        Real[] lower = solve(entering, Interval::lower);
        Real[] upper = solve(entering, Interval::upper);
        // The factor above 1 covers the rounding of the sum of errors itself.
        Interval error = ElementaryFunctions.exp(Interval.ZERO.widen(Real.of(logError * 1.001)));
        Interval[] times = new Interval[size];
        Arrays.setAll(times, i -> new Interval(lower[i], upper[i]).multiply(error));
        return times;
    }

    private Real[] solve(Interval[] entering, Function<Interval, Real> bound) {
        Real[] x = Arrays.stream(entering).map(bound).toArray(Real[]::new);
        for (Step step : steps) {
            Real share = x[step.state()].divide(step.exit());
            for (Link link : step.to()) {
                x[link.state()] = x[link.state()].add(share.multiply(link.rate()));
            }
        }
        for (int i = size - 1; i >= 0; i--) {
            Step step = steps.get(i);
            Real inflow = x[step.state()];
            for (Link link : step.from()) {
                inflow = inflow.add(x[link.state()].multiply(link.rate()));
            }
            x[step.state()] = inflow.divide(step.exit());
        }
        return x;
    }
}
