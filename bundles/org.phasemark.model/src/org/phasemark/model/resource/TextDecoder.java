package org.phasemark.model.resource;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Decodes a file by its byte-order mark, else its declaration, else as UTF-8. The mark wins because text editors
 * change the encoding and leave the declaration. No byte is ever replaced or guessed at.
 */
final class TextDecoder {
    private static final int HEAD_BYTES = 200;
    private static final Pattern DECLARATION = Pattern.compile("<\\?xml[^>]*?encoding\\s*=\\s*[\"']([^\"']*)[\"']");

    private TextDecoder() {}

    static SourceText decode(String location, byte[] bytes) throws MalformedModelException {
        String head = new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
        Optional<Charset> marked = marked(head);
        Charset charset = marked.isPresent() ? marked.get() : declared(location, head);
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer output = CharBuffer.allocate(bytes.length);
        boolean failed = charset.newDecoder().decode(input, output, true).isError();
        SourceText source = new SourceText(location, output.flip().toString());
        if (failed) {
            throw source.refusal(
                    source.text().length(),
                    String.format(
                            Locale.ROOT,
                            "The byte 0x%02X is not valid %s: save the file as UTF-8, or name its encoding in the first line,"
                                    + " as in <?xml version=\"1.0\" encoding=\"windows-1252\"?>",
                            input.get(),
                            charset.name()));
        }
        return source;
    }

    private static Optional<Charset> marked(String head) {
        if (head.startsWith("\u00FF\u00FE\0\0") || head.startsWith("<\0\0\0")) {
            return Optional.of(Charset.forName("UTF-32LE"));
        }
        if (head.startsWith("\0\0\u00FE\u00FF") || head.startsWith("\0\0\0<")) {
            return Optional.of(Charset.forName("UTF-32BE"));
        }
        if (head.startsWith("\u00FF\u00FE") || head.startsWith("<\0")) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if (head.startsWith("\u00FE\u00FF") || head.startsWith("\0<")) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return head.startsWith("\u00EF\u00BB\u00BF") ? Optional.of(StandardCharsets.UTF_8) : Optional.empty();
    }

    private static Charset declared(String location, String head) throws MalformedModelException {
        Matcher declaration = DECLARATION.matcher(head);
        // The declaration was just read as single bytes, so it cannot be right about UTF-16 or UTF-32.
        if (!declaration.lookingAt() || declaration.group(1).matches("(?i)UTF-?(16|32).*")) {
            return StandardCharsets.UTF_8;
        }
        try {
            return Charset.forName(declaration.group(1));
        } catch (IllegalArgumentException unknown) {
            throw new SourceText(location, head)
                    .refusal(
                            declaration.start(1),
                            "Unknown encoding \"" + declaration.group(1)
                                    + "\": save the file as UTF-8 and declare that");
        }
    }
}
