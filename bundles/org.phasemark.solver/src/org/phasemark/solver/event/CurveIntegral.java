package org.phasemark.solver.event;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.Estimate;
import org.phasemark.solver.Lifetime;
import org.phasemark.solver.ProbabilityCurve;
import org.phasemark.solver.Progress;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.number.ExactTimes;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/**
 * The integral of a function of a curve that is not negative, by adaptive Gauss–Legendre rules. No panel crosses a
 * boundary. After each one the panels start at the curve's time scale and grow fourfold, so no fast transient is missed.
 * They are halved as often as it takes, which also masters the infinite slope at the start of a Weibull law. The error is
 * estimated, as a hundred times the difference of two rules: at such a slope both err in the same way.
 */
public final class CurveIntegral {
    private static final Rules ACCURATE = new Rules(10, 14, 1e-12);

    /** These are tried first on a panel that is far shorter than the time scale, where nothing can hide between their nodes. */
    private static final Rules QUICK = new Rules(4, 6, 1e-12);

    private static final Rules ROUGH = new Rules(3, 5, 1e-5);
    private static final int BOUNDARY_LIMIT = 20_000;
    private static final int DEPTH_LIMIT = 600;
    private static final int PANEL_LIMIT = 20_000;
    private static final int NEGLIGIBLE = -50;

    private static final Real SAFETY = Real.of(100);

    /** The nodes and weights are plain doubles. */
    private static final Real RULE_ERROR = Real.of(1e-13);

    private final Rules rules;
    private final ProbabilityCurve curve;
    private final Function<BigFraction, Interval> function;
    private final Function<BigFraction, Interval> step;
    private final Progress progress;

    /** The integral up to each boundary that has been passed. */
    private final NavigableMap<BigFraction, Interval> totals = new TreeMap<>(Map.of(BigFraction.ZERO, Interval.ZERO));

    /**
     * The integral over a stretch, with the step at its end.
     *
     * @param range holds the values of the function that were seen
     */
    public record Part(Interval integral, Interval range) {}

    /** Two rules, and the share of the whole integral by which they may differ on a panel. */
    private record Rules(GaussIntegrator coarse, GaussIntegrator fine, Real tolerance) {
        Rules(int coarse, int fine, double tolerance) {
            this(
                    new GaussIntegratorFactory().legendre(coarse),
                    new GaussIntegratorFactory().legendre(fine),
                    Real.of(tolerance));
        }
    }

    private record Panel(BigFraction from, BigFraction to, int depth, Rules rules, Part fine) {}

    /** @param step what an instant adds to the integral; zero except at boundaries */
    public CurveIntegral(
            ProbabilityCurve curve,
            Function<BigFraction, Interval> function,
            Function<BigFraction, Interval> step,
            Progress progress) {
        this(ACCURATE, curve, function, step, progress);
    }

    private CurveIntegral(
            Rules rules,
            ProbabilityCurve curve,
            Function<BigFraction, Interval> function,
            Function<BigFraction, Interval> step,
            Progress progress) {
        this.rules = rules;
        this.curve = curve;
        this.function = function;
        this.step = step;
        this.progress = progress;
    }

    /** The same integral to about three digits, from a third of the values. */
    public CurveIntegral rough() {
        return new CurveIntegral(ROUGH, curve, function, step, progress);
    }

    /** The integral of R, over ever longer stretches until both R and the slowest decay say that no more is to come. */
    public static Estimate mean(Lifetime lifetime, Progress progress) {
        if (lifetime.eventually().no().isPositive()) {
            return new Estimate(Interval.INFINITY, lifetime.proven());
        }
        Real decay = lifetime.leastDecayRate();
        CurveIntegral integral = new CurveIntegral(
                lifetime, time -> lifetime.at(time, BoundarySide.AFTER).no(), time -> Interval.ZERO, progress);
        BigFraction to = lifetime.timeScale(BigFraction.ZERO);
        Real least = Real.ZERO;
        while (lifetime.endBy(to).isEmpty()) {
            progress.checkCanceled();
            Real rest = lifetime.at(to, BoundarySide.AFTER)
                    .no()
                    .multiply(Interval.of(to))
                    .upper();
            least = least.max(rest);
            boolean decayed =
                    decay.isZero() || decay.multiply(Interval.of(to).lower()).isAbove(Real.of(40));
            if (decayed && !rest.isAbove(least.scale(NEGLIGIBLE))) {
                return new Estimate(integral.upTo(to).add(new Interval(Real.ZERO, rest)), false);
            }
            if (!rest.isFinite() || ExactTimes.floorLog2(to) > DEPTH_LIMIT) {
                throw new SolverException(
                        "the mean time to failure could not be bounded; ask for the unreliability at a time");
            }
            to = to.multiply(2);
        }
        return new Estimate(integral.upTo(lifetime.endBy(to).get()), false);
    }

