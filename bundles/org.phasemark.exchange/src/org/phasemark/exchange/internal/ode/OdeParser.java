package org.phasemark.exchange.internal.ode;

import java.io.IOException;
import java.io.InputStream;
import java.io.UnsupportedEncodingException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import org.phasemark.exchange.internal.read.ImportLimits;
import org.phasemark.exchange.internal.read.InputFile;
import org.phasemark.exchange.internal.read.LimitedXmlParser;
import org.phasemark.model.resource.SafeXml;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads the XMI of an ODE file, which has one root element or several inside {@code xmi:XMI}. */
final class OdeParser extends LimitedXmlParser {
    /** The namespaces of the merged metamodel and those of its separate packages all start so. */
    static final String NAMESPACES = "http://www.deis-project.eu/ode/";

    private static final Pattern XMI = Pattern.compile("http://(www|schema)\\.omg\\.org/(spec/)?XMI.*");

    private final Deque<OdeElement> open = new ArrayDeque<>();
    private final List<OdeElement> roots = new ArrayList<>();
    private final Map<String, OdeElement> identified = new HashMap<>();
    private boolean declared;

    private OdeParser(InputFile source) {
        super(source);
    }

    static OdeFile parse(InputFile source) throws IOException {
        OdeParser parser = new OdeParser(source);
        parser.parse(ImportLimits.ODE_BYTES);
        return new OdeFile(parser.roots, parser.identified);
    }

    /** Whether the first element of the file declares a namespace of ODE. No more of the file is read. */
    static boolean recognises(InputFile source) throws IOException {
        OdeParser parser = new OdeParser(source);
        try (InputStream input = source.open(ImportLimits.ODE_BYTES)) {
            SafeXml.newParser().parse(input, new DefaultHandler() {
                @Override
                public void startPrefixMapping(String prefix, String namespace) {
                    parser.startPrefixMapping(prefix, namespace);
                }

                @Override
                public void startElement(String namespace, String tag, String qualified, Attributes given)
                        throws SAXException {
                    throw new SAXException("The first element is enough");
                }
            });
            return parser.declared;
        } catch (SAXException | UnsupportedEncodingException stopped) {
            // The reader of the other format names a fault of the XML.
            return parser.declared;
        }
    }

    @Override
    public void startPrefixMapping(String prefix, String namespace) {
        declared |= namespace.startsWith(NAMESPACES);
    }

    @Override
    protected boolean mayBeLong(String attribute) {
        return List.of("causes", "failures", "subModels").contains(attribute);
    }

    @Override
    protected void start(String namespace, String tag, String qualified, Attributes given) throws SAXException {
        boolean ofXmi = XMI.matcher(namespace).matches();
        if (open.isEmpty() && !(ofXmi ? declared : namespace.startsWith(NAMESPACES))) {
            throw refusal("This XML file is no ODE model: it starts with " + InputFile.quote(qualified)
                    + ", which is in no namespace under " + NAMESPACES);
        }
        boolean root = open.isEmpty() || open.size() == 1 && open.peek().type().equals("XMI");
        OdeElement element = element(root || ofXmi ? tag : OdeClass.nameOfDefault(tag), given);
        // XMI's own elements, such as its documentation and extensions, are no part of the model.
        if (!ofXmi && root) {
            roots.add(element);
        } else if (!ofXmi) {
            open.peek().add(tag, element);
        }
        open.push(element);
    }

    private OdeElement element(String usualType, Attributes given) throws SAXException {
        Map<String, String> attributes = new HashMap<>(4);
        String type = usualType;
        Optional<String> id = Optional.empty();
        for (int index = 0; index < given.getLength(); index++) {
            String namespace = given.getURI(index);
            String name = given.getLocalName(index);
            String value = given.getValue(index).strip();
            if (namespace.isEmpty()) {
                attributes.put(name, value);
            } else if (namespace.equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)
                    || XMI.matcher(namespace).matches()) {
                switch (name) {
                    case "type" -> type = value.substring(value.indexOf(':') + 1);
                    case "id" -> id = Optional.of(value);
                    case "idref" -> attributes.put(OdeElement.REFERENCE, value);
                    default -> {
                        // The version and the location of a schema say nothing of the model.
                    }
                }
            } else {
                attributes.put(given.getQName(index), value);
            }
        }
        OdeElement element = new OdeElement(type, attributes, source(), line());
        if (id.isPresent() && identified.put(id.get(), element) != null) {
            throw refusal("Two elements have the xmi:id " + InputFile.quote(id.get()));
        }
        return element;
    }

    @Override
    protected void end() {
        open.pop();
    }
}
