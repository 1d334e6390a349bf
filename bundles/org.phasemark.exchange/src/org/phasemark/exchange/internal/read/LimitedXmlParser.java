package org.phasemark.exchange.internal.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.UnsupportedEncodingException;
import org.phasemark.exchange.ImportException;
import org.phasemark.exchange.internal.ChainElements;
import org.phasemark.model.resource.SafeXml;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads an XML file within the limits of an import, and without a DOCTYPE or entities. */
public abstract class LimitedXmlParser extends DefaultHandler {
    protected static final int LONGEST_TEXT = 32_767;

    private final InputFile source;
    private Locator locator;
    private int count;
    private int depth;

    protected LimitedXmlParser(InputFile source) {
        this.source = source;
    }

    /** An element begins. */
    protected abstract void start(String namespace, String tag, String qualified, Attributes given) throws SAXException;

    /** The innermost element ends. */
    protected abstract void end();

    /** Whether an attribute may be longer than a text, as a list of references may. */
    protected boolean mayBeLong(String attribute) {
        return false;
    }

    protected final void parse(long mostBytes) throws IOException {
        try (InputStream input = source.open(mostBytes)) {
            SafeXml.newParser().parse(input, this);
        } catch (SAXParseException malformed) {
            String message = String.valueOf(malformed.getMessage());
            throw source.refusal(
                    Math.max(0, malformed.getLineNumber()),
                    message.startsWith("DOCTYPE is disallowed")
                            ? "The file has a DOCTYPE, which is refused with all entities: delete that declaration"
                            : "The file is not well-formed XML. " + ChainElements.printable(message));
        } catch (SAXException stopped) {
            throw stopped.getException() instanceof ImportException refused
                    ? refused
                    : source.refusal(0, "The file is not well-formed XML");
        } catch (UnsupportedEncodingException unknown) {
            throw source.refusal(1, "The encoding that the file declares is not known: save it as UTF-8");
        }
    }

    @Override
    public final void setDocumentLocator(Locator given) {
        locator = given;
    }

    @Override
    public final void startElement(String namespace, String tag, String qualified, Attributes given)
            throws SAXException {
        source.checkCanceled();
        if (++count > ImportLimits.TREE_TAGS) {
            throw refusal(ImportLimits.exceeded(ImportLimits.TREE_TAGS, "XML elements"));
        }
        if (++depth > ImportLimits.TREE_NESTING) {
            throw refusal(ImportLimits.exceeded(ImportLimits.TREE_NESTING, "levels of XML elements"));
        }
        for (int index = 0; index < given.getLength(); index++) {
            if (given.getValue(index).length() > LONGEST_TEXT && !mayBeLong(given.getLocalName(index))) {
                throw refusal(ImportLimits.exceeded(LONGEST_TEXT, "characters in an attribute"));
            }
        }
        start(namespace, tag, qualified, given);
    }

    @Override
    public final void endElement(String namespace, String tag, String qualified) {
        depth--;
        end();
    }

    protected final InputFile source() {
        return source;
    }

    protected final int line() {
        return locator.getLineNumber();
    }

    /** Stops the parser with a message on the current line. */
    protected final SAXException refusal(String message) {
        return new SAXException(source.refusal(line(), message));
    }
}
