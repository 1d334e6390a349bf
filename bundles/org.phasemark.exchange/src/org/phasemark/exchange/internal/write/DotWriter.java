package org.phasemark.exchange.internal.write;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.phasemark.analysis.ExplicitChain;
import org.phasemark.analysis.Figures;
import org.phasemark.analysis.Unfolding;
import org.phasemark.exchange.ExportException;
import org.phasemark.exchange.internal.ChainElements;
import org.phasemark.model.StateKind;

/** Writes a chain for Graphviz. A rate is shown as written where that says it all, and otherwise as a number. */
public final class DotWriter {
    private static final int DIGITS = 6;

    private DotWriter() {}

    public static List<OutputDocument> write(ExportRequest request) throws ExportException {
        ExportedChain unfolded = request.unfolded();
        return List.of(out -> write(unfolded, out));
    }

    private static void write(ExportedChain unfolded, Writer out) throws IOException {
        ExplicitChain chain = unfolded.chain();
        Unfolding unfolding = unfolded.unfolding();
        out.write("digraph " + string(unfolded.name()) + " {\n  rankdir=LR;\n");
        out.write("  node [style=filled, fontname=\"Helvetica\"];\n  edge [fontname=\"Helvetica\"];\n");
        for (int state = 0; state < chain.size(); state++) {
            out.write("  s" + state + " [label=" + string(chain.name(state)) + ", " + look(chain.kind(state)) + "];\n");
            double initial = chain.initial(state);
            if (initial > 0) {
                String label = initial < 1 ? " [label=" + string(Figures.value(initial, DIGITS)) + "]" : "";
                out.write("  start" + state + " [shape=point];\n  start" + state + " -> s" + state + label + ";\n");
            }
        }
        boolean asWritten =
                !unfolding.transitions().isEmpty() && unfolding.counters().isEmpty();
        for (int index = 0; index < chain.transitionCount(); index++) {
            String number = Figures.of(chain.rate(index), DIGITS, "/h");
            String label = asWritten ? unfolding.transitions().get(index).getRate() : number;
            out.write("  s" + chain.source(index) + " -> s" + chain.target(index) + " [label=" + string(label)
                    + (asWritten ? ", tooltip=" + string(number) : "") + "];\n");
        }
        out.write("}\n");
    }

    /** Shapes differ as well as colours, for print. */
    private static String look(StateKind kind) {
        return "class=" + kind.getLiteral() + ", "
                + switch (kind) {
                    case OPERATIONAL -> "shape=ellipse, fillcolor=honeydew";
                    case SAFE -> "shape=box, fillcolor=aliceblue";
                    case DANGEROUS -> "shape=hexagon, fillcolor=moccasin";
                    case HAZARD -> "shape=doubleoctagon, fillcolor=mistyrose";
                };
    }

    /** Graphviz gives a meaning to backslashes and to HTML entities, even in quotes. */
    private static String string(String text) {
        return '"'
                + ChainElements.printable(text)
                        .replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("&", "&amp;")
                + '"';
    }
}