    /** From time zero up to and including the horizon. */
    public Interval upTo(BigFraction horizon) {
        BigFraction from = totals.floorKey(horizon);
        List<BigFraction> boundaries = new ArrayList<>();
        collect(from, horizon, boundaries);
        Interval total = totals.get(from);
        for (BigFraction boundary : boundaries) {
            total = total.add(over(from, boundary, from, total).integral());
            totals.put(boundary, total);
            from = boundary;
        }
        return from.equals(horizon)
                ? total
                : total.add(over(from, horizon, from, total).integral());
    }

    private void collect(BigFraction from, BigFraction to, List<BigFraction> boundaries) {
        progress.checkCanceled();
        if (totals.size() + boundaries.size() > BOUNDARY_LIMIT) {
            throw new SolverException(String.format(
                    Locale.ROOT,
                    "an average or mean of a fault tree is limited to %,d tests and phase boundaries of its events; ask for a shorter time",
                    BOUNDARY_LIMIT));
        }
        curve.boundaryWithin(from, to).ifPresent(boundary -> {
            collect(from, boundary, boundaries);
            boundaries.add(boundary);
            collect(boundary, to, boundaries);
        });
    }

    /**
     * A stretch that holds no boundary.
     *
     * @param since the last boundary at or before its start
     * @param beside the sum to which it is added, beside which it must be accurate
     */
    public Part over(BigFraction from, BigFraction to, BigFraction since, Interval beside) {
        // The greatest panels come first, so that the others need only be accurate beside them.
        Queue<Panel> panels = new PriorityQueue<>(
                Comparator.comparing((Panel panel) -> panel.fine().integral().upper())
                        .reversed());
        BigFraction scale = curve.timeScale(from);
        BigFraction start = from;
        while (start.compareTo(to) < 0) {
            BigFraction grown = start.subtract(since).multiply(3);
            BigFraction end = start.add(grown.compareTo(scale) > 0 ? grown : scale);
            end = end.compareTo(to) < 0 ? end : to;
            boolean slow = rules == ACCURATE && end.subtract(start).multiply(8).compareTo(scale) <= 0;
            panels.add(panel(start, end, 0, slow ? QUICK : rules));
            start = end;
        }
        Interval sum = Interval.ZERO;
        List<Interval> ranges = new ArrayList<>();
        while (!panels.isEmpty()) {
            Panel panel = panels.remove();
            Part fine = panel.fine();
            Interval value = fine.integral();
            ranges.add(fine.range());
            Real error = value.isFinite()
                    ? value.middle()
                            .subtract(rule(panel.rules().coarse(), panel.from(), panel.to())
                                    .integral()
                                    .middle())
                            .abs()
                    : Real.INFINITY;
            if (!error.isFinite() || panel.depth() > DEPTH_LIMIT || ranges.size() > PANEL_LIMIT) {
                throw new SolverException(
                        "the probability of the fault tree changes too fast or too often for its average or mean"
                                + " time to be computed; ask for its value at a time");
            }
            Real allowed = beside.add(sum).add(value).upper().multiply(rules.tolerance());
            boolean agree = !error.isAbove(allowed.add(value.width()));
            if (!agree && panel.rules() == QUICK) {
                panels.add(panel(panel.from(), panel.to(), panel.depth(), rules));
            } else if (!agree) {
                BigFraction middle = panel.from().add(panel.to()).divide(2);
                panels.add(panel(panel.from(), middle, panel.depth() + 1, rules));
                panels.add(panel(middle, panel.to(), panel.depth() + 1, rules));
            } else {
                Real doubt = error.add(error.min(allowed).multiply(SAFETY));
                sum = sum.add(value.widen(doubt.add(value.upper().multiply(RULE_ERROR))));
            }
        }
        return new Part(
                sum.within(Interval.NON_NEGATIVE).add(step.apply(to)),
                ranges.stream().reduce(Interval::hull).orElseThrow());
    }

    private Panel panel(BigFraction from, BigFraction to, int depth, Rules chosen) {
        return new Panel(from, to, depth, chosen, rule(chosen.fine(), from, to));
    }

    private Part rule(GaussIntegrator rule, BigFraction from, BigFraction to) {
        progress.checkCanceled();
        BigFraction half = to.subtract(from).divide(2);
        Interval sum = Interval.ZERO;
        Interval range = null;
        for (int i = 0; i < rule.getNumberOfPoints(); i++) {
            Interval value = function.apply(from.add(half.multiply(new BigFraction(1 + rule.getPoint(i)))));
            sum = sum.add(value.multiply(Interval.of(rule.getWeight(i))));
            range = range == null ? value : range.hull(value);
        }
        return new Part(sum.multiply(Interval.of(half)), range);
    }
}
