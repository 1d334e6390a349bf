package org.phasemark.exchange.internal.write;

import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UnsupportedEncodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.phasemark.model.resource.SafeXml;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * What the first tag of a file says of its kind. Each part is empty if the tag lacks it, or there is no such XML file.
 *
 * @param defined the namespace that a metamodel defines
 */
public record RootElement(String namespace, String defined) {
    private static final RootElement NONE = new RootElement("", "");

    public static RootElement of(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return NONE;
        }
        FirstTag tag = new FirstTag();
        try (InputStream input = Files.newInputStream(file)) {
            SafeXml.newParser().parse(input, tag);
        } catch (SAXException | CharConversionException | UnsupportedEncodingException stoppedOrNoXml) {
            return tag.root;
        }
        return NONE;
    }

    /** Reads the first tag, and stops the parser. */
    private static final class FirstTag extends DefaultHandler {
        private RootElement root = NONE;

        @Override
        public void startElement(String uri, String name, String qualifiedName, Attributes attributes)
                throws SAXException {
            root = new RootElement(uri, Objects.requireNonNullElse(attributes.getValue("nsURI"), ""));
            throw new SAXException("The root element has been read");
        }
    }
}
