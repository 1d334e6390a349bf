package org.phasemark.exchange.internal.read;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phasemark.exchange.ImportException;

/** Reads a chain in the form of our JSON export. */
public final class JsonChainReader {
    /** The value of the member {@code format}, which ends in its version. */
    public static final String FORMAT = "phasemark-chain-1";

    private static final Pattern LINE = Pattern.compile(" at line (\\d+)");

    @FunctionalInterface
    private interface Member {
        /** Reads the member's value; false if there is no such member. */
        boolean read(String name) throws IOException;
    }

    @FunctionalInterface
    private interface Item {
        void read() throws IOException;
    }

    /** The members of a state or transition, which come in any order. */
    private static final class Fields {
        private String name = "";
        private String to = "";
        private String kind = "operational";
        private double number = Double.NaN;
        private final List<String> labels = new ArrayList<>();
    }

    private final FileContent content;
    private final StateNumbering states;
    private final JsonReader json;
    private final BitSet declared = new BitSet();
    private int first = -1;

    private JsonChainReader(FileContent content, JsonReader json) {
        this.content = content;
        this.json = json;
        states = new StateNumbering(content);
    }

    public static FileContent read(InputFile source) throws IOException {
        TextFile text = TextFile.of(source, ImportLimits.TABLE_BYTES);
        FileContent content = new FileContent(source);
        text.warnOfGuess(content);
        try (JsonReader json = new JsonReader(text.reader())) {
            json.setStrictness(Strictness.STRICT);
            JsonChainReader reader = new JsonChainReader(content, json);
            try {
                reader.readChain();
            } catch (EOFException cutOff) {
                throw source.refusal(reader.line(), "The file ends too early: it is cut off");
            } catch (MalformedJsonException malformed) {
                throw source.refusal(
                        reader.line(),
                        "This is not valid JSON" + (content.warnings().isEmpty() ? "" : ", or not in UTF-8"));
            } catch (ImportException refused) {
                // Gson tells the line only as part of a message, which is too slow to make for every value.
                throw source.refusal(reader.line(), refused.remark().message());
            }
            reader.finish();
        }
        return content;
    }

    private void readChain() throws IOException {
        object(List.of("format", "states", "transitions"), member -> {
            switch (member) {
                case "format" -> {
                    String format = value(JsonToken.STRING);
                    if (!format.equals(FORMAT)) {
                        throw refusal("The format is " + InputFile.quote(format) + "; this release reads " + FORMAT);
                    }
                }
                case "name" -> value(JsonToken.STRING);
                case "states" -> array(this::readState);
                case "transitions" -> array(this::readTransition);
                default -> {
                    return false;
                }
            }
            return true;
        });
        expect(JsonToken.END_DOCUMENT);
    }

    private void readState() throws IOException {
        Fields fields = new Fields();
        object(List.of("name"), member -> {
            switch (member) {
                case "name" -> fields.name = value(JsonToken.STRING).strip();
                case "kind" -> fields.kind = value(JsonToken.STRING).strip();
                case "initial" -> fields.number = number();
                case "labels" ->
                    array(() -> {
                        if (fields.labels.size() == ImportLimits.LABELS) {
                            throw refusal(ImportLimits.exceeded(ImportLimits.LABELS, "labels"));
                        }
                        fields.labels.add(value(JsonToken.STRING).strip());
                    });
                default -> {
                    return false;
                }
            }
            return true;
        });
        int state = states.number(fields.name, 0);
        if (declared.get(state)) {
            throw refusal("Two states have the name " + InputFile.quote(fields.name));
        }
        declared.set(state);
        first = first < 0 ? state : first;
        states.kind(state, fields.kind, 0);
        if (!Double.isNaN(fields.number)) {
            states.initial(state, fields.number, 0);
        }
        for (String label : fields.labels) {
            states.label(state, label, 0);
        }
    }

    private void readTransition() throws IOException {
        Fields fields = new Fields();
        object(List.of("from", "to", "rate"), member -> {
            switch (member) {
                case "from" -> fields.name = value(JsonToken.STRING).strip();
                case "to" -> fields.to = value(JsonToken.STRING).strip();
                case "rate" -> fields.number = number();
                default -> {
                    return false;
                }
            }
            return true;
        });
        content.transition(states.number(fields.name, 0), states.number(fields.to, 0), fields.number);
    }

    private void finish() throws ImportException {
        int undeclared = declared.nextClearBit(0);
        if (undeclared < states.size()) {
            throw refusal("A transition names " + InputFile.quote(states.name(undeclared))
                    + ", which is not among the states");
        }
        if (first < 0) {
            throw refusal("The chain has no states");
        }
        states.finish(first);
    }

    private void object(List<String> required, Member member) throws IOException {
        content.source().checkCanceled();
        expect(JsonToken.BEGIN_OBJECT);
        json.beginObject();
        List<String> seen = new ArrayList<>();
        while (json.hasNext()) {
            String name = json.nextName();
            if (seen.contains(name) || !member.read(name)) {
                throw refusal("The member " + InputFile.quote(name) + " is unknown or given twice");
            }
            seen.add(name);
        }
        json.endObject();
        for (String name : required) {
            if (!seen.contains(name)) {
                throw refusal("The member \"" + name + "\" is missing");
            }
        }
    }

    private void array(Item item) throws IOException {
        expect(JsonToken.BEGIN_ARRAY);
        json.beginArray();
        while (json.hasNext()) {
            item.read();
        }
        json.endArray();
    }

    private double number() throws IOException {
        String text = value(JsonToken.NUMBER);
        double number = DecimalNumbers.parse(text);
        if (!DecimalNumbers.isRate(number)) {
            throw refusal("The number " + InputFile.quote(text) + " is negative or out of range");
        }
        return number;
    }

    private String value(JsonToken type) throws IOException {
        expect(type);
        return json.nextString();
    }

    private void expect(JsonToken type) throws IOException {
        if (json.peek() != type) {
            throw refusal("Expected " + words(type) + ", but found " + words(json.peek()));
        }
    }

    private static String words(JsonToken token) {
        return token.name().toLowerCase(Locale.ROOT).replace("begin_", "an ").replace("_", " of ");
    }

    private int line() {
        Matcher line = LINE.matcher(json.toString());
        return line.find() ? Integer.parseInt(line.group(1)) : 0;
    }

    private ImportException refusal(String message) {
        return content.source().refusal(0, message);
    }
}
