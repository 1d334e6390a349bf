package org.phasemark.solver.proof;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.number.ElementaryFunctions;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/**
 * Bounds on rewards at all times after a chain has taken the shape of its slowest mode.
 *
 * <p>After K jumps of uniformisation the distribution lies between two multiples of the mode. A jump keeps that order,
 * and shrinks the mode by μ = 1 − θ/q. So m jumps later a reward is C + αμᵐ + β(1 − μᵐ)/θ, where C is what the sinks
 * hold, α is the reward of the mode and β its flow into sinks that earn. The Poisson mean of μᵐ has a closed form, which
 * is used once fewer than K jumps are all but impossible. What did not fit between the multiples, and the mode's defect,
 * are taken to lie in the worst state.
 */
final class LateBounds {
    /** What lies outside the multiples must be this small beside every reward. */
    private static final double NEGLIGIBLE = 1e-9;

    /** The closed form starts where fewer than K jumps have a probability of exp of minus this. */
    private static final double UNLIKELY = 100;

    private static final int CHECKS = 256;

    /** The bounds before the {@link #start}. */
    final EarlyBounds early;

    /** The time from which these bounds are of use. They hold from when K jumps are expected. */
    final BigFraction start;

    private final int jumps;
    private final Interval rate;
    private final Real excess;
    private final Real defect;
    private final List<Decay> decays;
    private final List<Coefficients> rewards;

    /** @param before the sum over the first K jumps, divided by q */
    private record Coefficients(Interval held, Interval shown, Interval flow, Interval before, Real most) {}

    /** One bound θ on the decay, and −K ln μ. */
    private record Decay(Interval rate, Interval lead) {}

    /** Over both bounds on θ, the Poisson means of μᵐ, of its sum over q, and of the sum of that over q. */
    private record Powers(Interval plain, Interval summed, Interval twiceSummed) {
        Powers hull(Powers other) {
            return new Powers(plain.hull(other.plain), summed.hull(other.summed), twiceSummed.hull(other.twiceSummed));
        }
    }

    private LateBounds(
            RoundedChain chain,
            EarlyBounds early,
            List<double[]> columns,
            SlowestMode mode,
            int jumps,
            ModeMultiples fit) {
        this.early = early;
        this.jumps = jumps;
        rate = Interval.of(early.series().rate());
        NotProvenException.require(
                rate.lower().isAbove(mode.decay().upper().scale(1)), "the slowest mode is as fast as the jumps");
        start = new BigFraction((jumps + UNLIKELY + Math.sqrt(UNLIKELY * (2 * jumps + UNLIKELY)))
                / early.series().rate());
        excess = Real.of(fit.excess());
        defect = fit.multiples().multiply(Interval.of(mode.defect())).upper();
        decays = List.of(decay(mode.decay().lower()), decay(mode.decay().upper()));
        Interval scale = fit.multiples().multiply(Roundoff.factor(chain.rateError));
        rewards = IntStream.range(0, columns.size())
                .mapToObj(reward -> new Coefficients(
                        held(fit.mass(), mode.sinks(), columns.get(reward)).multiply(early.error(jumps)),
                        mode.shape().dot(columns.get(reward)).multiply(scale),
                        mode.shape()
                                .dot(flow(chain, mode.sinks(), columns.get(reward)))
                                .multiply(scale),
                        early.sum(reward, jumps),
                        Real.of(early.most(reward))))
                .toList();
    }

    /**
     * Follows a fresh series until it has settled. From an eighth of the jumps on it gives up as soon as the pace of
     * the last half shows that they will not do.
     */
    static LateBounds find(RoundedChain chain, EarlyBounds early, List<double[]> columns, SlowestMode mode, int most) {
        int step = Math.max(1, most / CHECKS);
        double[] distances = new double[CHECKS + 1];
        for (int check = 1; check <= CHECKS; check++) {
            int jumps = check * step;
            ModeMultiples fit = ModeMultiples.of(early.series().massAfter(jumps), mode, early.error(jumps));
            double least = IntStream.range(0, columns.size())
                    .filter(reward -> early.most(reward) > 0)
                    .mapToDouble(reward -> early.term(reward, jumps) / early.most(reward))
                    .min()
                    .orElse(1);
            if (fit.excess() <= NEGLIGIBLE * least) {
                return new LateBounds(chain, early, columns, mode, jumps, fit);
            }
            distances[check] = Math.log(fit.excess());
            double pace = (distances[check / 2] - distances[check]) / (check - check / 2);
            double toGo = distances[check] - Math.log(NEGLIGIBLE * Math.max(least, NEGLIGIBLE));
            if (check >= CHECKS / 8 && pace * (2 * CHECKS - check) < Math.max(1, toGo)) {
                break;
            }
        }
        throw new NotProvenException("the chain does not settle within the jumps that can be afforded");
    }

    private Decay decay(Real bound) {
        Interval point = Interval.of(bound);
        return new Decay(
                point, ElementaryFunctions.log1p(point.divide(rate).negate()).multiply(Interval.of(-jumps)));
    }

