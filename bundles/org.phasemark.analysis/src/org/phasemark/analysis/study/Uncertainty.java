package org.phasemark.analysis.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.Options.Setting;
import org.phasemark.analysis.Rule;
import org.phasemark.model.Parameter;

/**
 * Outputs under independent random draws of the parameters that have a distribution.
 *
 * <p>A log-normal distribution without a median is centred on the value that its parameter has in each sample, so it
 * follows settings and other uncertain parameters. Any other is evaluated once, and a setting of its parameter replaces it.
 *
 * @param parameters the names of those that are drawn
 * @param fixed the names of those whose distribution a setting replaces
 * @param baseline for each output, at the model's own values
 */
public record Uncertainty(
        long seed,
        List<String> parameters,
        List<String> fixed,
        List<Output> outputs,
        List<Outcome> baseline,
        List<Trial> trials) {
    /** Enough to show, with 95 % confidence, that a requirement is met with a probability of 0.997. */
    public static final int DEFAULT_SAMPLES = 1000;

    /** The seed that is used unless the user gives one. */
    public static final long DEFAULT_SEED = 1;

    public static Uncertainty run(Analysis analysis, List<Output> outputs, int samples, long seed) {
        return run(
                analysis,
                outputs,
                samples,
                seed,
                ParallelEvaluation.onAllCores(analysis.options().monitor()));
    }

    static Uncertainty run(
            Analysis analysis, List<Output> outputs, int samples, long seed, ParallelEvaluation workers) {
        if (samples < 1) {
            throw StudyRunner.refusal(Rule.BAD_VALUE, "The study needs at least one sample, not " + samples);
        }
        StudyRunner bench = new StudyRunner(analysis, outputs, workers);
        bench.requireSize(samples, 0);
        StudyParameters variables = bench.variables();
        List<String> names = new ArrayList<>();
        List<String> fixed = new ArrayList<>();
        for (Parameter parameter : variables.of(outputs)) {
            if (parameter.getUncertainty() != null) {
                String name = variables
                        .nameOf(parameter)
                        .orElseThrow(() -> StudyRunner.refusal(
                                Rule.UNKNOWN_NAME,
                                "The uncertain parameter " + parameter.getName() + " of "
                                        + parameter.eResource().getURI().lastSegment()
                                        + " has no name here, so it cannot be drawn; import its file with an alias"));
                (variables.isSet(parameter) && !DistributionSampler.isRelative(parameter) ? fixed : names).add(name);
            }
        }
        if (names.isEmpty()) {
            throw StudyRunner.refusal(
                    Rule.MISSING_VALUE,
                    fixed.isEmpty()
                            ? "No parameter that the outputs depend on has a distribution; give one an uncertainty"
                            : "Every uncertain parameter is set to a value: " + String.join(", ", fixed));
        }
        bench.requireSize(samples, names.size());
        List<Outcome> baseline = bench.baseline();
        return new Uncertainty(
                seed,
                List.copyOf(names),
                List.copyOf(fixed),
                List.copyOf(outputs),
                baseline,
                trials(bench, names, samples, seed));
    }

    /** @param output its index */
    public Statistics statistics(int output) {
        return new Statistics(
                trials.stream().map(trial -> trial.outcomes().get(output)).toList());
    }

    private static List<Trial> trials(StudyRunner bench, List<String> names, int samples, long seed) {
        StudyParameters variables = bench.variables();
        List<Column> columns = new ArrayList<>();
        for (String name : names) {
            Parameter parameter = variables.named(name);
            double[] draws = new DistributionSampler(bench.nominal(), name, parameter).take(samples, seed);
            if (bench.isWhole(name)) {
                throw StudyRunner.refusal(
                        Rule.BAD_VALUE,
                        name
                                + " takes only whole numbers, which no distribution gives; define it as floor(x) of an"
                                + " uncertain parameter x");
            }
            String factorOf = DistributionSampler.isRelative(parameter) ? variables.reference(name) + "*" : "";
            columns.add(new Column(
                    name,
                    factorOf,
                    draws,
                    bench.nominal().parametersOf(variables.reference(name)).size()));
        }
        columns.sort(Comparator.comparingInt(Column::depth));
        List<List<Setting>> points = IntStream.range(0, samples)
                .mapToObj(i ->
                        columns.stream().map(column -> column.setting(i, bench)).toList())
                .toList();
        return bench.sample(names, points);
    }

    /** @param depth the number of parameters that this one depends on, so that they can be set before it */
    private record Column(String name, String factorOf, double[] draws, int depth) {
        Setting setting(int sample, StudyRunner bench) {
            return factorOf.isEmpty()
                    ? bench.setting(name, draws[sample])
                    : new Setting(name, factorOf + StudyRunner.written(draws[sample]));
        }
    }
}
