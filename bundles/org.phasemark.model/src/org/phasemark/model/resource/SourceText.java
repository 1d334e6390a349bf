package org.phasemark.model.resource;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The text of a file with LF line ends, and the places in it. SAX tells only where a tag ends. */
final class SourceText {
    private final String location;
    private final String text;
    private final int[] lineStarts;

    SourceText(String location, String raw) {
        this.location = location;
        text = raw.substring(raw.startsWith("\uFEFF") ? 1 : 0)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        lineStarts = IntStream.rangeClosed(0, text.length())
                .filter(i -> i == 0 || text.charAt(i - 1) == '\n')
                .toArray();
    }

    String text() {
        return text;
    }

    int line(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** The offset of a place as SAX reports it, kept inside the text. */
    int offset(int line, int column) {
        int lineStart = lineStarts[Math.max(1, Math.min(line, lineStarts.length)) - 1];
        return Math.min(text.length(), lineStart + Math.max(0, column - 1));
    }

    LoadError error(int offset, String message) {
        int line = line(offset);
        return new LoadError(location, line, text.codePointCount(lineStarts[line - 1], offset) + 1, message);
    }

    MalformedModelException refusal(int offset, String message) {
        return new MalformedModelException(List.of(error(offset, message)));
    }

    /** The offset of the first start tag at or after {@code from}. The text must be well-formed up to that tag. */
    int nextStartTag(int from) {
        int open = text.indexOf('<', from);
        while ("!?/".indexOf(text.charAt(open + 1)) >= 0) {
            String end = text.startsWith("<!--", open)
                    ? "-->"
                    : text.startsWith("<![CDATA[", open) ? "]]>" : text.startsWith("<?", open) ? "?>" : ">";
            open = text.indexOf('<', text.indexOf(end, open + (end.equals("-->") ? "<!--".length() : 2)));
        }
        return open;
    }

    /** The offset of an attribute in the well-formed start tag at {@code tag}; that of the tag if it has none. */
    int attribute(int tag, String name) {
        for (int i = tag + 1; text.charAt(i) != '>'; i++) {
            char letter = text.charAt(i);
            if (letter == '"' || letter == '\'') {
                i = text.indexOf(letter, i + 1);
            } else if (text.charAt(i - 1) <= ' ' && text.startsWith(name, i)) {
                char after = text.charAt(i + name.length());
                if (after == '=' || after <= ' ') {
                    return i;
                }
            }
        }
        return tag;
    }
}
