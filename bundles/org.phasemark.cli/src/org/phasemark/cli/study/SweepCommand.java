package org.phasemark.cli.study;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import org.phasemark.analysis.study.Sweep;
import org.phasemark.chart.study.StudyPresentation;
import org.phasemark.cli.command.JsonOutput;
import org.phasemark.cli.command.ModelOperand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code sweep}. */
@Command(name = "sweep", description = "Computes outputs over the values of one or two parameters.")
public final class SweepCommand extends StudyCommand {
    @Parameters(index = "1..*", paramLabel = "OUTPUT", description = StudyOperands.OUTPUTS)
    private List<String> outputs = new ArrayList<>();

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "NAME=RANGE",
            description = "FROM:TO[:POINTS][:log], with 11 points by default, or a list A,B,C. Once or twice.")
    private List<String> ranges;

    @Override
    Answer study(ModelOperand model) {
        List<Sweep.Axis> axes = ranges.stream()
                .map(range -> StudyOperands.axis(model.analysis(), range))
                .toList();
        Sweep sweep = Sweep.run(model.analysis(), axes, StudyOperands.outputs(model.model(), outputs));
        return new Answer(StudyPresentation.of(sweep), () -> toJson(sweep), status(sweep.trials()));
    }

    private static JsonObject toJson(Sweep sweep) {
        List<String> names = sweep.axes().stream().map(Sweep.Axis::parameter).toList();
        JsonObject document = new JsonObject();
        document.add("points", JsonOutput.array(sweep.trials(), trial -> StudyJson.of(names, sweep.outputs(), trial)));
        return document;
    }
}