    /** A reward is 0 or 1 in a sink. */
    private static Interval held(double[] mass, BitSet sinks, double[] reward) {
        double[] earning = new double[mass.length];
        sinks.stream().forEach(state -> earning[state] = reward[state]);
        return new VectorBounds(mass, mass).dot(earning);
    }

    private static double[] flow(RoundedChain chain, BitSet sinks, double[] reward) {
        double[] flow = new double[reward.length];
        if (sinks.stream().anyMatch(state -> reward[state] > 0)) {
            IntStream.range(0, flow.length)
                    .filter(state -> !sinks.get(state))
                    .forEach(state -> chain.forEachArc(
                            state, (target, rate) -> flow[state] += sinks.get(target) ? rate * reward[target] : 0));
        }
        return flow;
    }

    /** The Poisson mean of m/q. */
    private Interval since(BigFraction time) {
        return Interval.of(time).subtract(Interval.of(jumps).divide(rate));
    }

    private Powers powers(BigFraction time) {
        Interval since = since(time);
        if (decays.get(1).rate().isZero()) {
            // A limit has no sinks, so nothing is summed twice.
            return new Powers(Interval.ONE, since, Interval.ZERO);
        }
        return decays.stream()
                .map(decay -> {
                    Interval exponent = decay.lead().subtract(decay.rate().multiply(Interval.of(time)));
                    Interval summed =
                            ElementaryFunctions.expm1(exponent).negate().divide(decay.rate());
                    return new Powers(
                            ElementaryFunctions.exp(exponent),
                            summed,
                            since.subtract(summed).divide(decay.rate()));
                })
                .reduce(Powers::hull)
                .orElseThrow();
    }

    /** The probability that may be anywhere, up to a time. */
    private Interval astray(BigFraction time) {
        return Interval.of(excess).add(Interval.of(defect).multiply(Interval.of(time)));
    }

    /**
     * How far fewer than K jumps can move a value, from a time on. For them the closed form is wrong by no more than its
     * own size and the reward's. Their probability has Chernoff's bound exp(−(qt − K)²/2qt).
     */
    private Interval tooFewJumps(Coefficients reward, BigFraction time) {
        Interval mean = rate.multiply(Interval.of(time));
        Interval ahead = mean.subtract(Interval.of(jumps)).within(Interval.NON_NEGATIVE);
        double exponent = ahead.multiply(ahead).divide(mean).lower().doubleDown() / 2;
        // Both e^x ≥ 2^(1.44x) and e^x ≤ 2^(1.45x).
        double growth = 1.45 * decays.get(1).lead().upper().doubleUp();
        return reward.held()
                .add(reward.shown())
                .add(reward.flow().multiply(Interval.of(jumps).divide(rate)))
                .add(Interval.of(reward.most()))
                .scale((long) Math.ceil(growth) - (long) Math.min(1e15, 1.44 * exponent));
    }

    /** All of a value but the part that decays. */
    private Interval lasting(Coefficients reward, Powers powers, BigFraction from, BigFraction to) {
        Interval margin = astray(to).multiply(Interval.of(reward.most())).add(tooFewJumps(reward, from));
        return reward.held().add(reward.flow().multiply(powers.summed())).widen(margin.upper());
    }

    private Powers powers(BigFraction from, BigFraction to) {
        return from.equals(to) ? powers(from) : powers(from).hull(powers(to));
    }

    /** Bounds on all values from one time to another, which may be the same. */
    Interval range(int index, BigFraction from, BigFraction to) {
        Coefficients reward = rewards.get(index);
        Powers powers = powers(from, to);
        return lasting(reward, powers, from, to)
                .add(reward.shown().multiply(powers.plain()))
                .within(Interval.NON_NEGATIVE);
    }

    /** The same for the ratio of two rewards. Both are first divided by the decay that they share. */
    Interval ratio(int above, int below, BigFraction from, BigFraction to) {
        Powers first = powers(from);
        Powers last = powers(to);
        Powers powers = first.hull(last);
        Interval spread = first.plain().divide(first.plain()).hull(last.plain().divide(last.plain()));
        List<Interval> scaled = IntStream.of(above, below)
                .mapToObj(rewards::get)
                .map(reward -> lasting(reward, powers, from, to)
                        .divide(powers.plain())
                        .add(reward.shown().multiply(spread))
                        .within(Interval.NON_NEGATIVE))
                .toList();
        return scaled.get(0).divide(scaled.get(1));
    }

    /** @param once whether the reward is a rate of loss, so that no probability can earn more than 1 in all */
    Interval integral(int index, BigFraction time, boolean once) {
        Coefficients reward = rewards.get(index);
        Powers powers = powers(time);
        Interval most = Interval.of(reward.most()).multiply(Interval.of(time));
        Interval margin = astray(time)
                .multiply(once ? most.min(Interval.ONE) : most)
                .add(tooFewJumps(reward, time).multiply(Interval.of(2 * jumps).divide(rate)));
        return reward.before()
                .add(reward.held().multiply(since(time)))
                .add(reward.shown().multiply(powers.summed()))
                .add(reward.flow().multiply(powers.twiceSummed()))
                .widen(margin.upper())
                .within(Interval.NON_NEGATIVE);
    }
}
