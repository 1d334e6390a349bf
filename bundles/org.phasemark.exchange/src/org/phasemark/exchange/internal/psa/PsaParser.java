package org.phasemark.exchange.internal.psa;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.phasemark.exchange.internal.read.ImportLimits;
import org.phasemark.exchange.internal.read.InputFile;
import org.phasemark.exchange.internal.read.LimitedXmlParser;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;

/** Reads the XML of an Open-PSA file, within the limits of an import. */
final class PsaParser extends LimitedXmlParser {
    private static final String ROOT = "opsa-mef";

    private record Open(String tag, Map<String, String> attributes, List<PsaElement> children, int line) {}

    private final Deque<Open> open = new ArrayDeque<>();
    private final List<PsaElement> roots = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();

    private PsaParser(InputFile source) {
        super(source);
    }

    /** The root element. */
    static PsaElement parse(InputFile source) throws IOException {
        PsaParser parser = new PsaParser(source);
        parser.parse(ImportLimits.TREE_BYTES);
        return parser.roots.get(0);
    }

    @Override
    protected void start(String namespace, String tag, String qualified, Attributes given) throws SAXException {
        if (open.isEmpty() && !tag.equals(ROOT)) {
            throw refusal("This XML file is no ODE model and no Open-PSA model: it starts with "
                    + InputFile.quote(qualified) + ", not with " + ROOT);
        }

        if (!open.isEmpty() && open.peek().tag().equals("label")) {
            throw refusal("<" + qualified + "> is not supported in a label");
        }
        open.push(new Open(tag, attributes(tag, given), new ArrayList<>(), line()));
    }

    /** An attribute that nothing reads might change the meaning, as a unit on a number would. */
    private Map<String, String> attributes(String tag, Attributes given) throws SAXException {
        Map<String, String> attributes = new HashMap<>(2);
        for (int index = 0; index < given.getLength(); index++) {
            String name = given.getLocalName(index);
            if (given.getURI(index).isEmpty()) {
                if (!mayHave(tag, name)) {
                    throw refusal("The attribute " + InputFile.quote(name) + " of <" + tag + "> is not supported");
                }

                attributes.put(name, given.getValue(index).strip());
            }
        }
        return attributes;
    }

    /** Elements that are not listed have no attributes, or are refused as a whole. */
    private static boolean mayHave(String tag, String attribute) {
        return switch (tag) {
            case "gate", "basic-event", "house-event", "define-fault-tree", "model-data", ROOT ->
                attribute.equals("name");
            case "float", "int", "bool", "constant" -> attribute.equals("value");
            case "define-gate", "define-basic-event", "define-house-event", "define-component" ->
                attribute.equals("name") || attribute.equals("role");
            case "define-parameter" -> List.of("name", "role", "unit").contains(attribute);
            case "define-CCF-group" -> List.of("name", "role", "model").contains(attribute);
            case "parameter" -> List.of("name", "unit").contains(attribute);
            case "event" -> List.of("name", "type").contains(attribute);
            case "system-mission-time" -> attribute.equals("unit");
            case "atleast" -> attribute.equals("min");
            case "cardinality" -> List.of("min", "max").contains(attribute);
            case "factor" -> attribute.equals("level");
            case "and",
                    "or",
                    "not",
                    "xor",
                    "nand",
                    "nor",
                    "iff",
                    "imply",
                    "exponential",
                    "GLM",
                    "Weibull",
                    "periodic-test",
                    "distribution",
                    "members",
                    "factors" -> false;
            default -> true;
        };
    }

    @Override
    public void characters(char[] characters, int start, int length) throws SAXException {
        if (open.peek().tag().equals("label")) {
            text.append(characters, start, length);
            if (text.length() > LONGEST_TEXT) {
                throw refusal(ImportLimits.exceeded(LONGEST_TEXT, "characters in a label"));
            }
            return;
        }
        for (int index = start; index < start + length; index++) {
            if (characters[index] > ' ') {
                throw refusal("The text " + InputFile.quote(new String(characters, start, length).strip())
                        + " is not supported in <" + open.peek().tag() + ">");
            }
        }
    }

    @Override
    protected void end() {
        Open done = open.pop();
        String label = text.isEmpty() ? "" : text.toString().strip().replaceAll("\\s+", " ");
        text.setLength(0);
        (open.isEmpty() ? roots : open.peek().children())
                .add(new PsaElement(done.tag(), done.attributes(), done.children(), label, source(), done.line()));
    }
}
