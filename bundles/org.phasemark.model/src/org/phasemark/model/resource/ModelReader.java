package org.phasemark.model.resource;

import java.io.IOException;
import java.io.StringReader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.URI;
import org.phasemark.model.Model;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/**
 * Reads the text of a file into a model, wholly or not at all. EMF's own loader is not used, because it opens
 * whatever a namespace or schema location names, and lets repeated ids and repeated values pass in silence.
 */
final class ModelReader {
    private static final Pattern CONFLICT_MARK = Pattern.compile("^(<{7}|>{7}|={7}$)", Pattern.MULTILINE);

    private ModelReader() {}

    static Model read(SourceText source, URI uri, SourceLines lines) throws IOException {
        if (source.text().isBlank()) {
            throw source.refusal(0, "The file is empty: restore it, or create a new model");
        }
        ModelHandler handler = new ModelHandler(source, uri, lines);
        try {
            SafeXml.newParser().parse(new InputSource(new StringReader(source.text())), handler);
        } catch (SAXParseException malformed) {
            throw explain(source, malformed);
        } catch (SAXException stopped) {
            throw stopped.getException() instanceof MalformedModelException refusal
                    ? refusal
                    : new IOException(stopped);
        }
        return handler.finish();
    }

    private static MalformedModelException explain(SourceText source, SAXParseException malformed) {
        Matcher conflict = CONFLICT_MARK.matcher(source.text());
        if (conflict.find()) {
            return source.refusal(conflict.start(), "The file has merge-conflict marks: resolve the conflict");
        }
        int offset = source.offset(malformed.getLineNumber(), malformed.getColumnNumber());
        String cause = String.valueOf(malformed.getMessage());
        if (cause.contains("DOCTYPE")) {
            return source.refusal(
                    Math.max(0, source.text().lastIndexOf("<!DOCTYPE", offset)),
                    "A model file must not have a DOCTYPE or entities: remove them");
        }
        if (cause.contains("start and end within the same entity")
                || cause.contains("Premature end of file")
                || source.text().indexOf('>', offset) < 0
                        && !source.text().contains("Model>")
                        && source.text().startsWith("<")) {
            return source.refusal(
                    source.text().length(),
                    "The file ends before the model does: it may have been cut off, or an end tag is missing");
        }
        if (cause.contains("must not contain the '<' character")) {
            return source.refusal(offset, "An attribute holds a <: write it as &lt;, or close the quotes before it");
        }
        return source.refusal(offset, "The file is not well-formed XML: " + cause);
    }
}
