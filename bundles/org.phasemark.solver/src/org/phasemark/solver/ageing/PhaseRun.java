package org.phasemark.solver.ageing;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.phasemark.solver.BoundarySide;
import org.phasemark.solver.SolverException;
import org.phasemark.solver.number.ExactTimes;
import org.phasemark.solver.number.Interval;
import org.phasemark.solver.rate.AgeFunction;
import org.phasemark.solver.rate.AgeSpan;

/**
 * The steps through one run of a phase. They are taken as later times are asked for, but their lengths depend on no
 * question, so that each answer is the same whatever was asked before.
 */
final class PhaseRun {

    private static final double LONGEST_LOG_LENGTH = 16;
    private static final double GREATEST_GROWTH = 4;
    private static final double LEAST_FLOOR = 1e-300;
    private static final double SHORTEST = 1e-280;
    private static final double OLDEST = 1e280;

    /** A jump takes a few steps of the least length. So many in a row mean that a rate cannot be enclosed. */
    private static final int MOST_UNRESOLVED = 500;

    private final AgeingChain chain;
    private final StateVector start;
    private final Interval firstAge;
    private final double duration;
    private final double floor;
    private final StepBudget budget;
    private final List<AgeingStep> steps = new ArrayList<>();
    private final NavigableSet<Double> breaks = new TreeSet<>();

    /** The logarithm of the ratio of the ages at the two ends of the next step. */
    private double proposal;

    private double longestSinceBreak;
    private int unresolved;

    /**
     * @param floor the probability that is negligible; in a lifetime, that share of the survivors
     * @param firstLength the hours to try for the first step
     */
    PhaseRun(
            AgeingChain chain,
            AgeingPhase phase,
            StateVector start,
            double floor,
            double firstLength,
            StepBudget budget) {
        this.chain = chain;
        this.start = start;
        this.floor = floor;
        this.budget = budget;
        firstAge = Interval.of(phase.age());
        duration = phase.duration().map(ExactTimes::plain).orElse(Double.POSITIVE_INFINITY);
        proposal = firstAge.isZero() ? 1 : Math.min(1, firstLength / age(0));
    }

    AgeingChain chain() {
        return chain;
    }

    StateVector start() {
        return start;
    }

    StateVector end() {
        return step(indexAt(duration, BoundarySide.BEFORE)).end();
    }

    /** The step with an index, which must not lie past the end. */
    AgeingStep step(int index) {
        while (steps.size() <= index) {
            advance();
        }
        return steps.get(index);
    }

    int lastIndex() {
        return indexAt(duration, BoundarySide.BEFORE);
    }

    /** The index of the step that holds a time, in hours from the start of the phase. */
    int indexAt(double hours, BoundarySide side) {
        double time = side == BoundarySide.BEFORE || hours >= duration ? Math.min(hours, duration) : Math.nextUp(hours);
        while (steps.isEmpty() || steps.get(steps.size() - 1).to() < time) {
            advance();
        }
        int low = 0;
        int high = steps.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (steps.get(middle).to() < time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The times between two others at which the steps become much shorter, because a rate changes abruptly. */
    NavigableSet<Double> breaksWithin(double from, double to) {
        indexAt(to, BoundarySide.BEFORE);
        return breaks.subSet(from, true, to, true);
    }

    private double age(double hours) {
        return firstAge.upper().doubleValue() + hours;
    }

    private Interval ages(double from, double to) {
        return firstAge.add(Interval.of(from, to));
    }

    private void advance() {
        StateVector now = steps.isEmpty() ? start : steps.get(steps.size() - 1).end();
        double from = steps.isEmpty() ? 0 : steps.get(steps.size() - 1).to();
        double negligible =
                Math.max(LEAST_FLOOR, floor * now.outside(chain.failed()).high());
        if (age(from) > OLDEST) {
            throw new SolverException(
                    "the system gets too old for its rates that depend on the age to be computed; give an"
                            + " earlier time");
        }
        if (duration == 0) {
            steps.add(new InstantStep(chain, now, firstAge));
        } else {
            steps.add(age(from) == 0 ? FirstStep.of(chain, now, duration, floor) : collocate(now, from, negligible));
        }
        budget.keep(chain);
    }

    private AgeingStep collocate(StateVector now, double from, double negligible) {
        double age = age(from);
        double shortest = Math.max(SHORTEST, 4 * Math.ulp(from));
        double to = Math.min(duration, from + Math.max(shortest, age * StrictMath.expm1(proposal)));
        boolean atJump = false;
        boolean shrunk = false;
        while (true) {
            budget.enclose(chain);
            StepRates rates = new StepRates(chain, ages(from, from), ages(from, to), to - from, negligible);
            double factor = 0.6;
            if (rates.isResolved() || to - from <= Math.ulp(age)) {
                rates.requireFinite();
                budget.solve(chain);
                CollocationStep step = new CollocationStep(chain, rates, now, from, to, negligible);
                double wanted = 0.85 * StrictMath.pow(step.excess(), -1.0 / (RadauRule.STAGES - 1));
                if (step.excess() <= 1 || !rates.isResolved() || to - from <= shortest) {
                    double growth = Math.max(0.5, Math.min(shrunk ? 1.3 : GREATEST_GROWTH, wanted));
                    proposal = atJump && !shrunk ? proposal : Math.min(LONGEST_LOG_LENGTH, rates.logLength() * growth);
                    return accepted(step, rates);
                }
                factor = wanted > 0.02 ? wanted : 0.02;
            } else if (rates.rough().isPresent() && !atJump) {
                to = smoothUntil(rates.rough().get(), from, to);
                atJump = true;
                continue;
            }
            shrunk = true;
            double shorter = from + age * StrictMath.expm1(rates.logLength() * factor);
            to = Math.max(Math.nextUp(from), Math.min(Math.nextDown(to), shorter));
        }
    }

    private AgeingStep accepted(CollocationStep step, StepRates rates) {
        unresolved = rates.isResolved() ? 0 : unresolved + 1;
        if (Double.isNaN(step.excess()) || unresolved > MOST_UNRESOLVED) {
            throw StepRates.fault("is negative, too large or cannot be enclosed", age(step.from()));
        }
        if (rates.logLength() * GREATEST_GROWTH < longestSinceBreak && step.to() < duration) {
            breaks.add(step.from());
            longestSinceBreak = 0;
        }
        longestSinceBreak = Math.max(longestSinceBreak, Math.min(1, rates.logLength()));
        return step;
    }

    /** The end of the longest step over which a function is shown to be smooth, or else of the shortest one. */
    private double smoothUntil(AgeFunction function, double from, double to) {
        double least = Math.max(Math.nextUp(from), from + Math.ulp(age(from)) / 2);
        if (!function.over(AgeSpan.of(ages(from, least))).isSmooth()) {
            return least;
        }
        double smooth = least;
        double rough = to;
        for (double middle = (smooth + rough) / 2;
                smooth < middle && middle < rough && rough - smooth > Math.ulp(age(smooth)) / 2;
                middle = (smooth + rough) / 2) {
            if (function.over(AgeSpan.of(ages(from, middle))).isSmooth()) {
                smooth = middle;
            } else {
                rough = middle;
            }
        }
        return smooth;
    }
}
