package org.phasemark.cli.study;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.phasemark.analysis.Quantity;
import org.phasemark.analysis.study.Outcome;
import org.phasemark.analysis.study.Output;
import org.phasemark.analysis.study.Trial;
import org.phasemark.cli.command.JsonOutput;

/** The parts that the JSON of the studies shares. */
final class StudyJson {
    private StudyJson() {}

    /** The members of a quantity; without one, a null {@code value}. */
    static JsonObject members(Optional<Quantity> quantity) {
        return quantity.map(JsonOutput::of).orElseGet(() -> {
            JsonObject object = new JsonObject();
            object.add("value", JsonNull.INSTANCE);
            return object;
        });
    }

    static JsonObject of(Output output, Outcome outcome) {
        JsonObject object = new JsonObject();
        object.addProperty("output", output.name());
        members(outcome.value()).entrySet().forEach(member -> object.add(member.getKey(), member.getValue()));
        object.addProperty("unit", outcome.unit());
        outcome.verdict()
                .ifPresent(
                        verdict -> object.addProperty("verdict", verdict.name().toLowerCase(Locale.ROOT)));
        outcome.limit().ifPresent(limit -> object.add("limit", JsonOutput.number(limit.value())));
        if (!outcome.remark().isEmpty()) {
            object.addProperty("remark", outcome.remark());
        }
        return object;
    }

    static JsonElement of(List<String> parameters, List<Output> outputs, Trial trial) {
        JsonObject values = new JsonObject();
        for (int i = 0; i < parameters.size(); i++) {
            values.add(parameters.get(i), JsonOutput.number(trial.values().get(i)));
        }
        JsonObject point = new JsonObject();
        point.add("parameters", values);
        point.add(
                "results",
                JsonOutput.array(
                        indices(outputs),
                        i -> of(outputs.get(i), trial.outcomes().get(i))));
        return point;
    }

    static List<Integer> indices(List<Output> outputs) {
        return IntStream.range(0, outputs.size()).boxed().toList();
    }
}
