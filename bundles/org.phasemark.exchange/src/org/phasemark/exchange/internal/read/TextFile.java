package org.phasemark.exchange.internal.read;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/**
 * A text file whose encoding is settled: that of its byte-order mark, else the user's, else UTF-16 if every other
 * byte is zero, else UTF-8 if it is valid as that, else a Western code page. The last is a guess, but one that can
 * only misspell names: it never merges two of them or changes a number.
 */
public final class TextFile {
    private static final int BUFFER = 1 << 16;
    private static final int ASCII = 128;

    private record Mark(String bytes, Charset charset) {}

    private static final List<Mark> MARKS = List.of(
            new Mark("\u00EF\u00BB\u00BF", StandardCharsets.UTF_8),
            new Mark("\u00FF\u00FE\0\0", Charset.forName("UTF-32LE")),
            new Mark("\0\0\u00FE\u00FF", Charset.forName("UTF-32BE")),
            new Mark("\u00FF\u00FE", StandardCharsets.UTF_16LE),
            new Mark("\u00FE\u00FF", StandardCharsets.UTF_16BE));

    private final InputFile source;
    private final long mostBytes;
    private final Charset charset;
    private final int skipped;
    private final long[] counts = new long[ASCII];
    private int guessedAt;

    private TextFile(InputFile source, long mostBytes, Charset charset, int skipped) {
        this.source = source;
        this.mostBytes = mostBytes;
        this.charset = charset;
        this.skipped = skipped;
    }

    /** Reads the file through once, to check its encoding and count its characters. */
    public static TextFile of(InputFile source, long mostBytes) throws IOException {
        TextFile text = unchecked(source, mostBytes);
        if (!text.survey()) {
            if (text.skipped > 0 || source.encoding().isPresent() || !text.charset.equals(StandardCharsets.UTF_8)) {
                throw source.refusal(
                        text.lines(), "This line is not valid " + text.charset.name() + ": save the file as UTF-8");
            }
            int line = text.lines();
            text = new TextFile(source, mostBytes, Charset.forName("windows-1252"), 0);
            if (!text.survey()) {
                // Five bytes have no character in Windows-1252.
                text = new TextFile(source, mostBytes, StandardCharsets.ISO_8859_1, 0);
                text.survey();
            }
            text.guessedAt = line;
        }
        if (text.count('\0') > 0) {
            throw source.refusal(0, "This is not a text file, or it is damaged: it holds zero bytes");
        }
        return text;
    }

    /** Goes by the first bytes alone, for a look at the start of the file. It has no counts. */
    public static TextFile unchecked(InputFile source, long mostBytes) throws IOException {
        String head;
        try (InputStream input = source.open(mostBytes)) {
            head = new String(input.readNBytes(4), StandardCharsets.ISO_8859_1);
        }
        for (Mark mark : MARKS) {
            if (head.startsWith(mark.bytes())) {
                return new TextFile(
                        source, mostBytes, mark.charset(), mark.bytes().length());
            }
        }
        Optional<Charset> wide = head.matches("(?s)[^\0]\0[^\0].|[^\0].[^\0]\0")
                ? Optional.of(StandardCharsets.UTF_16LE)
                : head.matches("(?s)\0[^\0].[^\0]") ? Optional.of(StandardCharsets.UTF_16BE) : Optional.empty();
        return new TextFile(source, mostBytes, source.encoding().or(() -> wide).orElse(StandardCharsets.UTF_8), 0);
    }

    private boolean survey() throws IOException {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
        CharBuffer chars = CharBuffer.allocate(2 * BUFFER);
        char[] decoded = chars.array();
        try (InputStream input = open()) {
            for (int read = 0; read >= 0; ) {
                source.checkCanceled();
                read = input.read(bytes.array(), bytes.position(), bytes.remaining());
                bytes.position(bytes.position() + Math.max(read, 0)).flip();
                boolean invalid = decoder.decode(bytes, chars.clear(), read < 0).isError();
                tally(decoded, chars.position());
                if (invalid) {
                    return false;
                }
                bytes.compact();
            }
        }
        return true;
    }

    /** Digits, which are most of a large file, are not counted. */
    private void tally(char[] chars, int length) {
        for (int i = 0; i < length; i++) {
            if (chars[i] < ' ' || chars[i] == ':') {
                counts[chars[i]]++;
            }
        }
    }

    private InputStream open() throws IOException {
        InputStream input = new BufferedInputStream(source.open(mostBytes), BUFFER);
        input.skipNBytes(skipped);
        return input;
    }

    /** The text, without its byte-order mark. */
    public Reader reader() throws IOException {
        return new InputStreamReader(open(), charset);
    }

    public InputFile source() {
        return source;
    }

    /** How often a control character or the colon occurs. */
    public long count(char character) {
        return counts[character];
    }

    /** The number of lines, counting one after the last line end. */
    public int lines() {
        return (int) Math.min(Integer.MAX_VALUE, Math.max(count('\n'), count('\r')) + 1);
    }

    /** Tells the user if the encoding was guessed. */
    public void warnOfGuess(FileContent content) {
        if (guessedAt > 0) {
            content.warn(
                    guessedAt,
                    "The file is not in UTF-8 and was read as " + charset.name()
                            + ": if names look wrong, give its encoding or save it as UTF-8");
        }
    }
}
