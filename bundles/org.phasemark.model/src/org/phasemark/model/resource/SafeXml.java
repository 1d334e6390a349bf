package org.phasemark.model.resource;

import java.util.Locale;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.SAXException;

/** Makes the parser for every XML file of a user. */
public final class SafeXml {
    private SafeXml() {}

    /** A parser that knows namespaces, refuses a DOCTYPE and with it all entities, and reports in English. */
    public static SAXParser newParser() {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            return parser;
        } catch (ParserConfigurationException | SAXException impossible) {
            throw new IllegalStateException("The JDK's XML parser has these features", impossible);
        }
    }
}
