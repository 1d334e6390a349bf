package org.phasemark.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;

/** One call of the command line, and what came of it. */
public record CommandRun(int status, String out, String err) {
    /** Each argument is given as its text, so it may be a path. */
    public static CommandRun of(Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(
                out, err, Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return new CommandRun(status, text(out), text(err));
    }

    /** A file under {@code examples}. */
    public static Path example(String name) {
        return Path.of(System.getProperty("phasemark.root"), "examples", name);
    }

    private static String text(ByteArrayOutputStream bytes) {
        return bytes.toString(StandardCharsets.UTF_8).replace(System.lineSeparator(), "\n");
    }

    public JsonObject json() {
        return JsonParser.parseString(out).getAsJsonObject();
    }

    /** The value of one of {@code eval}'s results. */
    public double value(int index) {
        return json().getAsJsonArray("results")
                .get(index)
                .getAsJsonObject()
                .get("value")
                .getAsDouble();
    }
}
