package org.phasemark.cli.study;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.phasemark.analysis.Verdict;
import org.phasemark.analysis.study.Statistics;
import org.phasemark.analysis.study.Uncertainty;
import org.phasemark.chart.study.StudyPresentation;
import org.phasemark.cli.command.CommandException;
import org.phasemark.cli.command.JsonOutput;
import org.phasemark.cli.command.ModelOperand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code uncertainty}. */
@Command(name = "uncertainty", description = "Samples the parameters that have a distribution.")
public final class UncertaintyCommand extends StudyCommand {
    @Parameters(index = "1..*", paramLabel = "OUTPUT", description = StudyOperands.OUTPUTS)
    private List<String> outputs = new ArrayList<>();

    @Option(names = "--samples", paramLabel = "N", description = "How many. By default ${DEFAULT-VALUE}.")
    private int samples = Uncertainty.DEFAULT_SAMPLES;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed gives the same samples. By default ${DEFAULT-VALUE}.")
    private long seed = Uncertainty.DEFAULT_SEED;

    @Option(names = "--percentiles", split = ",", paramLabel = "P", description = "In per cent. By default 5,50,95.")
    private List<Double> asked = new ArrayList<>();

    @Override
    Answer study(ModelOperand model) {
        List<Double> percentiles = asked.isEmpty() ? StudyPresentation.PERCENTILES : asked;
        if (!percentiles.stream().allMatch(percent -> percent > 0 && percent < 100)) {
            throw new CommandException("--percentiles needs numbers above 0 and below 100");
        }
        Uncertainty study =
                Uncertainty.run(model.analysis(), StudyOperands.outputs(model.model(), outputs), samples, seed);
        return new Answer(
                StudyPresentation.of(study, percentiles), () -> toJson(study, percentiles), status(study.trials()));
    }

    private static JsonObject toJson(Uncertainty study, List<Double> percentiles) {
        JsonObject document = new JsonObject();
        document.addProperty("samples", study.trials().size());
        document.addProperty("seed", study.seed());
        document.addProperty("confidence", Statistics.CONFIDENCE);
        document.add("parameters", JsonOutput.array(study.parameters(), JsonPrimitive::new));
        document.add(
                "results", JsonOutput.array(StudyJson.indices(study.outputs()), i -> toJson(study, i, percentiles)));
        return document;
    }

    private static JsonObject toJson(Uncertainty study, int output, List<Double> percentiles) {
        Statistics statistics = study.statistics(output);
        JsonObject result = new JsonObject();
        result.addProperty("output", study.outputs().get(output).name());
        result.add(
                "nominal",
                StudyJson.of(study.outputs().get(output), study.baseline().get(output)));
        result.addProperty("failed", statistics.failed());
        result.add(
                "mean",
                statistics.mean().isPresent()
                        ? JsonOutput.number(statistics.mean().getAsDouble())
                        : null);
        result.add("percentiles", JsonOutput.array(percentiles, percent -> {
            JsonObject object = StudyJson.members(statistics.percentile(percent));
            object.addProperty("percent", percent);
            return object;
        }));
        statistics.probabilityMet().ifPresent(probability -> {
            JsonObject counts = new JsonObject();
            for (Verdict verdict : Verdict.values()) {
                counts.addProperty(verdict.name().toLowerCase(Locale.ROOT), statistics.count(verdict));
            }
            result.add("verdicts", counts);
            result.add("probabilityMet", JsonOutput.of(probability));
        });
        return result;
    }
}
