package org.phasemark.cli.study;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.study.GoalSeek;
import org.phasemark.analysis.study.Output;
import org.phasemark.analysis.study.Sweep;
import org.phasemark.analysis.study.Trial;
import org.phasemark.chart.study.StudyPresentation;
import org.phasemark.cli.command.CommandException;
import org.phasemark.cli.command.ExitStatus;
import org.phasemark.cli.command.JsonOutput;
import org.phasemark.cli.command.ModelOperand;
import org.phasemark.model.Model;
import org.phasemark.model.Requirement;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code seek}. Its status is 1 if no value that it tried meets the requirement. */
@Command(name = "seek", description = "Finds the value of a parameter at which a requirement is just met.")
public final class SeekCommand extends StudyCommand {
    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "REQUIREMENT",
            description = "Its name, if the model has several.")
    private String name;

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "NAME[=FROM:TO]",
            description = "The parameter. Without a range, the search goes outwards from its value.")
    private String range;

    @Override
    Answer study(ModelOperand model) {
        Analysis analysis = model.analysis();
        Requirement requirement = requirement(model.model());
        String[] sides = range.split("=", 2);
        GoalSeek seek;
        if (sides.length == 1) {
            seek = GoalSeek.run(analysis, range.strip(), requirement);
        } else {
            List<String> ends = StudyOperands.split(sides[1], ':');
            if (ends.size() != 2 || ends.contains("")) {
                throw new CommandException(
                        "--vary needs NAME or NAME=FROM:TO, such as tau=100:1e5, not \"" + range + "\"");
            }
            double from = Sweep.valueFor(analysis, sides[0].strip(), ends.get(0));
            seek = GoalSeek.run(
                    analysis,
                    sides[0].strip(),
                    requirement,
                    from,
                    Sweep.valueFor(analysis, sides[0].strip(), ends.get(1)));
        }
        boolean met =
                seek.trials().stream().anyMatch(trial -> trial.outcomes().get(0).isMet());
        return new Answer(
                StudyPresentation.of(seek),
                () -> toJson(seek),
                met ? ExitStatus.FINE : Math.max(ExitStatus.NOT_MET, status(seek.trials())));
    }

    private Requirement requirement(Model model) {
        List<Requirement> all = model.getRequirements();
        if (all.isEmpty()) {
            throw new CommandException("The model has no requirement to meet");
        }
        String names =
                all.stream().map(requirement -> Output.of(requirement).name()).collect(Collectors.joining(", "));
        if (name != null) {
            return StudyOperands.requirement(model, name)
                    .orElseThrow(
                            () -> new CommandException("There is no requirement " + name + "; name one of " + names));
        }
        if (all.size() > 1) {
            throw new CommandException("The model has several requirements; name one of " + names);
        }
        return all.get(0);
    }

    private static JsonObject toJson(GoalSeek seek) {
        Function<Trial, JsonElement> point =
                trial -> StudyJson.of(List.of(seek.parameter()), List.of(seek.output()), trial);
        JsonObject document = new JsonObject();
        document.addProperty("parameter", seek.parameter());
        document.addProperty("requirement", seek.output().name());
        document.add(
                "value",
                seek.met()
                        .map(trial -> JsonOutput.number(trial.values().get(0)))
                        .orElse(null));
        document.add("met", seek.met().map(point).orElse(null));
        document.add("missed", seek.missed().map(point).orElse(null));
        document.add("points", JsonOutput.array(seek.trials(), point));
        return document;
    }
}
