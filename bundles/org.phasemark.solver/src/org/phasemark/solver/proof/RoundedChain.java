package org.phasemark.solver.proof;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.phasemark.solver.Progress;
import org.phasemark.solver.cache.LazyValue;
import org.phasemark.solver.chain.SparseMatrix;
import org.phasemark.solver.chain.TransitionGraph;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.sparse.SparseGenerator;

/**
 * A chain as the sparse solver holds it, and how far that is from the chain as written. States have the generator's
 * numbers throughout this package. Every rate and initial probability that is not zero is known to be positive, so
 * which states lead to which is not in doubt.
 */
final class RoundedChain {
    /** Up to so many states and transitions together, a proof may do work that the estimate does not. */
    private static final int MODERATE = 100_000;

    private static final double MOST_DOUBT = 1e-7;

    final SparseMatrix rates;
    final SparseGenerator generator;
    final Progress progress;

    /** The number of states and transitions, which is the work of one jump. */
    final long entries;

    /** The greatest relative error of a rounded rate, or of a sum of some rates from one state. */
    final double rateError;

    /** The same for an initial probability. */
    final double initialError;

    /** The most transitions that lead into one state. */
    final int inDegree;

    private final Interval[] initial;
    private final BitSet sources;
    private final LazyValue<BitSet> closed = new LazyValue<>(this::findClosed);

    RoundedChain(SparseMatrix rates, Interval[] initial, SparseGenerator generator, Progress progress) {
        this.rates = rates;
        this.initial = initial;
        this.generator = generator;
        this.progress = progress;
        NotProvenException.require(
                generator.fastest() > 0x1p-200 && generator.fastest() < 0x1p200, "the rates are out of range");
        int[] incoming = new int[rates.rows()];
        int outDegree = 0;
        int most = 0;
        long count = 0;
        for (int state = 0; state < size(); state++) {
            int first = rates.start(generator.original(state));
            int end = rates.start(generator.original(state) + 1);
            for (int entry = first; entry < end; entry++) {
                int arriving = ++incoming[rates.target(entry)];
                most = arriving > most && generator.local(rates.target(entry)) >= 0 ? arriving : most;
            }
            outDegree = Math.max(outDegree, end - first);
            count += end - first + 1;
        }
        entries = count;
        inDegree = most;
        rateError = generator.doubt() + (outDegree + 8) * Roundoff.UNIT;
        sources = TransitionGraph.support(initial);
        initialError = 4 * Roundoff.UNIT
                + sources.stream()
                        .filter(state -> generator.local(state) >= 0)
                        .mapToDouble(state -> initial[state].relativeWidth())
                        .max()
                        .orElse(0);
        NotProvenException.require(rateError + initialError < MOST_DOUBT, "the rates are too vague");
    }

    int size() {
        return generator.size();
    }

    boolean isModerate() {
        return entries <= MODERATE;
    }

    /** The initial probabilities, each within the {@link #initialError}. */
    double[] start() {
        return generator.column(state -> sources.get(state) ? SparseGenerator.plain(initial[state]) : 0);
    }

    /** The initial probability of some states. Those that are not followed have a negative number. */
    Interval initially(IntPredicate chosen) {
        return sources.stream()
                .filter(state -> chosen.test(generator.local(state)))
                .mapToObj(state -> initial[state])
                .reduce(Interval.ZERO, Interval::add);
    }

    /** Takes the rounded rates from a state to the others that are followed. */
    interface ArcConsumer {
        void accept(int target, double rate);
    }

    void forEachArc(int state, ArcConsumer consumer) {
        int original = generator.original(state);
        for (int entry = rates.start(original); entry < rates.start(original + 1); entry++) {
            int target = generator.local(rates.target(entry));
            if (target >= 0 && target != state) {
                consumer.accept(target, SparseGenerator.plain(rates.weight(entry)));
            }
        }
    }

    /** The states of the classes that are never left. The set is not to be changed. */
    BitSet closed() {
        return closed.get();
    }

    private BitSet findClosed() {
        BitSet found = new BitSet();
        int[] bounds = generator.classBounds();
        for (int index = 0; index + 1 < bounds.length; index++) {
            found.set(bounds[index], bounds[index + 1], !isLeft(bounds[index], bounds[index + 1]));
        }
        return found;
    }

    private boolean isLeft(int from, int to) {
        for (int state = from; state < to; state++) {
            int original = generator.original(state);
            for (int entry = rates.start(original); entry < rates.start(original + 1); entry++) {
                int target = generator.local(rates.target(entry));
                if (target < from || target >= to) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A column that is 1 in every state. */
    double[] ones() {
        double[] ones = new double[size()];
        Arrays.fill(ones, 1);
        return ones;
    }
}
