package org.phasemark.solver.sparse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasemark.solver.cache.LazyValue;
import org.phasemark.solver.chain.TransitionGraph;
import org.phasemark.solver.number.Real;

/**
 * Where the probability of a large chain ends up, how long that takes, and how fast it decays in the end.
 *
 * <p>Limits and mean times take one solve with the {@link Resolvent}, and have its accuracy. The rate of decay is
 * found by inverse iteration. It is for a chain without phases, and refuses mean times beyond about 1e180 hours.
 */
public final class SparseAbsorption {
    private static final double SETTLED = 1e-12;
    private static final double NEARLY_EQUAL = 1e-10;

    private static final int ITERATIONS = 200;

    private final SparseGenerator chain;
    private final int[] bounds;

    private final BitSet closed = new BitSet();
    private final ScaledDistribution start;
    private final LazyValue<double[]> times = new LazyValue<>(this::solve);
    private final LazyValue<Slowest> slowest = new LazyValue<>(this::findSlowest);

    /** The classes that may decay most slowly, and bounds on that rate. */
    private record Slowest(BitSet classes, double least, double most) {}

    /** A lower bound on the survivors from now on: so much, decaying at this rate. */
    public record Floor(Real mass, double decay) {}

    /** A distribution whose shape has settled decays at this rate, within a relative doubt. */
    public record Decay(double rate, double doubt) {}

    /** All states of the chain are taken to be reached. */
    public SparseAbsorption(SparseGenerator chain, ScaledDistribution start) {
        this.chain = chain;
        this.start = start;
        bounds = chain.bounds;

        for (int index = 0; index + 1 < bounds.length; index++) {
            int state = bounds[index];
            while (state < bounds[index + 1] && Resolvent.exit(chain, state, bounds[index + 1]) == 0) {
                state++;
            }
            closed.set(bounds[index], bounds[index + 1], state == bounds[index + 1]);
        }
    }

    private double[] solve() {
        return sojourn(start.values());
    }

    private double[] sojourn(double[] entering) {
        double[] x = chain.sojourn(entering);
        if (!Double.isFinite(Arrays.stream(x).sum())) {
            throw SparseGenerator.outOfRange();
        }
        return x;
    }

    private Real sum(boolean ofClosed, IntToDoubleFunction weight) {
        double[] x = times.get();
        double sum = IntStream.range(0, x.length)
                .filter(state -> closed.get(state) == ofClosed)
                .mapToDouble(state -> x[state] * weight.applyAsDouble(state))
                .sum();
        return Real.of(sum, 0, start.exponent());
    }

    /** Whether some probability stays for ever. */
    public boolean keepsSome() {
        return !closed.isEmpty();
    }

    /** The limit of a reward. */
    public Real limit(double[] reward) {
        return keepsSome() ? sum(true, state -> reward[state]) : Real.ZERO;
    }

    /** The integral of a reward over all time, leaving out the closed classes. */
    public Real integral(double[] reward) {
        return sum(false, state -> reward[state]);
    }

    /** Inverse iteration on each class, with the bounds of Collatz and Wielandt; a class drops out once it is faster. */
    private Slowest findSlowest() {
        double[] y = new double[chain.size()];
        Arrays.fill(y, Math.scalb(1.0, ScaledDistribution.TOP));
        BitSet open = new BitSet();
        open.set(0, bounds.length - 1);
        double[] lower = new double[bounds.length];
        double least = 0;
        double most = Double.POSITIVE_INFINITY;
        for (int round = 0; round < ITERATIONS && least < most * (1 - SETTLED); round++) {
            chain.progress.checkCanceled();
            double[] u = y.clone();
            for (int index = open.nextSetBit(0); index >= 0; index = open.nextSetBit(index + 1)) {
                chain.resolvent(0).solveClass(index, u, ClassSolver.Hint.of(y));
                Ratios ratios = Ratios.of(y, u, bounds[index], bounds[index + 1]);
                lower[index] = ratios.least();
                most = Math.min(most, ratios.most());
                double scale = Math.scalb(1.0, ScaledDistribution.TOP - Math.getExponent(ratios.total()));
                for (int state = bounds[index]; state < bounds[index + 1]; state++) {
                    y[state] = u[state] * scale;
                }
            }
            double limit = most * (1 + NEARLY_EQUAL);
            open.stream().filter(index -> lower[index] > limit).forEach(open::clear);
            least = open.stream().mapToDouble(index -> lower[index]).min().orElse(most);
        }
        return new Slowest(open, least, most);
    }

