package org.phasemark.solver.ageing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.EventProbability;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.chain.TransitionGraph;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.number.Real;
import org.phasemark.solver.rate.AgeFunction;

/**
 * The limit of an ageing chain that runs for ever. It is given only where the system is certain to come to states from
 * which it never enters the set, or never leaves it. The chain is then followed until the rest is negligible.
 *
 * <p>That is certain if each undecided state has a way out whose rate falls more slowly than 1/age, and in the end keeps
 * a share of all the rates that lead elsewhere.
 */
final class FinalChain implements AgeingLimit {

    private static final Interval LATE = new Interval(Real.of(1e30), Real.INFINITY);

    /** What is undecided is negligible below so many floors, and its time below this share of the time so far. */
    private static final double FLOORS = 100;

    private static final double TIME_SHARE = 1e-14;

    private final AgeingCurve curve;
    private final int phase;
    private final BitSet inside;
    private final BitSet outside;
    private final BitSet undecided;
    private final boolean mayStayOutside;

    /** A function lies between multiples of these two powers of the age, at great ages. */
    private record Growth(double least, double most) {

        static Growth of(AgeFunction function) {
            if (function instanceof AgeFunction.PowerOfAge power) {
                return new Growth(power.exponent(), power.exponent());
            }
            Interval late = function.range(LATE);
            return new Growth(
                    late.isPositive() ? 0 : Double.NEGATIVE_INFINITY, late.isFinite() ? 0 : Double.POSITIVE_INFINITY);
        }
    }

    FinalChain(AgeingCurve curve) {
        this.curve = curve;
        phase = curve.schedule.phaseAt(curve.schedule.finalSlot().start(), BoundarySide.AFTER);
        PhaseRun run = curve.history(0).trajectory().run(phase);
        AgeingChain chain = run.chain();
        TransitionGraph graph = chain.graph();
        BitSet set = curve.history(0).set(phase).states();
        outside = TransitionGraph.complement(graph.leadingTo(set), chain.size());
        inside = TransitionGraph.complement(
                graph.leadingTo(TransitionGraph.complement(set, chain.size())), chain.size());
        undecided = graph.reachableFrom(run.start().support());
        mayStayOutside = undecided.intersects(outside);
        undecided.andNot(inside);
        undecided.andNot(outside);
        if (!isDecidedInTheEnd(chain)) {
            throw new SolverException(
                    "the rates depend on the age, and the system may go on changing state for ever, so no"
                            + " long-run value or mean time can be computed; give a time");
        }
    }

    private boolean isDecidedInTheEnd(AgeingChain chain) {
        List<Growth> growths = chain.functions().stream().map(Growth::of).toList();
        BitSet open = (BitSet) undecided.clone();
        for (int before = -1; before != open.cardinality(); ) {
            before = open.cardinality();
            double[] out = new double[chain.size()];
            Arrays.fill(out, Double.NEGATIVE_INFINITY);
            double[] within = out.clone();
            for (AgeingChain.Arc arc : chain.arcs()) {
                Growth growth = growths.get(arc.function());
                if (open.get(arc.target())) {
                    within[arc.source()] = Math.max(within[arc.source()], growth.most());
                } else {
                    out[arc.source()] = Math.max(out[arc.source()], growth.least());
                }
            }
            IntStream.range(0, out.length)
                    .filter(state -> out[state] > -1 && out[state] >= within[state])
                    .forEach(open::clear);
        }
        return open.isEmpty();
    }

    /** The first step after which what is undecided is negligible. */
    private AgeingStep lastStep(int level, boolean forTime) {
        SetHistory history = curve.history(level);
        PhaseRun run = history.trajectory().run(phase);
        for (int index = 0; ; index++) {
            AgeingStep step = run.step(index);
            double rest = step.end().in(undecided).high();
            if (rest <= FLOORS * history.trajectory().floor()
                    && (!forTime
                            || rest * step.to()
                                    <= TIME_SHARE
                                            * history.integral(SetQuantity.OUTSIDE, phase, step.to())
                                                    .high())) {
                return step;
            }
        }
    }

    /** A time after which no probability and no time that counts is left outside the set. */
    BigFraction timeOfCertainEntry() {
        if (mayStayOutside) {
            throw new SolverException(
                    "the rates depend on the age and a failure is not certain, so this is not solved for all time; ask for a measure up to a time");
        }
        return curve.schedule
                .phase(phase)
                .start()
                .add(new BigFraction(lastStep(1, true).to()));
    }

    private Interval limitIn(BitSet states) {
        return Trajectory.refined(level -> {
                    StateVector end = lastStep(level, false).end();
                    Reading rest = end.in(undecided);
                    return end.in(states).plus(Reading.of(0, rest.high() + rest.error()));
                })
                .bounds();
    }

    @Override
    public EventProbability share() {
        return mayStayOutside
                ? EventProbability.of(limitIn(inside), limitIn(outside))
                : new EventProbability(Interval.ONE, Interval.ZERO);
    }

    @Override
    public Interval meanTimeOutside() {
        if (mayStayOutside && limitIn(outside).isPositive()) {
            return Interval.INFINITY;
        }
        Interval time = curve.history(0)
                .integral(
                        SetQuantity.OUTSIDE, phase, lastStep(0, !mayStayOutside).to())
                .bounds();
        return mayStayOutside ? time.add(Interval.NON_NEGATIVE) : time;
    }
}
