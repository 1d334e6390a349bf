package org.phasemark.solver.proof;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.cache.LazyValue;
import org.phasemark.solver.number.ExactTimes;
import org.phasemark.solver.sparse.SparseTransient;

/**
 * All that is proven of one curve's rewards, kept from one result to the next. It shares the series and the
 * factorisation of the estimate, and says how many jumps of its own a proof may make.
 */
final class RewardBounds {
    private static final int MOST_JUMPS = 1 << 15;

    /** Jumps times the states and transitions. */
    private static final long MOST_OPERATIONS = 1_200_000_000;

    final RoundedChain chain;
    final List<double[]> rewards;
    final LongRunBounds longRun;

    private final SparseTransient passage;
    private final int affordableJumps;
    private final LazyValue<EarlyBounds> early = new LazyValue<>(this::makeEarly);
    private final Supplier<LateBounds> late = NotProvenException.once(this::findLate);

    /** @param count the number of the passage's rewards */
    RewardBounds(RoundedChain chain, SparseTransient passage, int count) {
        this.chain = chain;
        this.passage = passage;
        rewards = IntStream.range(0, count).mapToObj(passage::reward).toList();
        longRun = new LongRunBounds(chain);
        affordableJumps = chain.isModerate() ? (int) Math.min(MOST_JUMPS, MOST_OPERATIONS / chain.entries) : 0;
    }

    /** Whether the estimate runs the series up to a time anyway, or the proof can afford to. */
    boolean isEarly(BigFraction time) {
        double hours = ExactTimes.plain(time);
        return hours * chain.generator.fastest() <= affordableJumps || passage.uniformises(hours);
    }

    EarlyBounds early() {
        return early.get();
    }

    LateBounds late() {
        return late.get();
    }

    private EarlyBounds makeEarly() {
        return new EarlyBounds(chain, passage.series(), rewards);
    }

    private LateBounds findLate() {
        NotProvenException.require(affordableJumps > 0, "further jumps would cost too much");
        SlowestMode mode = longRun.slowestMode(rewards);
        return LateBounds.find(
                chain, new EarlyBounds(chain, passage.newSeries(), rewards), rewards, mode, affordableJumps);
    }
}
