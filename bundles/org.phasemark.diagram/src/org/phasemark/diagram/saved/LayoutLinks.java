package org.phasemark.diagram.saved;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.URI;
import org.phasemark.model.resource.ModelFiles;

/** The references from a layout to other files. They are changed in the text, so that all else stays as Sirius wrote it. */
public final class LayoutLinks {
    /** The file of an {@code href}, or an entry in the list of a session's models. */
    private static final Pattern LINK = Pattern.compile(
            "(?<=\\shref=\")[^\"#<]++(?=#)|(?<=\\shref=')[^'#<]++(?=#)|(?<=<semanticResources>)[^<]++(?=<)");

    private LayoutLinks() {}

    /**
     * The content of a layout after files have moved, itself perhaps among them.
     *
     * @param from the layout's old place
     * @param to its new place
     * @param moved gives the new place of any file
     * @throws IOException with a clause that says what is wrong with the content
     */
    public static byte[] relocate(byte[] content, URI from, URI to, UnaryOperator<URI> moved) throws IOException {
        LayoutXml.parse(content);
        String text;
        try {
            text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(content))
                    .toString();
        } catch (CharacterCodingException other) {
            throw new IOException("it is not in UTF-8", other);
        }
        Map<String, String> links = new HashMap<>();
        return LINK.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        links.computeIfAbsent(found.group(), link -> relocate(link, from, to, moved))))
                .getBytes(StandardCharsets.UTF_8);
    }

    private static String relocate(String link, URI from, URI to, UnaryOperator<URI> moved) {
        String plain = link.replace("&apos;", "'").replace("&amp;", "&");
        return resolve(from, plain)
                .map(moved)
                .filter(target -> !resolve(to, plain).equals(Optional.of(target)))
                .map(target -> written(target, to).replace("&", "&amp;").replace("'", "&apos;"))
                .orElse(link);
    }

    /** The local file that a link names; empty for the links into plug-ins, and for any other address. */
    static Optional<URI> resolve(URI layout, String link) {
        boolean absolute = link.startsWith("platform:") || link.startsWith("file:");
        return ModelFiles.locate(layout, absolute ? link : URI.decode(link));
    }

    /** As Sirius writes it: relative, unless it leads into another project. */
    private static String written(URI target, URI layout) {
        boolean sameProject = target.isPlatformResource()
                && layout.isPlatformResource()
                && target.segment(1).equals(layout.segment(1));
        return (sameProject || target.isFile() ? target.deresolve(layout, true, true, false) : target).toString();
    }
}
