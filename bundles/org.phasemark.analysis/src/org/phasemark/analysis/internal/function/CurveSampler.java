package org.phasemark.analysis.internal.function;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.Trace;
import org.phasemark.analysis.internal.language.Term;
import org.phasemark.analysis.internal.system.CountedStates;
import org.phasemark.analysis.internal.value.BoundedValue;
import org.phasemark.analysis.internal.value.Direction;
import org.phasemark.analysis.internal.value.ValueBasis;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.Estimate;
import org.phasemark.solver.Lifetime;
import org.phasemark.solver.Occupancy;
import org.phasemark.solver.ProbabilityCurve;
import org.phasemark.solver.number.ExactTimes;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;

/** Samples a curve of a system for a chart. */
public record CurveSampler(MeasuredSystem subject, Trace kind) {
    private static final int DECADES = 6;

    /** After a boundary the curve may fall quickly, as repairs end; a few points at these powers of two show that. */
    private static final int[] AFTER_BOUNDARY = {-9, -7, -5, -3};

    /** A share of a time that differs from the whole in no digit that is shown. */
    private static final BigFraction JUST_BEFORE = BigFraction.ONE.subtract(ExactTimes.twoTo(-70));

    private record Moment(BigFraction time, BoundarySide side) {}

    public List<Trace.Point> trace(double horizon, int points, boolean logarithmic) {
        ProbabilityCurve curve = curve();
        curve.expectManyTimes();
        return sample(curve, horizon, points, logarithmic, moment -> point(curve, moment));
    }

    /** The curve of a reward that is accumulated from time zero. */
    public List<Trace.Point> accumulated(Term reward, double horizon, int points, boolean logarithmic) {
        SystemReward earned = SystemReward.of(reward, subject);
        boolean sharp = earned.basis(Real.ZERO).proven();
        Function<BigFraction, Estimate> upTo = earned.accumulation();
        return sample(subject.instance().occupancy(CountedStates.FAILED), horizon, points, logarithmic, moment -> {
            Estimate total = upTo.apply(moment.time());
            return point(moment, total.bounds(), sharp && total.proven(), Direction.NONE);
        });
    }

    /** @param curve tells the boundaries and the end */
    private List<Trace.Point> sample(
            ProbabilityCurve curve,
            double horizon,
            int points,
            boolean logarithmic,
            Function<Moment, Trace.Point> reading) {
        if (!(horizon > 0 && horizon < MeasuredSystem.LATEST.quantity().value()) || points < 2) {
            throw subject.call()
                    .fault(Rule.BAD_VALUE, "a curve needs a finite horizon above zero, and two points or more");
        }
        BigFraction asked = BoundedValue.of(BigDecimal.valueOf(horizon)).exact().orElseThrow();
        BigFraction end = curve.endBy(asked).orElse(asked);
        Real reach = Real.of(Interval.of(end).lower().doubleDown()).multiply(Real.of(1 - 1e-15));
        subject.requireWithinLimit(reach);
        Set<Moment> moments = new TreeSet<>(Comparator.comparing(Moment::time).thenComparing(Moment::side));
        double last = Interval.of(end).middle().doubleValue();
        for (int i = 0; i < points - 1; i++) {
            double share = (double) i / (points - 1);
            BigFraction time =
                    new BigFraction(last * (logarithmic ? StrictMath.pow(10, DECADES * (share - 1)) : share));
            moments.add(new Moment(time, BoundarySide.AFTER));
        }
        moments.add(new Moment(end, BoundarySide.BEFORE));
        addBoundaries(curve, end, points, moments);
        // The latest time comes first, because what is solved for it serves the earlier ones.
        Trace.Point after = reading.apply(new Moment(end, BoundarySide.AFTER));
        List<Trace.Point> trace = new ArrayList<>();
        for (Moment moment : moments) {
            subject.progress().checkCanceled();
            trace.add(reading.apply(moment));
        }

        if (Math.abs(after.value().value() / trace.get(trace.size() - 1).value().value() - 1) > 1e-12) {
            trace.add(after);
        }
        // Later phases may have brought in reduced rates.
        subject.requireWithinLimit(reach);
        return trace;
    }

