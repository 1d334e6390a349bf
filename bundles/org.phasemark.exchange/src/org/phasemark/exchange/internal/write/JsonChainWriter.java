package org.phasemark.exchange.internal.write;

import com.google.gson.JsonArray;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.phasemark.analysis.ExplicitChain;
import org.phasemark.exchange.ExportException;
import org.phasemark.exchange.internal.read.JsonChainReader;

/** Writes a chain as JSON, with a state or a transition on each line. */
public final class JsonChainWriter {
    private JsonChainWriter() {}

    public static List<OutputDocument> write(ExportRequest request) throws ExportException {
        ExportedChain unfolded = request.unfolded();
        return List.of(out -> write(unfolded, out));
    }

    private static void write(ExportedChain unfolded, Writer out) throws IOException {
        ExplicitChain chain = unfolded.chain();
        out.write("{\n  \"format\": " + string(JsonChainReader.FORMAT) + ",\n  \"name\": " + string(unfolded.name()));
        out.write(",\n  \"states\": [");
        for (int state = 0; state < chain.size(); state++) {
            JsonArray labels = new JsonArray();
            ExportedChain.carriedBy(state, unfolded.labels()).forEach(labels::add);
            out.write((state == 0 ? "" : ",") + "\n    {\"name\": " + string(chain.name(state))
                    + ", \"kind\": " + string(chain.kind(state).getLiteral())
                    + ", \"initial\": " + unfolded.number(chain.initial(state))
                    + ", \"labels\": " + labels + "}");
        }
        out.write("\n  ],\n  \"transitions\": [");
        String separator = "";
        for (int state = 0; state < chain.size(); state++) {
            for (ExportedChain.Exit exit : unfolded.exits(state)) {
                out.write(separator + "\n    {\"from\": " + string(chain.name(state))
                        + ", \"to\": " + string(chain.name(exit.target()))
                        + ", \"rate\": " + unfolded.number(exit.rate()) + "}");
                separator = ",";
            }
        }
        out.write("\n  ]\n}\n");
    }

    private static String string(String text) {
        return new JsonPrimitive(text).toString();
    }
}
