package org.phasemark.analysis.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasemark.analysis.study.StudySamples.UNIT;
import static org.phasemark.analysis.study.StudySamples.limit;
import static org.phasemark.analysis.study.StudySamples.outputs;
import static org.phasemark.analysis.study.StudySamples.uncertain;
import static org.phasemark.analysis.study.StudySamples.value;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.Monitor;
import org.phasemark.analysis.Options;
import org.phasemark.analysis.Quantity;
import org.phasemark.analysis.Rule;
import org.phasemark.analysis.Verdict;

class UncertaintyTest {
    private static final String X = uncertain("x", "1e-5", "LogNormal", "errorFactor='3'");

    @TempDir
    Path folder;

    private static Outcome outcome(double value, Verdict verdict) {
        return new Outcome(
                Optional.of(new Quantity(value, value, value, true)), "", Optional.of(verdict), Optional.empty(), "");
    }

    /** The gamma distribution is exponential, so −2 ln(1 − p); the beta distribution gives √p. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "LogNormal | errorFactor='3'             | 3.3333e-6 | 1e-5    | 3e-5",
                "LogNormal | errorFactor='10' median='2' | 0.2       | 2       | 20",
                "Gamma     | shape='1' scale='2'         | 0.102587  | 1.38629 | 5.99146",
                "Beta      | alpha='2' beta='1'          | 0.223607  | 0.70711 | 0.974679",
                "Uniform   | minimum='x' maximum='3*x'   | 1.1e-5    | 2e-5    | 2.9e-5"
            })
    void drawsHaveThePercentilesOfTheirDistribution(
            String type, String attributes, double low, double median, double high) {
        Analysis analysis = new StudySamples(folder).of(uncertain("x", "1e-5", type, attributes));
        double[] draws = new DistributionSampler(
                        analysis, "x", analysis.model().getParameters().get(0))
                .take(200_000, 1);
        double scale =
                DistributionSampler.isRelative(analysis.model().getParameters().get(0)) ? 1e-5 : 1;
        Arrays.sort(draws);
        assertEquals(1, scale * draws[10_000] / low, 0.03);
        assertEquals(1, scale * draws[100_000] / median, 0.01);
        assertEquals(1, scale * draws[190_000] / high, 0.03);
    }

    @Test
    void theSeedAloneDecidesTheSamples() {
        Analysis analysis = new StudySamples(folder).of(X + UNIT.replace("1e-5", "x"));
        List<Output> outputs = outputs("unreliability(Group, life)");
        List<Trial> alone = Uncertainty.run(analysis, outputs, 200, 7, new ParallelEvaluation(1, Monitor.NONE))
                .trials();
        assertEquals(
                alone,
                Uncertainty.run(analysis, outputs, 300, 7, new ParallelEvaluation(8, Monitor.NONE))
                        .trials()
                        .subList(0, 200));
        assertNotEquals(
                alone.get(0), Uncertainty.run(analysis, outputs, 1, 8).trials().get(0));
    }

    @Test
    void aFailedSampleCountsAsNotMet() {
        Analysis analysis = new StudySamples(folder)
                .of(uncertain("x", "1", "Uniform", "minimum='-1' maximum='3'") + limit("sqrt(x)", "below", "2"));
        Uncertainty study = Uncertainty.run(analysis, Output.all(analysis.model()), 400, 1);
        Statistics statistics = study.statistics(0);
        assertEquals(
                study.trials().stream()
                        .filter(trial -> trial.values().get(0) < 0)
                        .count(),
                statistics.failed());
        assertEquals(
                1 - statistics.failed() / 400.0,
                statistics.probabilityMet().orElseThrow().value(),
                1e-15);
        assertEquals(0.75, statistics.probabilityMet().orElseThrow().value(), 0.07);
        assertTrue(statistics.mean().isEmpty());
        assertEquals(
                Double.POSITIVE_INFINITY,
                statistics.percentile(95).orElseThrow().upper());
    }

    /** 59 samples are Wilks's least number for a bound on the 95th percentile with 95 % confidence. */
    @Test
    void boundsAreThoseOfClopperPearsonAndWilks() {
        List<Outcome> all = IntStream.rangeClosed(1, 59)
                .mapToObj(i -> outcome(i, Verdict.MET))
                .toList();
        Quantity met = new Statistics(all).probabilityMet().orElseThrow();
        assertEquals(Math.pow(0.05, 1 / 59.0), met.lower(), 1e-10);
        assertEquals(1, met.upper());
        assertEquals(30, new Statistics(all).percentile(50).orElseThrow().value());
        assertEquals(59, new Statistics(all).percentile(95).orElseThrow().upper());
        assertEquals(1, new Statistics(all).percentile(5).orElseThrow().lower());
        assertEquals(
                Double.POSITIVE_INFINITY,
                new Statistics(all.subList(0, 58)).percentile(95).orElseThrow().upper());
        assertEquals(
                0,
                new Statistics(List.of(outcome(1, Verdict.UNDECIDED)))
                        .probabilityMet()
                        .orElseThrow()
                        .lower());
    }

    @Test
    void aMedianFollowsSettingsAndOtherDraws() {
        String follower = uncertain("a", "2*x", "LogNormal", "errorFactor='1'");
        Uncertainty plain = Uncertainty.run(new StudySamples(folder).of(follower + X), outputs("a"), 5, 1);
        Uncertainty set = Uncertainty.run(
                new StudySamples(folder).of(follower + X, Options.DEFAULT.withSetting("x", "3e-5")),
                outputs("a"),
                5,
                1);
        for (int i = 0; i < 5; i++) {
            double x = plain.trials().get(i).values().get(1);
            assertEquals(2, value(plain.trials().get(i)) / x, 1e-12);
            assertEquals(6, value(set.trials().get(i)) / x, 1e-12);
        }
    }

    @Test
    void aSettingReplacesAnyOtherDistribution() {
        Analysis analysis = new StudySamples(folder)
                .of(X + uncertain("y", "0.5", "Beta", "alpha='2' beta='2'"), Options.DEFAULT.withSetting("y", "0.25"));
        Uncertainty study = Uncertainty.run(analysis, outputs("y", "x"), 3, 1);
        assertEquals(List.of("y"), study.fixed());
        assertEquals(0.25, value(study.trials().get(2)));
    }

    @Test
    void whatCannotBeDrawnIsRefused() {
        new StudySamples(folder).write("lib.markov", X + "<measures name='m' expression='x'/>");
        assertEquals(Rule.UNKNOWN_NAME, refusal("<imports location='lib.markov'/>" + X, "m + x", 10));
        assertEquals(Rule.MISSING_VALUE, refusal(UNIT, "c", 10));
        assertEquals(Rule.BAD_VALUE, refusal(X.replace("'3'", "'0.5'"), "x", 10));
        assertEquals(Rule.TOO_LARGE, refusal(X, "x", Trial.MAX_COUNT + 1));
        String count =
                uncertain("x", "2", "Uniform", "minimum='1' maximum='5'") + UNIT.replace("count=\"N\"", "count='x'");
        assertEquals(Rule.BAD_VALUE, refusal(count, "unreliability(Group, life)", 10));
    }

    private Rule refusal(String model, String expression, int samples) {
        Analysis analysis = new StudySamples(folder).of(model);
        return assertThrows(AnalysisException.class, () -> Uncertainty.run(analysis, outputs(expression), samples, 1))
                .problem()
                .rule();
    }
}