    private ProbabilityCurve curve() {
        return switch (kind) {
            case RELIABILITY, UNRELIABILITY -> subject.instance().lifetime(subject.event(CountedStates.FAILED));
            case FAILURE_RATE -> exactLifetime();
            case REWARD ->
                throw subject.call().fault(Rule.WRONG_TYPE, "this curve needs a reward; ask for the accumulated one");
            case PFD, FREQUENCY -> subject.instance().occupancy(subject.event(CountedStates.FAILED));
            case PROBABILITY ->
                subject.instance()
                        .occupancy(OccupancyFunctions.requireNarrowed(subject).event(CountedStates.ANY));
            default ->
                subject.instance()
                        .occupancy(subject.event(
                                kind == Trace.AVAILABILITY && subject.isNarrowed()
                                        ? CountedStates.UP
                                        : CountedStates.DOWN));
        };
    }

    private Lifetime exactLifetime() {
        CountedStates event = subject.event(CountedStates.FAILED);
        if (!subject.instance().hasExactLifetime(event)) {
            throw subject.call()
                    .fault(
                            Rule.UNSOLVABLE,
                            "the first failure of " + subject.name()
                                    + " has only a pessimistic bound, so its failure rate is not known; draw its frequency");
        }
        return subject.instance().lifetime(event);
    }

    private Trace.Point point(ProbabilityCurve curve, Moment moment) {
        if (kind == Trace.FAILURE_RATE) {
            return point(
                    moment, ((Lifetime) curve).hazardAt(moment.time(), moment.side()), curve.proven(), Direction.UP);
        }
        if (kind == Trace.FREQUENCY) {
            BigFraction time = moment.side() == BoundarySide.AFTER
                    ? moment.time()
                    : moment.time().multiply(JUST_BEFORE);
            return point(moment, ((Occupancy) curve).entryRate(time), curve.proven(), Direction.UP);
        }

        boolean complement = kind == Trace.RELIABILITY || kind == Trace.AVAILABILITY && !subject.isNarrowed();
        Interval value = curve.at(moment.time(), moment.side(), !complement);
        if (curve instanceof Lifetime && !subject.instance().hasExactLifetime(subject.event(CountedStates.FAILED))) {
            value = value.hull(complement ? Interval.ONE : Interval.ZERO);
        }
        return point(moment, value, curve.proven(), complement ? Direction.DOWN : Direction.UP);
    }

    private Trace.Point point(Moment moment, Interval value, boolean proven, Direction worse) {
        ValueBasis basis =
                ValueBasis.forShowing(proven && subject.instance().basis().proven(), worse);
        return new Trace.Point(
                Interval.of(moment.time()).middle().doubleValue(),
                BoundedValue.of(value, basis).quantity());
    }

    private static void addBoundaries(ProbabilityCurve curve, BigFraction end, int most, Set<Moment> moments) {
        List<BigFraction> boundaries = new ArrayList<>();
        if (!collect(curve, BigFraction.ZERO, end, most, boundaries)) {
            return;
        }
        boundaries.add(end);
        for (int i = 0; i < boundaries.size() - 1; i++) {
            BigFraction boundary = boundaries.get(i);
            moments.add(new Moment(boundary, BoundarySide.BEFORE));
            moments.add(new Moment(boundary, BoundarySide.AFTER));
            for (int power : boundaries.size() * AFTER_BOUNDARY.length <= 2 * most ? AFTER_BOUNDARY : new int[0]) {
                moments.add(new Moment(
                        boundary.add(boundaries.get(i + 1).subtract(boundary).multiply(ExactTimes.twoTo(power))),
                        BoundarySide.AFTER));
            }
        }
    }

    /** Adds the boundaries in order, and gives up once there are too many. */
    private static boolean collect(
            ProbabilityCurve curve, BigFraction from, BigFraction to, int most, List<BigFraction> found) {
        Optional<BigFraction> boundary = curve.boundaryWithin(from, to);
        return boundary.isEmpty()
                || collect(curve, from, boundary.get(), most, found)
                        && found.add(boundary.get())
                        && found.size() <= most
                        && collect(curve, boundary.get(), to, most, found);
    }
}
