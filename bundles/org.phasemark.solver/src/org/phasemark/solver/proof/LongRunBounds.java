package org.phasemark.solver.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.sparse.ScaledDistribution;

/**
 * Bounds on where a chain ends up, and on the time that it spends on the way.
 *
 * <p>A closed class starts afresh whenever it enters one chosen state. So its limit is proportional to the time spent in
 * each state between two such entries, which is a solve without that state.
 */
final class LongRunBounds {
    private final RoundedChain chain;
    private final Supplier<VerifiedSolver> solver = NotProvenException.once(this::transientSolver);
    private final Supplier<VectorBounds> times = NotProvenException.once(this::findTimes);
    private final Supplier<VectorBounds> limit = NotProvenException.once(this::findLimit);

    /** The states from one to just before another. */
    private record ClosedClass(int from, int to) {}

    LongRunBounds(RoundedChain chain) {
        this.chain = chain;
    }

    private VerifiedSolver transientSolver() {
        return new VerifiedSolver(chain, chain.closed());
    }

    private VectorBounds findTimes() {
        return chain.closed().cardinality() == chain.size()
                ? new VectorBounds(chain.size())
                : solver.get().enclose(chain.start(), chain.initialError);
    }

    /** The integral of a reward over all time, outside the closed classes. */
    Interval integral(double[] reward) {
        return times.get().dot(reward).multiply(Roundoff.factor(chain.rateError));
    }

    Interval limit(double[] reward) {
        return chain.closed().stream().allMatch(state -> reward[state] == 0)
                ? Interval.ZERO
                : limit.get().dot(reward).multiply(Roundoff.factor(chain.rateError));
    }

    /**
     * What the chain comes to look like. A closed class serves as a sink if it does not matter to the rewards where in it
     * the probability lies. Otherwise there must be no loss, and the mode is the limit.
     */
    SlowestMode slowestMode(List<double[]> rewards) {
        boolean sinks =
                closedClasses().stream().allMatch(part -> rewards.stream().allMatch(reward -> isEven(part, reward)));
        if (sinks && chain.closed().cardinality() < chain.size()) {
            return SlowestMode.decaying(chain, solver.get());
        }
        NotProvenException.require(!loses(), "probability is lost from a chain that has a limit");
        return SlowestMode.stationary(limit.get());
    }

    private static boolean isEven(ClosedClass part, double[] reward) {
        return Arrays.stream(reward, part.from(), part.to()).allMatch(value -> value == 0)
                || Arrays.stream(reward, part.from(), part.to()).allMatch(value -> value == 1);
    }

    private boolean loses() {
        return Roundoff.sum(chain.generator.losses()) > 0;
    }

    private List<ClosedClass> closedClasses() {
        List<ClosedClass> classes = new ArrayList<>();
        int[] bounds = chain.generator.classBounds();
        for (int index = 0; index + 1 < bounds.length; index++) {
            if (chain.closed().get(bounds[index])) {
                classes.add(new ClosedClass(bounds[index], bounds[index + 1]));
            }
        }
        return classes;
    }

    private VectorBounds findLimit() {
        NotProvenException.require(chain.isModerate(), "a second factorisation would cost too much");
        List<ClosedClass> classes = closedClasses();
        VectorBounds weights = betweenReturns(classes);
        Interval[] arrivals = classes.size() > 1 || loses() ? arrivals() : new Interval[0];
        VectorBounds found = new VectorBounds(chain.size());
        for (ClosedClass part : classes) {
            Interval total = Interval.ZERO;
            Interval share = arrivals.length == 0 ? chain.initially(state -> state >= 0) : Interval.ZERO;
            for (int state = part.from(); state < part.to(); state++) {
                total = total.add(weights.get(state));
                share = arrivals.length == 0 ? share : share.add(arrivals[state]);
            }
            Interval scale = share.divide(total);
            for (int state = part.from(); state < part.to(); state++) {
                found.set(state, weights.get(state).multiply(scale));
            }
        }
        return found;
    }

    /** For each state of a closed class, the probability that the class is entered there. */
    private Interval[] arrivals() {
        Interval[] arrivals = new Interval[chain.size()];
        double[] start = chain.start();
        Interval startFactor = Roundoff.factor(chain.initialError);
        Arrays.setAll(arrivals, state -> Interval.of(start[state]).multiply(startFactor));
        BitSet closed = chain.closed();
        Interval rateFactor = Roundoff.factor(chain.rateError);
        for (int state = closed.nextClearBit(0); state < chain.size(); state = closed.nextClearBit(state + 1)) {
            Interval time = times.get().get(state).multiply(rateFactor);
            chain.forEachArc(state, (target, rate) -> {
                if (closed.get(target)) {
                    arrivals[target] = arrivals[target].add(time.multiply(Interval.of(rate)));
                }
            });
        }
        return arrivals;
    }

    /** The time in each state of a closed class for each hour in its most likely one, to which it returns soonest. */
    private VectorBounds betweenReturns(List<ClosedClass> classes) {
        double[] likely = classes.size() == chain.closed().cardinality()
                ? chain.ones()
                : chain.generator
                        .sojourn(ScaledDistribution.of(chain.start(), 0))
                        .values();
        int[] chosen = classes.stream().mapToInt(part -> heaviest(part, likely)).toArray();
        BitSet removed = (BitSet) chain.closed().clone();
        removed.flip(0, chain.size());
        double[] leaving = new double[chain.size()];
        for (int state : chosen) {
            removed.set(state);
            chain.forEachArc(state, (target, rate) -> leaving[target] += rate);
        }
        VectorBounds weights = removed.cardinality() == chain.size()
                ? new VectorBounds(chain.size())
                : new VerifiedSolver(chain, removed).enclose(leaving, chain.rateError);
        Arrays.stream(chosen).forEach(state -> weights.set(state, Interval.ONE));
        return weights;
    }

    private static int heaviest(ClosedClass part, double[] row) {
        int heaviest = part.from();
        for (int state = part.from(); state < part.to(); state++) {
            heaviest = row[state] > row[heaviest] ? state : heaviest;
        }
        return heaviest;
    }
}
