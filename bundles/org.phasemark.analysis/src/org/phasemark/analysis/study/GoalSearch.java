package org.phasemark.analysis.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.Rule;

/**
 * Finds two neighbouring values of a parameter, of which one meets a requirement and the other does not. It goes by
 * verdicts alone, so it needs no smoothness, and every answer has been judged at exactly the number that is given.
 */
final class GoalSearch {
    private static final double[] FACTORS = {1.25, 2, 4, 10, 30, 100, 1e3, 1e4, 1e5, 1e6};
    private static final double WHOLE_REACH = 100;
    private static final int MOST_SKIPPED = 100;
    private static final int DIGITS = 6;
    private static final int FIRST_GRID = 8;

    /** The parts into which a round cuts a gap. It is fixed, so that the answer does not depend on the cores. */
    private static final int PARTS = 5;

    /** Beside zero there is no next number of six digits; the search stops at this share of the largest value. */
    private static final double NEAR_ZERO = 1e-24;

    private enum Finding {
        MET,
        MISSED,
        FAILED
    }

    private record Gap(Trial low, Trial high) {
        boolean changes() {
            return finding(low) != finding(high);
        }

        boolean isGoal() {
            return changes() && finding(low) != Finding.FAILED && finding(high) != Finding.FAILED;
        }
    }

    private final StudyRunner bench;
    private final String parameter;
    private final Output output;
    private final double start;
    private final boolean whole;
    private final NavigableMap<Double, Trial> trials = new TreeMap<>();

    GoalSearch(Analysis analysis, String parameter, Output output) {
        this.parameter = parameter;
        this.output = output;
        bench = new StudyRunner(analysis, List.of(output));
        StudyParameters variables = bench.variables();
        start = variables.value(parameter);
        bench.baseline();
        if (!variables.of(List.of(output)).contains(variables.named(parameter))) {
            throw StudyRunner.refusal(Rule.BAD_VALUE, output.name() + " does not depend on " + parameter);
        }
        whole = bench.isWhole(parameter);
    }

    GoalSeek outwards() {
        if (!Double.isFinite(start)) {
            throw StudyRunner.refusal(Rule.BAD_VALUE, parameter + " is infinite; give the search a range");
        }
        judge(DoubleStream.of(tidy(start)));
        if (whole) {
            for (double step = 1;
                    step <= WHOLE_REACH * Math.max(1, Math.abs(start))
                            && nearest(Gap::isGoal).isEmpty();
                    step *= 2) {
                widen(start > 0 ? Math.max(0, start - step) : start - step, start + step);
            }
        } else if (start == 0) {
            judge(IntStream.rangeClosed(-12, 6).mapToDouble(exponent -> tidy(StrictMath.pow(10, exponent))));
        } else {
            for (int i = 0; i < FACTORS.length && nearest(Gap::isGoal).isEmpty(); i++) {
                widen(
                        Math.min(start / FACTORS[i], start * FACTORS[i]),
                        Math.max(start / FACTORS[i], start * FACTORS[i]));
            }
        }
        return narrow();
    }

    GoalSeek between(double from, double to) {
        double low = whole ? Math.ceil(from) : from;
        double high = whole ? Math.floor(to) : to;
        if (low > high) {
            throw StudyRunner.refusal(
                    Rule.BAD_VALUE, parameter + " takes only whole numbers, and the range holds none");
        }
        DoubleStream own = DoubleStream.of(tidy(start)).filter(value -> value > low && value < high);
        judge(DoubleStream.concat(DoubleStream.of(low, high), DoubleStream.concat(own, inside(low, high, FIRST_GRID))));
        return narrow();
    }

    /** Goes further to each side, unless that has left the values that can be computed. */
    private void widen(double low, double high) {
        boolean none = trials.values().stream().allMatch(trial -> finding(trial) == Finding.FAILED);
        DoubleStream.Builder values = DoubleStream.builder();
        if (none || finding(trials.firstEntry().getValue()) != Finding.FAILED) {
            values.add(tidy(low));
        }
        if (none || finding(trials.lastEntry().getValue()) != Finding.FAILED) {
            values.add(tidy(high));
        }
        judge(values.build());
    }

    /** A goal may hide just before the values end that can be computed, as for a coverage near 1. */
    private GoalSeek narrow() {
        while (true) {
            Optional<Gap> goal = nearest(Gap::isGoal);
            Optional<Gap> open = goal.or(() -> nearest(gap -> gap.changes() && cuts(gap).length > 0));
            double[] next = open.map(this::cuts)
                    .filter(cuts -> cuts.length > 0)
                    .or(() -> goal.map(this::skipped))
                    .orElse(new double[0]);
            if (next.length == 0) {
                Optional<Trial> met = goal.map(gap -> finding(gap.low()) == Finding.MET ? gap.low() : gap.high());
                Optional<Trial> missed = goal.map(gap -> finding(gap.low()) == Finding.MET ? gap.high() : gap.low());
                return new GoalSeek(parameter, output, whole, met, missed, List.copyOf(trials.values()));
            }
            judge(DoubleStream.of(next));
        }
    }

    /** The whole numbers on the way to a goal that are still unjudged: a majority of 10 is worse than one of 9. */
    private double[] skipped(Gap goal) {
        double from = Math.max(trials.firstKey(), Math.min(start, value(goal.low())));
        double to = Math.min(trials.lastKey(), Math.max(start, value(goal.high())));
        return whole && to - from <= MOST_SKIPPED
                ? IntStream.rangeClosed(0, (int) (to - from))
                        .mapToDouble(i -> from + i)
                        .filter(value -> !trials.containsKey(value))
                        .toArray()
                : new double[0];
    }

    private Optional<Gap> nearest(Predicate<Gap> wanted) {
        List<Trial> all = new ArrayList<>(trials.values());
        return IntStream.range(1, all.size())
                .mapToObj(i -> new Gap(all.get(i - 1), all.get(i)))
                .filter(wanted)
                .min(Comparator.comparingDouble(gap -> Math.max(value(gap.low()) - start, start - value(gap.high()))));
    }

    private double[] cuts(Gap gap) {
        double low = value(gap.low());
        double high = value(gap.high());
        double size = Math.max(Math.abs(trials.firstKey()), Math.abs(trials.lastKey()));
        return low <= 0 && high >= 0 && high - low < size * NEAR_ZERO
                ? new double[0]
                : inside(low, high, PARTS).toArray();
    }

    private DoubleStream inside(double low, double high, int parts) {
        boolean logarithmic = low > 0 && high > PARTS * low;
        return IntStream.range(1, parts)
                .mapToDouble(i -> tidy(Sweep.Spacing.between(low, high, (double) i / parts, logarithmic)))
                .filter(value -> value > low && value < high);
    }

    private double tidy(double value) {
        if (!Double.isFinite(value)) {
            return value;
        }
        return whole
                ? Math.rint(value) + 0.0
                : BigDecimal.valueOf(value).round(new MathContext(DIGITS)).doubleValue();
    }

    private void judge(DoubleStream values) {
        List<List<Double>> points = values.filter(value -> Double.isFinite(value) && !trials.containsKey(value))
                .distinct()
                .mapToObj(List::of)
                .toList();
        bench.run("Seeking " + parameter, List.of(parameter), points).forEach(trial -> trials.put(value(trial), trial));
    }

    private static double value(Trial trial) {
        return trial.values().get(0);
    }

    private static Finding finding(Trial trial) {
        Outcome outcome = trial.outcomes().get(0);
        return outcome.isMet() ? Finding.MET : outcome.value().isPresent() ? Finding.MISSED : Finding.FAILED;
    }
}
