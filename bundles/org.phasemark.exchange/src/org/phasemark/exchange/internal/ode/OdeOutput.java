package org.phasemark.exchange.internal.ode;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.phasemark.exchange.internal.write.XmlText;

/** Writes the elements of an ODE file, each on a line and with an {@code Id} of its own, which the DEIS tools need. */
final class OdeOutput {
    private final Writer out;
    private final Deque<String> open = new ArrayDeque<>();
    private boolean inTag;
    private long ids;

    OdeOutput(Writer out) {
        this.out = out;
    }

    /** The path by which EMF finds a part of a failure model. */
    static String path(int model, String feature, int position) {
        return path(model) + "/@" + feature + "." + position;
    }

    static String path(int model) {
        return "//@odeProductPackages.0/@failureModels." + model;
    }

    /** Begins an element of the metamodel that has a name. The name and the description may be null. */
    OdeOutput begin(String tag, String name, String description) throws IOException {
        return begin(tag).set("Id", Long.toString(++ids)).set("name", name).set("description", description);
    }

    private OdeOutput begin(String tag) throws IOException {
        out.append(inTag ? ">\n" : "")
                .append("  ".repeat(open.size()))
                .append('<')
                .append(tag);
        open.push(tag);
        inTag = true;
        return this;
    }

    /** Names the class of an element, if that is not the class of its feature. */
    OdeOutput type(String type) throws IOException {
        return set("xsi:type", "failureLogic_:" + type);
    }

    /** Writes an attribute, unless its value is null or empty. */
    OdeOutput set(String attribute, String value) throws IOException {
        if (value != null && !value.isEmpty()) {
            out.append(' ')
                    .append(attribute)
                    .append("=\"")
                    .append(XmlText.of(value))
                    .append('"');
        }
        return this;
    }

    /** Writes a key-value map, unless it has no values. It follows the attributes. */
    OdeOutput key(OdeKey key, List<String> values) throws IOException {
        if (!values.isEmpty()) {
            begin("keyValueMaps").set("key", key.text());
            for (String value : values) {
                begin("values").set("value", value).end();
            }
            end();
        }
        return this;
    }

    void end() throws IOException {
        String tag = open.pop();
        out.append(inTag ? "/>\n" : "  ".repeat(open.size()) + "</" + tag + ">\n");
        inTag = false;
    }
}
