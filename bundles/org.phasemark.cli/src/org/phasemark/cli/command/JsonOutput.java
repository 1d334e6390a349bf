package org.phasemark.cli.command;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Collection;
import java.util.function.Function;
import org.phasemark.analysis.Evaluation;
import org.phasemark.analysis.Quantity;

/** The parts that the JSON of all commands shares. */
public final class JsonOutput {
    private JsonOutput() {}

    public static void print(ConsoleOutput console, JsonObject document) {
        new GsonBuilder()
                .setPrettyPrinting()
                .disableHtmlEscaping()
                .serializeNulls()
                .create()
                .toJson(document, console.out());
        console.out().println();
    }

    /** A number in full; infinity, which JSON lacks, is the string {@code "Infinity"}. */
    public static JsonPrimitive number(double value) {
        return Double.isFinite(value) ? new JsonPrimitive(value) : new JsonPrimitive(Double.toString(value));
    }

    public static <T> JsonArray array(Collection<T> items, Function<T, ? extends JsonElement> form) {
        JsonArray array = new JsonArray();
        items.forEach(item -> array.add(form.apply(item)));
        return array;
    }

    /** {@code value}, {@code lower}, {@code upper} and {@code bound}. */
    public static JsonObject of(Quantity quantity) {
        JsonObject object = new JsonObject();
        add(object, quantity);
        return object;
    }

    /** Adds the members of the quantity, {@code unit} and {@code method}. */
    public static void add(JsonObject object, Evaluation evaluation) {
        add(object, evaluation.quantity());
        object.addProperty("unit", evaluation.unit());
        object.addProperty("method", evaluation.method());
    }

    private static void add(JsonObject object, Quantity quantity) {
        object.add("value", number(quantity.value()));
        object.add("lower", number(quantity.lower()));
        object.add("upper", number(quantity.upper()));
        object.addProperty("bound", quantity.bound());
    }

    public static JsonObject of(ConsoleDiagnostic diagnostic) {
        JsonObject object = new JsonObject();
        object.addProperty("file", diagnostic.file());
        object.addProperty("line", diagnostic.line());
        object.addProperty("severity", diagnostic.severityName());
        object.addProperty("rule", diagnostic.rule().map(rule -> rule.id()).orElse(null));
        object.addProperty("message", diagnostic.message());
        return object;
    }
}