    /** The range of y/u, and the sum of u. Entries near the floor have lost their digits, and are left out. */
    private record Ratios(double least, double most, double total) {
        static Ratios of(double[] y, double[] u, int from, int to) {
            double least = Double.POSITIVE_INFINITY;
            double most = 0;
            double total = 0;
            for (int state = from; state < to; state++) {
                total += u[state];
                if (y[state] > 0x1p-550 || u[state] > 0x1p-450) {
                    least = Math.min(least, y[state] / u[state]);
                    most = Math.max(most, y[state] / u[state]);
                }
            }
            if (!Double.isFinite(total)) {
                throw SparseGenerator.outOfRange();
            }
            return new Ratios(Math.min(least, most), most, total);
        }
    }

    /** A lower bound on the rate of decay in the end. */
    public double leastDecayRate() {
        return keepsSome() || chain.size() == 0 ? 0 : slowest.get().least();
    }

    /** The decay of later survivors, if their shape has settled into that of the slowest decay. */
    public Optional<Decay> settled(ScaledDistribution survivors) {
        return settled(survivors, ScaledDistribution.SHAPING);
    }

    /**
     * The same while hardly anything has decayed. Even unlikely states may then carry all the loss, so only those are
     * left out whose flow is negligible beside the decay.
     */
    public Optional<Decay> settledEarly(ScaledDistribution survivors) {
        return settled(survivors, ScaledDistribution.SHAPING * (leastDecayRate() / chain.fastest()));
    }

    private Optional<Decay> settled(ScaledDistribution survivors, double negligible) {
        double[] y = Arrays.stream(survivors.values())
                .map(value -> Math.max(0, value))
                .toArray();
        double[] u = sojourn(y);
        double rate = Arrays.stream(y).sum() / Arrays.stream(u).sum();
        double doubt = Math.abs(rate / leastDecayRate() - 1);
        for (int state = 0; state < y.length; state++) {
            doubt = y[state] > negligible ? Math.max(doubt, Math.abs(y[state] / u[state] / rate - 1)) : doubt;
        }
        return doubt < NEARLY_EQUAL ? Optional.of(new Decay(rate, doubt)) : Optional.empty();
    }

    /**
     * If u are the times that a part y of the survivors will spend in each state, the survivors hold min(y/u)·u, which
     * decays no faster than max(y/u). The parts tried are a slowest class alone, and with all that follows it.
     */
    public List<Floor> floors(ScaledDistribution survivors) {
        double[] values = survivors.values();
        int heaviest = slowest.get().classes().stream()
                .boxed()
                .max(Comparator.comparingDouble(index ->
                        Arrays.stream(values, bounds[index], bounds[index + 1]).sum()))
                .orElseThrow();
        BitSet sources = new BitSet();
        slowest.get().classes().stream().forEach(index -> sources.set(bounds[index]));
        BitSet fed = new TransitionGraph(
                        chain.size(),
                        state -> Arrays.copyOfRange(
                                chain.arcs.target(),
                                chain.arcs.start()[state],
                                chain.arcs.start()[state + 1]))
                .reachableFrom(sources);
        double[] y = new double[values.length];
        fed.stream().forEach(state -> y[state] = Math.max(0, values[state]));
        double[] alone = y.clone();
        chain.resolvent(0).solveClass(heaviest, alone, ClassSolver.Hint.of(y));
        return Stream.of(
                        Ratios.of(y, alone, bounds[heaviest], bounds[heaviest + 1]),
                        Ratios.of(y, sojourn(y), 0, y.length))
                .filter(ratios -> ratios.least() > 0)
                .map(ratios ->
                        new Floor(Real.of(ratios.least() * ratios.total(), 0, survivors.exponent()), ratios.most()))
                .toList();
    }
}
