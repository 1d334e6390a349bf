package org.phasemark.cli.study;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import org.phasemark.analysis.study.Output;
import org.phasemark.analysis.study.Sensitivity;
import org.phasemark.chart.study.StudyPresentation;
import org.phasemark.cli.command.CommandException;
import org.phasemark.cli.command.ExitStatus;
import org.phasemark.cli.command.JsonOutput;
import org.phasemark.cli.command.ModelOperand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code sensitivity}. */
@Command(name = "sensitivity", description = "Ranks the parameters by the elasticity of an output to each.")
public final class SensitivityCommand extends StudyCommand {
    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "OUTPUT",
            description =
                    "A requirement, a measure or an expression. By default the first requirement, or else measure.")
    private String output;

    @Option(names = "--vary", paramLabel = "NAME", description = "A parameter. Repeatable. By default all that matter.")
    private List<String> parameters = new ArrayList<>();

    @Override
    Answer study(ModelOperand model) {
        Output studied = StudyOperands.outputs(model.model(), output == null ? List.of() : List.of(output)).stream()
                .findFirst()
                .orElseThrow(() -> new CommandException("The model has no requirement or measure: give an expression"));
        Sensitivity sensitivity = Sensitivity.run(model.analysis(), studied, parameters);
        return new Answer(StudyPresentation.of(sensitivity), () -> toJson(sensitivity), ExitStatus.FINE);
    }

    private static JsonObject toJson(Sensitivity sensitivity) {
        JsonObject document = new JsonObject();
        document.add("nominal", StudyJson.of(sensitivity.output(), sensitivity.baseline()));
        document.add("parameters", JsonOutput.array(sensitivity.entries(), entry -> {
            JsonObject object = new JsonObject();
            object.addProperty("name", entry.parameter());
            object.add("value", JsonOutput.number(entry.value()));
            object.add("elasticity", entry.elasticity().map(JsonOutput::of).orElse(null));
            if (!entry.remark().isEmpty()) {
                object.addProperty("remark", entry.remark());
            }
            return object;
        }));
        return document;
    }
}
