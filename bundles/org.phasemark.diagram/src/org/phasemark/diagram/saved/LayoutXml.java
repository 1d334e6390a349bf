package org.phasemark.diagram.saved;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.phasemark.model.resource.SafeXml;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.DefaultHandler;

/** Parses a layout file within the limits. It opens nothing that the file names, which EMF's loader would. */
final class LayoutXml extends DefaultHandler {
    private static final Set<String> ROOTS = Set.of("XMI", "DAnalysis");

    private final Deque<LayoutTag> open = new ArrayDeque<>();
    private final List<LayoutTag> roots = new ArrayList<>();
    private Locator locator;
    private int count;

    private LayoutXml() {}

    /** @throws IOException with a clause that says what is wrong with the file */
    static LayoutTag parse(byte[] content) throws IOException {
        if (content.length > LayoutFiles.MAX_BYTES) {
            throw new IOException("it is larger than " + (LayoutFiles.MAX_BYTES >> 20) + " MiB");
        }
        LayoutXml handler = new LayoutXml();
        try {
            SafeXml.newParser().parse(new ByteArrayInputStream(content), handler);
        } catch (SAXParseException malformed) {
            throw new IOException(
                    String.valueOf(malformed.getMessage()).contains("DOCTYPE")
                            ? "it has a DOCTYPE or entities, which a layout must not have"
                            : "it is not well-formed XML at line " + Math.max(1, malformed.getLineNumber()),
                    malformed);
        } catch (SAXException refused) {
            throw new IOException(refused.getMessage(), refused);
        } catch (IOException undecodable) {
            throw new IOException("it is not in the encoding that it declares", undecodable);
        }
        return handler.roots.get(0);
    }

    @Override
    public void setDocumentLocator(Locator given) {
        locator = given;
    }

    @Override
    public void startElement(String namespace, String name, String qualified, Attributes attributes)
            throws SAXException {
        if (open.isEmpty() && !ROOTS.contains(name)) {
            throw new SAXException("it is not a layout of Sirius");
        }
        if (++count > LayoutFiles.MAX_ELEMENTS) {
            throw new SAXException("it has more than " + LayoutFiles.MAX_ELEMENTS + " elements");
        }
        if (open.size() == LayoutFiles.MAX_NESTING) {
            throw new SAXException("it nests elements more than " + LayoutFiles.MAX_NESTING + " levels deep");
        }
        String type = prefixed(attributes, "type");
        String uid = attributes.getValue("", "uid");
        LayoutTag tag = new LayoutTag(
                name,
                type.substring(type.indexOf(':') + 1),
                uid == null ? prefixed(attributes, "id") : uid,
                locator.getLineNumber(),
                new AttributesImpl(attributes),
                new ArrayList<>());
        (open.isEmpty() ? roots : open.peek().children()).add(tag);
        open.push(tag);
    }

    @Override
    public void endElement(String namespace, String name, String qualified) {
        open.pop();
    }

    private static String prefixed(Attributes attributes, String name) {
        for (int i = 0; i < attributes.getLength(); i++) {
            if (attributes.getLocalName(i).equals(name) && !attributes.getURI(i).isEmpty()) {
                return attributes.getValue(i);
            }
        }
        return "";
    }
}
