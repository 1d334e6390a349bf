package org.phasemark.analysis.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.Rule;

/**
 * Outputs over the values of one parameter, or over all pairs of the values of two.
 *
 * @param axes as they were used: the range of a parameter that takes only whole numbers is rounded to them
 * @param trials with the first axis running fastest
 */
public record Sweep(List<Axis> axes, List<Output> outputs, List<Trial> trials) {
    /** Enough to tell any two points apart, and few enough to hide the rounding of their spacing. */
    private static final MathContext TIDY = new MathContext(13);

    /**
     * The values of a parameter.
     *
     * @param parameter its name, which is {@code alias.name} for an aliased import
     * @param spacing how they were made, and so how a chart shows them
     */
    public record Axis(String parameter, List<Double> values, Spacing spacing) {
        public Axis {
            values = List.copyOf(values);
            if (values.isEmpty() || !values.stream().allMatch(Double::isFinite)) {
                throw StudyRunner.refusal(Rule.BAD_VALUE, "The sweep of " + parameter + " needs finite values");
            }
        }

        public static Axis listing(String parameter, List<Double> values) {
            return new Axis(parameter, values, Spacing.LISTED);
        }

        /** So many points, the first and the last exactly on the ends. */
        public static Axis between(String parameter, double from, double to, int points, boolean logarithmic) {
            if (points < 2 || points > Trial.MAX_COUNT) {
                throw StudyRunner.refusal(
                        points < 2 ? Rule.BAD_VALUE : Rule.TOO_LARGE,
                        "The sweep of " + parameter + " needs 2 to " + Trial.MAX_COUNT + " points, not " + points);
            }
            if (!Double.isFinite(to - from) || from == to || logarithmic && !(from > 0 && to > 0)) {
                throw StudyRunner.refusal(
                        Rule.BAD_VALUE,
                        "The sweep of " + parameter + " needs two different finite ends"
                                + (logarithmic ? " above 0" : ""));
            }
            List<Double> values = new ArrayList<>(List.of(from));
            for (int i = 1; i < points - 1; i++) {
                double value = Spacing.between(from, to, (double) i / (points - 1), logarithmic);
                values.add(BigDecimal.valueOf(value).round(TIDY).doubleValue());
            }
            values.add(to);
            return new Axis(parameter, values, logarithmic ? Spacing.LOGARITHMIC : Spacing.LINEAR);
        }
    }

    /** How the values of an axis are spread. */
    public enum Spacing {
        LISTED,
        LINEAR,
        LOGARITHMIC;

        static double between(double from, double to, double share, boolean logarithmic) {
            return logarithmic
                    ? StrictMath.pow(10, (1 - share) * StrictMath.log10(from) + share * StrictMath.log10(to))
                    : (1 - share) * from + share * to;
        }
    }

    /**
     * The number that an expression gives a parameter at a point of a study, where it then has the parameter's own unit.
     *
     * @throws org.phasemark.analysis.AnalysisException if it has another unit, or lacks one that a limit needs
     */
    public static double valueFor(Analysis analysis, String parameter, String expression) {
        return new StudyParameters(analysis).valueFor(parameter, expression);
    }

    public static Sweep run(Analysis analysis, List<Axis> axes, List<Output> outputs) {
        if (axes.isEmpty() || axes.size() > 2) {
            throw StudyRunner.refusal(Rule.BAD_VALUE, "A sweep varies one or two parameters, not " + axes.size());
        }
        StudyRunner bench = new StudyRunner(analysis, outputs);
        bench.requireSize(
                axes.stream().mapToLong(axis -> axis.values().size()).reduce(1, (a, b) -> a * b), axes.size());
        List<String> names = axes.stream().map(Axis::parameter).toList();
        if (names.stream().map(bench.variables()::named).distinct().count() < names.size()) {
            throw StudyRunner.refusal(Rule.DUPLICATE_NAME, "The sweep varies " + names.get(0) + " twice");
        }
        bench.baseline();
        List<Axis> used = axes.stream().map(axis -> fitted(axis, bench)).toList();
        List<Double> firsts = used.get(0).values();
        Stream<List<Double>> points = used.size() == 1
                ? firsts.stream().map(List::of)
                : used.get(1).values().stream()
                        .flatMap(second -> firsts.stream().map(first -> List.of(first, second)));
        return new Sweep(used, List.copyOf(outputs), bench.run("Sweeping", names, points.toList()));
    }

    private static Axis fitted(Axis axis, StudyRunner bench) {
        List<Double> whole = axis.values().stream()
                .map(value -> Math.rint(value) + 0.0)
                .distinct()
                .toList();
        return axis.spacing() == Spacing.LISTED || whole.equals(axis.values()) || !bench.isWhole(axis.parameter())
                ? axis
                : new Axis(axis.parameter(), whole, axis.spacing());
    }
}
